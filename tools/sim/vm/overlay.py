# SPDX-License-Identifier: GPL-2.0-only
"""Applies parameters to a compiled overlay, and refuses what the Pi's oldest loaders refuse.

fdtoverlay and the kernel ignore __overrides__. The syntax is in the Raspberry Pi documentation,
under "Device Tree parameters"; only the forms that our overlay uses are here. The limits are those
of dtoverlay.c in raspberrypi/utils as of December 2022.
"""
import re
import struct
from collections.abc import Iterator

from .common import SimError
from .fdt import Node
from .fixups import References, put_references, take_references

WORDS = (dict.fromkeys(("y", "yes", "on", "true", "down"), 1)
         | dict.fromkeys(("n", "no", "off", "false"), 0) | {"up": 2})
# Of a value, and of the name of a property.
LONGEST = 255
TARGET = re.compile(r"(?P<name>[^.;:#?![{=]+)(?::(?P<offset>\d+)|(?P<flag>\?))?"
                    r"(?:\{(?P<lookup>[^}]*)\}|=(?P<literal>.+))?")


def number(value: str) -> int:
    """As strtoull() reads it, so that 010 is eight."""
    if value in WORDS:
        return WORDS[value]
    if re.fullmatch(r"[-+]?0[0-7]*", value):
        return int(value, 8)
    if not re.fullmatch(r"[-+]?(0[xX][0-9a-fA-F]+|[1-9]\d*)", value):
        raise ValueError("it takes a number, on or off")
    return int(value, 0)


def look_up(table: str, value: str) -> str:
    entries: list[tuple[str, str]] = re.findall(r"([^=,]*)='?((?<=')[^']*|[^,]*)'?,?", table)
    for key, result in entries:
        if key == value:
            return result
        if not key:
            # The loader writes a default over the word that it looks for, and goes on looking.
            value = result
    if all(key for key, _ in entries):
        raise ValueError(f"it takes one of {', '.join(key for key, _ in entries)}")
    return value


def switch_fragments(tree: Node, operations: str, value: str) -> None:
    """The value must be a number even where no operation depends on it."""
    on = bool(number(value))
    for operation, fragment in re.findall(r"([-+=!])(\d+)", operations):
        enable = {"+": True, "-": False, "=": on, "!": not on}[operation]
        tree.child(f"fragment@{fragment}").children[0].name = (
            "__overlay__" if enable else "__dormant__")


def set_property(node: Node, target: str, value: str) -> None:
    match = TARGET.fullmatch(target)
    if not match:
        raise SimError(f"the overlay uses an override that is not supported here: {target}")
    name = match["name"]
    if match["lookup"]:
        value = look_up(match["lookup"], value)
    value = match["literal"] or value
    if max(len(name), len(value)) > LONGEST:
        raise ValueError("it is too long")

    if name == "name":
        node.name = value
    elif match["flag"]:
        node.properties[name] = b""
        if not number(value):
            del node.properties[name]
    elif match["offset"]:
        offset = int(match["offset"])
        cells = bytearray(node.properties.get(name, b"")).ljust(offset + 4, b"\0")
        struct.pack_into(">I", cells, offset, number(value) & 0xffffffff)
        if name != "reg" or name in node.properties:
            node.properties[name] = bytes(cells)
        if name == "reg":
            node.name = f"{node.name.split('@')[0]}@{number(value):x}"
    else:
        node.properties[name] = value.encode() + b"\0"


def by_phandle(tree: Node) -> dict[bytes | None, Node]:
    return {node.properties.get("phandle"): node for _, node in tree.walk()}


def split_targets(data: bytes) -> Iterator[tuple[bytes, str]]:
    """Each phandle with its text. A cell that follows an equals sign becomes its literal."""
    while data:
        phandle, (text, _, data) = data[:4], data[4:].partition(b"\0")
        if text.endswith(b"="):
            text, data = text + b"%d" % int.from_bytes(data[:4], "big"), data[4:]
        yield phandle, text.decode()


def apply_parameter(tree: Node, name: str, value: str) -> None:
    targets = tree.child("__overrides__").properties.get(name)
    if targets is None:
        raise SimError(f"the overlay has no parameter '{name}'")
    nodes = by_phandle(tree)
    try:
        for phandle, target in split_targets(targets):
            if not any(phandle):
                switch_fragments(tree, target, value or "true")
            elif phandle in nodes:
                set_property(nodes[phandle], target, value or "true")
            else:
                raise ValueError("it can be given only once")
    except ValueError as error:
        raise SimError(f"bad overlay parameter {name}={value}: {error}") from None


def merge(source: Node, target: Node, references: References, is_top: bool = True) -> None:
    for name, value in source.properties.items():
        if references.get((source, name)) and not is_top:
            raise SimError(f"dtoverlay would lose the reference in {source.name}/{name}")
        if name != "phandle" or not is_top:
            target.properties[name] = value
            references[target, name] = references.get((source, name), {})
    for child in source.children:
        if child.name not in [node.name for node in target.children]:
            # As libfdt does. At run time, devices come and go in this order.
            target.children.insert(0, Node(child.name))
        merge(child, target.child(child.name), references, is_top=False)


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
    """Leaves an overlay that fdtoverlay, or the kernel, applies as the Pi would."""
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
