# SPDX-License-Identifier: GPL-2.0-only
"""The board that each product comes on, as its maker's own library drives it."""
from dataclasses import dataclass
from enum import IntEnum
from fnmatch import fnmatchcase


class Pull(IntEnum):
    """The values of brcm,pull."""
    NONE = 0
    DOWN = 1
    UP = 2


@dataclass(frozen=True)
class Board:
    reset_pin: int
    dc_pin: int
    busy_pin: int
    busy_pull: Pull
    reset_us: int
    speed: int
    holds_power_pin: bool


WAVESHARE = Board(reset_pin=17, dc_pin=25, busy_pin=24, busy_pull=Pull.DOWN, reset_us=2000,
                  speed=4_000_000, holds_power_pin=True)


def inky(speed: int, reset_ms: int, busy_pull: Pull) -> Board:
    return Board(reset_pin=27, dc_pin=22, busy_pin=17, busy_pull=busy_pull,
                 reset_us=1000 * reset_ms, speed=speed, holds_power_pin=False)


# The first pattern that fits a panel's name counts. Where Pimoroni sets no bias, its library
# runs with the pull-down that the Pi starts with. Good Display's and DKE's glass is sold without
# a board, and Adafruit's bonnets have the Inky's pins.
BOARDS = {
    "gde*": WAVESHARE,
    "depg*": WAVESHARE,
    "waveshare-*": WAVESHARE,
    "adafruit-*": inky(1_000_000, 100, Pull.NONE),
    "inky-*-4colour": inky(1_000_000, 30, Pull.UP),
    "inky-*-spectra": inky(1_000_000, 30, Pull.UP),
    "inky-impression-4in": inky(3_000_000, 100, Pull.NONE),
    "inky-impression-5in7": inky(3_000_000, 100, Pull.NONE),
    "inky-impression-7in3": inky(5_000_000, 100, Pull.DOWN),
    "inky-phat-ssd1608-*": inky(488_000, 500, Pull.DOWN),
    "inky-what-ssd1683-*": inky(10_000_000, 500, Pull.NONE),
    "inky-[pw]hat-*": inky(488_000, 100, Pull.NONE),
}


def board_of(name: str) -> Board:
    for pattern, board in BOARDS.items():
        if fnmatchcase(name, pattern):
            return board
    raise ValueError(f"{name} needs a board in tools/tables/boards.py")
