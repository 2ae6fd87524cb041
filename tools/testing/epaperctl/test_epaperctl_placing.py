# SPDX-License-Identifier: GPL-2.0-only
"""Turning, margins, pixel art, and pictures that were made for the panel."""
import pytest
from PIL import Image, ImageOps

from support.guest_run import wired
from support.picture_files import (SIZE, by_pillow, converted, errors, pdf, photo, qr_code, saved,
                                   scanned, svg)
from support.pictures import BLACK, INKS, RED, WHITE, assert_same, filled, noise

ADDRESS = "WIFI:T:WPA;S:guests;P:correct horse battery staple;;"
HINT = "would fit better turned: try --rotate auto"


def centred(picture, size):
    page = Image.new("RGB", size, WHITE)
    page.paste(picture, ((size[0] - picture.width) // 2, (size[1] - picture.height) // 2))
    return page


def enlarged(picture, times):
    return picture.resize((times * picture.width, times * picture.height), Image.NEAREST)


@pytest.mark.parametrize("degrees", [0, 90, 180, 270])
def test_rotate_turns_clockwise_after_exif(preview, degrees):
    for orientation in (1, 4, 6):
        exif = Image.Exif()
        exif[0x112] = orientation
        data = saved(photo(), "PNG", exif=exif.tobytes())
        expected = by_pillow(data).rotate(-degrees, expand=True)
        assert_same(preview("show", "--rotate", str(degrees), stdin=data, size=expected.size),
                    expected)


@pytest.mark.parametrize("kind", ["PNG", "BMP", "TIFF"])
def test_the_panels_size_turned_is_turned_as_by_waveshare(preview, kind):
    picture = photo(SIZE[::-1])
    for options in ([], ["--fill"], ["--centre"], ["--rotate", "auto"]):
        # getbuffer() of their drivers does this.
        assert_same(preview("show", *options, stdin=saved(picture, kind)),
                    picture.rotate(90, expand=True))
    assert_same(preview("show", "--rotate", "0", "--centre", stdin=saved(picture, kind)),
                centred(picture, SIZE))


def test_other_sizes_get_a_hint_and_turn_on_request(preview):
    tall = photo((86, 122))
    data = saved(tall, "PNG")
    assert_same(preview("show", stdin=data, says=HINT), preview("show", "--rotate=0", stdin=data))
    assert errors(preview("show", "--rotate=auto", stdin=data),
                  tall.rotate(90, expand=True).resize(SIZE, Image.LANCZOS)).mean() < 1

    for size in ((122, 86), (90, 90)):
        data = saved(photo(size), "PNG")
        assert_same(preview("show", "--rotate=auto", stdin=data), preview("show", stdin=data))
    preview("show", "--fill", "--anchor=top", stdin=saved(tall, "PNG"))
    preview("show", stdin=saved(photo((80, 90)), "PNG"))


def test_a_margin_stays_white_however_the_picture_is_placed(ctl, preview):
    data = saved(Image.new("RGB", (200, 100), RED), "PNG")
    for placement, size in (("--fit", (50, 25)), ("--fill", (50, 35)), ("--centre", (50, 35))):
        assert_same(preview("show", "--margin", "5", placement, stdin=data, size=(60, 45)),
                    centred(Image.new("RGB", size, RED), (60, 45)))
    assert_same(preview("show", "--margin=3", stdin=saved(photo(), "PNG"), size=(67, 49)),
                ImageOps.expand(photo(), 3, WHITE))

    for option, cause in (("--margin=22", "the most is 21"), ("--margin=-1", "not '-1'"),
                          ("--rotate=45", "0, 90, 180, 270 or auto")):
        status, said = ctl("show", option, "--preview=out.png", "--size=61x43", stdin=data)
        assert status == 2 and cause in said


@pytest.mark.parametrize("anchor, x, y", [("top", 5, 0), ("bottom", 5, 10), ("left", 0, 5),
                                          ("right", 10, 5), ("top-right", 10, 0)])
def test_the_anchor_is_a_side_of_the_upright_picture(preview, anchor, x, y):
    for orientation, degrees in (1, 0), (6, 0), (3, 90), (8, 180), (7, 270), (2, 0):
        exif = Image.Exif()
        exif[0x112] = orientation
        data = saved(photo(), "PNG", exif=exif.tobytes())
        upright = by_pillow(data)
        width, height = upright.size
        page = Image.new("RGB", (width + 14, height + 14), WHITE)
        page.paste(upright, (2 + x, 2 + y))
        part = upright.crop((x, y, x + width - 10, y + height - 10))
        for margin, expected in (0, part), (2, page):
            expected = expected.rotate(-degrees, expand=True)
            assert_same(preview("show", "--centre", f"--anchor={anchor}", f"--rotate={degrees}",
                                f"--margin={margin}", stdin=data, size=expected.size), expected)


def test_fill_keeps_the_anchored_side_at_any_scale(preview):
    for size in (10, 30), (40, 120), (160, 480):
        page = filled(Image.new("RGB", size, WHITE), 0, 0, size[0], size[1] // 2, BLACK)
        for anchor, colour in ("top", BLACK), ("bottom", WHITE):
            shown = preview("show", "--fill", "--anchor", anchor, stdin=saved(page, "PNG"),
                            size=(40, 40))
            assert shown.getcolors() == [(1600, colour)]


@pytest.mark.parametrize("kind", ["PNG", "GIF", "BMP"])
def test_pixel_art_keeps_equal_squares(preview, kind):
    sprite = noise((16, 12), "kwrygbo")
    for stored in (1, 3, 7):
        assert_same(preview("show", stdin=saved(enlarged(sprite, stored), kind), size=(200, 130)),
                    centred(enlarged(sprite, 10), (200, 130)))
    assert_same(preview("show", "--fill", stdin=saved(sprite, kind), size=(200, 130)),
                enlarged(sprite, 13).crop((4, 13, 204, 143)))


def test_a_photograph_is_enlarged_smoothly_even_in_grey(preview):
    for picture in (photo(), photo().convert("L")):
        assert errors(preview("show", stdin=saved(picture, "PNG"), size=(305, 215)),
                      picture.resize((305, 215), Image.BICUBIC)).mean() < 1


def test_a_code_keeps_its_squares_through_jpeg(preview):
    code = by_pillow(qr_code(ADDRESS))
    shown = preview("show", stdin=saved(enlarged(code, 3), "JPEG"), size=(400, 300))
    assert errors(shown, centred(enlarged(code, 300 // code.height), (400, 300))).max() < 80


def test_the_background_colours_what_is_left(preview, ctl):
    picture = noise((30, 40))
    expected = Image.new("RGB", (90, 50), RED)
    expected.paste(picture, (5, 5))
    assert_same(preview("show", "--background=Red", "--margin=5", "--anchor=left", "--rotate=0",
                        stdin=saved(picture, "PNG"), size=expected.size), expected)
    assert ctl("show", "--background=red", "--preview=p.png", "--size=waveshare-2in13-v4",
               stdin=saved(picture, "PNG")) == (
        2, "epaperctl: there is no ink 'red'; the panel has: black white\n")


def recoloured(picture, colours):
    result = picture.copy()
    result.putdata([colours.get(pixel, pixel) for pixel in picture.getdata()])
    return result


def test_on_the_glass(boot):
    code = by_pillow(qr_code(ADDRESS))
    turned = noise((250, 122))
    inked = noise((400, 300), "kwr")
    greys = noise((400, 300), "kdlw")
    near = {WHITE: (245, 245, 240), BLACK: (30, 28, 32), RED: (237, 28, 36)}
    square = filled(Image.new("RGB", (400, 300), WHITE), 100, 50, 200, 100, BLACK)
    run = boot([wired("waveshare-4in2-v2", 0), wired("waveshare-2in13-v4", 1),
                wired("waveshare-4in2b", 2)], """
        for n in 0 1 2; do put min_interval 0 $n; done
        epaperctl show code.png; keep code
        epaperctl show turned.bmp -p spi0.1; keep turned
        epaperctl show near.png -p spi0.2; keep near
        epaperctl show tinted.png --dither diffusion -p spi0.2; keep tinted
        epaperctl show square.svg; keep svg
        epaperctl show square.pdf --rotate 180; keep pdf
        epaperctl show square.heic --dither none; keep heic
        put waveform grey; epaperctl show greys.png; keep greys
    """, {"code.png": code, "turned.bmp": turned, "near.png": recoloured(inked, near),
          "tinted.png": filled(square, 0, 200, 400, 100, (255, 150, 150)),
          "greys.png": recoloured(greys, {INKS["d"]: (128,) * 3, INKS["l"]: (192,) * 3}),
          "square.svg": svg('viewBox="0 0 8 6"', '<rect x="2" y="1" width="4" height="2"/>'),
          "square.pdf": pdf(8, 6, "2 3 4 2 re f"),
          "square.heic": converted(saved(square, "PNG"), ".heic[Q=90]")}, kernel="debian")

    assert scanned(run.picture("code")) == ADDRESS
    run.assert_shows(centred(enlarged(code, 300 // code.height), (400, 300)), "code")
    run.assert_shows(turned.rotate(90, expand=True), "turned", 1)
    run.assert_shows(inked, "near", 2)
    pink = run.picture("tinted", 2).crop((0, 200, 400, 300))
    assert {RED, WHITE} <= {colour for _, colour in pink.getcolors()}
    run.assert_shows(square, "svg")
    run.assert_shows(square.rotate(180), "pdf")
    run.assert_shows(square, "heic")
    run.assert_shows(greys, "greys")
