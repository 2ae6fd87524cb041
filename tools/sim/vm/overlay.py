# SPDX-License-Identifier: GPL-2.0-only
"""Applies parameters to a compiled overlay, as the Raspberry Pi's firmware does.

fdtoverlay ignores __overrides__. The syntax is in the Raspberry Pi documentation, under
"Device Tree parameters"; only the forms that our overlay uses are here.
"""
import re
import struct

from .common import SimError
from .fdt import Node
from .fixups import References, put_references, take_references

TRUTH = {"": True, "on": True, "yes": True, "true": True, "1": True,
         "off": False, "no": False, "false": False, "0": False}
NUMBER = r"-?(0x[0-9a-fA-F]+|0|[1-9]\d*)"
TARGET = re.compile(r"(?P<name>[^:?{=]+)(?::(?P<offset>\d+)|(?P<flag>\?))?"
                    r"(?:\{(?P<lookup>.*)\}|=(?P<literal>.+))?", re.DOTALL)


def truth(value: str) -> bool:
    if re.fullmatch(NUMBER, value):
        return bool(int(value, 0))
    if value not in TRUTH:
        raise ValueError("it takes on or off")
    return TRUTH[value]


def look_up(table: str, value: str) -> str:
    entries: dict[str, str] = dict(re.findall(r"([^=,]*)='?((?<=')[^']*|[^,]*)'?,?", table))
    if value not in entries and "" not in entries:
        raise ValueError(f"it takes one of {', '.join(entries)}")
    return entries.get(value, entries.get("", ""))


def switch_fragments(tree: Node, operations: str, value: str) -> None:
    for operation, number in re.findall(r"([-+=!])(\d+)", operations):
        enable = operation == "+" if operation in "+-" else truth(value) == (operation == "=")
        tree.child(f"fragment@{number}").children[0].name = (
            "__overlay__" if enable else "__dormant__")


def set_property(node: Node, target: str, value: str) -> None:
    match = TARGET.fullmatch(target)
    if not match:
        raise SimError(f"the overlay uses an override that is not supported here: {target}")
    name = match["name"]
    if match["lookup"]:
        value = look_up(match["lookup"], value)
    value = match["literal"] or value

    if name == "name":
        node.name = value
    elif match["flag"]:
        node.properties[name] = b""
        if not truth(value):
            del node.properties[name]
    elif match["offset"]:
        offset = int(match["offset"])
        if not re.fullmatch(NUMBER, value):
            raise ValueError("it takes a number")
        cells = bytearray(node.properties.get(name, b"")).ljust(offset + 4, b"\0")
        struct.pack_into(">I", cells, offset, int(value, 0) & 0xffffffff)
        if name != "reg" or name in node.properties:
            node.properties[name] = bytes(cells)
        if name == "reg":
            node.name = f"{node.name.split('@')[0]}@{int(value, 0):x}"
    else:
        node.properties[name] = value.encode() + b"\0"


def by_phandle(tree: Node) -> dict[bytes | None, Node]:
    return {node.properties.get("phandle"): node for _, node in tree.walk()}


def apply_parameter(tree: Node, name: str, value: str) -> None:
    targets = tree.child("__overrides__").properties.get(name)
    if targets is None:
        raise SimError(f"the overlay has no parameter '{name}'")
    nodes = by_phandle(tree)
    try:
        for phandle, target in re.findall(rb"(.{4})([^\0]*)\0", targets, re.DOTALL):
            if any(phandle):
                set_property(nodes[phandle], target.decode(), value)
            else:
                switch_fragments(tree, target.decode(), value)
    except ValueError as error:
        raise SimError(f"bad overlay parameter {name}={value}: {error}") from None


def merge(source: Node, target: Node, references: References) -> None:
    for name, value in source.properties.items():
        if name != "phandle":
            target.properties[name] = value
            references[target, name] = references.get((source, name), {})
    for child in source.children:
        if child.name not in [node.name for node in target.children]:
            target.children.append(Node(child.name))
        merge(child, target.child(child.name), references)


def merge_inner_fragments(tree: Node, references: References) -> None:
    """Fragments that target the overlay itself go first, even into a dormant one."""
    nodes = by_phandle(tree)
    for fragment in list(tree.children):
        if references.get((fragment, "target")) == {0: None}:
            [content] = fragment.children
            if content.name == "__overlay__":
                merge(content, nodes[fragment.properties["target"]], references)
            tree.children.remove(fragment)


def apply_parameters(tree: Node, parameters: list[tuple[str, str]]) -> None:
    """Leaves an overlay that fdtoverlay applies as the Pi would."""
    references = take_references(tree)
    for name, value in parameters:
        apply_parameter(tree, name, value)
    merge_inner_fragments(tree, references)

    # On the Pi, an overlay keeps its labels to itself, and a fragment its phandle.
    for _, node in tree.walk():
        if node.name == "__overlay__":
            node.properties.pop("phandle", None)
    for name in ("__symbols__", "__overrides__"):
        tree.children.remove(tree.child(name))
    put_references(tree, references)
