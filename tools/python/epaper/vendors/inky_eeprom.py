# SPDX-License-Identifier: GPL-2.0-only
"""An EEPROM for inky.auto, which describes the driver's panel even if that is no Inky.

Only the library knows which board a variant is, so each variant is tried until one fits.
"""
import importlib
import re
from types import CodeType
from typing import Any

from ..errors import WrongPanel
from . import inky, screen
from .hardware import run_without_hardware
from .replacing import Arguments, lookalike

# The EEPROM's name for glass with this many colours beside black and white.
COLOUR_NAMES = {0: "black", 2: "red/yellow", 4: "spectra6", 5: "7colour"}
PCB_VARIANT = 12


def tokens(text: str | None) -> set[str]:
    return set(re.findall(r"\w+", (text or "").lower()))


class Eeprom:
    def __init__(self, namespace: dict[str, Any]) -> None:
        self.namespace = namespace
        self.content: Any = None

    def read(self, arguments: Arguments) -> Any:
        with screen.lock:
            if self.content is None:
                try:
                    self.search()
                except BaseException:
                    self.content = None
                    raise
            return self.content

    def search(self) -> None:
        glass = screen.attached()
        auto = importlib.import_module(".auto", self.namespace["__package__"]).auto
        record, variants = self.namespace["EPDType"], self.namespace["DISPLAY_VARIANT"]
        name = COLOUR_NAMES.get(len(glass.colours)) or min(glass.colours)
        colour = record.valid_colors.index(name) if name in record.valid_colors else 0
        # Of boards that are alike, the one with the panel's name is tried first.
        for variant in sorted(range(len(variants)), key=lambda variant: -len(
                tokens(variants[variant]) & tokens(glass.panel.name))):
            self.content = record(max(glass.size), min(glass.size), colour, PCB_VARIANT, variant)
            try:
                board = auto()
            except (RuntimeError, ValueError):
                continue
            if inky.fits(board) and glass.colours.issubset(inky.inks_of(board).values()):
                return
        raise WrongPanel(f"this Inky library has no board like {glass.panel.name}, which is "
                         f"{glass.size[0]}x{glass.size[1]} in {', '.join(glass.panel.inks)}")


def load(code: CodeType, namespace: dict[str, Any]) -> None:
    run_without_hardware(code, namespace)
    eeprom, read = Eeprom(namespace), namespace["read_eeprom"]
    namespace["read_eeprom"] = lookalike(read, eeprom.read)
    namespace[inky.KNOWN_EEPROM] = lookalike(read, lambda arguments: eeprom.content)
