# SPDX-License-Identifier: GPL-2.0
"""Turning a brightness down, and back up to what the owner had chosen."""

from __future__ import annotations

import contextlib
import os

from display import write
from journal import Trouble
from machine import read

# The percentage that an earlier run has left.
UNKNOWN = -1


def private_directory() -> str | None:
    """A place for files that must outlast this process, but not the boot."""
    path = (os.environ.get("RUNTIME_DIRECTORY", "").partition(":")[0]
            or f"{os.environ.get('XDG_RUNTIME_DIR') or '/tmp'}/lcd1602-status-{os.geteuid()}")
    try:
        with contextlib.suppress(FileExistsError):
            os.mkdir(path, 0o700)
        # Under /tmp, another user may have taken the name. systemd's is a link of root's.
        return path if os.lstat(path).st_uid in (0, os.geteuid()) else None
    except OSError:
        return None


class Dimmer:
    """One attribute that holds a brightness. It is written only when the percentage changes.

    While the brightness is turned down, a note in a file lets the next run put it back,
    in case this one is killed.
    """

    def __init__(self, path: str, note: str | None, offs_path: str = "") -> None:
        self.path, self.note, self.offs_path = path, note, offs_path
        self.trouble = Trouble()
        self.percent = 100
        # The owner's brightness, the one that was set here, and light_offs after that.
        self.usual = self.dimmed = self.offs = 0
        with contextlib.suppress(ValueError):
            self.usual, self.dimmed, self.offs = map(int, read(note or "").split())
            self.percent = UNKNOWN

    def count_offs(self) -> int:
        return int(read(self.offs_path) or 0)

    def has_trigger(self) -> bool:
        return "[none]" not in (read(f"{os.path.dirname(self.path)}/trigger") or "[none]")

    def dim(self, percent: int) -> None:
        if percent == self.percent:
            return
        # A trigger is the owner's choice, and writing 0 would end it.
        if self.has_trigger():
            self.percent = 100
            self.forget()
            return
        try:
            self.change(percent)
            self.trouble.end()
        except OSError as error:
            self.trouble.report(f"cannot set {self.path}: {error.strerror}")

    def change(self, percent: int) -> None:
        offs, brightness = self.count_offs(), int(read(self.path) or 0)
        if self.percent == 100 or brightness != self.dimmed:
            # A brightness that another program has set meanwhile is the usual one from now on.
            self.usual = brightness
        elif not brightness:
            # If another program switched off the dark light, only the driver's count tells.
            if offs > self.offs:
                self.usual = 0
            # Our own write of 0 may not have been counted yet.
            offs = max(offs, self.offs)
        # Rounded up, so a light that only switches goes off at 0 alone.
        level = -(-self.usual * percent // 100)
        offs += bool(brightness and not level)

        if level != self.usual:
            self.save(f"{self.usual} {level} {offs}\n")
        if level != brightness:
            write(self.path, str(level))
            if level and self.count_offs() > offs:
                write(self.path, "0")  # Another program switched it off in that very moment.
        if level == self.usual:
            self.forget()
        self.percent, self.dimmed, self.offs = percent, level, offs

    def save(self, text: str) -> None:
        if self.note:
            with contextlib.suppress(OSError), open(self.note, "wb") as file:
                file.write(text.encode())

    def forget(self) -> None:
        if self.note:
            with contextlib.suppress(OSError):
                os.remove(self.note)
