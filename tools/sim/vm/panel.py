# SPDX-License-Identifier: GPL-2.0-only
"""One --panel argument: what the overlay is told, and how the glass is wired."""
from dataclasses import dataclass, field

from .overlay import number

# As sim_spi.c numbers them.
CHIP_SELECTS_A_BUS = 16
# No cable says more, so the glass cannot be told to want it.
MAX_VCOM_MV = 5000
WAVESHARE_PINS = {"reset": "17", "dc": "25", "busy": "24"}
INKY_PINS = {"reset": "27", "dc": "22", "busy": "17"}
# Waveshare's HAT is revision 2.3, which has no supply unless GPIO 18 is high.
BOARDS = {"waveshare": WAVESHARE_PINS | {"power": "18"}, "waveshare-nopower": WAVESHARE_PINS,
          "inky": INKY_PINS, "adafruit": INKY_PINS}

# From Waveshare's epdconfig.py for the 12.48 inch, in the order M1, S1, M2, S2.
FOUR_CHIP_BOARD = {"reset": "6:23", "dc": "13:22", "busy": "5:19:27:24"}
IT8951_BOARD = {"reset": "17", "busy": "24"}
FOUR_CHIP_PANELS = ("waveshare-12in48", "waveshare-12in48b", "gdew1248t3", "gdey1248z51")
IT8951_PANELS = tuple(f"waveshare-{size}"
                      for size in ("6in", "6in-hd", "7in8", "9in7", "10in3", "10in3d", "13in3"))
OWN_BOARDS = (dict.fromkeys(FOUR_CHIP_PANELS, FOUR_CHIP_BOARD)
              | {"waveshare-photopainter": WAVESHARE_PINS | {"power": "27"}}
              | dict.fromkeys(IT8951_PANELS, IT8951_BOARD))
# The GPIOs that select chips, where the bus's own chip select does not do it all.
SELECT_PINS = (
    dict.fromkeys(("waveshare-13in3e", "waveshare-10in85", "waveshare-10in85g", "gdem1085t51"),
                  {"select": "7"})
    | dict.fromkeys(FOUR_CHIP_PANELS, {"select": "7:17:18"})
    | {"inky-impression-13in3": {"cs-pin": "26", "select": "16"}})


def makers_board(name: str) -> dict[str, str]:
    """Bare glass sits on Waveshare's HAT."""
    if name in OWN_BOARDS:
        return OWN_BOARDS[name]
    return BOARDS.get(name.partition("-")[0], BOARDS["waveshare"])


def with_first_pin(pins: str, first: str) -> str:
    return ":".join([first, *pins.split(":")[1:]])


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

    def is_on(self, parameter: str) -> bool:
        """A bad value is for the overlay's loader to report."""
        try:
            return bool(number(dict(self.parameters).get(parameter, "off") or "on"))
        except ValueError:
            return False

    def wiring(self) -> dict[str, str]:
        """Wires the glass as its maker does, unless the parameters describe other wiring.

        This must not read the overlay under test, or the tables that it is made from.
        """
        given = dict(self.parameters)
        name = self.glass_options.get("name", given["panel"])
        selects = SELECT_PINS.get(name, {})
        options = makers_board(name) | selects
        for key, value in self.parameters:
            if key == "board":
                options = BOARDS.get(value, {}) | selects
            elif key in ("reset_pin", "dc_pin", "busy_pin") or (key == "select_pin" and selects):
                line = key.removesuffix("_pin")
                options[line] = with_first_pin(options.get(line, ""), value)
        if "power_pin" in given:
            options["power"] = given["power_pin"]
        elif self.is_on("no_power_pin"):
            options.pop("power", None)
        options["cs"] = str(CHIP_SELECTS_A_BUS * int(given.get("bus", 0))
                            + int(given.get("cs", "0"), 0))
        # The board's own first select is used only at spi0.0, where the board plugs in.
        if options["cs"] != "0":
            options.pop("cs-pin", None)
        millivolts = given.get("vcom", "").removeprefix("-")
        if name in IT8951_PANELS and millivolts.isdigit() and 0 < int(millivolts) <= MAX_VCOM_MV:
            options["vcom"] = millivolts
        for line in ("dc", "busy"):
            if self.is_on(f"no_{line}"):
                options[line] = "none"
        if self.is_on("reads"):
            options["reads"] = "1"
        return options | {"name": name} | self.glass_options

    def board_argument(self) -> str:
        options = self.wiring()
        return ",".join([options.pop("name"), *map("=".join, options.items())])
