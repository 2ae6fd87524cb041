# SPDX-License-Identifier: GPL-2.0-only
"""How near dithered photographs come to their source."""
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from statistics import mean

import numpy as np
import pytest
from PIL import Image

from support.dither import harness
from support.dither.photographs import PANEL_SIZES, PHOTOGRAPHS, photograph, pillow_inks, score


@pytest.fixture(scope="module")
def converter(tmp_path_factory: pytest.TempPathFactory) -> harness.Converter:
    return harness.build(tmp_path_factory.mktemp("dither"))


@pytest.mark.parametrize("inks, mode, limit", [
    ("kw", "diffusion", 1.6), ("kw", "ordered", 2.4),
    ("kwr", "diffusion", 13.2), ("kwr", "ordered", 13.4),
    ("kwy", "diffusion", 16.8), ("kwy", "ordered", 17.1),
    ("kwgbryo", "diffusion", 5.2), ("kwgbryo", "ordered", 5.5),
])
def test_mean_score(converter: harness.Converter, inks: str, mode: str, limit: float) -> None:
    sources = [photograph(name, PANEL_SIZES[inks]) for name in PHOTOGRAPHS]
    assert mean(score(source, converter.run(np.asarray(source), inks, mode).inks, inks)
                for source in sources) <= limit


@pytest.mark.parametrize("inks", ("kwr", "kwy", "kwyr", "kwyrgb", "kwgbryo"))
@pytest.mark.parametrize("name", ("immunohistochemistry", "hubble_deep_field", "colorwheel"))
def test_other_pictures_beat_pillow(converter: harness.Converter, name: str, inks: str) -> None:
    source = photograph(name, (200, 200))
    ours = converter.run(np.asarray(source), inks, "diffusion", colors=harness.PIMORONI).inks
    assert score(source, ours, inks) < score(source, pillow_inks(source, inks), inks)


@pytest.mark.parametrize("inks", ("kw", "kwgbryo"))
def test_score_matches_the_reference(converter: harness.Converter, tmp_path: Path,
                                     outside: Callable[[str], Path], inks: str) -> None:
    reference = outside("tools/picture-score")
    source = photograph("coffee", (160, 120))
    shown = converter.run(np.asarray(source), inks, "diffusion").inks
    source.save(tmp_path / "source.png")
    Image.fromarray(harness.NOMINAL[shown]).save(tmp_path / "glass.png")
    printed = subprocess.check_output(
        [sys.executable, str(reference), "source.png", "glass.png", inks], cwd=tmp_path)
    assert score(source, shown, inks) == pytest.approx(float(printed), abs=0.006)
