#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""The back end of tests/setup/dtoverlay.sh that hands overlays to the running kernel."""

import sys
from pathlib import Path

from devicetree import Node, dump, strings
from firmware import for_kernel

STACK = Path("/sys/kernel/debug/overlay-stack")


def dtparam(parameters: list[str]) -> Node:
    if parameters != ["i2c_arm=on"]:
        sys.exit(f"this board has no {parameters}")
    body = Node("__overlay__", {"status": strings("okay")})
    return Node("", {}, [Node("fragment@0", {"target-path": strings("i2c1")}, [body])])


def load(file: str, *parameters: str) -> None:
    if file == "dtparam":
        overlay = dtparam(list(parameters))
    else:
        overlay = for_kernel(Path(file).parent, ",".join([Path(file).stem, *parameters]))
    (STACK / "push").write_bytes(dump(overlay))


if sys.argv[1] == "load":
    load(*sys.argv[3:])
else:
    (STACK / "pop").write_text("\n")
