# SPDX-License-Identifier: GPL-2.0
"""The option --once. Its page outlasts the process, so it goes on the shared screen."""

from __future__ import annotations

import contextlib
import os
import sys
import time

from book import Book
from config import Config
from display import Display, first_display, with_glyphs, write
from journal import say
from pages import GLYPHS


def page_lines(config: Config, columns: int, rows: int) -> list[str]:
    with contextlib.closing(Book(config, columns, rows)) as book:
        book.update(time.monotonic())
        while book.commands.running():
            book.commands.wait(0.05, {})
            book.commands.collect(time.monotonic())
        return book.lines()


def define_glyphs(display: Display) -> dict[str, int]:
    """Take only slots that no other program uses. Defining glyph7 would silence the bell."""
    def is_free(name: str) -> bool:
        dots = tuple([int(row, 16) for row in display.get(name).split()])
        return os.path.exists(f"{display.directory}/{name}") and dots in ((), *GLYPHS.values())

    slots = dict(zip(GLYPHS, [slot for slot in range(6, -1, -1) if is_free(f"glyph{slot}")]))
    for shape, slot in slots.items():
        write(f"{display.directory}/glyph{slot}", bytes(GLYPHS[shape]).hex())
    return slots


def show(display: Display, lines: list[str], glyphs: bool) -> None:
    """The cursor is left below the last row, so that a later echo gets a line of its own."""
    display.send(f"\033[!p\033[?12;25l\f\033[{display.rows}H\n")
    lines = with_glyphs(lines, define_glyphs(display) if glyphs else {})
    for row, line in enumerate((lines + [""] * display.rows)[:display.rows]):
        write(f"{display.directory}/row{row}", line)


def once(config: Config, page: str) -> None:
    """Print the page, and show it on the display if there is one."""
    config.pages = [page]
    name = config.display or first_display()
    try:
        display = Display(name)
    except OSError as error:
        say(f"cannot use /dev/{name}: {error.strerror}")
        display = None

    lines = page_lines(config, *((display.columns, display.rows) if display else (16, 2)))
    text = "".join(f"{line}\n" for line in lines)
    sys.stdout.buffer.write(text.encode(sys.stdout.encoding, "replace"))
    try:
        if display:
            show(display, lines, glyphs=page == "clock")
    except OSError as error:
        say(f"cannot use /dev/{name}: {error}")
