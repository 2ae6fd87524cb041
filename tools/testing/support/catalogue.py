# SPDX-License-Identifier: GPL-2.0-only
"""Every panel as the simulator knows it, and the modes that its table offers."""
import functools

from support.pictures import Panel
from tables.panels import all_tables
from vm.common import call
from vm.machine import board_program


def offering(mode):
    return {name for name, table in all_tables().items() if mode in table.modes}


FAST, GREY, PARTIAL = offering("fast"), offering("grey"), offering("partial")
PARTIAL_WHILE_AWAKE = {"gdeh0154d27", "waveshare-2in9"}
PARTIAL_OPT_IN = {name for name in PARTIAL if all_tables()[name].partial_is("unproven")}


@functools.cache
def all_panels():
    rows = (line.split() for line in call(board_program(), "--list").splitlines())
    return {name: Panel((int(width), int(height)), inks, None)
            for name, _, width, height, inks in rows}
