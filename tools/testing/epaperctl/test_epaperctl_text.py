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


@pytest.mark.parametrize("text", ["", " \n\t\r\n", "\033[0m\n", "\xa0", "\u200b", "\ufeff\ufeff",
                                  "\u2003\u2060\xad\u202e\u2028", "\n" * 99 + "out of sight"])
def test_text_that_leaves_no_ink_is_refused(ctl, tmp_path, text):
    for ink in ("black", "white"):
        status, said = ctl("text", "--preview=p.png", "--size=waveshare-2in13-v4", "--ink", ink,
                           stdin=text.encode())
        assert status == 4 and "empty" in said and not (tmp_path / "p.png").exists()


@pytest.mark.parametrize("option", ["--size", "--panel"])
def test_a_preview_by_name_has_that_panels_size_and_inks(ctl, tmp_path, option):
    def previewed(name, *command):
        assert ctl(*command, "--preview", "p.png", option, name) == (0, "")
        return Image.open(tmp_path / "p.png").convert("RGB")

    noise((800, 480), "kwrygb").save(tmp_path / "inks.png")
    assert len(previewed("epd7in3e", "show", "inks.png").getcolors()) == 6

    cake = previewed("Waveshare-2in13-V4,rotate=90", "text", "\N{BIRTHDAY CAKE}")
    assert cake.size == (250, 122) and len(cake.getcolors()) == 2
    status, said = ctl("clear", "--preview", "p.png", "--size", "waveshare-7in3x")
    assert status == 2 and "the nearest is waveshare-7in3" in said


def test_version(ctl):
    commit = subprocess.check_output([ROOT / "tools/packaging/version"], text=True)
    assert ctl("--version") == (0, f"epaperctl {commit}") and re.match(r"\d+\.\d", commit)


def rows_of(picture):
    """For each row of ink, whether each column of pixels has any."""
    ink = numpy.asarray(picture.convert("L")) < 128
    edges = numpy.flatnonzero(numpy.diff(numpy.r_[0, ink.any(axis=1), 0])).reshape(-1, 2)
    return [ink[top:bottom].any(axis=0) for top, bottom in edges if bottom - top > 3]


# In each, all the lines end in one column.
TABLES = {
    "df": "Filesystem      Size  Used Avail Use% Mounted\n"
          "/dev/mmcblk0p2   29G  4.1G   24G  15% /i/ll/d\n"
          "tmpfs           214M     0  214M   0% /WWWWWd",
    "free": "               total        used        free      shared  buff/cache   available\n"
            "Mem:            3791         312        2874          21         688        3478",
    "cal": "Su Mo Tu We Th Fr Sa\n                1  8\n10 11 12 13 14 15 16",
    "ls": "-rw-r--r-- 1 pi pi 1111 Jan 12 11:11 illil.h\n"
          "drwxr-xr-x 2 pi pi 4096 May 30 20:48 WWWMMMh",
    "tabs": "Name\t100\nApples and pears\t200\nTea\t300",
    "terminal-tabs": "Release:\t\t120\nDistributor's ID:\t130",
    "pairs": "Temp:     21 H\nHumidité: 40 H",
    "counts": "   9 illi0\n 140 WWWW0",
}


@pytest.mark.parametrize("name", TABLES)
def test_columns_and_lines_are_kept(preview, name):
    for size, options in ((400, 300), []), ((250, 122), []), ((800, 99), ["--font-size=12"]):
        rows = rows_of(preview("text", *options, stdin=TABLES[name].encode(), size=size))
        assert len(rows) == TABLES[name].count("\n") + 1
        assert numpy.ptp([numpy.flatnonzero(row)[-1] for row in rows]) <= size[0] / 100


def test_a_few_long_rows_wrap_and_the_rest_keep_their_columns(preview):
    text = TABLES["df"] + "\ntmpfs           1.0M     0  1.0M   0% /run/credentials/" + "W" * 30
    rows = rows_of(preview("text", stdin=text.encode(), size=(250, 122)))
    assert len(rows) > 4 and numpy.ptp([numpy.flatnonzero(row)[-1] for row in rows[:3]]) <= 2


@pytest.mark.parametrize("text", ["12:45", "Agy"])
def test_letters_that_fit_are_whole_though_their_line_is_higher(preview, text):
    tight, roomy = (preview("text", "--font-size=20", "--margin=0", text, size=(99, height))
                    for height in (20, 50))
    assert_same(tight.crop(inked(tight)), roomy.crop(inked(roomy)))


def test_a_table_aligns_as_a_block_and_prose_beside_it_wraps(preview):
    text = "Hi   there\nHi   H\n\n" + "HHHH " * 20
    rows = rows_of(preview("text", "--font-size=20", "--align=right", text, size=(400, 300)))
    assert len(rows) == 6 and 270 < rows[0].argmax() == rows[1].argmax()
    preview("text", TABLES["free"], size=(128, 296), says="too wide")


@pytest.mark.parametrize("text", [
    "It was late.  We went home.  The dog\nwas so tired  too, and we.  All slept.",
    "1.  Buy milk\n2.  Walk the dog", "-   one thing\n-   another", "\tIndented\n\tverse",
    "One  line   alone",
])
def test_prose_is_not_taken_for_columns(preview, text):
    assert_same(preview("text", "--", text, size=SIZE),
                preview("text", "--font=DejaVu Sans", "--", text, size=SIZE))


@pytest.mark.parametrize("degrees", [90, 180, 270])
def test_text_turns_clockwise(preview, degrees):
    upright = preview("text", "Ring me at ten", size=SIZE).rotate(-degrees, expand=True)
    assert_same(preview("text", "Ring me at ten", f"--rotate={degrees}", size=upright.size),
                upright)


@pytest.mark.parametrize("text, degrees", [("Wednesday", 270), ("1\n2\n3\n4", 0)])
def test_text_turns_by_itself_if_its_letters_grow(preview, text, degrees):
    assert_same(*(preview("text", text, f"--rotate={turn}", size=(122, 250))
                  for turn in ("auto", degrees)))


@pytest.mark.parametrize("options, says", [([], ""), (["--font-size=40"], "cut off")])
def test_the_margin_stays_free(preview, ctl, options, says):
    left, top, right, bottom = inked(preview("text", "--margin=30", *options, "HHHH " * 40,
                                             size=SIZE, says=says))
    assert 30 <= left < 60 and 30 <= top < 45 and right <= 370 and bottom <= 120
    assert ctl("text", "x", "--margin=75", "--preview=p.png", "--size=400x150") == (
        2, "epaperctl: --margin 75 leaves nothing of 400x150; the most is 74\n")


@pytest.mark.parametrize("options, ink, paper", [
    ("--ink=white", "white", "black"), ("--background=black", "white", "black"),
    ("--background=yellow", "black", "yellow"), ("--background=red", "white", "red"),
    ("--background=red --ink=yellow", "yellow", "red")])
def test_text_can_be_read_on_its_background(preview, options, ink, paper):
    mask = preview("text", "Ring", size=SIZE).convert("L")
    assert_same(preview("text", "Ring", *options.split(), size=SIZE),
                Image.composite(Image.new("RGB", SIZE, paper), Image.new("RGB", SIZE, ink), mask))
