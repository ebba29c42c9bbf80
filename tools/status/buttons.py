# SPDX-License-Identifier: GPL-2.0
"""The buttons of a display that has some."""

from __future__ import annotations

import glob
import os
import struct

from journal import Trouble

NODES = "/dev/input"
# struct input_event: a time in two longs, a type, a code and a value.
INPUT_EVENT = struct.Struct("llHHi")
EV_KEY, PRESSED = 1, 1
# BTN_DPAD_UP, BTN_DPAD_LEFT, KEY_UP and KEY_LEFT
BACKWARD = (0x220, 0x222, 103, 105)


class Buttons:
    """They are read as an input device, since reading the tty would take them from others."""

    def __init__(self, directory: str) -> None:
        self.inputs = f"{directory}/device/input"
        self.file: int | None = None
        self.trouble = Trouble()

    def connect(self) -> None:
        """udev may hand the buttons over later than the display."""
        if self.file is not None or not os.access(self.inputs, os.F_OK):
            return
        events = glob.glob(f"{self.inputs}/input*/event*")
        if not events:
            self.trouble.report("the buttons have no event device: load the module evdev")
            return
        path = f"{NODES}/{os.path.basename(events[0])}"
        try:
            self.file = os.open(path, os.O_RDONLY | os.O_NONBLOCK)
        except OSError as error:
            self.trouble.report(f"cannot open the buttons, {path}: {error.strerror}")

    def presses(self) -> list[int]:
        """For each press since the last call, 1 for the next page or -1 for the previous."""
        try:
            data = b"" if self.file is None else os.read(self.file, 64 * INPUT_EVENT.size)
        except BlockingIOError:
            return []
        return [-1 if code in BACKWARD else 1
                for _, _, kind, code, value in INPUT_EVENT.iter_unpack(data)
                if (kind, value) == (EV_KEY, PRESSED)]

    def close(self) -> None:
        if self.file is not None:
            os.close(self.file)
