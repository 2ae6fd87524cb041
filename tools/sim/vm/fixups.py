# SPDX-License-Identifier: GPL-2.0-only
"""An overlay lists its references by path. Here they follow their nodes, whatever their names."""
import struct

from .fdt import Node

# For a node's property, by offset: the base tree's label, or None for a node of the overlay.
References = dict[tuple[Node, str], dict[int, str | None]]


def take_references(tree: Node) -> References:
    """Removes the overlay's lists."""
    nodes = dict(tree.walk())
    outer, inner = tree.child("__fixups__"), tree.child("__local_fixups__")
    references: References = {}
    for label, places in outer.properties.items():
        for place in places.decode().split("\0")[:-1]:
            path, name, offset = place.split(":")
            references.setdefault((nodes[path], name), {})[int(offset)] = label
    for path, node in inner.walk():
        for name, offsets in node.properties.items():
            for [cell] in struct.iter_unpack(">I", offsets):
                references.setdefault((nodes[path], name), {})[cell] = None
    tree.children.remove(outer)
    tree.children.remove(inner)
    return references


def append(node: Node, name: str, value: bytes) -> None:
    node.properties[name] = node.properties.get(name, b"") + value


def put_references(tree: Node, references: References) -> None:
    outer = Node("__fixups__")

    def list_under(node: Node, path: str) -> Node:
        inner = Node(node.name, {}, [list_under(child, f"{path}/{child.name}")
                                     for child in node.children])
        for name in node.properties:
            for offset, label in references.get((node, name), {}).items():
                if label:
                    append(outer, label, f"{path}:{name}:{offset}\0".encode())
                else:
                    append(inner, name, struct.pack(">I", offset))
        return inner

    tree.children += [outer, Node("__local_fixups__", {}, list_under(tree, "").children)]
