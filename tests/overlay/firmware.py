#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Apply overlays with parameters, as a Raspberry Pi does."""

import argparse
from pathlib import Path

from devicetree import Node, dump, load
from loader import (OverlayError, merge_inward, merge_outward, refuse_overlap, resolve,
                    set_parameter)


def read(directory: Path, line: str) -> tuple[Node, list[str]]:
    name, *parameters = line.split(",")
    return load((directory / f"{name}.dtbo").read_bytes()), parameters


def configure(overlay: Node, parameters: list[str]) -> None:
    for parameter in parameters:
        set_parameter(overlay, parameter)
    merge_inward(overlay)


def apply(base: Node, directory: Path, line: str) -> None:
    """Change base as "dtoverlay=" and line do in config.txt, or dtmerge does."""
    overlay, parameters = read(directory, line)
    resolve(overlay, base)
    configure(overlay, parameters)
    merge_outward(overlay, base)


def for_kernel(directory: Path, line: str) -> Node:
    """What the command dtoverlay hands to the running kernel."""
    overlay, parameters = read(directory, line)
    configure(overlay, parameters)
    overlay.children = [node for node in overlay.children if node.name != "__symbols__"]
    return overlay


def apply_at_run_time(base: Node, directory: Path, line: str) -> None:
    """The kernel resolves the fixups last, so they must outlive the parameters."""
    overlay = for_kernel(directory, line)
    resolve(overlay, base)
    refuse_overlap(overlay, base)
    merge_outward(overlay, base)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--run-time", action="store_true",
                        help="as the command dtoverlay and the kernel do, not as at boot")
    parser.add_argument("base", type=Path, help="a .dtb compiled with -@")
    parser.add_argument("output", type=Path)
    parser.add_argument("directory", type=Path, help="where the .dtbo are")
    parser.add_argument("lines", nargs="+", metavar="NAME[,PARAMETER...]")
    arguments = parser.parse_args()

    way = apply_at_run_time if arguments.run_time else apply
    try:
        tree = load(arguments.base.read_bytes())
        for line in arguments.lines:
            way(tree, arguments.directory, line)
        arguments.output.write_bytes(dump(tree))
    except (OSError, OverlayError) as error:
        parser.exit(1, f"error: {error}\n")


if __name__ == "__main__":
    main()
