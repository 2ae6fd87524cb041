# SPDX-License-Identifier: GPL-2.0-only
"""epaperctl on the host: emoji, terminal codes, fonts, and previews of a named panel."""
import re
import shutil
import subprocess

import numpy
import pytest
from PIL import Image, ImageDraw, ImageFont, ImageOps

from support.guest_run import ROOT
from support.pictures import assert_same, noise

SERIF = "/usr/share/fonts/truetype/dejavu/DejaVuSerif-Bold.ttf"
SIZE = (400, 150)


def inked(picture):
    return ImageOps.invert(picture).getbbox()


@pytest.mark.parametrize("pixels", [16, 48])
def test_emoji_are_as_high_as_the_line(preview, pixels):
    def drawn(text):
        return preview("text", "--font-size", str(pixels), text, size=SIZE)

    left, top, right, bottom = inked(drawn("\N{BIRTHDAY CAKE}"))
    assert 0.9 * pixels < bottom - top < 1.3 * pixels and right - left < 1.3 * pixels
    words = drawn("Cake")
    box = (0, 0, inked(words)[2], SIZE[1])
    assert numpy.count_nonzero(numpy.asarray(drawn("Cake \N{BIRTHDAY CAKE}").crop(box)) < 255) == (
        numpy.count_nonzero(numpy.asarray(words) < 255))


@pytest.mark.parametrize("coded", [
    "\033[1;32mOK\033[0m 41%", "\033[38;2;255;0;0mOK\033(B\033[m 41%\033[K",
    "\033]0;title\aOK \033]8;;file:///a\033\\41%\033]8;;\033\\", "é\bO_\bK\a 41%\033[?25h\033[",
])
def test_terminal_codes_are_dropped(preview, coded):
    assert_same(preview("text", stdin=coded.encode(), size=SIZE),
                preview("text", "OK 41%", size=SIZE))


def test_a_font_by_file(preview, tmp_path):
    shutil.copy(SERIF, tmp_path / "mine.ttf")
    ours = preview("text", "--font", "mine.ttf", "--font-size", "60", "Ring", size=SIZE)
    theirs = Image.new("RGB", SIZE, "white")
    ImageDraw.Draw(theirs).text((0, 0), "Ring", "black", ImageFont.truetype(SERIF, 60))

    ours, theirs = (numpy.asarray(one.crop(inked(one)).resize((150, 60)).convert("L")) < 128
                    for one in (ours, theirs))
    assert (ours == theirs).mean() > 0.9


def test_fonts_that_are_absent(ctl, preview, tmp_path):
    preview("text", "--font", "No Such Family Bold", "x", says="'No Such Family' is not installed")
    for font in ("dejavu serif", "DejaVu Sans Bold", "monospace", "Nothing, DejaVu Serif", "Bold"):
        assert inked(preview("text", "--font", font, "x"))
    (tmp_path / "page.ttf").write_text("<html>")
    for font, cause in ("gone.otf", "No such file"), ("page.ttf", "no font"), ("./", "no font"):
        status, said = ctl("text", "--preview", "p.png", "--size", "99x99", "--font", font, "x")
        assert status == 4 and cause in said


@pytest.mark.parametrize("text", [b"", b" \n\t\r\n", b"\033[0m\n"])
def test_empty_text_is_refused(ctl, tmp_path, text):
    status, said = ctl("text", "--preview", "p.png", "--size", "99x99", stdin=text)
    assert status == 4 and "empty" in said and not (tmp_path / "p.png").exists()


@pytest.mark.parametrize("option", ["--size", "--panel"])
def test_a_preview_by_name_has_the_inks_as_on_paper(ctl, tmp_path, option):
    def previewed(name, *command):
        assert ctl(*command, "--preview", "p.png", option, name) == (0, "")
        return Image.open(tmp_path / "p.png").convert("RGB")

    noise((800, 480), "kwrygb").save(tmp_path / "inks.png")
    colours = {bytes(colour).hex()
               for _, colour in previewed("epd7in3e", "show", "inks.png").getcolors()}
    # The mean of hokku_epaper's readings of two panels, in sRGB
    assert colours == {"22192e", "9ca6a7", "721914", "aba600", "21573e", "0c4a86"}

    cake = previewed("Waveshare-2in13-V4,rotate=90", "text", "\N{BIRTHDAY CAKE}")
    assert cake.size == (250, 122) and len(cake.getcolors()) == 2
    status, said = ctl("clear", "--preview", "p.png", "--size", "waveshare-7in3x")
    assert status == 2 and "the nearest is waveshare-7in3" in said


def test_version(ctl):
    commit = subprocess.check_output([ROOT / "tools/packaging/version"], text=True)
    assert ctl("--version") == (0, f"epaperctl {commit}") and re.match(r"\d+\.\d", commit)
