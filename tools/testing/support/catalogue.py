# SPDX-License-Identifier: GPL-2.0-only
"""Every panel as the simulator knows it, and the modes that its table offers."""
import functools

from support.pictures import Panel, noise
from support.tables import all_tables
from vm.common import call
from vm.machine import board_program


def offering(mode):
    return {name for name, table in all_tables().items() if mode in table.modes}


def partial_is(flag):
    return {name for name in PARTIAL if all_tables()[name].partial_is(flag)}


FAST, GREY, PARTIAL, WINDOW = map(offering, ("fast", "grey", "partial", "window"))
PARTIAL_WHILE_AWAKE = {"gde0213b1", "gdeh0154d27", "gdeh029a1", "gdep015oc1", "waveshare-1in54",
                       "waveshare-2in13", "waveshare-2in9"}
SIXTEEN_GREYS = {name for name, table in all_tables().items() if table.controller == "it8951"}
TILED = {name for name, table in all_tables().items()
         if table.controller == "el133uf1" or table.controller.endswith(("x2", "x4"))}
PARTIAL_OPT_IN, MONO_ONLY = partial_is("unproven"), partial_is("mono-only")


@functools.cache
def all_panels():
    rows = (line.split() for line in call(board_program(), "--list").splitlines())
    return {name: Panel((int(width), int(height)), inks, None)
            for name, _, width, height, inks in rows}


def picture_for(panel, seed=0):
    """Noise in the glass's own inks. Overlay parameters may follow the name."""
    glass = all_panels()[panel.partition(",")[0]]
    return noise(glass.size, glass.inks, seed)
