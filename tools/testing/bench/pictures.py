#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Print how good and how fast the driver's dithering is on this host, beside Pillow's."""
import sys
import tempfile
import time
from pathlib import Path
from statistics import mean

import numpy as np
from PIL import Image

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from support.dither import harness  # noqa: E402
from support.dither.glass import score  # noqa: E402
from support.dither.pages import Page, as_jpeg  # noqa: E402
from support.dither.photographs import (  # noqa: E402
    PANEL_SIZES, PHOTOGRAPHS, photograph, pillow_dither, pillow_inks)

# Both sides take turns, so that a busy spell on the host cannot favour one.
ROUNDS = 12
REPEATS = 3
JPEG_QUALITY = 85


def print_row(*cells: object) -> None:
    print("".join(f"{cell:>12.2f}" if isinstance(cell, float) else f"{cell!s:>12}"
                  for cell in cells))


def print_scores(converter: harness.Converter, sources: dict[str, list[Image.Image]]) -> None:
    print("Mean CIE76 difference from the source, mean error of lightness, and grain")
    print_row("inks", "mode", "error", "lightness", "grain")
    for inks, pictures in sources.items():
        for mode in ("Pillow", *harness.MODES):
            scores = [score(picture, pillow_inks(picture, inks) if mode == "Pillow" else
                            converter.run(np.asarray(picture), inks, mode).inks, inks)
                      for picture in pictures]
            print_row(inks, mode, *(float(mean(column)) for column in zip(*scores)))


def print_legibility(converter: harness.Converter) -> None:
    print("Characters of a page that Tesseract reads, per cent")
    print_row("inks", "file", "Pillow", *harness.MODES)
    page = Page()
    for inks, file in (("kw", "PNG"), ("kwr", "PNG"), ("kwyrgb", "PNG"), ("kw", "JPEG")):
        picture = as_jpeg(page.draw(), JPEG_QUALITY) if file == "JPEG" else page.draw()
        results = [pillow_inks(picture, inks), *(converter.run(np.asarray(picture), inks, mode).inks
                                                 for mode in harness.MODES)]
        print_row(inks, file, *(100 * mean(page.read(result)) for result in results))


def pillow_time(picture: Image.Image, inks: str) -> int:
    start = time.process_time_ns()
    pillow_dither(picture, inks)
    return time.process_time_ns() - start


def best_times(converter: harness.Converter, picture: Image.Image, inks: str) -> list[int]:
    """Nanoseconds for Pillow, the set-up, and the first and next picture by diffusion."""
    rounds = []
    for _ in range(ROUNDS):
        pillow = min(pillow_time(picture, inks) for _ in range(REPEATS))
        ours = converter.run(np.asarray(picture), inks, "diffusion", repeats=REPEATS)
        rounds.append((pillow, ours.init, ours.first_picture, ours.next_picture))
    return [min(column) for column in zip(*rounds)]


def print_speeds(converter: harness.Converter, sources: dict[str, list[Image.Image]]) -> None:
    print(f"Diffusion in ms of CPU time, best of {ROUNDS * REPEATS}; "
          "the speed-up counts the set-up and the first picture")
    print_row("inks", "size", "Pillow", "set-up", "first", "next", "speed-up")
    for inks, pictures in sources.items():
        times = [best_times(converter, picture, inks) for picture in pictures]
        pillow, init, first, following = (mean(column) / 1e6 for column in zip(*times))
        print_row(inks, "{}x{}".format(*PANEL_SIZES[inks]), pillow, f"{init:.3f}", first,
                  following, pillow / (init + first))


def main() -> None:
    sources = {inks: [photograph(name, size) for name in PHOTOGRAPHS]
               for inks, size in PANEL_SIZES.items()}
    with tempfile.TemporaryDirectory() as directory:
        converter = harness.build(Path(directory))
        print_scores(converter, sources)
        print()
        print_legibility(converter)
        print()
        print_speeds(converter, sources)


if __name__ == "__main__":
    main()
