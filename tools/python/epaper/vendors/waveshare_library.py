# SPDX-License-Identifier: GPL-2.0-only
"""A Waveshare module: the formats of its buffers, and the state that its controller would have."""
import inspect
import re
from dataclasses import replace
from typing import Any

from . import pixels, probing, screen
from .hardware import unsupported
from .probing import PLAIN, Format
from .replacing import Function

FOUR_GREYS = "(?i)4_?gr[ae]y"
PACKER_NAME = "(?i)get_?(frame_?)?buf"


def is_packer(method: Function) -> bool:
    """Under another name than getbuffer, it is what converts an image and sends nothing."""
    names = method.__code__.co_names
    return len(inspect.signature(method).parameters) == 2 and bool(
        re.match(PACKER_NAME, method.__name__)
        or "convert" in names and not re.search("(?i)send|spi|display", " ".join(names)))


class Library:
    """One module, with its own methods by their names in lower case."""

    def __init__(self, name: str, methods: dict[str, Function]) -> None:
        self.name, self.methods = name, methods
        display = methods.get("display") or methods.get("display_frame")
        self.two_planes = display is not None and len(inspect.signature(display).parameters) == 3
        packers = sorted(filter(is_packer, methods.values()), key=lambda method: (
            not re.match(PACKER_NAME, method.__name__), len(method.__name__)))
        self.pack, self._pack_greys = (
            next((method for method in packers
                  if bool(re.search(FOUR_GREYS, method.__name__)) == greys), None)
            for greys in (False, True))
        # Whether the waveform that the program chose last is a partial one.
        self.quick = False
        # What the older API has written to the controller's memory, and not yet shown.
        self.memory: list[screen.Window] = []
        self.memory_is_cleared = False
        self._formats: dict[str, Format] = {}

    def format(self, epd: Any) -> Format:
        """Raises WrongPanel unless the attached panel can show all that the module can."""
        if "colours" not in self._formats:
            self._formats["colours"] = self._checked_format(epd)
        return self._formats["colours"]

    def grey_format(self, epd: Any) -> Format:
        self.format(epd)
        if "greys" not in self._formats:
            pack = self._pack_greys
            if not (found := pack and probing.learn_format(epd, pack, screen.attached().size,
                                                           greys=True)):
                raise unsupported(f"the format of {self.name}'s grey buffers is not understood")
            self._formats["greys"] = found
        return self._formats["greys"]

    def _checked_format(self, epd: Any) -> Format:
        glass, size = screen.attached(), (epd.width, epd.height)
        pack = self.pack
        found = pack and probing.learn_format(epd, pack, glass.size)
        # The older modules count the unseen pixels that fill a row's last byte.
        padded = (8 * pixels.row_bytes(glass.size[0], 1), glass.size[1])
        fits = bool(found) or size in (glass.size, padded)
        found = found or (probing.learn_format(epd, pack, size) if pack else PLAIN)
        if not found:
            if not fits:
                raise glass.mismatch(self.name, size, "unknown inks")
            raise unsupported(f"the format of {self.name}'s buffers is not understood")

        if len(found.inks) == 3 and len(glass.colours) == 1:
            # One module serves the red and the yellow glass.
            found = replace(found, inks={code: ink if ink in glass.inks else min(glass.colours)
                                         for code, ink in found.inks.items()})
        inks = list(found.inks.values())
        if self.two_planes:
            # Such a module does not name its colour, so the panel must have exactly one.
            fits &= len(glass.colours) == 1
        if not fits or not glass.has_inks(inks):
            raise glass.mismatch(self.name, size,
                                 ", ".join(inks + ["red or yellow"] * self.two_planes))
        return found
