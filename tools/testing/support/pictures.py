# SPDX-License-Identifier: GPL-2.0-only
"""Pictures for the tests, and what the datasheets say of the panels."""
import random
from collections import namedtuple

import numpy
from PIL import Image, ImageChops, ImageDraw, ImageOps

BLACK, WHITE, RED, YELLOW = (0, 0, 0), (255, 255, 255), (255, 0, 0), (255, 255, 0)
INKS = {"k": BLACK, "w": WHITE, "r": RED, "y": YELLOW,
        "g": (0, 255, 0), "b": (0, 0, 255), "o": (255, 128, 0),
        "d": (85, 85, 85), "l": (170, 170, 170)}

Panel = namedtuple("Panel", "size inks millimetres")
CORE_PANELS = {
    "gdeh0154d27": Panel((200, 200), "kw", (27.6, 27.6)),
    "gdeh0213d30lt": Panel((104, 212), "kw", (22.92, 47.76)),
    "gdeh037z01": Panel((240, 416), "kwr", (47.04, 81.54)),
    "gdew042c37": Panel((400, 300), "kwy", (84.8, 63.6)),
    "gdew075t8": Panel((640, 384), "kw", (163.2, 97.92)),
}


def noise(size, inks="kw", seed=0):
    """Every pixel a random ink: any shift, flip or swap shows."""
    picture = Image.frombytes("P", size, random.Random(seed).randbytes(size[0] * size[1]))
    picture.putpalette([value for n in range(256) for value in INKS[inks[n % len(inks)]]])
    return picture.convert("RGB")


def panel_noise(panel, seed=0):
    return noise(CORE_PANELS[panel].size, CORE_PANELS[panel].inks, seed)


def filled(picture, x, y, width, height, colour):
    result = picture.copy()
    ImageDraw.Draw(result).rectangle((x, y, x + width - 1, y + height - 1), colour)
    return result


def inverse(picture):
    """Black and white change places."""
    pixels = numpy.array(picture)
    pixels[numpy.ptp(pixels, axis=2) == 0] ^= 0xff
    return Image.fromarray(pixels)


def xrgb(picture):
    return picture.tobytes("raw", "BGRX")


def assert_same(actual, expected, what="the glass"):
    assert actual.size == expected.size
    difference = ImageChops.difference(actual.convert("RGB"), expected.convert("RGB")).getbbox()
    assert difference is None, f"{what} differs within {difference}"


def on_glass(picture, rotation, mirror=""):
    """Glass that is mounted counter-clockwise needs its picture turned clockwise."""
    if mirror:
        picture = ImageOps.mirror(picture) if mirror == ",mirror_x" else ImageOps.flip(picture)
    return picture.rotate(-rotation, expand=True)
