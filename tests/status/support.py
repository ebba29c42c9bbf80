# SPDX-License-Identifier: GPL-2.0
"""What several of the tests need: waiting, and plain files in place of a display."""

import contextlib
import io
import os
import tempfile
import unittest
from collections.abc import Callable, Iterator
from pathlib import Path
from time import monotonic, sleep
from unittest.mock import patch

from config import parse
from service import Session


def until(condition: Callable[[], object]) -> Iterator[None]:
    """For a loop that runs until the condition holds, and fails if it never does."""
    end = monotonic() + 120
    while not condition():
        assert monotonic() < end, "waited in vain"
        yield
        sleep(0.005)


class Desk:
    """A 16x2 whose attributes are plain files. The test plays the driver, and moves the clock."""

    def __init__(self, test: unittest.TestCase, **attributes: object) -> None:
        self.test = test
        self.root = Path(test.enterContext(tempfile.TemporaryDirectory()))
        self.now, self.edited_at = 1000.0, 0.0
        self.sent: list[str] = []
        self.log = test.enterContext(contextlib.redirect_stderr(io.StringIO()))
        for folder in "dev", "lcd1602", "lcd1602::backlight":
            (self.root / folder).mkdir()
        (self.root / "dev/lcd1602").touch()
        self.put(**{"rows": 2, "screen": "shared", "poweroff_message": "", **attributes})
        for name, value in {
                "display.CLASS": self.root, "display.NODES": self.root / "dev",
                "buttons.NODES": self.root / "dev", "lighting.LEDS": self.root,
                "display.Display.send": lambda _, text: self.sent.append(text),
                "os.get_terminal_size": lambda _: (16, 2), "time.monotonic": lambda: self.now,
        }.items():
            test.enterContext(patch(name, value))
        test.enterContext(patch.dict(os.environ, RUNTIME_DIRECTORY=f"{self.root}/run"))

    def path(self, name: str) -> Path:
        is_leds = name in ("brightness", "trigger")
        return self.root / ("lcd1602::backlight" if is_leds else "lcd1602") / name

    def put(self, **attributes: object) -> None:
        for name, value in attributes.items():
            self.path(name).write_text(f"{value}\n")

    def get(self, name: str) -> str:
        return self.path(name).read_text().strip()

    def start(self, settings: str) -> None:
        self.put(idle_ms=int((self.now - self.edited_at) * 1000))
        self.cleanup = self.test.enterContext(contextlib.ExitStack())
        self.session = Session(parse(settings.encode()), "lcd1602", self.cleanup)

    def step(self, after: float = 0, shown: str = "", edit: bool = False) -> str:
        """Returns what the service then sends. In shown, "us" stands for its PID."""
        self.now += after
        if edit:
            self.edited_at = self.now
        if shown:
            self.put(screen=shown.replace("us", str(os.getpid())))
        self.put(idle_ms=int((self.now - self.edited_at) * 1000))
        self.sent.clear()
        self.pause = self.session.step()
        return "".join(self.sent)
