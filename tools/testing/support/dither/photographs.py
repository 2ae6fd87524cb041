# SPDX-License-Identifier: GPL-2.0-only
"""Photographs at panel size, Pillow's way with them, and how far a result looks from its source."""
import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageOps
from scipy.ndimage import gaussian_filter
from skimage import data

from support.dither.harness import NOMINAL, ON_PAPER, Bytes, ink_numbers

Floats = NDArray[np.float64]

PHOTOGRAPHS = ("astronaut", "coffee", "chelsea", "rocket")
PANEL_SIZES = {"kw": (640, 384), "kwr": (240, 416), "kwy": (400, 300), "kwgbryo": (600, 448)}

XYZ_OF_RGB = np.array([[0.4124, 0.3576, 0.1805],
                       [0.2126, 0.7152, 0.0722],
                       [0.0193, 0.1192, 0.9505]])
EYE_SIGMA = 1.5  # pixels
EYE_RADIUS = 5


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


def light(codes: Bytes) -> Floats:
    scaled = codes / 255
    return np.where(scaled > 0.04045, ((scaled + 0.055) / 1.055) ** 2.4, scaled / 12.92)


def seen(reflected: Floats) -> Floats:
    """CIE L*a*b*, but for a constant, after the blur of an eye at reading distance."""
    blurred = gaussian_filter(reflected, (EYE_SIGMA, EYE_SIGMA, 0),
                              truncate=EYE_RADIUS / EYE_SIGMA)
    inner = blurred[EYE_RADIUS:-EYE_RADIUS, EYE_RADIUS:-EYE_RADIUS]
    roots: Floats = np.cbrt(inner @ XYZ_OF_RGB.T / XYZ_OF_RGB.sum(axis=1))
    return roots @ np.array([[0, 500, 0], [116, -500, 200], [0, 0, -200]], np.float64)


def score(source: Image.Image, shown: Bytes, inks: str) -> float:
    """The mean CIE76 difference between the inks on paper and the source in paper's range."""
    wanted, paper = light(np.asarray(source)), light(ON_PAPER)
    if set(inks) <= set("kwdl"):
        wanted = wanted @ XYZ_OF_RGB[1:2].T
    black, white = paper[ink_numbers("kw")]
    difference = seen(black + (white - black) * wanted) - seen(paper[shown])
    return float(np.sqrt((difference ** 2).sum(axis=2)).mean())
