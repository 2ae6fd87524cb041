# SPDX-License-Identifier: GPL-2.0-only
"""Photographs at panel size, and Pillow's way with them."""
import numpy as np
from PIL import Image, ImageOps
from skimage import data

from support.dither.harness import NOMINAL, Bytes, ink_numbers

PHOTOGRAPHS = ("astronaut", "coffee", "chelsea", "rocket")
PANEL_SIZES = {"kwrygb": (800, 480), "kw": (800, 480), "kwdl": (400, 300), "kwr": (240, 416),
               "kwy": (400, 300), "kwry": (800, 480), "kwrygbo": (600, 448)}


def photograph(name: str, size: tuple[int, int]) -> Image.Image:
    """One of scikit-image's samples, scaled and cropped to fill size."""
    return ImageOps.fit(Image.fromarray(getattr(data, name)()), size, Image.Resampling.LANCZOS)


def pillow_dither(source: Image.Image, inks: str) -> Image.Image:
    """Floyd-Steinberg against the nominal colours. Pixel values index inks."""
    if inks == "kw":
        return source.convert("1")
    palette = Image.new("P", (1, 1))
    palette.putpalette(NOMINAL[ink_numbers(inks)].tobytes())
    return source.quantize(palette=palette)


def pillow_inks(source: Image.Image, inks: str) -> Bytes:
    indices = np.asarray(pillow_dither(source, inks)).astype(np.uint8)
    return np.array(ink_numbers(inks), np.uint8)[indices]
