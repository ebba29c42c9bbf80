# SPDX-License-Identifier: GPL-2.0
"""A display's node and attributes, and a screen of the service's own on it."""

from __future__ import annotations

import errno
import glob
import os
import re

from machine import read
from pages import GLYPHS

CLASS, NODES = "/sys/class/misc", "/dev"
# The numbers of the escapes that ask for a screen.
IN_FRONT, ON_STANDBY = 1602, 1603
FIRST_GLYPH = 0xF000
# Any of these would end a row's escape early.
CONTROLS = re.compile("[\0-\x1f\x7f-\x9f]")


def first_display() -> str:
    return min([os.path.basename(path) for path in glob.glob(f"{CLASS}/lcd1602*")],
               default="lcd1602")


def write(path: str, text: str) -> None:
    """Set an attribute."""
    file = os.open(path, os.O_WRONLY | os.O_TRUNC)
    try:
        os.write(file, f"{text}\n".encode(errors="replace"))
    except OSError as error:
        # The panel is unplugged. The driver keeps the value, and sends it later.
        if error.errno != errno.EIO:
            raise
    finally:
        os.close(file)


def with_glyphs(lines: list[str], slots: dict[str, int]) -> list[str]:
    """The lines with each of the clock's shapes replaced by the glyph in its slot."""
    codes = {ord(shape): FIRST_GLYPH + slot for shape, slot in slots.items()}
    return [line.translate(codes) for line in lines]


def assignment(name: str, text: str) -> str:
    return f"\033]1602;{name}={text}\a"


class Display:
    """An open node. Its methods raise OSError once the display is gone."""

    def __init__(self, name: str) -> None:
        self.name, self.directory = name, f"{CLASS}/{name}"
        self.node = os.open(f"{NODES}/{name}", os.O_RDWR | os.O_NONBLOCK)
        try:
            # This also fails for a regular file that has the node's name.
            self.columns, self.rows = os.get_terminal_size(self.node)
        except OSError:
            self.close()
            raise

    def close(self) -> None:
        os.close(self.node)

    def send(self, text: str) -> None:
        os.write(self.node, text.encode(errors="replace"))

    def get(self, attribute: str) -> str:
        return read(f"{self.directory}/{attribute}")

    def shared_is_blank(self) -> bool:
        return not any(self.get(f"row{row}") for row in range(self.rows))

    def scroll_time(self, lines: list[str]) -> float:
        """The seconds until the end of the widest line has been seen."""
        beyond = max(map(len, lines), default=0) - self.columns
        if beyond <= 0:
            return 0
        step, pause = (int(self.get(f"scroll_{name}_ms") or 0) for name in ("step", "pause"))
        return min(60, (pause + (beyond + 3) * step) / 1000)


class Screen:
    """The screen of one open node. The driver shows and hides it, and frees it at a close."""

    def __init__(self, display: Display) -> None:
        self.display = display
        self.is_held = False
        self.rows = [""] * display.rows
        self.slots: dict[str, int] = {}
        self.drawn: tuple[list[str], bool] | None = None

    def ask(self, place: int) -> None:
        """Ask for a blank screen, IN_FRONT or ON_STANDBY."""
        self.display.send(f"\033[?{place}h")
        self.is_held = True

    def draw(self, lines: list[str], glyphs: bool) -> None:
        """Send what has changed, so that a row that is the same scrolls on undisturbed.

        A screen that is not held yet is asked for on standby, in the same write as its text.
        """
        if self.is_held and (lines, glyphs) == self.drawn:
            return
        slots = {shape: slot for slot, shape in enumerate(GLYPHS)} if glyphs else {}
        rows = (with_glyphs(lines, slots) + [""] * len(self.rows))[:len(self.rows)]
        parts = [] if self.is_held else [f"\033[?{ON_STANDBY}h"]
        # Other pages leave the slots free for characters that the ROM lacks.
        if slots != self.slots:
            parts += [assignment(f"glyph{slot}", bytes(dots).hex() if glyphs else "")
                      for slot, dots in enumerate(GLYPHS.values())]
        parts += [assignment(f"row{number}", CONTROLS.sub(" ", row))
                  for number, row in enumerate(rows) if row != self.rows[number]]
        if parts:
            self.display.send("".join(parts))
        self.is_held, self.rows, self.slots, self.drawn = True, rows, slots, (lines, glyphs)

    def leave(self) -> None:
        if self.is_held:
            self.display.send(f"\033[?{ON_STANDBY}l")
        self.is_held, self.rows, self.slots = False, [""] * len(self.rows), {}
