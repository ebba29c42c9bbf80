#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Check the overlays against cases.py, on the whole of a base tree."""

import argparse
import re
from collections.abc import Iterator
from pathlib import Path

import firmware
from cases import CASES, Backpack, Display, Low, Value
from devicetree import Node, cells, dump, load, string_at, strings

Flat = dict[str, bytes]


def flatten(tree: Node) -> Flat:
    """Every property by its path, except the phandles."""
    return {f"{path}:{name}": value for path, node in tree.walk()
            for name, value in node.props.items() if name != "phandle"}


def encode(value: Value, controller: int) -> bytes:
    if isinstance(value, list):
        return b"".join(cells(controller, pin, isinstance(pin, Low))
                        for pin in value)
    if isinstance(value, str):
        return strings(value)
    if isinstance(value, tuple):
        return strings(*value)
    assert value is not None
    return b"" if value is True else cells(value)


def expected(display: Display, tree: Node) -> Flat:
    """The properties that a display brings. Tree supplies the phandles."""
    symbols = tree.at("/__symbols__").props
    controller = string_at(symbols["gpio"])
    flat = {}
    if isinstance(display, Backpack):
        bus = string_at(symbols[display.bus])
        controller = f"{bus}/gpio@{display.address:x}"
        flat = {f"{bus}:status": strings("okay"),
                f"{controller}:compatible": strings(display.chip),
                f"{controller}:reg": cells(display.address),
                f"{controller}:gpio-controller": b"",
                f"{controller}:#gpio-cells": cells(2)}

    phandle = dict(tree.walk()).get(controller, Node("")).phandle
    for name, value in (display.defaults() | display.changes).items():
        if value is not None:
            flat[f"/{display.name}:{name}"] = encode(value, phandle)
    return flat


def differences(base: Node, tree: Node,
                displays: list[Display]) -> Iterator[str]:
    want, got = flatten(base), flatten(tree)
    for display in displays:
        want |= expected(display, tree)
    for key in sorted(want | got):
        if want.get(key) != got.get(key):
            yield f"{key} is {got.get(key)!r}, not {want.get(key)!r}"

    phandles = [node.phandle for _, node in tree.walk() if node.phandle]
    if len(phandles) != len(set(phandles)):
        yield "two nodes share a phandle"


def pi_tree(path: Path) -> Node:
    """A mainline tree with its I2C buses as Raspberry Pi OS has them."""
    tree = load(path.read_bytes())
    for label in "i2c0", "i2c1":
        bus = tree.at("/__symbols__").props[label]
        tree.at("/aliases").props[label] = bus
        tree.at(string_at(bus)).props["status"] = strings("disabled")
    return tree


def check_cases(overlays: Path, base_path: Path,
                save: Path | None) -> Iterator[str]:
    base = pi_tree(base_path)
    blob = dump(base)
    for index, (lines, displays) in enumerate(CASES.items()):
        tree = load(blob)
        for line in lines.split():
            firmware.apply(tree, overlays, line)
        for difference in differences(base, tree, displays):
            yield f"{lines}: {difference}"
        if save:
            (save / f"case-{index}.dtb").write_bytes(dump(tree))


def check_names(overlays: Path, manual: Path) -> Iterator[str]:
    documented = set(re.findall(r"``([\w-]+)(?:=[^`]*)?``",
                                manual.read_text()))
    lines = [line.split(",") for key in CASES for line in key.split()]
    for name in "lcd1602", "lcd1602-i2c":
        overlay = load((overlays / f"{name}.dtbo").read_bytes())
        tested = {parameter.partition("=")[0] for line in lines
                  if line[0] == name for parameter in line[1:]}
        for parameter in overlay.at("/__overrides__").props:
            if parameter not in tested:
                yield f"{name}: no case has {parameter}"
            if parameter not in documented:
                yield f"{name}: {manual.name} lacks {parameter}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("overlays", type=Path, help="where the .dtbo are")
    what = parser.add_mutually_exclusive_group(required=True)
    what.add_argument("--base", type=Path, help="run the cases on this .dtb")
    what.add_argument("--manual", type=Path,
                      help="look for every parameter here and in the cases")
    parser.add_argument("--save", type=Path,
                        help="keep each case's tree in this directory")
    arguments = parser.parse_args()

    if arguments.base:
        faults = check_cases(arguments.overlays, arguments.base,
                             arguments.save)
    else:
        faults = check_names(arguments.overlays, arguments.manual)
    if report := "\n".join(faults):
        parser.exit(1, report + "\n")


if __name__ == "__main__":
    main()
