# SPDX-License-Identifier: GPL-2.0-only
"""How dots of ink look together, by Yule and Nielsen's model, and how far that is from a source."""
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray
from PIL import Image
from scipy.ndimage import gaussian_filter

from support.dither.harness import ON_PAPER, Bytes, rgb

Floats = NDArray[np.float64]

# IEC 61966-2-1, with white at 1, 1, 1
XYZ_OF_RGB = np.array([[0.4124, 0.3576, 0.1805],
                       [0.2126, 0.7152, 0.0722],
                       [0.0193, 0.1192, 0.9505]]) / [[0.9505], [1], [1.0890]]
# The blur of an eye, in pixels: at reading distance, close by, and what is too coarse for grain.
READING, CLOSE, COARSE = 1.5, 1.0, 2.0


def light(codes: Bytes) -> Floats:
    scaled = codes / 255
    return np.where(scaled > 0.04045, ((scaled + 0.055) / 1.055) ** 2.4, scaled / 12.92)


def xyz(codes: Bytes) -> Floats:
    return light(codes) @ XYZ_OF_RGB.T


def lab(relative: Floats) -> Floats:
    """CIE L*a*b*, but for a constant."""
    roots: Floats = np.cbrt(relative)
    return roots @ np.array([[0, 500, 0], [116, -500, 200], [0, 0, -200]], np.float64)


def blur(values: Floats, sigma: float) -> Floats:
    blurred: Floats = gaussian_filter(values, (sigma, sigma, 0))
    return blurred


@dataclass(frozen=True)
class Glass:
    """The exponent n, and the XYZ of each ink in the order of enum epaper_ink."""
    exponent: float
    inks: Floats

    @property
    def roots(self) -> Floats:
        """Relative to white. These are what dots average."""
        roots: Floats = (self.inks / self.inks[1]) ** (1 / self.exponent)
        return roots

    def mix(self, shares: ArrayLike) -> Floats:
        """The relative XYZ of an area that the inks cover in these shares."""
        mixed: Floats = (np.asarray(shares)[..., :len(self.inks)] @ self.roots) ** self.exponent
        return mixed

    def seen(self, shown: Bytes, sigma: float) -> Floats:
        return blur(self.roots[shown], sigma) ** self.exponent

    def aim(self, source: Bytes) -> Floats:
        """The relative XYZ of a source, in the paper's range of lightness."""
        black = float(self.inks[0, 1] / self.inks[1, 1])
        return black + (1 - black) * xyz(source)


# Two Spectra 6 panels, as the project hokku_epaper read them with a spectrophotometer.
EPF1301 = Glass(1.38, np.array([[1.48, 1.25, 2.96], [33.74, 36.43, 40.66], [6.68, 3.99, 1.20],
                                [29.36, 34.74, 4.79], [4.47, 6.81, 4.88], [6.01, 5.86, 20.03]]))
BIGME_F7 = Glass(1.51, np.array([[1.48, 1.18, 2.43], [34.77, 37.78, 43.28], [8.02, 4.59, 1.01],
                                 [31.03, 36.71, 4.72], [5.29, 8.02, 6.69], [7.77, 7.44, 27.09]]))
MEASURED = (EPF1301, BIGME_F7)

# Other glass is assumed to mix alike, with the looks that OpenDisplay and Pimoroni publish.
EXPONENT = (EPF1301.exponent + BIGME_F7.exponent) / 2
FOUR_COLOURS = Glass(EXPONENT, xyz(rgb([0x0a070e, 0xadb2ae, 0x55180e, 0xac8000])))
OTHER = Glass(EXPONENT, xyz(ON_PAPER))


def has_colour(inks: str) -> bool:
    return not set(inks) <= set("kwdl")


def glasses(inks: str) -> Sequence[Glass]:
    """What is known of glass with these inks. Black and white borrows that of Spectra 6."""
    if set(inks) in (set("kwrygb"), set("kw")):
        return MEASURED
    return [FOUR_COLOURS if set(inks) == set("kwry") else OTHER]


class Score(NamedTuple):
    """The mean CIE76 difference, the mean error of L*, and the deviation of its fine part."""
    error: float
    lightness: float
    grain: float


def score(source: Image.Image, shown: Bytes, inks: str) -> Score:
    """On glass without colour, only lightness counts."""
    axes = 3 if has_colour(inks) else 1
    figures = []
    for glass in glasses(inks):
        aim = glass.aim(np.asarray(source.convert("RGB")))
        far = (lab(glass.seen(shown, READING)) - lab(blur(aim, READING)))[..., :axes]
        near = (lab(glass.seen(shown, CLOSE)) - lab(blur(aim, CLOSE)))[..., :1]
        figures.append([np.sqrt((far ** 2).sum(axis=2)).mean(), far[..., 0].mean(),
                        (near - blur(near, COARSE)).std()])
    return Score(*np.mean(figures, axis=0))


def appearance(shown: Bytes, inks: str, sigma: float) -> Bytes:
    """In sRGB, with the paper as white."""
    seen = glasses(inks)[0].seen(shown, sigma)
    linear = seen @ np.linalg.inv(XYZ_OF_RGB).T if has_colour(inks) else seen[..., [1, 1, 1]]
    steps = light(np.arange(256, dtype=np.uint8))
    return np.searchsorted((steps[1:] + steps[:-1]) / 2, linear).astype(np.uint8)
