# SPDX-License-Identifier: GPL-2.0-only
"""A device tree that can be edited. Debian 12's python3-libfdt crashes after many calls."""
import struct
from collections.abc import Iterator
from dataclasses import dataclass, field

BEGIN_NODE, END_NODE, PROPERTY = 1, 2, 3


@dataclass(eq=False)
class Node:
    name: str
    properties: dict[str, bytes] = field(default_factory=dict)
    children: list["Node"] = field(default_factory=list)

    def child(self, name: str) -> "Node":
        return next(node for node in self.children if node.name == name)

    def walk(self, path: str = "") -> Iterator[tuple[str, "Node"]]:
        yield path, self
        for node in self.children:
            yield from node.walk(f"{path}/{node.name}")

    def source(self) -> str:
        return "".join([f"{self.name or '/dts-v1/; /'} {{",
                        *(f"{name} = [{value.hex()}];" for name, value in self.properties.items()),
                        *(node.source() for node in self.children), "};\n"])


def parse(blob: bytes) -> Node:
    def text_at(start: int) -> str:
        return blob[start:blob.index(0, start)].decode()

    at, names = struct.unpack_from(">II", blob, 8)
    stack = [Node("")]
    while True:
        token, length, name = struct.unpack_from(">III", blob, at)
        at += 4
        if token == BEGIN_NODE:
            stack.append(Node(text_at(at)))
            stack[-2].children.append(stack[-1])
            at += len(stack[-1].name) + 1
        elif token == PROPERTY:
            stack[-1].properties[text_at(names + name)] = blob[at + 8:at + 8 + length]
            at += 8 + length
        elif token == END_NODE:
            node = stack.pop()
            if len(stack) == 1:
                return node
        at += -at % 4
