# SPDX-License-Identifier: GPL-2.0-only
"""Applies parameters to a compiled overlay, as the Raspberry Pi's firmware does.

fdtoverlay ignores __overrides__. The syntax is in the Raspberry Pi documentation, under
"Device Tree parameters"; only the forms that our overlay uses are here.
"""
import re
import struct

import libfdt

from .common import SimError

TRUTH = {"": True, "on": True, "yes": True, "true": True, "1": True,
         "off": False, "no": False, "false": False, "0": False}
TARGET = re.compile(r"(?P<name>[^:?{=]+)(?::(?P<offset>\d+)|(?P<flag>\?))?"
                    r"(?:=(?P<literal>.*)|\{(?P<lookup>.*)\})?")


def truth(value: str) -> bool:
    if value not in TRUTH:
        raise ValueError("it takes on or off")
    return TRUTH[value]


def look_up(table: str, value: str) -> str:
    entries = dict(re.findall(r"([^=,]*)='?((?<=')[^']*|[^,]*)'?,?", table))
    if value not in entries and "" not in entries:
        raise ValueError(f"it takes one of {', '.join(entries)}")
    return entries.get(value, entries.get("", ""))


def switch_fragments(tree: libfdt.Fdt, operations: str, value: str) -> None:
    for operation, number in re.findall(r"([-+=!])(\d+)", operations):
        enable = operation == "+" if operation in "+-" else truth(value) == (operation == "=")
        body = tree.first_subnode(tree.path_offset(f"/fragment@{number}"))
        tree.set_name(body, "__overlay__" if enable else "__dormant__")


def set_property(tree: libfdt.Fdt, node: int, target: str, value: str) -> None:
    match = TARGET.fullmatch(target)
    if not match:
        raise SimError(f"the overlay uses an override that is not supported here: {target}")
    name = match["name"]
    if match["literal"]:
        value = match["literal"]
    elif match["lookup"]:
        value = look_up(match["lookup"], value)
    old = tree.getprop(node, name, quiet=[libfdt.NOTFOUND])
    exists = not isinstance(old, int)

    if match["flag"]:
        if truth(value):
            tree.setprop(node, name, b"")
        elif exists:
            tree.delprop(node, name)
    elif match["offset"]:
        offset = int(match["offset"])
        if not re.fullmatch(r"-?(0x[0-9a-fA-F]+|0|[1-9]\d*)", value):
            raise ValueError("it takes a number")
        cells = bytearray(old if exists else b"").ljust(offset + 4, b"\0")
        struct.pack_into(">I", cells, offset, int(value, 0) & 0xffffffff)
        tree.setprop(node, name, bytes(cells))
        if name == "reg":
            tree.set_name(node, f"{tree.get_name(node).split('@')[0]}@{int(value, 0):x}")
    else:
        tree.setprop_str(node, name, value)


def path_of(tree: libfdt.Fdt, node: int) -> str:
    return f"{path_of(tree, tree.parent_offset(node))}/{tree.get_name(node)}" if node else ""


def all_nodes(tree: libfdt.Fdt, parent: int = 0) -> list[int]:
    nodes = [parent]
    child = tree.first_subnode(parent, quiet=[libfdt.NOTFOUND])
    while child >= 0:
        nodes += all_nodes(tree, child)
        child = tree.next_subnode(child, quiet=[libfdt.NOTFOUND])
    return nodes


def follow_renames(tree: libfdt.Fdt, old_paths: list[str]) -> None:
    """The references to the base tree's GPIO controller are listed by path."""
    renames = dict(zip(old_paths, (path_of(tree, node) for node in all_nodes(tree))))
    fixups = tree.path_offset("/__fixups__")
    places = re.findall(r"([^:\0]+):([^\0]+)", tree.getprop(fixups, "gpio").decode())
    tree.setprop(fixups, "gpio",
                 "".join(f"{renames[path]}:{rest}\0" for path, rest in places).encode())


def apply_parameters(compiled: bytes, parameters: list[tuple[str, str]]) -> bytes:
    tree = libfdt.Fdt(compiled)
    tree.resize(len(compiled) + 4096)
    old_paths = [path_of(tree, node) for node in all_nodes(tree)]
    for name, value in parameters:
        targets = tree.getprop(tree.path_offset("/__overrides__"), name, quiet=[libfdt.NOTFOUND])
        if isinstance(targets, int):
            raise SimError(f"the overlay has no parameter '{name}'")
        for handle, target in re.findall(rb"(.{4})([^\0]*)\0", bytes(targets), re.DOTALL):
            phandle = int.from_bytes(handle, "big")
            try:
                if phandle:
                    set_property(tree, tree.node_offset_by_phandle(phandle), target.decode(), value)
                else:
                    switch_fragments(tree, target.decode(), value)
            except ValueError as error:
                raise SimError(f"bad overlay parameter {name}={value}: {error}") from None
    follow_renames(tree, old_paths)
    # On the Pi, an overlay keeps its labels to itself.
    tree.del_node(tree.path_offset("/__symbols__"))
    tree.pack()
    return bytes(tree.as_bytearray())
