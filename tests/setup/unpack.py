#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""unpack.py OVERLAYS OUTPUT LINE...: the display's node for each line.

OUTPUT/LINE gets a file for each property, as in /proc/device-tree.
"""

import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).parent.parent / "overlay"))
from devicetree import Node, cells, strings  # noqa: E402
from firmware import apply  # noqa: E402

overlays, output, *lines = sys.argv[1:]
for line in lines:
    tree = Node("")
    for phandle, label in enumerate(("gpio", "i2c1", "pwm"), 1):
        tree.make(label).props["phandle"] = cells(phandle)
        tree.make("__symbols__").props[label] = strings(f"/{label}")
    apply(tree, Path(overlays), line)
    display, = (node for _, node in tree.walk() if "display-width-chars" in node.props)
    folder = Path(output, line)
    folder.mkdir()
    for name, value in display.props.items():
        (folder / name).write_bytes(value)
