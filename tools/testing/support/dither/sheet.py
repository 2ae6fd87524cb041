# SPDX-License-Identifier: GPL-2.0-only
"""Draw the manual's side-by-side sheet. In tools/testing: python3 -m support.dither.sheet"""
import tempfile
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from support.dither import harness
from support.dither.photographs import photograph, pillow_inks

SHEET = harness.ROOT / "Documentation/images/dithering.png"
ROWS = (("kw", "black, white", "chelsea"), ("kwr", "black, white, red", "astronaut"),
        ("kwy", "black, white, yellow", "coffee"), ("kwgbryo", "seven colours", "astronaut"))
WIDTH, HEIGHT, GAP, CAPTION = 280, 224, 4, 16
SOURCE_COLORS = 256 - len(harness.ON_PAPER)


def draw(converter: harness.Converter) -> Image.Image:
    """A palette picture in which the inks come first, so that their dots stay exact."""
    sources = [photograph(name, (WIDTH, HEIGHT)) for _, _, name in ROWS]
    stacked = Image.fromarray(np.vstack([np.asarray(source) for source in sources]))
    reduced = stacked.quantize(SOURCE_COLORS)
    originals = np.split(np.asarray(reduced) + len(harness.ON_PAPER), len(ROWS))

    black, white = harness.ink_numbers("kw")
    sheet = Image.new("P", (4 * (WIDTH + GAP) - GAP, len(ROWS) * (HEIGHT + CAPTION)), white)
    sheet.putpalette(harness.ON_PAPER.tobytes() + reduced.palette.tobytes()[:3 * SOURCE_COLORS])
    for row, ((inks, title, _), source, original) in enumerate(zip(ROWS, sources, originals)):
        cells = {f"source, for {title}": original, "Pillow": pillow_inks(source, inks)}
        for mode in ("ordered", "diffusion"):
            cells[mode] = converter.run(np.asarray(source), inks, mode).inks
        for column, (caption, cell) in enumerate(cells.items()):
            x, y = column * (WIDTH + GAP), row * (HEIGHT + CAPTION)
            ImageDraw.Draw(sheet).text((x, y + GAP), caption, black, ImageFont.load_default())
            sheet.paste(Image.fromarray(cell, "P"), (x, y + CAPTION))
    return sheet


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as directory:
        draw(harness.build(Path(directory))).save(SHEET, optimize=True)
