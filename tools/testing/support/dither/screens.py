# SPDX-License-Identifier: GPL-2.0-only
"""Screens of the kinds that people put on e-paper, anti-aliased as by a browser."""
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageColor, ImageDraw, ImageFont

from support.dither.harness import Bytes
from support.dither.pages import SANS, WORDS

Box = tuple[int, int, int, int]
Mask = NDArray[np.bool_]

BOLD = SANS.replace("Sans.", "Sans-Bold.")
FINER = 4  # Shapes are drawn this much larger, and shrunk.

# Tailwind's shade 100 of each of its hues, and matplotlib's first colours.
TINTS = ["#" + tint for tint in """fee2e2 ffedd5 fef3c7 fef9c3 ecfccb dcfce7 d1fae5 ccfbf1 cffafe
    e0f2fe dbeafe e0e7ff ede9fe f3e8ff fae8ff fce7f3 ffe4e6""".split()]
SERIES = ("#1f77b4", "#ff7f0e", "#2ca02c", "#d62728", "#9467bd")
# Fill and text
STYLES = (("#f97316", "white"), ("#dc2626", "white"), ("#16a34a", "white"), ("#2563eb", "white"),
          ("#9333ea", "white"), ("#facc15", "#1f2937"), ("#6b7280", "white"),
          ("#7dd3fc", "#0c4a6e"), ("#0d9488", "white"), ("#b0b7c3", "black"),
          ("#fca5a5", "#450a0a"), ("#db2777", "white"))
DARK_PAGE, DARK_TRACK, LIGHT_TRACK, AREA = "#1c1c1c", "#333333", "#e9ecef", "#dbe9f6"
HATCHED = ("#d9534f", "#4a7fc1", "#e8b04a", "#9a9a9a")


class Label(NamedTuple):
    text: str
    box: Box
    light: bool


class Screen:
    """A picture, and the labels that are on its fills."""

    def __init__(self, page: str, size: tuple[int, int] = (480, 320)) -> None:
        self.picture = Image.new("RGB", size, page)
        self.labels: list[Label] = []

    @property
    def pixels(self) -> Bytes:
        return np.asarray(self.picture)

    def where(self, color: str) -> Mask:
        found: Mask = (self.pixels == ImageColor.getrgb(color)).all(axis=2)
        assert found.any(), f"nothing is {color}"
        return found

    def _smooth(self, color: str, box: Box, draw: Callable[[ImageDraw.ImageDraw], object]) -> None:
        cover = Image.new("L", (FINER * (box[2] - box[0]), FINER * (box[3] - box[1])))
        draw(ImageDraw.Draw(cover))
        self.picture.paste(color, box, cover.reduce(FINER))

    def fill(self, box: Box, color: str, radius: int = 0) -> None:
        corner = FINER * (box[2] - box[0]) - 1, FINER * (box[3] - box[1]) - 1
        self._smooth(color, box,
                     lambda pen: pen.rounded_rectangle((0, 0, *corner), FINER * radius, 255))

    def lines(self, paths: Sequence[Sequence[tuple[float, float]]], color: str,
              width: float) -> None:
        def draw(pen: ImageDraw.ImageDraw) -> None:
            for path in paths:
                pen.line([(FINER * x, FINER * y) for x, y in path], 255, round(FINER * width),
                         "curve")
        self._smooth(color, (0, 0, self.picture.width, self.picture.height), draw)

    def text(self, place: tuple[int, int], text: str, color: str, size: int,
             font: str = SANS) -> Box:
        """Returns the box around the letters, with two pixels to spare."""
        pen, face = ImageDraw.Draw(self.picture), ImageFont.truetype(font, size)
        pen.text(place, text, color, face)
        left, top, right, bottom = pen.textbbox(place, text, face)
        return left - 2, top - 2, right + 2, bottom + 2

    def label(self, place: tuple[int, int], text: str, color: str, size: int,
              font: str = SANS) -> None:
        light = sum(ImageColor.getrgb(color)) > sum(self.picture.getpixel(place))
        self.labels.append(Label(text, self.text(place, text, color, size, font), light))


def calendar() -> Screen:
    screen = Screen("white")
    for day in range(12):
        x, y = day % 4 * 120, day // 4 * 106
        screen.fill((x, y, x + 120, y + 1), "#dadce0")
        screen.fill((x, y, x + 1, y + 106), "#dadce0")
        screen.text((x + 6, y + 4), str(day + 1), "#3c4043", 14)
        for event in range(1 + day % 2):
            fill, text = STYLES[(day + 5 * event) % len(STYLES)]
            top = y + 28 + 28 * event
            screen.fill((x + 4, top, x + 116, top + 24), fill, 4)
            screen.label((x + 10, top + 3), f"{WORDS[day + 12 * event]} {day + 10}", text, 14,
                         BOLD if day % 3 else SANS)
    return screen


def cards() -> Screen:
    screen = Screen("#f3f4f6", (600, 400))
    for number, (fill, text) in enumerate(STYLES):
        x, y = 8 + number % 3 * 197, 8 + number // 3 * 98
        screen.fill((x, y, x + 189, y + 90), fill, 10)
        screen.label((x + 12, y + 10), WORDS[number], text, 20 + number % 5 * 2,
                     BOLD if number % 2 else SANS)
        screen.label((x + 12, y + 54), f"{WORDS[number + 12]} at {number + 10}:45", text, 17)
    return screen


def clock(time: str, fill: str, text: str) -> Screen:
    screen = Screen("white", (320, 160))
    screen.fill((10, 10, 310, 150), fill, 10)
    screen.text((24, 30), time, text, 28)
    return screen


def chips() -> Screen:
    screen = Screen("white")
    for number, tint in enumerate(TINTS):
        x, y = 12 + number % 4 * 116, 12 + number // 4 * 50
        screen.fill((x, y, x + 104, y + 32), tint, 8)
        screen.text((x + 12, y + 7), WORDS[number], "#1f2937", 15)
    screen.fill((12, 280, 468, 296), LIGHT_TRACK, 8)
    screen.fill((12, 280, 250, 296), "#0d6efd", 8)
    return screen


def dark_theme(readings: Sequence[str] = ("#ef4444", "#4caf50", "#3b82f6"), size: int = 26,
               font: str = SANS) -> Screen:
    screen = Screen(DARK_PAGE)
    for number, color in enumerate(readings):
        screen.text((16, 12 + 64 * number), WORDS[number], "#9e9e9e", 14)
        screen.text((16, 32 + 64 * number), "Heat 21.5 kW", color, size, font)
    for number, (fill, text) in enumerate(STYLES[:4]):
        screen.fill((330, 16 + 56 * number, 464, 60 + 56 * number), fill, 8)
        screen.label((344, 26 + 56 * number), WORDS[number + 20], text, 20)
    screen.fill((16, 280, 464, 296), DARK_TRACK, 8)
    screen.fill((16, 280, 200, 296), "#03a9f4", 8)
    return screen


def chart(grid: str = "#e5e7eb") -> Screen:
    """Curves that cross, over a grid and an area."""
    screen = Screen("white")
    for y in range(20, 300, 40):
        screen.fill((40, y, 460, y + 1), grid)
        screen.text((10, y - 7), str(300 - y), "#555555", 12)
    for x in range(40, 461, 60):
        screen.fill((x, 20, x + 1, 300), grid)
    edge = [(x, 262 + 12 * math.sin(x / 30)) for x in range(40, 461, 4)]
    ImageDraw.Draw(screen.picture).polygon([(40, 300), *edge, (460, 300)], AREA)
    screen.lines([edge], "#36648b", 2)
    for number, color in enumerate(SERIES):
        screen.lines([[(x, 60 + 32 * number + 36 * math.sin(x / (40 + 7 * number) + 2 * number))
                       for x in range(40, 461, 4)]], color, 2.25)
    return screen


def hatched_drawing() -> Screen:
    """Strokes as small as letters, then long ones, and cross-hatching on every other shape."""
    screen, strokes = Screen("white"), []
    for number, fill in enumerate(HATCHED):
        x, y = 12 + number % 2 * 234, 12 + number // 2 * 154
        screen.fill((x, y, x + 222, y + 142), "#111111", 16)
        screen.fill((x + 3, y + 3, x + 219, y + 139), fill, 13)
        for step in range(16):
            left, length = x + 20 + 6 * step, 12 + step * 7 % 9
            strokes += [[(left, y + 40), (left + length // 3, y + 40 - length)],
                        [(left + 60, y + 125), (left + 90, y + 70)]]
            if number % 2:
                strokes.append([(left + 90, y + 125), (left + 60, y + 70)])
    screen.lines(strokes, "#111111", 1.25)
    return screen
