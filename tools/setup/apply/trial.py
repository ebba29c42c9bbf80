# SPDX-License-Identifier: GPL-2.0
"""A display on trial: it runs before it is saved, and is gone again if the command fails."""

from __future__ import annotations

import os
from contextlib import suppress
from typing import BinaryIO

from apply import picture
from process import ignore_signals, output_of
from records.spec import Spec


class KernelLog:
    """What the kernel logs from now on."""

    def __init__(self) -> None:
        self.file = -1
        with suppress(OSError):
            self.file = os.open("/dev/kmsg", os.O_RDONLY | os.O_NONBLOCK)
            os.lseek(self.file, 0, os.SEEK_END)

    def said(self) -> str:
        lines = []
        with suppress(OSError):
            while record := os.read(self.file, 8192).decode(errors="replace"):
                lines.append("    " + record.partition(";")[2].partition("\n")[0])
        return "\n".join(["The kernel said:", *lines[-8:]]) if lines else ""


class Trial:
    """Leaving the with block restores the system, unless keep() was called.

    A subclass knows how to load a display, and notes each change before a signal can come.
    """

    def __init__(self) -> None:
        self.display = ""  # the folder of its attributes, or "" while no display is on trial
        self.screen: BinaryIO | None = None  # the open file that holds the test picture
        self.kept = False
        self.absent_modules = [name for name in ("lcd1602", "i2c_dev")
                               if not os.path.isdir(f"/sys/module/{name}")]

    def __exit__(self, *error: object) -> None:
        if self.kept:
            return
        ignore_signals()
        self.take_down()
        self.restore()
        for name in self.absent_modules:
            if os.path.isdir(f"/sys/module/{name}"):
                output_of("rmmod", name)

    def __enter__(self) -> None:
        pass

    def draw(self) -> None:
        self.take_down()
        self.screen = picture.draw(self.display)

    def take_down(self) -> None:
        if self.screen:
            self.screen.close()

    def switch_to(self, spec: Spec) -> bool:
        """Show this display in place of what runs now, or say why that takes a reboot."""
        self.take_down()
        self.display = ""
        self.display = self.load(spec)
        return bool(self.display)

    def keep(self) -> None:
        self.kept = True
        picture.clear(self.display)
        self.take_down()

    def refuse_impossible(self, spec: Spec) -> None:
        """For a correction that this kind of board has no way to make."""

    def bus(self, spec: Spec) -> int | None:
        raise NotImplementedError

    def can_reload(self, spec: Spec) -> bool:
        raise NotImplementedError

    def load(self, spec: Spec) -> str:
        """Returns the folder of the display's attributes, or ""."""
        raise NotImplementedError

    def restore(self) -> None:
        raise NotImplementedError
