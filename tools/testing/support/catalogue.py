# SPDX-License-Identifier: GPL-2.0-only
"""Every panel as the simulator knows it, and the modes that its vendor offers."""
import functools

from support.pictures import Panel
from vm.common import call
from vm.machine import board_program


def waveshare(names):
    return {f"waveshare-{name}" for name in names.split()}


FAST = waveshare("2in13-v4 2in7-v2 2in9-v2 4in2-v2 4in26 5in83-v2 7in5-v2 7in5-v2-old 7in5b-v2")
GREY = waveshare("2in7-v2 2in9-v2 4in2-v2 4in26 4in2 5in83-v2 7in5-v2")
# One command writes both banks, so they cannot be restored.
PARTIAL_WHILE_AWAKE = {"gdeh0154d27", "waveshare-2in9"}
PARTIAL_OPT_IN = {"gdeh0213d30lt"} | waveshare("5in83-v2 7in5-v2")
PARTIAL = PARTIAL_WHILE_AWAKE | PARTIAL_OPT_IN | waveshare(
    "1in54-v2 2in13-v2 2in13-v3 2in13-v4 2in66 2in7-v2 2in9-v2 4in2-v2 4in26 2in13d 4in2 "
    "7in5-v2-old")


@functools.cache
def all_panels():
    rows = (line.split() for line in call(board_program(), "--list").splitlines())
    return {name: Panel((int(width), int(height)), inks, None)
            for name, _, width, height, inks in rows}
