# SPDX-License-Identifier: GPL-2.0-only
"""Lets Pimoroni's class Inky pack its buffers, and shows what it would send to the controller."""
from collections.abc import Callable
from types import CodeType, SimpleNamespace
from typing import Any

from PIL import Image

from . import pixels, screen
from .hardware import OWN_DRAWING, run_without_hardware, unsupported
from .replacing import Arguments, lookalike

# Set on each class Inky. The classes' own constants are not always the codes in the buffer.
CODES = "_epaper_codes"
# Set on the module eeprom: a read_eeprom() for constructors, which reports only what inky.auto
# has found. A constructor refuses the EEPROM of any other board, even an equivalent one.
KNOWN_EEPROM = "_epaper_read_known"


def inks_of(board: Any) -> dict[int, str]:
    codes = getattr(board, CODES)
    if codes["red"] == codes["yellow"]:
        return {codes["white"]: "white", codes["black"]: "black", codes["red"]: board.colour}
    return {code: ink for ink, code in codes.items()}


def fits(board: Any) -> bool:
    """The boards are all landscape, though some glass is not."""
    glass = screen.attached()
    return (sorted(glass.size) == sorted((board.width, board.height))
            and glass.has_inks(inks_of(board).values()))


def check(board: Any) -> None:
    if not fits(board):
        raise screen.attached().mismatch(
            f"{type(board).__module__}.{type(board).__name__}", (board.width, board.height),
            ", ".join(dict.fromkeys(inks_of(board).values())))


def picture_of(board: Any, buffers: list[bytes]) -> Image.Image:
    inks, (width, height) = inks_of(board), screen.attached().size
    bits = {2: 1, 3: 1, 4: 2}.get(len(inks), 4)
    # Rows may be longer than the glass is wide.
    size = (len(buffers[0]) // height * 8 // bits, height)
    parts = [pixels.unpack(buffer, size, bits) for buffer in buffers]
    if bits == 1:
        picture = pixels.overprint(pixels.paint(parts[0], pixels.ONE_IS_WHITE),
                                   pixels.paint(parts[1], pixels.ONE_IS_BLACK), board.colour)
    else:
        # Where there are two controllers, each gets its half.
        picture = pixels.filled((size[0] * len(parts), height), "white")
        for index, part in enumerate(parts):
            picture.paste(pixels.paint(part, inks), (size[0] * index, 0))
    # The picture was turned clockwise, so unseen rows above it are now on its right.
    unseen = getattr(board, "offset_y", 0)
    left = picture.width - unseen - width if unseen else 0
    return picture.crop((left, 0, left + width, height))


def update(arguments: Arguments) -> None:
    board = arguments.pop("self")
    wait = arguments.pop("busy_wait", True)
    with screen.lock:
        check(board)
        picture = picture_of(board, [pixels.as_bytes(buffer) for buffer in arguments.values()])
        screen.attached().show(picture, wait=wait,
                               border=inks_of(board).get(board.border_colour, "white"))


def setup(arguments: Arguments) -> None:
    check(arguments["self"])


def write(arguments: Arguments) -> None:
    raise unsupported(OWN_DRAWING)


def load(code: CodeType, namespace: dict[str, Any]) -> None:
    run_without_hardware(code, namespace)
    inky_class = namespace["Inky"]
    setattr(inky_class, CODES, {ink: namespace[ink.upper()] for ink in pixels.COLOURS
                                if ink.upper() in namespace})
    if hasattr(eeprom := namespace.get("eeprom"), KNOWN_EEPROM):
        namespace["eeprom"] = SimpleNamespace(
            **vars(eeprom) | {"read_eeprom": getattr(eeprom, KNOWN_EEPROM)})
    bodies: dict[str, Callable[[Arguments], None]] = {
        "_update": update, "setup": setup, "_spi_write": write, "_spi_write_bytes": write,
        "_send_command": write}
    for name, body in bodies.items():
        if name in vars(inky_class):
            setattr(inky_class, name, lookalike(getattr(inky_class, name), body))
