# SPDX-License-Identifier: GPL-2.0-only
"""What a preview for a named panel says of the glass."""
import numpy as np
import pytest
from PIL import Image
from skimage.color import rgb2xyz

from support.dither.photographs import photograph
from support.pictures import INKS, WHITE, assert_same, noise

MONO, SIX = "waveshare-7in5-v2", "waveshare-7in3e"
SIZE = (800, 480)
NAMES = {"k": "black", "w": "white", "r": "red", "y": "yellow", "g": "green", "b": "blue"}
# XYZ in percent: defl/hokku_epaper's readings of a 13.3 inch Spectra 6 panel.
PAPER = (33.74, 36.43, 40.66)
READINGS = {"k": (1.48, 1.25, 2.96), "r": (6.68, 3.99, 1.20), "g": (4.47, 6.81, 4.88),
            "b": (6.01, 5.86, 20.03), "wwb": (24.62, 26.54, 35.38), "kwr": (10.88, 10.19, 10.03)}


def relative(picture):
    """The mean XYZ, as parts of white's."""
    return rgb2xyz(np.asarray(picture)).mean(axis=(0, 1)) / rgb2xyz(np.ones((1, 1, 3)))[0, 0]


def test_each_ink_has_the_colour_that_clear_gives_it(previewed, tmp_path):
    dots = noise(SIZE, "kwrygb")
    dots.save(tmp_path / "dots.png")
    glass = np.asarray(previewed(SIX, "show", "dots.png"))
    for letter, name in NAMES.items():
        where = (np.asarray(dots) == INKS[letter]).all(axis=2)
        assert (glass[where] == previewed(SIX, "clear", name).getpixel((0, 0))).all(), name


@pytest.mark.parametrize("panel", [MONO, SIX, "waveshare-4in37g", "waveshare-7in3f"])
def test_the_paper_is_white_and_a_preview_can_be_shown_again(previewed, tmp_path, panel):
    assert previewed(panel, "clear").getpixel((0, 0)) == WHITE
    assert previewed(panel, "clear", "black").convert("L").getpixel((0, 0)) < 80
    photograph("astronaut", SIZE).save(tmp_path / "photo.bmp")
    first = previewed(panel, "show", "--fill", "--rotate=0", "photo.bmp")
    first.save(tmp_path / "first.bmp")
    assert_same(previewed(panel, "show", "first.bmp"), first)


@pytest.mark.parametrize("letters", READINGS)
def test_blended_dots_look_as_measured_glass_does(previewed, tmp_path, letters):
    turns = np.indices(SIZE[::-1]).sum(axis=0) % len(letters)
    Image.fromarray(np.uint8([INKS[letter] for letter in letters])[turns]).save(tmp_path / "in.bmp")
    seen = relative(previewed(SIX, "show", "--blend", "in.bmp"))
    # The default looks are the mean of this panel and another.
    assert np.cbrt(seen) == pytest.approx(np.cbrt(np.divide(READINGS[letters], PAPER)), abs=0.035)


def test_a_chequerboard_blends_by_the_exponent(previewed, tmp_path):
    Image.fromarray(np.indices(SIZE[::-1]).sum(axis=0) % 2 == 0).save(tmp_path / "in.png")
    black = relative(previewed(MONO, "clear", "black"))
    inner = previewed(MONO, "show", "--blend", "in.png").crop((1, 1, 799, 479))
    assert len(inner.getcolors()) == 1
    assert relative(inner) == pytest.approx(((1 + black ** (1 / 1.445)) / 2) ** 1.445, abs=0.005)


@pytest.mark.parametrize("size", ["200x100", "waveshare-6in"])
def test_full_colour_and_sixteen_greys_are_not_blended(previewed, size):
    assert_same(previewed(size, "test", "--blend"), previewed(size, "test"))


@pytest.mark.parametrize("command", [["test"], ["text", "Cake \N{BIRTHDAY CAKE}"]])
def test_other_commands_blend_too(previewed, command):
    blended, plain = (previewed(SIX, *command, *more) for more in (["--blend"], []))
    assert blended.getcolors(6) is None
    assert relative(blended) == pytest.approx(relative(plain), abs=0.04)


def test_a_name_without_its_maker_gets_the_whole_one(ctl):
    status, said = ctl("clear", "--preview=p.png", "--size=7in5_V2")
    assert status == 2 and "the nearest is waveshare-7in5-v2," in said
