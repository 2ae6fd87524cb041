# SPDX-License-Identifier: GPL-2.0-only
"""The mode auto: text that can be read, fills that keep their shades, and no history."""
from statistics import mean

import numpy as np
import pytest
from PIL import Image, ImageColor, ImageDraw, ImageFont
from scipy.ndimage import minimum_filter

from support.dither import harness, pages, screens
from support.dither.harness import LETTERS, NOMINAL, Converter
from support.dither.pages import Page, as_jpeg
from support.dither.glass import score
from support.dither.photographs import PHOTOGRAPHS, photograph

BLACK, WHITE = harness.ink_numbers("kw")


@pytest.fixture(scope="module")
def converter(tmp_path_factory):
    return harness.build(tmp_path_factory.mktemp("dither"), harness.SANITIZERS)


def shown(converter: Converter, picture, inks="kw", mode="auto", **options):
    return converter.run(np.asarray(picture), inks, mode, **options).inks


def label(ink, paper, size=14):
    picture = Image.new("RGB", (260, 64), paper)
    ImageDraw.Draw(picture).text((20, 22), "Platform 3, 08:16", ink,
                                 ImageFont.truetype(pages.SANS, size))
    return picture


def plain(picture, color):
    """Where the picture has this colour, and so have the pixels around."""
    return minimum_filter((np.asarray(picture) == Image.new("RGB", (1, 1), color)
                           .getpixel((0, 0))).all(axis=2), 3)


@pytest.mark.parametrize("inks, page", [
    ("kw", Page()), ("kwr", Page()), ("kwyrgb", Page()), ("kwdl", Page()),
    ("kw", Page(pages.SERIF, (12, 15, 18))), ("kw", Page(pages.MONO_BOLD, (13, 19))),
], ids=["kw", "kwr", "kwyrgb", "kwdl", "serif", "bold"])
def test_a_page_can_be_read(converter, inks, page):
    shares = page.read(shown(converter, page.draw(), inks))
    assert mean(shares) >= 0.97 and min(shares) >= 0.9, shares


def test_a_jpeg_of_a_page_can_be_read(converter):
    page = Page(sizes=(12, 14, 17))
    assert mean(page.read(shown(converter, as_jpeg(page.draw(), 85), diffuse=True))) >= 0.95


@pytest.mark.parametrize("paper, ink", [("#fafafa", WHITE), ("#efefef", WHITE), ("#fff8e1", WHITE),
                                        ("#242424", BLACK), ("#282c34", BLACK)])
def test_near_white_and_near_black_are_clean(converter, paper, ink):
    picture = label("#808080", paper)
    for inks in ("kw", "kwyrgb"):
        assert (shown(converter, picture, inks)[plain(picture, paper)] == ink).all()


def test_a_jpeg_s_ringing_leaves_no_specks(converter):
    picture = label("black", "white", 24)
    assert (shown(converter, as_jpeg(picture, 75))[plain(picture, "white")] == WHITE).all()


@pytest.mark.parametrize("text, paper, inks, expected", [
    ("#000000", "#b0b0b0", "kw", "kw"), ("#ffffff", "#2563eb", "kw", "wk"),
    ("#bbbbbb", "#ffffff", "kw", "kw"), ("#d93025", "#ffffff", "kwr", "rw"),
    ("#1a73e8", "#ffffff", "kwr", "kw"), ("#1a73e8", "#ffffff", "kwyrgb", "bw"),
    ("#ffffff", "#2563eb", "kwyrgb", "wb"), ("#000000", "#ffd700", "kwy", "ky"),
    ("#5c5cff", "#000000", "kwyrgb", "wk"), ("#ffa500", "#ffffff", "kwy", "kw"),
    ("#ff0000", "#000000", "kwr", "rk"), ("#00ff00", "#000000", "kwyrgb", "gk"),
    ("#cc0000", "#300a24", "kwr", "rk"),
])
def test_text_and_what_is_behind_it_take_one_ink_each(converter, text, paper, inks, expected):
    picture = label(text, paper)
    letters = np.s_[26:35, 24:136]
    result = shown(converter, picture, inks)[letters]
    assert set(result.ravel()) == set(harness.ink_numbers(expected))
    # A pale fill has a few dots, which keep clear of the letters.
    behind = plain(picture, paper) & ~minimum_filter(plain(picture, paper), (1, 3))
    assert (result[behind[letters]] == LETTERS.index(expected[1])).mean() > 0.99
    assert 0.15 < (result == LETTERS.index(expected[0])).mean() < 0.45


@pytest.mark.parametrize("paper", ("white", "#f3f4f6", "#d0d0d0", "#222222", "black"))
def test_text_of_any_colour_stands_out_on_paper(converter, paper):
    """White and yellow are light on paper, orange is between, and the rest dark."""
    # An ink's own colour has to pass, and on dark paper its shades look like thin strokes of it.
    shades = ("darkgreen", "green") if paper in ("#222222", "black") else ()
    texts = [text for text in (*ImageColor.colormap, "#d97706", "#ca8a04", "#ff9800")
             if text not in shades
             and abs(NOMINAL.astype(int) - ImageColor.getrgb(text)).max(axis=1).min() >= 16]
    sheet = Image.fromarray(np.vstack([label(text, paper).crop((8, 16, 152, 48))
                                       for text in texts]))
    lumas = np.asarray(sheet.convert("L")).astype(int)
    depths = np.split(abs(lumas - lumas[0, 0]), len(texts))
    legible = harness.ink_numbers("krgbo" if lumas[0, 0] > 128 else "wyo")
    for inks in ("kwr", "kwy", "kwyr", "kwyrgb", "kwgbryo"):
        marks = np.split(np.isin(shown(converter, sheet, inks), legible), len(texts))
        assert [text for text, depth, marked in zip(texts, depths, marks)
                if depth.max() >= 48 and marked[depth > 0.8 * depth.max()].mean() < 0.9] == [], inks


@pytest.mark.parametrize("color", ("#999999", "#808080", "#1a73e8"))
def test_ruled_lines_are_unbroken(converter, color):
    picture = Image.new("RGB", (101, 75), "white")
    pen = ImageDraw.Draw(picture)
    pen.rectangle((0, 0, 100, 74), outline=color)
    pen.rectangle((19, 22, 77, 51), outline=color)
    assert (shown(converter, picture) == (np.asarray(picture) == 255).all(axis=2)).all()


@pytest.mark.parametrize("inks", ("kw", "kwyrgb"))
@pytest.mark.parametrize("fill", ("#cccccc", "#808080", "#4e79a7", "#f28e2b"))
def test_charts_keep_their_shades_up_to_their_edges(converter, fill, inks):
    picture = Image.new("RGB", (400, 200), "white")
    pen = ImageDraw.Draw(picture)
    pen.rectangle((11, 13, 60, 90), fill)
    pen.rectangle((70, 30, 110, 90), fill, "black")
    pen.ellipse((120, 10, 200, 90), fill)
    pen.rectangle((210, 5, 390, 95), fill)
    pen.line((210, 80, 250, 20, 290, 70, 340, 30, 390, 60), "black", 2)
    pen.ellipse((352, 62, 380, 90), "black")
    for bar, height in enumerate(np.random.default_rng(0).integers(10, 80, 30)):
        pen.rectangle((10 + 12 * bar, 190 - height, 19 + 12 * bar, 190), fill)

    result = shown(converter, picture, inks)
    assert (result == shown(converter, picture, inks, "ordered"))[plain(picture, fill)].all()
    assert (result[plain(picture, "white")] == WHITE).all()


@pytest.mark.parametrize("inks", ("kw", "kwr", "kwyrgb"))
@pytest.mark.parametrize("name", (*PHOTOGRAPHS, "camera"))
def test_photographs_lose_nothing(converter, name, inks):
    source = photograph(name, (400, 300)).convert("RGB")
    for mode in ("ordered", "diffusion"):
        auto, other = (score(source, shown(converter, source, inks, each, colors=harness.PIMORONI,
                                           diffuse=mode == "diffusion"), inks).error
                       for each in ("auto", mode))
        assert auto <= 1.05 * other


@pytest.mark.parametrize("first, last", [(0, 255), (200, 255), (0, 60)])
def test_gradients_have_no_seams(converter, first, last):
    ramp = np.linspace(first, last, 480).round().astype(np.uint8)
    for picture in (np.tile(ramp[:, None, None], (1, 64, 3)), np.tile(ramp[:, None], (64, 1, 3))):
        assert (shown(converter, picture) != shown(converter, picture, mode="ordered")
                ).mean() < 0.001


@pytest.mark.parametrize("inks", ("kw", "kwdl", "kwr", "kwyr", "kwgbryo"))
def test_a_page_of_exact_inks_is_untouched(converter, inks):
    page, numbers = Page().draw(), np.array(harness.ink_numbers(inks), np.uint8)
    kinds = shown(converter, page, "kwgbryo", "none")
    for turn in range(len(inks)):
        wanted = numbers[(kinds + turn) % len(inks)]
        assert (shown(converter, NOMINAL[wanted], inks) == wanted).all()


def edited(picture, random):
    """With a word, a fill, one pixel or a piece of itself put anywhere."""
    result = picture.copy()
    x, y = map(int, random.integers(0, picture.size))
    width, height = map(int, random.integers(1, 50, 2))
    color = random.choice(["white", "black", "#2563eb", "#f3f4f6"])
    kind = random.integers(4)
    if kind == 0:
        ImageDraw.Draw(result).text((x, y), "Ok 8", color, ImageFont.truetype(pages.SANS, 14))
    elif kind == 1:
        result.paste(picture.crop((0, 0, width, height)), (x, y))
    else:
        result.paste(color, (x, y, x + width, y + height) if kind == 2 else (x, y, x + 1, y + 1))
    return result


@pytest.mark.parametrize("inks", ("kw", "kwdl", "kwyrgb"))
def test_a_change_gives_the_same_inks_as_a_fresh_start(converter, inks):
    random, changes = np.random.default_rng(5), 0
    sources = [Page().draw(), as_jpeg(Page().draw(), 85), screens.calendar().picture,
               screens.cards().picture, screens.chart().picture]
    for turn in range(40):
        source = sources[turn % len(sources)]
        size = random.integers(1, 20 if turn % 8 == 0 else 240, 2)
        corner = random.integers(0, source.size - size)
        piece = source.crop((*corner, *corner + size))
        old, new = map(np.asarray, (piece, edited(piece, random))[::random.choice((1, -1))])
        rows, columns = np.nonzero((old != new).any(axis=2))
        if rows.size:
            area = columns.min(), rows.min(), columns.max() + 1, rows.max() + 1
            assert (shown(converter, new, inks, earlier=old, area=area)
                    == shown(converter, new, inks)).all(), turn
            changes += 1
    assert changes > 30


@pytest.mark.parametrize("inks", ("kw", "kwdl", "kwr", "kwgbryo"))
def test_exact_inks_pass_amid_text_and_fills(converter, inks):
    random = np.random.default_rng(6)
    for screen in (screens.calendar(), screens.chips(), screens.dark_theme()):
        picture = np.array(screen.picture)
        chosen = random.random(picture.shape[:2]) < 0.002
        wanted = random.choice(harness.ink_numbers(inks), chosen.sum())
        picture[chosen] = NOMINAL[wanted]
        assert (shown(converter, picture, inks)[chosen] == wanted).all()
