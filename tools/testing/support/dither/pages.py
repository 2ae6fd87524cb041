# SPDX-License-Identifier: GPL-2.0-only
"""Pages of anti-aliased text, as a browser draws them, and how much of one can be read."""
import difflib
import io
import os
import random
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass
from statistics import mean
from typing import NamedTuple

import numpy as np
from PIL import Image, ImageDraw, ImageFilter, ImageFont, ImageOps

from support.dither.harness import ON_PAPER, Bytes
from support.dither.photographs import photograph

SANS = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
SERIF = "/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf"
MONO_BOLD = "/usr/share/fonts/truetype/dejavu/DejaVuSansMono-Bold.ttf"

WIDTH, HEIGHT, PHOTO_WIDTH, MARGIN = 800, 480, 240, 12
# Text and background
STYLES = (("#000000", "#ffffff"), ("#374151", "#efefef"), ("#808080", "#ffffff"),
          ("#111111", "#cccccc"), ("#dcdccc", "#242424"), ("#0645ad", "#ffffff"),
          ("#c62828", "#fdf6e3"), ("#ffffff", "#1976d2"))
BAND = HEIGHT // len(STYLES)
WORDS = """apples basket bridge candle castle dinner doctor engine farmer flight forest guitar
harbour island jacket kettle ladder letter museum number orange pencil quarter river school ticket
valley winter yellow August Sunday October""".split()
ENLARGED = 3


class Line(NamedTuple):
    style: tuple[str, str]
    text: str
    font: ImageFont.FreeTypeFont
    baseline: int

    def box(self) -> tuple[int, int, int, int]:
        """Around the letters, with a pixel to spare."""
        left, top, right, bottom = self.font.getbbox(self.text, anchor="ls")
        return (MARGIN + left - 1, self.baseline + top - 1,
                MARGIN + right + 1, self.baseline + bottom + 1)


@dataclass(frozen=True)
class Page:
    """A band of lines for each style, and a photograph beside them."""
    font: str = SANS
    sizes: tuple[int, ...] = (11, 13, 16)

    def lines(self) -> Iterator[Line]:
        chance = random.Random(0)
        for band, style in enumerate(STYLES):
            baseline = band * BAND - 2
            for size in self.sizes:
                baseline += size + 5
                text = " ".join(chance.sample(WORDS, 5) + [str(chance.randrange(100, 9999))])
                yield Line(style, text, ImageFont.truetype(self.font, size), baseline)

    def draw(self) -> Image.Image:
        page = Image.new("RGB", (WIDTH, HEIGHT))
        pen = ImageDraw.Draw(page)
        for band, (_, background) in enumerate(STYLES):
            pen.rectangle((0, band * BAND, WIDTH, HEIGHT), background)
        for line in self.lines():
            pen.text((MARGIN, line.baseline), line.text, line.style[0], line.font, anchor="ls")
        page.paste(photograph("astronaut", (PHOTO_WIDTH, HEIGHT)), (WIDTH - PHOTO_WIDTH, 0))
        return page

    def read(self, shown: Bytes) -> list[float]:
        """For each style, the share of its characters that Tesseract reads from these inks."""
        glass = Image.fromarray(ON_PAPER[shown]).convert("L")
        lines = list(self.lines())
        seen = recognise([from_a_distance(glass.crop(line.box())) for line in lines])
        return [mean(difflib.SequenceMatcher(None, line.text, text).ratio()
                     for line, text in zip(lines, seen, strict=True) if line.style == style)
                for style in STYLES]


def from_a_distance(line: Image.Image) -> Image.Image:
    """Slightly blurred, and dark on light."""
    if np.median(np.asarray(line)) < 128:
        line = ImageOps.invert(line)
    line = ImageOps.expand(ImageOps.autocontrast(line), 2, 255)
    return line.resize((line.width * ENLARGED, line.height * ENLARGED),
                       Image.Resampling.BICUBIC).filter(ImageFilter.GaussianBlur(1))


def recognise(lines: list[Image.Image]) -> list[str]:
    pages = io.BytesIO()
    lines[0].save(pages, "TIFF", save_all=True, append_images=lines[1:])
    done = subprocess.run(["tesseract", "-", "-", "--psm", "7"], input=pages.getvalue(),
                          env=os.environ | {"OMP_THREAD_LIMIT": "1"}, capture_output=True,
                          check=True)
    return [text.strip() for text in done.stdout.decode().split("\f")]


def as_jpeg(picture: Image.Image, quality: int) -> Image.Image:
    file = io.BytesIO()
    picture.save(file, "JPEG", quality=quality)
    return Image.open(file).convert("RGB")
