# SPDX-License-Identifier: GPL-2.0-only
"""One --panel argument: what the overlay is told, and how the glass is wired."""
from dataclasses import dataclass, field

from .overlay import TRUTH

# As sim_spi.c numbers them.
CHIP_SELECTS_A_BUS = 16
WAVESHARE_PINS = {"reset": "17", "dc": "25", "busy": "24"}
INKY_PINS = {"reset": "27", "dc": "22", "busy": "17"}
BOARDS = {"waveshare": WAVESHARE_PINS | {"power": "18"}, "waveshare-nopower": WAVESHARE_PINS,
          "inky": INKY_PINS, "adafruit": INKY_PINS}


def split_settings(text: str) -> list[tuple[str, str]]:
    return [(key, value) for item in text.split(",") if item
            for key, _, value in [item.partition("=")]]


@dataclass
class Panel:
    parameters: list[tuple[str, str]]
    glass_options: dict[str, str] = field(default_factory=dict)

    @classmethod
    def parse(cls, text: str) -> "Panel":
        return cls(split_settings(f"panel={text}"))

    def board_argument(self) -> str:
        """Wires the glass as the parameters say, without reading the overlay under test."""
        given = dict(self.parameters)
        options: dict[str, str] = {}
        for key, value in self.parameters:
            if key == "board":
                options |= BOARDS.get(value, {})
            elif key.endswith("_pin") and key != "no_power_pin":
                options[key.removesuffix("_pin")] = value
        options["cs"] = str(CHIP_SELECTS_A_BUS * int(given.get("bus", 0))
                            + int(given.get("cs", "0"), 0))
        for line in ("dc", "busy"):
            if TRUTH.get(given.get(f"no_{line}", "off")):
                options[line] = "none"
        if TRUTH.get(given.get("reads", "off")):
            options["reads"] = "1"
        options |= self.glass_options
        name = options.pop("name", given["panel"])
        return ",".join([name, *(f"{key}={value}" for key, value in options.items())])
