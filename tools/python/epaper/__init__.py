# SPDX-License-Identifier: GPL-2.0-only
"""Draws on the e-paper panels that the epaper driver runs.

    import epaper
    epaper.open().show(image)
"""
from .errors import (BadPicture, BadValue, Error, Failed, InUse, NoPanel, NotPermitted, Timeout,
                     Unconfirmed, Unsupported, WrongPanel)
from .panel import Panel, open

__all__ = ["BadPicture", "BadValue", "Error", "Failed", "InUse", "NoPanel", "NotPermitted", "Panel",
           "Timeout", "Unconfirmed", "Unsupported", "WrongPanel", "open"]
