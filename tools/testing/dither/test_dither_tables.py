# SPDX-License-Identifier: GPL-2.0-only
"""The generated tables."""
import re
import subprocess
import sys

import numpy as np
import pytest

from support.dither.harness import DRIVER, ROOT

TABLES = DRIVER / "convert/dither/tables.c"


def test_committed_tables_are_the_generators_output() -> None:
    generator = ROOT / "tools/tables/dither_tables.py"
    assert subprocess.check_output([sys.executable, generator], text=True) == TABLES.read_text()


@pytest.mark.parametrize("share", (0.05, 0.25, 0.5, 0.75, 0.95))
def test_noise_is_blue(share: float) -> None:
    body = TABLES.read_text().partition("epaper_blue_noise")[2].partition("{")[2]
    ranks = np.array(re.findall(r"\d+", body), int)
    assert sorted(ranks) == list(range(64 * 64))

    dots = (ranks < share * ranks.size).reshape(64, 64)
    power = abs(np.fft.fft2(dots - dots.mean())) ** 2
    frequency = np.hypot(*np.meshgrid(np.fft.fftfreq(64, 1), np.fft.fftfreq(64, 1)))
    # White noise has the same power at every frequency.
    assert power[frequency < 0.08].mean() < power.mean() / 10
