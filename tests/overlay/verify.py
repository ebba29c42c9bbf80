#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Check the overlays against cases.py, on the whole of a base tree."""

import argparse
import re
from collections.abc import Callable, Iterator
from pathlib import Path

import firmware
from cases import BUS, CASES, ENTANGLED, SHARED_SWITCHES, SWITCHES, Cells, Device, Low, Value
from devicetree import Node, cells, dump, load, string_at, strings
from loader import OverlayError

Flat = dict[str, bytes]
Cases = dict[str, list[Device]]
Way = Callable[[Node, Path, str], None]


def flatten(tree: Node) -> Flat:
    """Every property by its path, except the phandles."""
    return {f"{path}:{name}": value for path, node in tree.walk()
            for name, value in node.props.items() if name != "phandle"}


def path_of(place: str, tree: Node) -> str:
    """Where LABEL or LABEL/CHILD is."""
    label, slash, child = place.partition("/")
    return (label and string_at(tree.at("/__symbols__").props[label])) + slash + child


def cell(value: int | str, tree: Node) -> int:
    return value if isinstance(value, int) else tree.at(path_of(value, tree)).phandle


def encode(value: Value, tree: Node) -> bytes:
    if isinstance(value, list):
        gpio = cell("gpio", tree)
        return b"".join(cells(gpio, pin, isinstance(pin, Low)) for pin in value)
    if isinstance(value, Cells):
        return cells(*(cell(each, tree) for each in value.values))
    if isinstance(value, str):
        return strings(value)
    if isinstance(value, tuple):
        return strings(*value)
    assert value is not None
    return b"" if value is True else cells(value)


def expected(device: Device, tree: Node) -> Flat:
    """The properties that a device brings."""
    path = path_of(f"{device.parent}/{device.name}".rstrip("/"), tree)
    flat = {f"{path}:{name}": encode(value, tree)
            for name, value in device.props.items() if value is not None}
    if device.name and device.parent.startswith("i2c"):
        flat |= expected(Device("", BUS, device.parent), tree)
    return flat


def differences(want: Flat, tree: Node) -> Iterator[str]:
    got = flatten(tree)
    for key in sorted({key for key, _ in want.items() ^ got.items()}):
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


def switched_off() -> Cases:
    """Each case, with the switches that it leaves alone off before it, or after."""
    cases = {}
    for lines, devices in CASES.items():
        if " " in lines:
            continue
        name, *parameters = lines.split(",")
        named = {parameter.partition("=")[0] for parameter in parameters}
        named |= {ENTANGLED[parameter] for parameter in named & ENTANGLED.keys()}
        switches = [s for s in SWITCHES[name] + SHARED_SWITCHES if s not in named]
        for word in "off", "0", "no", "false":
            off = [f"{switch}={word}" for switch in switches]
            cases[",".join([name, *off, *parameters])] = devices
            cases[",".join([name, *parameters, *off])] = devices
    return cases


def check_cases(cases: Cases, way: Way, overlays: Path, base: Node,
                save: Path | None) -> Iterator[str]:
    blob, before = dump(base), flatten(base)
    for index, (lines, devices) in enumerate(cases.items()):
        tree, want = load(blob), dict(before)
        try:
            for line in lines.split():
                way(tree, overlays, line)
        except OverlayError as error:
            yield f"{lines}: {error}"
            continue
        for device in devices:
            want |= expected(device, tree)
        for difference in differences(want, tree):
            yield f"{lines}: {difference}"
        if save:
            (save / f"case-{index}.dtb").write_bytes(dump(tree))


def check_names(overlays: Path, manual: Path) -> Iterator[str]:
    documented = set(re.findall(r"``([\w-]+)(?:=[^`]*)?``",
                                manual.read_text()))
    lines = [line.split(",") for key in CASES for line in key.split()]
    for path in overlays.glob("lcd1602*.dtbo"):
        name, overlay = path.stem, load(path.read_bytes())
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
    parser.add_argument("--run-time", action="store_true",
                        help="load as the command dtoverlay and the kernel do")
    parser.add_argument("--off", action="store_true",
                        help="add switches that are set to off to each case")
    parser.add_argument("--save", type=Path,
                        help="keep each case's tree in this directory")
    arguments = parser.parse_args()

    if arguments.base:
        faults = check_cases(switched_off() if arguments.off else CASES,
                             firmware.apply_at_run_time if arguments.run_time else firmware.apply,
                             arguments.overlays, pi_tree(arguments.base), arguments.save)
    else:
        faults = check_names(arguments.overlays, arguments.manual)
    if report := "\n".join(faults):
        parser.exit(1, report + "\n")


if __name__ == "__main__":
    main()
