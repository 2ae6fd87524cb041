#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Draws a bar chart on an e-paper panel: bars.py 3 1 4 1 5

It needs only the standard library. With Pillow, pass show() the bytes that
image.save(buffer, "PPM") writes.
"""
import json
import subprocess
import sys

BLACK, WHITE = b"\x00", b"\xff"


def panel_size() -> tuple[int, int]:
    status = json.loads(subprocess.check_output(["epaperctl", "status", "--json"]))
    return status["width"], status["height"]


def show(picture_file: bytes) -> None:
    """Returns once the glass shows the picture."""
    subprocess.run(["epaperctl", "show"], input=picture_file, check=True)


def bar_chart(values: list[float], width: int, height: int) -> bytes:
    """As a PGM file."""
    step = width // len(values)
    tops = [height - height * value / max(values) for value in values]
    rows = [b"".join((BLACK if y >= top else WHITE) * (step - 2) + WHITE * 2 for top in tops)
            for y in range(height)]
    return b"P5 %d %d 255\n" % (width, height) + b"".join(row.ljust(width, WHITE) for row in rows)


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    show(bar_chart([float(word) for word in sys.argv[1:]], *panel_size()))
