#!/usr/bin/python3 -BS
# SPDX-License-Identifier: GPL-2.0
"""main.py MANUAL OUT VERSION: make the man pages from the manual's pages.

MANUAL is the folder of the pages. The man pages go to OUT/man1/ and so on, uncompressed.
"""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from typing import NamedTuple

from roff import escape, inline, render
from rst import Block, Title, parse

INSTALLED_MANUAL = "/usr/share/doc/lcd1602/"


class ManPage(NamedTuple):
    name: str
    section: int
    summary: str
    synopsis: str
    pages: list[str]


MAN_PAGES = [
    ManPage("lcd1602", 4, "nodes, escapes and attributes of a character LCD or OLED",
            "``/dev/lcd1602``, ``/dev/ttyLCD0``, ``/sys/class/misc/lcd1602/``",
            ["text.rst", "light.rst", "buttons.rst", "terminal.rst", "sysfs.rst"]),
    ManPage("lcd1602-run", 1, "run a program that was written for an I2C backpack",
            "``lcd1602-run`` [*OPTION*...] *PROGRAM* [*ARG*...]", ["run.rst"]),
    ManPage("lcd1602-setup", 8, "set up a character LCD or OLED",
            "``lcd1602-setup`` [*OPTION*...] [*NAME*\\ [=\\ *VALUE*]...]",
            ["setup.rst", "other-boards.rst"]),
    ManPage("lcd1602-status", 1, "show the address, load and time on a character LCD",
            "``lcd1602-status`` [*OPTION*...]", ["status.rst"]),
]


def read(manual: str, page: str) -> list[Block]:
    with open(os.path.join(manual, page), encoding="utf-8-sig") as file:
        return parse(file.read().splitlines())


def description(manual: str, pages: list[str]) -> list[Block]:
    """Each of several pages becomes a section. A single page keeps its own sections."""
    blocks = [block for page in pages for block in read(manual, page)]
    if len(pages) > 1:
        return blocks
    return [block if not isinstance(block, Title)
            else Title(block.level - 1, block.text) if block.level
            else Title(0, "Description") for block in blocks]


def source(page: ManPage, manual: str, version: str) -> Iterator[str]:
    others = ", ".join(f"``{other.name}``\\ ({other.section})"
                       for other in MAN_PAGES if other is not page)
    yield rf'.\" Made from {" and ".join(page.pages)} of the manual. Edit the text there.'
    yield f'.TH {escape(page.name.upper())} {page.section} "" "lcd1602 {version}"'
    # Neither hyphenate nor stretch, since the text is full of names that people type.
    yield from [".nr HY 0", ".nh", ".ds AD l", ".ad l"]
    yield from [".SH NAME", escape(f"{page.name} - {page.summary}")]
    yield from [".SH SYNOPSIS", inline(page.synopsis)]
    yield from render(description(manual, page.pages))
    yield from [".SH SEE ALSO", inline(others), ".PP"]
    yield inline(f"The whole manual is in *{INSTALLED_MANUAL}*, and starts at *index.rst*. "
                 "The pages and examples that are named above are in that folder.")


def main(manual: str, out: str, version: str) -> None:
    for page in MAN_PAGES:
        text = "".join(f"{line}\n" for line in source(page, manual, version))
        path = f"{out}/man{page.section}/{page.name}.{page.section}"
        os.makedirs(os.path.dirname(path), exist_ok=True)
        with open(path, "w", encoding="ascii") as file:
            file.write(text)


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(*sys.argv[1:])
