# SPDX-License-Identifier: GPL-2.0-only
"""The messages of tools/sim/wire.h."""
import struct
from enum import IntEnum
from typing import NamedTuple

REQUEST = struct.Struct("<QIIHHHH")
REPLY = struct.Struct("<QQiI")
DESELECT, ODD_MODE, UNSELECTED, ECHO = 1, 2, 4, 8


class Op(IntEnum):
    POLL, GPIO, WRITE, READ, CONTROL, OUTPUT, LOOK, EXPORT, CLOCK, SENT, LISTEN = range(11)


class Request(NamedTuple):
    time_ns: int
    length: int = 0
    speed_hz: int = 0
    op: int = Op.POLL
    line: int = 0
    value: int = 0
    flags: int = 0


class Reply(NamedTuple):
    inputs: int
    next_change_ns: int
    error: int
    edges: int
