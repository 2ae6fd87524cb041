# SPDX-License-Identifier: GPL-2.0-only
"""One --panel argument: what the overlay is told, and how the glass is wired."""
from dataclasses import dataclass, field

from .overlay import TRUTH

# As sim_spi.c numbers them.
CHIP_SELECTS_A_BUS = 16
WAVESHARE_PINS = {"reset": "17", "dc": "25", "busy": "24"}
INKY_PINS = {"reset": "27", "dc": "22", "busy": "17"}
# Waveshare's HAT is revision 2.3, which has no supply unless GPIO 18 is high.
BOARDS = {"waveshare": WAVESHARE_PINS | {"power": "18"}, "waveshare-nopower": WAVESHARE_PINS,
          "inky": INKY_PINS, "adafruit": INKY_PINS}


def makers_board(name: str) -> dict[str, str]:
    """Bare glass sits on Waveshare's HAT."""
    return BOARDS.get(name.partition("-")[0], BOARDS["waveshare"])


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
        """Wires the glass as its maker does, unless the parameters describe other wiring.

        This must not read the overlay under test, or the tables that it is made from.
        """
        given = dict(self.parameters)
        name = self.glass_options.get("name", given["panel"])
        options = dict(makers_board(name))
        for key, value in self.parameters:
            if key == "board":
                options = dict(BOARDS.get(value, {}))
            elif key in ("reset_pin", "dc_pin", "busy_pin"):
                options[key.removesuffix("_pin")] = value
        if "power_pin" in given:
            options["power"] = given["power_pin"]
        elif TRUTH.get(given.get("no_power_pin", "off")):
            options.pop("power", None)
        options["cs"] = str(CHIP_SELECTS_A_BUS * int(given.get("bus", 0))
                            + int(given.get("cs", "0"), 0))
        for line in ("dc", "busy"):
            if TRUTH.get(given.get(f"no_{line}", "off")):
                options[line] = "none"
        if TRUTH.get(given.get("reads", "off")):
            options["reads"] = "1"
        options |= self.glass_options
        options.pop("name", None)
        return ",".join([name, *(f"{key}={value}" for key, value in options.items())])
