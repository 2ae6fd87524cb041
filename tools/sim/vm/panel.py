# SPDX-License-Identifier: GPL-2.0-only
"""One --panel argument: what the overlay is told, and how the glass is wired."""
from dataclasses import dataclass, field

from .overlay import TRUTH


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
        options = {key.removesuffix("_pin"): given[key] for key in
                   ("cs", "reset_pin", "dc_pin", "busy_pin", "power_pin") if key in given}
        if TRUTH.get(given.get("no_dc", "off")):
            options["dc"] = "none"
        if TRUTH.get(given.get("reads", "off")):
            options["reads"] = "1"
        options |= self.glass_options
        name = options.pop("name", given["panel"])
        return ",".join([name, *(f"{key}={value}" for key, value in options.items())])
