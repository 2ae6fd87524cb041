# SPDX-License-Identifier: GPL-2.0-only
"""What a console should look like, drawn from the kernel's font source."""
import functools
import re

from PIL import Image

from support.pictures import BLACK, WHITE
from vm.kernels import debug_source


@functools.cache
def font(height):
    source = (debug_source() / f"lib/fonts/font_8x{height}.c").read_text()
    return bytes(int(row, 16) for row in re.findall(r"^\s*0x(\w\w), */\*", source, re.MULTILINE))


def screen(size, lines, cursor=None, reverse=()):
    """`cursor` and the members of `reverse` are (column, row)."""
    height = 8 if size[1] < 400 else 16
    picture = Image.new("RGB", size, WHITE)
    for row, line in enumerate(lines):
        for column, character in enumerate(line):
            glyph = font(height)[ord(character) * height:][:height]
            ink, paper = (WHITE, BLACK) if (column, row) in reverse else (BLACK, WHITE)
            picture.paste(paper, (8 * column, height * row, 8 * column + 8, height * (row + 1)))
            picture.paste(ink, (8 * column, height * row), Image.frombytes("1", (8, height), glyph))
    if cursor:
        x, y = 8 * cursor[0], height * (cursor[1] + 1)
        picture.paste(BLACK, (x, y - height // 8, x + 8, y))
    return picture
