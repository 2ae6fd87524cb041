# SPDX-License-Identifier: GPL-2.0-only
"""How near dithered photographs come to their source, on the glass of the model."""
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from support.dither import harness
from support.dither.glass import BIGME_F7, EPF1301, MEASURED, Glass, Score, lab, score
from support.dither.harness import Converter
from support.dither.photographs import PANEL_SIZES, PHOTOGRAPHS, photograph, pillow_inks

SPECTRA6 = "kwrygb"
DITHERED = ("ordered", "diffusion")

# hokku_epaper's readings of mixes on the EPF1301: the shares, and XYZ.
READINGS = [({"k": .333, "g": .667}, (4.25, 5.62, 5.40)),
            ({"k": .342, "w": .283, "r": .375}, (10.88, 10.19, 10.03)),
            ({"w": .850, "y": .108, "r": .042}, (31.76, 34.54, 32.94)),
            ({"y": .352, "g": .648}, (12.49, 16.16, 4.97)),
            ({"w": .885, "g": .115}, (30.30, 33.13, 34.90)),
            ({"w": .667, "b": .333}, (24.62, 26.54, 35.38))]


@pytest.fixture(scope="module")
def converter(tmp_path_factory: pytest.TempPathFactory) -> Converter:
    return harness.build(tmp_path_factory.mktemp("dither"))


def mean_score(converter: Converter, inks: str, mode: str, size: tuple[int, int]) -> Score:
    sources = [photograph(name, size) for name in PHOTOGRAPHS]
    return Score(*np.mean([score(source, converter.run(np.asarray(source), inks, mode).inks, inks)
                           for source in sources], axis=0))


def test_the_model_predicts_published_mixes() -> None:
    shares = [[mix.get(letter, 0) for letter in SPECTRA6] for mix, _ in READINGS]
    read = lab(np.array([reading for _, reading in READINGS]) / EPF1301.inks[1])
    ours, linear = (np.linalg.norm(lab(glass.mix(shares)) - read, axis=1).mean()
                    for glass in (EPF1301, Glass(1, EPF1301.inks)))
    assert ours < 3 and linear > 4


def test_the_model_predicts_published_greys() -> None:
    """These were Bayer patterns, which look darker still."""
    shares = [[eighths / 8, 1 - eighths / 8, 0, 0, 0, 0] for eighths in range(1, 8)]
    read = np.array([30.38, 23.99, 17.47, 11.84, 8.87, 6.28, 3.67]) / BIGME_F7.inks[1, 1]
    ours, linear = (abs(np.cbrt(glass.mix(shares)[:, 1]) - np.cbrt(read)).mean()
                    for glass in (BIGME_F7, Glass(1, BIGME_F7.inks)))
    assert ours < linear / 2


@pytest.mark.parametrize("size", ((800, 480), (400, 600)))
def test_diffusion_on_spectra_6(converter: Converter, size: tuple[int, int]) -> None:
    error, lightness, grain = mean_score(converter, SPECTRA6, "diffusion", size)
    assert error <= 5.0 and abs(lightness) <= 1 and grain <= 1.8


@pytest.mark.parametrize("inks, mode, limit", [
    (SPECTRA6, "ordered", 7.5), ("kw", "diffusion", 2.0), ("kw", "ordered", 2.0),
    ("kwdl", "diffusion", 2.0), ("kwdl", "ordered", 2.0)])
def test_mean_error(converter: Converter, inks: str, mode: str, limit: float) -> None:
    error, lightness, _ = mean_score(converter, inks, mode, PANEL_SIZES[inks])
    assert error <= limit and abs(lightness) <= 1


@pytest.mark.parametrize("inks", ("kwr", "kwy", "kwry", SPECTRA6, "kwrygbo"))
@pytest.mark.parametrize("name", (*PHOTOGRAPHS, "immunohistochemistry", "hubble_deep_field",
                                  "colorwheel"))
def test_pictures_beat_pillow(converter: Converter, name: str, inks: str) -> None:
    source = photograph(name, (200, 200))
    pillow = score(source, pillow_inks(source, inks), inks).error
    for mode in DITHERED:
        assert score(source, converter.run(np.asarray(source), inks, mode).inks,
                     inks).error < pillow


@pytest.mark.parametrize("mode", DITHERED)
@pytest.mark.parametrize("color", (0x87ceeb, 0xadd8e6, 0x00bfff, 0x4a90d9, 0x1e6f8f, 0x40e0d0,
                                   0xc8facc, 0x90ee90, 0x228b22, 0x6b8e23), ids="{:06x}".format)
def test_sky_water_and_leaves_keep_their_hue(converter: Converter, color: int, mode: str) -> None:
    picture = np.tile(harness.rgb([color]), (64, 64, 1))
    shares = np.bincount(converter.run(picture, SPECTRA6, mode).inks.ravel(), minlength=6) / 64 ** 2
    wanted, reached = (complex(*lab(np.mean(each, axis=0))[1:]) for each in zip(*(
        (glass.aim(picture[0, 0]), glass.mix(shares)) for glass in MEASURED)))
    assert abs(np.angle(reached / wanted, deg=True)) <= 20 and abs(reached) > 5


@pytest.mark.parametrize("mode", DITHERED)
def test_a_grey_ramp_stays_grey(converter: Converter, mode: str) -> None:
    """Below this range, the violet of the black ink cannot be cancelled."""
    ramp = np.tile(np.arange(0x50, 0x100, dtype=np.uint8).repeat(4)[:, None], (64, 1, 3))
    shown = converter.run(ramp, SPECTRA6, mode).inks
    seen = np.mean([lab(glass.seen(shown, 8)) for glass in MEASURED], axis=0)
    assert np.hypot(seen[..., 1], seen[..., 2]).max() < 3


@pytest.mark.parametrize("inks", ("kw", SPECTRA6))
def test_score_matches_the_reference(converter: Converter, tmp_path: Path,
                                     outside: Callable[[str], Path], inks: str) -> None:
    reference = outside("tools/glass-score")
    source = photograph("coffee", (160, 120))
    shown = converter.run(np.asarray(source), inks, "diffusion").inks
    source.save(tmp_path / "source.png")
    Image.fromarray(harness.NOMINAL[shown]).save(tmp_path / "glass.png")
    printed = subprocess.check_output([sys.executable, str(reference), "source.png", "glass.png"],
                                      cwd=tmp_path)
    assert score(source, shown, inks) == pytest.approx(list(map(float, printed.split())), abs=0.006)
