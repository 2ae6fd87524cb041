# SPDX-License-Identifier: GPL-2.0-only
"""What is wrong with a screen on the glass: blots, patches, and labels that cannot be read."""
import difflib
from collections.abc import Iterator, Sequence

import numpy as np
from PIL import Image, ImageFilter, ImageOps
from scipy import ndimage
from skimage import measure

from support.dither import glass
from support.dither.glass import EPF1301, Floats
from support.dither.harness import Bytes
from support.dither.pages import ENLARGED, recognise
from support.dither.screens import Label, Mask

EXPONENT, ROOTS = EPF1301.exponent, EPF1301.roots
SIGMA = 2  # pixels


def lab(roots: Floats) -> Floats:
    return glass.lab(roots ** EXPONENT)


def mean_look(shown: Bytes, mask: Mask) -> Floats:
    return lab(ROOTS[shown[mask]].mean(axis=0))


def local_look(shown: Bytes, mask: Mask) -> tuple[Floats, Floats]:
    """The look of the mask's dots around each pixel, and the mask's share of that place."""
    layers = np.dstack([ROOTS[shown], np.ones(mask.shape)]) * mask[..., None]
    sums = ndimage.gaussian_filter(layers, (SIGMA, SIGMA, 0), mode="constant")
    return lab(sums[..., :3] / sums[..., 3:].clip(1e-6)), sums[..., 3]


def in_clumps(mask: Mask, side: int) -> int:
    return int(ndimage.binary_opening(mask, np.ones((side, side))).sum())


def fills(picture: Image.Image) -> Iterator[tuple[tuple[slice, slice], Mask]]:
    """The connected areas of one mid-tone colour that are large enough to hold a blot."""
    luma = np.asarray(picture.convert("L"))
    colors = np.asarray(picture) @ (65536, 256, 1) * ((luma >= 56) & (luma < 230))
    for region in measure.regionprops(measure.label(colors, connectivity=1)):
        if region.area >= 250 and in_clumps(region.image, 5):
            yield region.slice, region.image


def blotted(picture: Image.Image, shown: Bytes) -> list[bool]:
    """For each fill, whether a clump of it looks unlike the rest."""
    verdicts = []
    for box, mask in fills(picture):
        look, share = local_look(shown[box], mask)
        inside = mask & (share > 0.8)
        distance = np.linalg.norm(look - np.median(look[inside], axis=0), axis=2)
        verdicts.append(in_clumps(inside & (distance > 15), 3) >= 24)
    return verdicts


def patched(shown: Bytes, plain: Sequence[Bytes], mask: Mask) -> int:
    """The pixels of the mask, in clumps, that are lighter or darker than in every plain result."""
    ours, *others = (local_look(inks, mask)[0][..., 0] for inks in (shown, *plain))
    unlike = np.all([abs(ours - other) > 4 for other in others], axis=0)
    return int((ndimage.binary_opening(unlike, np.ones((4, 4))) & mask).sum())


def as_seen(label: Label, shown: Bytes) -> Image.Image:
    """Dark on light, and from so far that dots merge."""
    greys = (255 * ROOTS[:, 1] ** (EXPONENT / 2.2)).astype(np.uint8)
    line = Image.fromarray(greys[shown]).crop(label.box)
    line = line.resize((ENLARGED * line.width, ENLARGED * line.height), Image.Resampling.BICUBIC)
    line = ImageOps.autocontrast(line.filter(ImageFilter.GaussianBlur(0.6 * ENLARGED)))
    return ImageOps.invert(line) if label.light else line


def shares_read(labels: Sequence[tuple[Label, Bytes]]) -> list[float]:
    """How much of each label Tesseract reads from the inks that come with it."""
    texts = recognise([as_seen(*each) for each in labels])
    return [difflib.SequenceMatcher(None, label.text, text).ratio()
            for (label, _), text in zip(labels, texts, strict=True)]
