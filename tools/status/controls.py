# SPDX-License-Identifier: GPL-2.0
"""The light and the buttons. A display may lack either."""

from __future__ import annotations

import contextlib
import glob
import os
import struct

from machine import read

# struct input_event: a time in two longs, a type, a code and a value.
INPUT_EVENT = struct.Struct("llHHi")
EV_KEY, PRESSED = 1, 1
# BTN_DPAD_UP, BTN_DPAD_LEFT, KEY_UP and KEY_LEFT
BACKWARD = (0x220, 0x222, 103, 105)


class Light:
    """It is touched only to dim it, and to put back the brightness that it had."""

    def __init__(self, name: str) -> None:
        self.directory = f"/sys/class/leds/{name}::backlight"
        self.percent = 100
        self.usual = self.dimmed = 0

    def brightness(self) -> int:
        return int(read(f"{self.directory}/brightness") or 0)

    def write(self, brightness: int) -> bool:
        try:
            with open(f"{self.directory}/brightness", "w") as file:
                print(brightness, file=file)
        except OSError:
            return False
        return True

    def dim(self, percent: int) -> None:
        if percent == self.percent:
            return
        # A brightness that someone else has set meanwhile is the usual one now.
        if self.percent == 100 or self.brightness() != self.dimmed:
            self.usual = self.brightness()
        # Rounded up, so a light that only switches goes off at 0 alone.
        level = -(-self.usual * percent // 100)
        # A trigger is the owner's choice, and writing 0 would end it.
        if "[none]" in (read(f"{self.directory}/trigger") or "[none]") and self.write(level):
            self.percent, self.dimmed = percent, level

    def recover(self) -> None:
        """After a run that was killed, and may have left it dimmed."""
        self.write(int(read(f"{self.directory}/max_brightness") or 0))


class Buttons:
    """Read as an input device: reading the tty would take them from other programs."""

    def __init__(self, directory: str) -> None:
        self.inputs = f"{directory}/device/input"
        self.file: int | None = None

    def connect(self) -> None:
        """udev may hand the buttons over later than the display."""
        if self.file is None and os.access(self.inputs, os.F_OK):
            for path in glob.glob(f"{self.inputs}/input*/event*")[:1]:
                with contextlib.suppress(OSError):
                    self.file = os.open(f"/dev/input/{os.path.basename(path)}",
                                        os.O_RDONLY | os.O_NONBLOCK)

    def presses(self) -> list[int]:
        """For each, 1 to turn on and -1 to turn back."""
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
