# SPDX-License-Identifier: GPL-2.0-only
"""Learns the formats of a Waveshare module by trying its own functions, so no table lists them.

Those functions loop over every pixel in Python, so they are tried on a tiny copy of the panel.
"""
import contextlib
import copy
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from PIL import Image

from . import pixels
from .hardware import bus
from .pixels import Size
from .replacing import Arguments, Function

Packer = Callable[[Image.Image], Any]
UPSIDE_DOWN = Image.Transpose.FLIP_TOP_BOTTOM
# What a packer does to the picture, and what its controller then does. That can reverse the rows,
# but a half turn, as in the library for Touch HATs, is meant to be seen.
FLIPS = {None: None, Image.Transpose.ROTATE_180: None,
         UPSIDE_DOWN: UPSIDE_DOWN, Image.Transpose.FLIP_LEFT_RIGHT: UPSIDE_DOWN}


@dataclass(frozen=True)
class Format:
    bits: int
    inks: Mapping[int, str]
    flip: Image.Transpose | None = None

    def decode(self, buffer: Iterable[int], size: Size) -> Image.Image:
        picture = pixels.paint(pixels.unpack(pixels.as_bytes(buffer), size, self.bits), self.inks)
        return picture if self.flip is None else picture.transpose(self.flip)

    def repeat(self, byte: int, size: Size) -> Image.Image:
        return self.decode(bytes([byte & 0xff]) * pixels.row_bytes(size[0], self.bits) * size[1],
                           size)


PLAIN = Format(1, pixels.ONE_IS_WHITE)


def resized(epd: Any, width: int, height: int) -> Any:
    model = copy.copy(epd)
    model.width, model.height = width, height
    return model


def format_of_packer(pack: Packer, size: Size, inks: Iterable[str]) -> Format | None:
    solids = {ink: pixels.as_bytes(pack(pixels.filled(size, ink))) for ink in inks}
    marked = pixels.filled(size, "white")
    marked.putpixel((1, 2), pixels.NOMINAL["black"])
    for bits in (1, 2, 4, 8):
        if len(solids["white"]) != pixels.row_bytes(size[0], bits) * size[1]:
            continue
        ink_of_code: dict[int, str] = {}
        for ink, buffer in solids.items():
            # A colour that the panel lacks is dithered, or becomes an earlier one.
            code, *others = pixels.codes_in(pixels.unpack(buffer, size, bits))
            if not others:
                ink_of_code.setdefault(code, ink)
        for packers, controllers in FLIPS.items():
            if Format(bits, ink_of_code, packers).decode(pack(marked), size) == marked:
                return Format(bits, ink_of_code, controllers)
    return None


def learn_format(epd: Any, getbuffer: Function, size: Size, greys: bool = False) -> Format | None:
    """Returns None unless getbuffer() takes pictures of this size.

    Some modules give the width of one controller's half as theirs. Some mirror the picture for a
    controller that mirrors it back. A picture given sideways reveals the axis, because modules
    turn it anticlockwise. Some grey packers do not, so those are tried only upright.
    """
    parts, rest = divmod(size[0], epd.width)
    if rest or size[1] != epd.height:
        return None
    inks = ["black", "white", *pixels.GREYS] if greys else list(pixels.COLOURS)
    for model in (resized(epd, 16 + epd.width % 8, 8), epd):
        tried = (parts * model.width, model.height)
        for turn in (0,) if greys or tried[0] == tried[1] else (-90, 0):
            # The modules refuse a size with all kinds of exceptions.
            with contextlib.suppress(Exception):
                if found := format_of_packer(
                        lambda picture: getbuffer(model, picture.rotate(turn, expand=True)),
                        tried, inks):
                    return found
    return None


def traffic(epd: Any, method: Function, arguments: Arguments) -> bytes:
    """What the vendor's own method would send, commands and data alike."""
    with bus.record() as sent:
        method(epd, **arguments)
    return bytes(sent)


def uses(epd: Any, method: Function, arguments: Arguments, name: str) -> bool:
    """Whether the argument of this name makes a difference."""
    model = resized(epd, 16, 8)
    return (traffic(model, method, arguments | {name: 0x00})
            != traffic(model, method, arguments | {name: 0xff}))


@dataclass(frozen=True)
class WindowFormat:
    takes_whole_frame: bool
    inverts: bool


def learn_window_format(epd: Any, method: Function, buffer: str,
                        edges: list[str]) -> WindowFormat | None:
    """`buffer` and `edges` name the parameters; the latter are left, top, right and bottom."""
    # Enough for a module that takes the length of a row from its constants.
    stride = pixels.row_bytes(epd.width, 1)
    frame = [0x40 + index % 61 for index in range(stride * 4)]
    try:
        sent = traffic(resized(epd, epd.width, 4), method,
                       {buffer: list(frame), **dict(zip(edges, (8, 1, 24, 3)))})
    except Exception:
        return None
    cut_out = frame[stride + 1:stride + 3] + frame[2 * stride + 1:2 * stride + 3]
    for whole, window in ((True, cut_out), (False, frame[:4])):
        for inverts in (False, True):
            if pixels.as_bytes(~byte if inverts else byte for byte in window) in sent:
                return WindowFormat(whole, inverts)
    return None
