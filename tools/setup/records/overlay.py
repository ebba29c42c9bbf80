# SPDX-License-Identifier: GPL-2.0
"""A compiled overlay: which parameters it has, and the display's node that they make."""

from __future__ import annotations

from struct import error as CutShort, unpack_from

from lean import Iterator, NamedTuple, re
from records import SHARE
from records.catalogue import OVERLAYS
from records.spec import number, value_of

FOLDER = f"{SHARE}/overlays"
BEGIN_NODE, END_NODE, PROPERTY, END = 1, 2, 3, 9

Properties = dict[str, bytes]


class Node(NamedTuple):
    properties: Properties
    children: dict[str, Node]

    def walk(self) -> Iterator[Node]:
        yield self
        for child in self.children.values():
            yield from child.walk()


class Target(NamedTuple):
    """One effect of a parameter. If it has no node, its name switches fragments, as in "=1+2"."""
    node: Node | None
    name: str
    kind: str = "switch"  # or "number", or "text"
    offset: int = 0
    literal: str = ""  # what is written in place of the parameter's value


def parse(blob: bytes) -> Node:
    """The root of a flattened devicetree."""
    at, names = unpack_from(">2I", blob, 8)
    path = [Node({}, {})]
    while (token := unpack_from(">I", blob, at)[0]) != END:
        at += 4
        if token == BEGIN_NODE:
            end = blob.index(0, at)
            path.append(path[-1].children.setdefault(blob[at:end].decode(), Node({}, {})))
            at = end + 1
        elif token == END_NODE:
            path.pop()
        elif token == PROPERTY:
            size, name = unpack_from(">2I", blob, at)
            at += 8 + size
            name = blob[names + name:blob.index(0, names + name)].decode()
            path[-1].properties[name] = blob[at - size:at]
        at += -at % 4
    return path[0].children[""]


def is_sound_card(blob: bytes) -> bool:
    """Whether anybody's overlay refers to both the I2S controller and the node of a sound card."""
    try:
        labels = parse(blob).children["__fixups__"].properties if b"i2s" in blob else {}
    except (CutShort, LookupError, ValueError):
        return False
    return "sound" in labels and any(label.startswith("i2s") for label in labels)


def assign(properties: Properties, target: Target, value: str) -> None:
    if target.kind == "text":
        properties[target.name] = value.encode(errors="replace") + b"\0"
    elif target.kind == "number":
        old = properties.get(target.name, b"").ljust(target.offset, b"\0")
        cell = ((number(value) or 0) & 0xFFFFFFFF).to_bytes(4, "big")
        properties[target.name] = old[:target.offset] + cell + old[target.offset + 4:]
    elif number(value):
        properties[target.name] = b""
    else:
        properties.pop(target.name, None)


class Overlay:
    """One of ours. It understands the kinds of parameter that dts/ uses."""

    def __init__(self, blob: bytes) -> None:
        self.blob = blob
        root = parse(blob)
        self.nodes = {node.properties["phandle"]: node for node in root.walk()
                      if "phandle" in node.properties}
        self.fragments = {name.removeprefix("fragment@"): node
                          for name, node in root.children.items() if name.startswith("fragment@")}
        self.parameters = root.children["__overrides__"].properties

    def targets(self, parameter: str) -> Iterator[Target]:
        rest = self.parameters.get(parameter, b"")
        while rest:
            node, (text, _, rest) = self.nodes.get(rest[:4]), rest[4:].partition(b"\0")
            if not node:
                yield Target(None, text.decode())
                continue
            where, _, literal = text.decode().partition("=")
            name, _, offset = where.rstrip("?").partition(":")
            kind = "number" if offset else "switch" if where.endswith("?") else "text"
            yield Target(node, name, kind, int(offset or 0), literal)

    def switched(self, parameter: str) -> Iterator[tuple[str, str]]:
        """The operator and the number of each fragment that the parameter switches."""
        for target in self.targets(parameter):
            if not target.node:
                yield from re.findall(r"(\D)(\d+)", target.name)

    def inward(self, fragment: str) -> tuple[Node | None, Node]:
        """The node of this overlay that a fragment aims at, if there is one, and its body."""
        node = self.fragments[fragment]
        return self.nodes.get(node.properties.get("target", b"")), [*node.children.values()][0]

    def display(self, items: tuple[str, ...]) -> Properties:
        """The display's node, as the firmware makes it from these parameters."""
        copy = Overlay(self.blob)
        active = {key: "__overlay__" in node.children for key, node in copy.fragments.items()}
        for item in items:
            name, value = item.partition("=")[0], value_of(item)
            for target in copy.targets(name):
                if target.node:
                    assign(target.node.properties, target, target.literal or value)
            on = bool(number(value))
            for operator, fragment in copy.switched(name):
                active[fragment] = {"+": True, "-": False, "=": on, "!": not on}[operator]

        added: list[Node] = []
        for fragment in filter(active.get, copy.fragments):
            into, body = copy.inward(fragment)
            if into:
                into.properties.update(body.properties)
            else:
                added += body.children.values()
        return next(node.properties for node in added if "display-width-chars" in node.properties)


LOADED: dict[str, Overlay] = {}


def overlay(name: str) -> Overlay:
    if name not in LOADED:
        with open(f"{FOLDER}/{name}.dtbo", "rb") as file:
            LOADED[name] = Overlay(file.read())
    return LOADED[name]


def overlay_with(parameter: str) -> Overlay | None:
    """The first of our overlays that has the parameter."""
    return next((each for each in map(overlay, OVERLAYS) if parameter in each.parameters), None)
