# SPDX-License-Identifier: GPL-2.0
"""The test picture: putting it up, and taking it down again."""

from __future__ import annotations

import os
import stat
from contextlib import suppress
from typing import BinaryIO

from process import output_of
from read import files
from read.running import node_of

# These show the codes 5C, B1 and FF as they are, where every ROM differs from the others.
SYMBOLS = "\uf05c\uf0b1\uf0ff"


def picture(display: str, symbols: str = SYMBOLS) -> list[str]:
    """Each row has its number, and brackets in its first and last cells."""
    columns, rows = (int(files.value(f"{display}/{name}")) for name in ("columns", "rows"))
    texts = [f"[1 {symbols} {columns}x{rows} ", *(f"[{row} Hello " for row in range(2, rows + 1))]
    return [text.ljust(columns, "-")[:columns - 1] + "]" for text in texts]


def put(path: str, text: str) -> bool:
    """Write to an attribute, and never make a file."""
    with suppress(OSError), open(os.open(path, os.O_WRONLY), "wb", buffering=0) as file:
        return bool(file.write(text.encode()))
    return False


def open_node(display: str) -> BinaryIO | None:
    """A regular file in the place of the display's node is not ours to fill."""
    with suppress(OSError):
        if stat.S_ISCHR(os.stat(node_of(display)).st_mode):
            return open(os.open(node_of(display), os.O_WRONLY), "wb", buffering=0)
    return None


def draw(display: str) -> BinaryIO | None:
    """The picture is in front of every other program's text until the returned file is closed.

    A module from before 0.4.0, which runs on after an upgrade, has only the shared screen.
    """
    rows = picture(display)
    if os.path.exists(f"{display}/screen") and (node := open_node(display)):
        escapes = "".join(f"\033]1602;row{row}={text}\a" for row, text in enumerate(rows))
        with suppress(OSError):  # a display that is absent keeps the text, and says so
            node.write(f"\033[?1602h{escapes}".encode())
        return node
    for row, text in enumerate(rows):
        put(f"{display}/row{row}", f"{text}\n")
    return None


def clear(display: str) -> None:
    """The owner's first echo must find a blank screen, and udev done with the node."""
    output_of("udevadm", "settle", "--timeout=5")
    if node := open_node(display):
        with node, suppress(OSError):
            node.write(b"\033c")
    else:
        for row in range(4):
            put(f"{display}/row{row}", "\n")
