# SPDX-License-Identifier: GPL-2.0
"""A devicetree in memory, read from and written to the flattened format."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from dataclasses import dataclass, field

MAGIC = 0xD00DFEED
BEGIN_NODE, END_NODE, PROPERTY, NOP, END = 1, 2, 3, 4, 9
HEADER = struct.Struct(">10I")


def cells(*values: int) -> bytes:
    return struct.pack(f">{len(values)}I", *values)


def cell_at(data: bytes, offset: int = 0) -> int:
    return int.from_bytes(data[offset:offset + 4], "big")


def strings(*values: str) -> bytes:
    return b"".join(value.encode() + b"\0" for value in values)


def string_at(data: bytes, offset: int = 0) -> str:
    return data[offset:data.index(0, offset)].decode()


@dataclass(eq=False)
class Node:
    name: str
    props: dict[str, bytes] = field(default_factory=dict)
    children: list[Node] = field(default_factory=list)

    @property
    def phandle(self) -> int:
        """The node's phandle, or 0 if it has none."""
        return cell_at(self.props.get("phandle", b""))

    def child(self, name: str) -> Node | None:
        return next((c for c in self.children if c.name == name), None)

    def walk(self, path: str = "/") -> Iterator[tuple[str, Node]]:
        """This node and all below it, each with its path."""
        yield path, self
        for child in self.children:
            yield from child.walk(f"{path.rstrip('/')}/{child.name}")

    def find(self, path: str) -> Node | None:
        node: Node | None = self
        for name in filter(None, path.split("/")):
            node = node and node.child(name)
        return node

    def at(self, path: str) -> Node:
        if not (node := self.find(path)):
            raise KeyError(path)
        return node

    def make(self, path: str) -> Node:
        """The node at path, which is added if it is not there."""
        node = self
        for name in filter(None, path.split("/")):
            if not node.child(name):
                node.children.append(Node(name))
            node = node.at(name)
        return node

    def path_of(self, node: Node) -> str:
        return next(path for path, other in self.walk() if other is node)

    def with_phandle(self, phandle: int) -> Node | None:
        return next((n for _, n in self.walk() if n.phandle == phandle), None)

    def patch(self, name: str, offset: int, value: int) -> None:
        """Set one cell, growing the property with zeros to reach it."""
        old = self.props.get(name, b"").ljust(offset, b"\0")
        self.props[name] = old[:offset] + cells(value) + old[offset + 4:]


def load(blob: bytes) -> Node:
    magic, _, position, names, *_ = HEADER.unpack_from(blob)
    if magic != MAGIC:
        raise ValueError("not a flattened devicetree")

    open_nodes = [Node("")]
    while (token := cell_at(blob, position)) != END:
        position += 4
        if token == BEGIN_NODE:
            node = Node(string_at(blob, position))
            open_nodes[-1].children.append(node)
            open_nodes.append(node)
            position = blob.index(0, position) + 1
        elif token == END_NODE:
            open_nodes.pop()
        elif token == PROPERTY:
            name = string_at(blob, names + cell_at(blob, position + 4))
            start = position + 8
            position = start + cell_at(blob, position)
            open_nodes[-1].props[name] = blob[start:position]
        elif token != NOP:
            raise ValueError(f"bad token {token} before byte {position}")
        position += -position % 4
    return open_nodes[0].children[0]


def dump(root: Node) -> bytes:
    """The flattened tree, with no memory reservations."""
    names = bytearray()

    def padded(data: bytes) -> bytes:
        return data + bytes(-len(data) % 4)

    def flatten(node: Node) -> Iterator[bytes]:
        yield cells(BEGIN_NODE) + padded(strings(node.name))
        for name, value in node.props.items():
            if strings(name) not in names:
                names.extend(strings(name))
            offset = names.index(strings(name))
            yield cells(PROPERTY, len(value), offset) + padded(value)
        for child in node.children:
            yield from flatten(child)
        yield cells(END_NODE)

    body = b"".join(flatten(root)) + cells(END)
    reservations = bytes(16)
    body_at = HEADER.size + len(reservations)
    names_at = body_at + len(body)
    header = HEADER.pack(MAGIC, names_at + len(names), body_at, names_at,
                         HEADER.size, 17, 16, 0, len(names), len(body))
    return header + reservations + body + names
