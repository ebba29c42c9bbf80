#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""menu.py ITEM...: Up and Down move, and Enter prints the item on stderr and ends.

This is an ordinary curses program, which knows nothing of the display. "Sharing a display"
in the manual shows how to run it there.
"""

from __future__ import annotations

import curses
import sys


def choose(window: curses.window, items: list[str]) -> str:
    curses.curs_set(0)
    rows, columns = window.getmaxyx()
    chosen = 0
    while True:
        first = chosen - chosen % rows
        window.erase()
        for row, item in enumerate(items[first:first + rows]):
            mark = ">" if first + row == chosen else " "
            # Unlike addstr(), insstr() may fill the last cell of the window.
            window.insstr(row, 0, f"{mark} {item}"[:columns])
        key = window.getch()
        if key == curses.ERR:
            sys.exit("menu.py: the terminal has gone")
        if key == ord("\n"):
            return items[chosen]
        chosen = (chosen + (key == curses.KEY_DOWN) - (key == curses.KEY_UP)) % len(items)


if len(sys.argv) < 2:
    sys.exit("usage: menu.py ITEM...")
print(curses.wrapper(choose, sys.argv[1:]), file=sys.stderr)
