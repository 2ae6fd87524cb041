# SPDX-License-Identifier: GPL-2.0-only
"""From packed buffers to RGB pictures in the inks' nominal colours, which are never dithered."""
import operator
from collections.abc import Iterable, Mapping

from PIL import Image, ImageChops

from ..errors import BadPicture

Size = tuple[int, int]

COLOURS = {"black": (0, 0, 0), "white": (255, 255, 255), "red": (255, 0, 0),
           "yellow": (255, 255, 0), "green": (0, 255, 0), "blue": (0, 0, 255),
           "orange": (255, 128, 0)}
GREYS = {"dark-grey": (85, 85, 85), "light-grey": (170, 170, 170)}
NOMINAL = COLOURS | GREYS
ONE_IS_WHITE = {0: "black", 1: "white"}
ONE_IS_BLACK = {0: "white", 1: "black"}
# On seven-colour glass 7 leaves a pixel blank, and Pimoroni's library sends 8 for pure black.
BEYOND_SEVEN_COLOURS = {7: "white", 8: "black"}


def filled(size: Size, ink: str) -> Image.Image:
    return Image.new("RGB", size, NOMINAL[ink])


def as_bytes(buffer: Iterable[int]) -> bytes:
    """Programs invert with ~, and spidev sends the low byte of the negative result."""
    if isinstance(buffer, (bytes, bytearray)):
        return bytes(buffer)
    try:
        values = list(buffer)
        try:
            return bytes(values)
        except ValueError:
            return bytes(operator.index(value) & 0xff for value in values)
    except TypeError:
        raise BadPicture(f"a buffer of bytes is needed, not this {type(buffer).__name__}") from None


def row_bytes(width: int, bits: int) -> int:
    return (width * bits + 7) // 8


def unpack(data: bytes, size: Size, bits: int) -> Image.Image:
    """Gives each pixel's code. Rows are whole bytes, with the left pixel in the highest bits."""
    needed = row_bytes(size[0], bits) * size[1]
    if len(data) != needed:
        raise BadPicture(f"the buffer has {len(data)} bytes, but a picture of {size[0]}x{size[1]} "
                         f"takes {needed}")
    return Image.frombytes("P", size, data, "raw", "P" if bits == 8 else f"P;{bits}")


def codes_in(codes: Image.Image) -> set[int]:
    return {code for code, count in enumerate(codes.histogram()) if count}


def paint(codes: Image.Image, inks: Mapping[int, str]) -> Image.Image:
    if "orange" in inks.values():
        inks = {**BEYOND_SEVEN_COLOURS, **inks}
    if unknown := codes_in(codes) - inks.keys():
        raise BadPicture(f"the buffer has the value {min(unknown)}, which is no ink of this panel")
    codes.putpalette([part for code in range(256) for part in NOMINAL[inks.get(code, "white")]])
    return codes.convert("RGB")


def plane_of(picture: Image.Image, ink: str) -> Image.Image:
    """Black where the picture has this ink, and white elsewhere."""
    difference = ImageChops.difference(picture, filled(picture.size, ink)).convert("L")
    return difference.point([0] + [255] * 255).convert("RGB")


def overprint(picture: Image.Image, plane: Image.Image, ink: str) -> Image.Image:
    """Adds the ink where the plane is black."""
    return Image.composite(picture, filled(picture.size, ink), plane.convert("L"))
