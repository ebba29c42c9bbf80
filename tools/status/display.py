# SPDX-License-Identifier: GPL-2.0
"""A display that is shared with other writers: drawing, noticing them, and making way."""

from __future__ import annotations

import contextlib
import ctypes
import errno
import glob
import os
import struct
from collections.abc import Iterator

from machine import read
from pages import GLYPHS

CLASS = "/sys/class/misc"
IN_MODIFY, IN_CLOSE_WRITE = 0x2, 0x8
EVENT = struct.Struct("iIII")
# A no-break space ends our rows. It shows as a blank, and tells them from the
# same words of another writer.
MARK = "\xa0"
GLYPH_CHARACTERS = 0xF000

libc = ctypes.CDLL(None, use_errno=True)


class Interrupted(Exception):
    """Someone else has written to the display."""


def names(pattern: str) -> list[str]:
    return [os.path.basename(path) for path in glob.glob(pattern)]


def first_display() -> str:
    return min(names(f"{CLASS}/lcd1602*"), default="lcd1602")


def move(row: int, column: int) -> str:
    return f"\033[{row + 1};{column + 1}H"


def is_ours(row: str, text: str) -> bool:
    """Whether the row holds this text, or the part of it that it had scrolled to."""
    if len(text) <= len(row):
        return bool(text) and row.rstrip(" ") == text
    return any(row in f"{text}{' ' * gap}{text}" for gap in range(1, 6))


def pushed_up(screen: list[str], ours: list[str]) -> int:
    """How many rows at the top are ours, if another writer's lines have pushed them there."""
    for count in range(len(screen), 0, -1):
        if all(map(is_ours, screen[:count], ours[-count:])):
            return count % len(screen)
    return 0


def still_ours(row: str, text: str) -> int | None:
    """The column from which a row that has stayed in its place is ours."""
    if is_ours(row, text):
        return 0
    row = row.rstrip(" ")
    if row.endswith(MARK) and len(row) == len(text):
        return len(row) - len(os.path.commonprefix([row[::-1], text[::-1]]))
    return None


class Display:
    """Raises OSError once the display is gone."""

    def __init__(self, name: str, mark: str = MARK) -> None:
        self.directory = f"{CLASS}/{name}"
        self.mark = mark
        self.slots: dict[str, int] = {}
        self.files: dict[str, int] = {}
        self.events = libc.inotify_init1(os.O_NONBLOCK | os.O_CLOEXEC)
        if self.events < 0:
            raise OSError(ctypes.get_errno(), "cannot watch for other writers")
        try:
            self.open(name)
        except OSError:
            self.close()
            raise
        self.columns, self.rows = os.get_terminal_size(self.node)
        # What each row was given, and how it then read. Empty while we are aside.
        self.sent: list[str | None] = []
        self.shown: list[str] = []

    def open(self, name: str) -> None:
        """The files stay open, so whoever closes one after writing is someone else."""
        self.node = self.files["node"] = os.open(f"/dev/{name}", os.O_RDWR | os.O_NONBLOCK)
        os.get_terminal_size(self.node)  # which a regular file of that name has not
        attributes = [path for pattern in ("row[0-9]", "glyph[0-9]", "position")
                      for path in glob.glob(f"{self.directory}/{pattern}")]
        for path in attributes:
            self.files[os.path.basename(path)] = os.open(path, os.O_RDWR)
        nodes = [f"/dev/{node}" for kind in ("misc", "tty")
                 for node in names(f"{self.directory}/device/{kind}/*")]
        for path in nodes + attributes:
            if libc.inotify_add_watch(self.events, path.encode(), IN_MODIFY | IN_CLOSE_WRITE) < 0:
                raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()), path)

    def close(self) -> None:
        for file in self.events, *self.files.values():
            os.close(file)

    def writes(self) -> int:
        """Roughly how many there have been since the last call."""
        try:
            return len(os.read(self.events, 65536)) // EVENT.size
        except BlockingIOError:
            return 0

    def get(self, name: str) -> str:
        return os.pread(self.files[name], 4096, 0).decode(errors="replace").removesuffix("\n")

    def put(self, name: str, text: str) -> None:
        try:
            os.pwrite(self.files[name], text.encode(), 0)
        except OSError as error:
            # The panel is unplugged. The driver keeps the text, and shows it later.
            if error.errno != errno.EIO:
                raise

    @contextlib.contextmanager
    def alone(self) -> Iterator[None]:
        """Around one write of ours, which must be the only one."""
        if self.writes():
            raise Interrupted
        yield
        if self.writes() > 1:
            raise Interrupted

    def screen(self) -> list[str]:
        return self.get("node").split("\n")

    def take(self) -> None:
        """The cursor waits below the last row, so another writer's echo gets a new line."""
        with self.alone():
            self.put("node", f"\033c{move(self.rows - 1, 0)}\n")
            self.sent, self.shown = [None] * self.rows, [""] * self.rows

    def draw(self, lines: list[str], glyphs: bool = False) -> None:
        if not self.sent:
            self.take()
        if glyphs and not self.slots:
            self.define_glyphs()
        codes = {ord(shape): GLYPH_CHARACTERS + slot for shape, slot in self.slots.items()}
        for row, line in enumerate((lines + [""] * self.rows)[:self.rows]):
            line = line.translate(codes if glyphs else {}).rstrip()
            line += self.mark * (len(line) < self.columns)
            if line != self.sent[row]:
                with self.alone():
                    self.put(f"row{row}", f"{line}\n")
                    self.sent[row] = self.shown[row] = line
                    back = self.get(f"row{row}")
                self.shown[row] = back
        if not glyphs:
            for name in self.own_glyphs():
                with self.alone():
                    self.put(name, "\n")
            self.slots = {}

    def dots(self, slot: int) -> tuple[int, ...]:
        return tuple([int(row, 16) for row in self.get(f"glyph{slot}").split()])

    def define_glyphs(self) -> None:
        """In slots that no one else uses. Not the last, since glyph7 silences the bell."""
        free = [slot for slot in range(7)
                if f"glyph{slot}" in self.files and self.dots(slot) in ((), *GLYPHS.values())]
        for (shape, dots), slot in zip(GLYPHS.items(), reversed(free)):
            with self.alone():
                self.put(f"glyph{slot}", f"{list(dots)}\n")
                self.slots[shape] = slot

    def own_glyphs(self) -> list[str]:
        return [f"glyph{slot}" for shape, slot in self.slots.items()
                if self.dots(slot) == GLYPHS[shape]]

    def make_way(self) -> None:
        """Leave the display as if the others had written to a blank one."""
        if self.sent:
            self.remove_rows()
        for name in self.own_glyphs():
            self.put(name, "\n")
        self.sent, self.shown, self.slots = [], [], {}
        self.writes()

    def remove_rows(self) -> None:
        row, column = map(int, self.get("position").split())
        is_below = (row, column) == (self.rows - 1, 0)
        screen = self.screen()
        if pushed := pushed_up(screen, self.shown):
            row += (is_below and not screen[-1].isspace()) - pushed
            self.put("node", f"{move(0, 0)}\033[{pushed}M{move(max(row, 0), column)}")
        elif erase := "".join(f"{move(number, start)}\033[K" for number, start
                              in enumerate(map(still_ours, screen, self.shown))
                              if start is not None):
            self.put("node", erase + move(0 if is_below else row, column))

    def scroll_time(self, lines: list[str]) -> float:
        """The seconds until the end of the widest line has been seen."""
        beyond = max(map(len, lines), default=0) - self.columns
        if beyond <= 0:
            return 0
        step, pause = (int(read(f"{self.directory}/scroll_{name}_ms") or 0)
                       for name in ("step", "pause"))
        return min(60, (pause + (beyond + 3) * step) / 1000)

    def set_farewell(self, text: str) -> None:
        """A driver from before the last reboot may lack the attribute."""
        with contextlib.suppress(OSError), open(f"{self.directory}/poweroff_message", "wb") as file:
            file.write(f"{text}\n".encode())
