# SPDX-License-Identifier: GPL-2.0-only
"""Reads panels out of a device tree that the overlay was applied to, as a kernel would."""
import re
import struct

from vm import fdt


def numbers(value: bytes) -> list[int]:
    return [cell for [cell] in struct.iter_unpack(">I", value)]


def enabled(node: fdt.Node) -> bool:
    return node.properties.get("status", b"okay\0") == b"okay\0"


class MergedTree:
    def __init__(self, blob: bytes) -> None:
        self.nodes = dict(fdt.parse(blob).walk())
        self.gpio = self.named("/__symbols__", "gpio")

    def named(self, names: str, name: str) -> fdt.Node:
        return self.nodes[self.nodes[names].properties[name][:-1].decode()]

    def bus(self, number: int) -> fdt.Node:
        node = self.named("/aliases", f"spi{number}")
        assert enabled(node)
        return node

    def cells(self, node: fdt.Node, name: str) -> list[int] | None:
        """GPIOs must be the header's, and are given without their phandle."""
        if name not in node.properties:
            return None
        cells = numbers(node.properties[name])
        if name.endswith("-gpios"):
            assert set(cells[::3]) == set(numbers(self.gpio.properties["phandle"]))
            del cells[::3]
        return cells

    def groups(self, node: fdt.Node) -> list[fdt.Node]:
        """The pin groups that a device selects."""
        known = {numbers(group.properties["phandle"])[0]: group for _, group in self.gpio.walk()
                 if "phandle" in group.properties}
        return [known[phandle] for phandle in self.cells(node, "pinctrl-0") or []]

    def bias(self, panel: fdt.Node) -> list[int] | None:
        """The pin and its pull."""
        if "pinctrl-names" not in panel.properties:
            return None
        [group] = self.groups(panel)
        return numbers(group.properties["brcm,pins"] + group.properties["brcm,pull"])

    def describe(self, bus: int, chip_select: int, names: list[str]) -> dict[str, list[int] | None]:
        panel = self.bus(bus).child(f"epaper@{chip_select:x}")
        assert self.cells(panel, "reg") == [chip_select]
        return {name: self.bias(panel) if name == "bias" else self.cells(panel, name)
                for name in names}

    def selects(self, bus: int) -> list[int] | None:
        return self.cells(self.bus(bus), "cs-gpios")

    def disabled_on(self, bus: int) -> list[str]:
        return [node.name for node in self.bus(bus).children if not enabled(node)]

    def pins_of(self, bus: int) -> set[int]:
        """Those in the bus's pin groups, which a Pi 5's tree lists by name."""
        pins = set()
        for group in self.groups(self.bus(bus)):
            names = re.findall(rb"gpio(\d+)", group.properties.get("pins", b""))
            pins |= set(self.cells(group, "brcm,pins") or map(int, names))
        return pins
