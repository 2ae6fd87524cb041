# SPDX-License-Identifier: GPL-2.0-only
"""The conversion to sixteen greys, on the host and under the sanitizers."""
import numpy as np
import pytest
from scipy.ndimage import gaussian_filter

from support.dither import harness
from support.dither.harness import MODES, SIXTEEN, SIXTEEN_INKS
from support.dither.pages import Page
from support.dither.photographs import photograph

STEP = 17
LUMAS = np.arange(256)
# The driver's auto, epaperctl's, and the two that they are made of.
DITHERED = [("auto", False), ("auto", True), ("ordered", False), ("diffusion", False)]


@pytest.fixture(scope="module")
def shown(tmp_path_factory):
    """Gives the nominal grey of each pixel's ink."""
    converter = harness.build(tmp_path_factory.mktemp("dither"), harness.SANITIZERS)
    greys = np.full(256, -1000)
    greys[SIXTEEN_INKS] = STEP * np.arange(16)

    def run(picture, mode, **options):
        picture = np.asarray(picture, np.uint8)
        picture = picture if picture.ndim == 3 else np.dstack([picture] * 3)
        return greys[converter.run(picture, SIXTEEN, mode, **options).inks]
    return run


def means(shown, mode, **options):
    """Of a patch of each luma."""
    patches = np.repeat(LUMAS, 64 * 64).reshape(-1, 64)
    return shown(patches, mode, **options).reshape(256, -1).mean(axis=1)


@pytest.mark.parametrize("mode, diffuse", [*DITHERED, ("none", False)])
def test_exact_greys_stay_among_others_which_take_a_neighbour(shown, mode, diffuse):
    picture = np.random.default_rng(0).integers(0, 256, (200, 131))
    result = shown(picture, mode, diffuse=diffuse)
    exact = picture % STEP == 0
    assert (result[exact] == picture[exact]).all()
    assert abs(result - picture).max() <= (STEP // 2 if mode == "none" else STEP - 1)


@pytest.mark.parametrize("mode, diffuse", DITHERED)
def test_a_gradient_has_no_bands(shown, mode, diffuse):
    result = means(shown, mode, diffuse=diffuse)
    assert np.diff(result).min() >= 0 and np.diff(result).max() <= STEP / 8
    inner = slice(STEP, -STEP) if mode == "auto" else slice(None)
    assert abs(result - LUMAS)[inner].max() <= 0.5


@pytest.mark.parametrize("diffuse", [False, True])
def test_auto_leaves_nearly_white_paper_bare(shown, diffuse):
    result = means(shown, "auto", diffuse=diffuse)
    assert (result[250:] == 255).all() and (result[:6] == 0).all()
    assert abs(result - LUMAS).max() <= 5


@pytest.mark.parametrize("mode, diffuse", DITHERED)
def test_a_photograph_is_nearer_than_with_the_nearest_greys(shown, mode, diffuse):
    source = photograph("rocket", (400, 300))
    wanted = np.asarray(source.convert("L"), float)

    def error(result):
        return abs(gaussian_filter(result - wanted, 1.5)).mean()
    assert error(shown(source, mode, diffuse=diffuse)) < error((wanted / STEP).round() * STEP) / 4


@pytest.mark.parametrize("diffuse", [False, True])
def test_text_keeps_its_soft_edges(shown, diffuse):
    page = Page()
    box = next(page.lines()).box()
    line = np.asarray(page.draw().convert("L").crop(box), int)
    result = shown(line, "auto", diffuse=diffuse)
    assert len(np.unique(result)) == 16 and abs(result - line).max() < STEP


@pytest.mark.parametrize("mode", ["auto", "ordered", "none"])
def test_a_part_gets_the_inks_of_the_whole(shown, mode):
    source = photograph("coffee", (200, 150))
    assert (shown(source, mode, area=(61, 3, 199, 77)) == shown(source, mode)[3:77, 61:199]).all()


@pytest.mark.parametrize("mode", MODES)
def test_tone_and_contrast_move_all_but_black_and_white(shown, mode):
    results = {(name, amount): means(shown, mode, **{name: amount})
               for name in ("tone", "contrast") for amount in (-100, 100)}
    for result in results.values():
        assert (result[0], result[-1]) == (0, 255) and np.diff(result).min() > -0.5
    # The manual's figures.
    slack = STEP / 2 if mode == "none" else 1.5
    assert results["tone", -100][128] == pytest.approx(82, abs=slack)
    assert results["tone", 100][128] == pytest.approx(179, abs=slack)
    assert results["contrast", 100][68] < 68 < results["contrast", -100][68]
    assert results["contrast", 100][187] > 187 > results["contrast", -100][187]
