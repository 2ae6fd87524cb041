# SPDX-License-Identifier: GPL-2.0-only
"""The board that each product comes on, as its maker's own library drives it."""
from dataclasses import dataclass, replace
from enum import IntEnum
from fnmatch import fnmatchcase


class Pull(IntEnum):
    """The values of brcm,pull."""
    NONE = 0
    DOWN = 1
    UP = 2


@dataclass(frozen=True)
class Board:
    resets: tuple[int, ...]
    dcs: tuple[int, ...]
    busys: tuple[int, ...]
    busy_pull: Pull
    reset_us: int
    speed: int
    holds_power_pin: bool
    # The pins that select its chips, if there are several.
    selects: tuple[int, ...] = ()


WAVESHARE = Board(resets=(17,), dcs=(25,), busys=(24,), busy_pull=Pull.DOWN, reset_us=2000,
                  speed=4_000_000, holds_power_pin=True)
TWO_CHIPS = replace(WAVESHARE, selects=(8, 7))
# The overlay's lookups give only the first of each; its fragments four_* have the rest.
# Waveshare resets it for 1 ms and GxEPD2 for 200; Good Display asks for 10.
FOUR_CHIPS = replace(WAVESHARE, resets=(6, 23), dcs=(13, 22), busys=(5, 19, 27, 24),
                     reset_us=10_000, holds_power_pin=False, selects=(8, 7, 17, 18))
IT8951 = replace(WAVESHARE, reset_us=10_000, speed=12_000_000, holds_power_pin=False, dcs=())


def inky(speed: int, reset_ms: int, busy_pull: Pull) -> Board:
    return Board(resets=(27,), dcs=(22,), busys=(17,), busy_pull=busy_pull,
                 reset_us=1000 * reset_ms, speed=speed, holds_power_pin=False)


# The first pattern that fits a panel's name counts. Where Pimoroni sets no bias, its library
# runs with the pull-down that the Pi starts with. Good Display's and DKE's glass is sold without
# a board, and Adafruit's bonnets have the Inky's pins.
BOARDS = {
    "waveshare-13in3e": replace(TWO_CHIPS, reset_us=30_000),
    "waveshare-10in85*": TWO_CHIPS,
    "gdem1085t51": TWO_CHIPS,
    "*-12in48*": FOUR_CHIPS,
    "gde?1248*": FOUR_CHIPS,
    **{f"waveshare-{size}": IT8951
       for size in ("6in", "6in-hd", "7in8", "9in7", "10in3", "10in3d", "13in3")},
    "inky-impression-13in3": replace(inky(10_000_000, 30, Pull.UP), selects=(26, 16)),
    "gde*": WAVESHARE,
    "depg*": WAVESHARE,
    "waveshare-*": WAVESHARE,
    "adafruit-3in52-jd79667": inky(1_000_000, 40, Pull.NONE),
    "adafruit-*": inky(1_000_000, 100, Pull.NONE),
    "inky-*-4colour*": inky(1_000_000, 30, Pull.UP),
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
