# SPDX-License-Identifier: GPL-2.0-only
from . import eeprom
from .board import Inky


def auto():
    found = eeprom.read_eeprom()
    if not found.display_variant:
        raise RuntimeError("there is no such board")
    return Inky({1: (400, 300), 2: (250, 122)}[found.display_variant], found.colour)
