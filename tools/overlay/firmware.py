#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Apply overlays with parameters, as a Raspberry Pi does for config.txt.

Only the kinds of parameter that dts/ uses are understood. Any other is an
error, so that an overlay cannot pass a test by being misread.
"""

import argparse
import re
from collections.abc import Iterator
from pathlib import Path

from devicetree import Node, cell_at, dump, load, string_at, strings

WORDS = (dict.fromkeys(["y", "yes", "on", "true"], 1)
         | dict.fromkeys(["n", "no", "off", "false"], 0))
TARGET = re.compile(r"(?P<name>[\w,-]+)(?::(?P<offset>\d+)|(?P<flag>\?))?"
                    r"(?:=(?P<literal>.+))?")
SWITCH = re.compile(r"(?P<operator>[+=])(?P<fragment>\d+)")


class OverlayError(Exception):
    pass


def number(value: str) -> int:
    try:
        return WORDS[value] if value in WORDS else int(value, 0)
    except ValueError:
        raise OverlayError(f"not a number: {value}") from None


def link(overlay: Node, base: Node) -> None:
    """Renumber the overlay's phandles and resolve the base's labels."""
    shift = max(node.phandle for _, node in base.walk())
    for _, node in overlay.walk():
        if node.phandle:
            node.patch("phandle", 0, node.phandle + shift)

    for path, fixups in overlay.at("/__local_fixups__").walk():
        node = overlay.at(path)
        for name, offsets in fixups.props.items():
            for index in range(0, len(offsets), 4):
                at = cell_at(offsets, index)
                node.patch(name, at, cell_at(node.props[name], at) + shift)

    symbols = base.at("/__symbols__").props
    for label, places in overlay.at("/__fixups__").props.items():
        if label not in symbols:
            raise OverlayError(f"the base tree has no label {label}")
        phandle = base.at(string_at(symbols[label])).phandle
        for place in places.decode().split("\0")[:-1]:
            path, name, offset = place.split(":")
            overlay.at(path).patch(name, int(offset), phandle)


def targets(declaration: bytes) -> Iterator[tuple[int, str]]:
    while declaration:
        yield cell_at(declaration), string_at(declaration, 4)
        declaration = declaration[declaration.index(0, 4) + 1:]


def switch_fragment(overlay: Node, target: str, value: str) -> None:
    if not (match := SWITCH.fullmatch(target)):
        raise OverlayError(f"unsupported fragment operation: {target}")
    active = number(value) != 0 or match["operator"] == "+"
    body, = overlay.at(f"/fragment@{match['fragment']}").children
    body.name = "__overlay__" if active else "__dormant__"


def assign(node: Node, target: str, value: str) -> None:
    match = TARGET.fullmatch(target)
    if not match or match["name"] in ("status", "bootargs"):
        raise OverlayError(f"unsupported target: {target}")
    name, value = match["name"], match["literal"] or value

    if match["flag"]:
        node.props.pop(name, None)
        if number(value):
            node.props[name] = b""
    elif match["offset"]:
        offset = int(match["offset"])
        # "reg" is never created, but it does set the unit address.
        if name != "reg" or name in node.props:
            node.patch(name, offset, number(value))
        if name == "reg" and offset == 0 and "@" in node.name:
            node.name = f"{node.name.partition('@')[0]}@{number(value):x}"
    elif name == "name":
        node.name = value
    else:
        node.props[name] = strings(value)


def set_parameter(overlay: Node, parameter: str) -> None:
    name, equals, value = parameter.partition("=")
    if not equals:
        value = "true"
    declarations = overlay.at("/__overrides__").props
    if name not in declarations:
        raise OverlayError(f"no such parameter: {name}")

    for phandle, target in targets(declarations[name]):
        if not phandle:
            switch_fragment(overlay, target, value)
        elif node := overlay.with_phandle(phandle):
            assign(node, target, value)
        else:
            raise OverlayError(f"{name} is aimed outside the overlay")


def merge(source: Node, target: Node, keep_phandle: bool = True) -> None:
    target.props.update((name, value) for name, value in source.props.items()
                        if name != "phandle" or not keep_phandle)
    for child in source.children:
        if not (twin := target.child(child.name)):
            twin = Node(child.name)
            target.children.append(twin)
        merge(child, twin, keep_phandle=False)


def target_in(tree: Node, fragment: Node) -> Node | None:
    if "target-path" not in fragment.props:
        return tree.with_phandle(cell_at(fragment.props["target"]))
    nodes = dict(tree.walk())
    path = string_at(fragment.props["target-path"])
    if "/aliases" in nodes and path in nodes["/aliases"].props:
        path = string_at(nodes["/aliases"].props[path])
    return nodes.get(path)


def merge_fragments(overlay: Node, base: Node) -> None:
    """Those aimed at the overlay itself go first, then the rest."""
    outward = []
    for fragment in overlay.children:
        body = fragment.child("__overlay__")
        if not body or not fragment.name.startswith("fragment@"):
            continue
        if ("target-path" not in fragment.props
                and (target := target_in(overlay, fragment))):
            merge(body, target)
        else:
            outward.append((fragment, body))

    for fragment, body in outward:
        if not (target := target_in(base, fragment)):
            raise OverlayError(f"the target of {fragment.name} is missing")
        merge(body, target)


def apply(base: Node, directory: Path, line: str) -> None:
    """Change base as "dtoverlay=" followed by line does."""
    name, *parameters = line.split(",")
    overlay = load((directory / f"{name}.dtbo").read_bytes())
    link(overlay, base)
    for parameter in parameters:
        set_parameter(overlay, parameter)
    merge_fragments(overlay, base)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("base", type=Path, help="a .dtb compiled with -@")
    parser.add_argument("output", type=Path)
    parser.add_argument("directory", type=Path, help="where the .dtbo are")
    parser.add_argument("lines", nargs="+", metavar="NAME[,PARAMETER...]")
    arguments = parser.parse_args()

    try:
        tree = load(arguments.base.read_bytes())
        for line in arguments.lines:
            apply(tree, arguments.directory, line)
        arguments.output.write_bytes(dump(tree))
    except (OSError, OverlayError) as error:
        parser.exit(1, f"error: {error}\n")


if __name__ == "__main__":
    main()
