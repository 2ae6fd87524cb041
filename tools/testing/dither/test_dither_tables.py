# SPDX-License-Identifier: GPL-2.0-only
"""The generated tables."""
import re
import subprocess
import sys

import numpy as np
import pytest
from numpy.typing import NDArray

from support.dither.glass import EXPONENT
from support.dither.harness import DRIVER, ROOT

TABLES = DRIVER / "convert/dither/tables.c"


def table(name: str) -> NDArray[np.int64]:
    body = TABLES.read_text().partition(name)[2].partition("{")[2].partition("}")[0]
    return np.array(re.findall(r"\d+", body), np.int64)


def test_committed_tables_are_the_generators_output() -> None:
    generator = ROOT / "tools/tables/dither_tables.py"
    assert subprocess.check_output([sys.executable, generator], text=True) == TABLES.read_text()


def test_the_curves_have_the_measured_exponent() -> None:
    steps = np.linspace(0, 1, 257)
    assert table("epaper_root_curve") == pytest.approx(4096 * steps ** (1 / EXPONENT), abs=0.5)
    assert table("epaper_cube_root_curve") == pytest.approx(4096 * np.cbrt(steps ** EXPONENT),
                                                            abs=0.5)
    header = TABLES.with_suffix(".h").read_text()
    assert f"EPAPER_CUBE_ROOT_POWER\t{round(4096 * EXPONENT / 3)}\n" in header


@pytest.mark.parametrize("share", (0.05, 0.25, 0.5, 0.75, 0.95))
def test_noise_is_blue(share: float) -> None:
    ranks = table("epaper_blue_noise")
    assert sorted(ranks) == list(range(64 * 64))

    dots = (ranks < share * ranks.size).reshape(64, 64)
    power = abs(np.fft.fft2(dots - dots.mean())) ** 2
    frequency = np.hypot(*np.meshgrid(np.fft.fftfreq(64, 1), np.fft.fftfreq(64, 1)))
    # White noise has the same power at every frequency.
    assert power[frequency < 0.08].mean() < power.mean() / 10
