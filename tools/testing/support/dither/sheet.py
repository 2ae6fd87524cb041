# SPDX-License-Identifier: GPL-2.0-only
"""Draw the manual's side-by-side sheets. In tools/testing: python3 -m support.dither.sheet"""
import tempfile
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw

from support.dither import harness, screens
from support.dither.glass import appearance
from support.dither.photographs import photograph, pillow_inks

IMAGES = harness.ROOT / "Documentation/images"
ROWS = (("kwrygb", "Spectra 6", "astronaut"), ("kwry", "four colours", "coffee"),
        ("kwr", "black, white, red", "astronaut"), ("kw", "black, white", "chelsea"))
WIDTH, HEIGHT, GAP, CAPTION = 240, 192, 4, 16
# A monitor would mix sharp dots in linear light, so the model mixes them, at this scale.
DOTS_A_PIXEL, BLUR = 2, 1.0
# Fewer levels of each channel make the file smaller, and do not show.
LEVEL_STEP = 5


def draw_photographs(converter: harness.Converter) -> Image.Image:
    sheet = Image.new("RGB", (4 * (WIDTH + GAP) - GAP, len(ROWS) * (HEIGHT + CAPTION)), "white")
    for row, (inks, title, name) in enumerate(ROWS):
        source = photograph(name, (DOTS_A_PIXEL * WIDTH, DOTS_A_PIXEL * HEIGHT))
        results = {"Pillow": pillow_inks(source, inks)}
        for mode in ("ordered", "diffusion"):
            results[mode] = converter.run(np.asarray(source), inks, mode).inks
        cells = {f"source, for {title}": source}
        for caption, shown in results.items():
            cells[caption] = Image.fromarray(appearance(shown, inks, BLUR))
        for column, (caption, cell) in enumerate(cells.items()):
            x, y = column * (WIDTH + GAP), row * (HEIGHT + CAPTION)
            ImageDraw.Draw(sheet).text((x, y + GAP), caption, "black")
            sheet.paste(cell.reduce(DOTS_A_PIXEL), (x, y + CAPTION))
    return sheet.point(lambda code: round(code / LEVEL_STEP) * LEVEL_STEP)


def draw_screens(converter: harness.Converter) -> Image.Image:
    """Dot for dot, each in its ink's look."""
    sources = [screen.picture for screen in (screens.calendar(), screens.dark_theme())]
    width, height = sources[0].size
    sheet = Image.new("RGB", (2 * (width + GAP) - GAP, 4 * (height + CAPTION)), "white")
    for column, source in enumerate(sources):
        cells = {"source": source}
        for caption, inks, shown in (
                ("Pillow, Spectra 6", "kwrygb", pillow_inks(source, "kwrygb")),
                *((f"auto, {title}", inks, converter.run(np.asarray(source), inks, "auto").inks)
                  for title, inks in (("Spectra 6", "kwrygb"), ("black and white", "kw")))):
            cells[caption] = Image.fromarray(appearance(shown, inks, 0))
        for row, (caption, cell) in enumerate(cells.items()):
            x, y = column * (width + GAP), row * (height + CAPTION)
            ImageDraw.Draw(sheet).text((x, y + GAP), caption, "black")
            sheet.paste(cell, (x, y + CAPTION))
    return sheet


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as directory:
        built = harness.build(Path(directory))
        draw_photographs(built).save(IMAGES / "dithering.png", optimize=True)
        draw_screens(built).save(IMAGES / "screens.png", optimize=True)
