# SPDX-License-Identifier: GPL-2.0-only
"""Foresees whether epaperctl will need libvips, which is too large for every boot."""
import re
import struct
from pathlib import Path

Size = tuple[int, int]

HEAD_SIZE = 64 << 10
OTHER_PICTURE = re.compile(
    rb"(?s)P[1-7]\s|\xff\xd8\xff|GIF8|RIFF....WEBP|II[*+]\0|MM\0[*+]|....ftyp|\x1f\x8b"
    rb"|.{0,1024}%PDF-|.*<\0?s\0?v\0?g")


def plain_size(head: bytes) -> Size | None:
    """Of a PNG or BMP, which epaperctl reads by itself."""
    if head.startswith(b"\x89PNG") and len(head) >= 24:
        width, height = struct.unpack_from(">II", head, 16)
    elif head.startswith(b"BM") and len(head) >= 26:
        width, height = struct.unpack_from("<ii", head, 18)
    else:
        return None
    return width, abs(height)


def need_libvips(commands: str, files: list[Path], panel_sizes: set[Size]) -> bool:
    unscaled = panel_sizes | {(height, width) for width, height in panel_sizes}
    has_picture = False
    for path in files:
        with path.open("rb") as file:
            head = file.read(HEAD_SIZE)
        size = plain_size(head)
        if size not in unscaled if size else OTHER_PICTURE.match(head):
            return True
        has_picture |= bool(size)
    if not re.search(r"epaperctl\b.*\bshow\b", commands):
        return False
    # With no picture given, the commands make or unpack one.
    return not has_picture or bool(re.search(r"--margin|--rotate|--size", commands))


def import_our_module(files: list[Path]) -> bool:
    """A program that uses the Python module may show a picture of any size."""
    return any(re.search(rb"\b(import( [\w.]+,)*|from) epaper\b", path.read_bytes())
               for path in files)
