# SPDX-License-Identifier: GPL-2.0-only
from . import eeprom
from .board import Inky


def auto():
    found = eeprom.read_eeprom()
    if not found.display_variant:
        raise RuntimeError("there is no such board")
    return Inky((250, 122) if found.display_variant == 2 else (400, 300), found.colour)
