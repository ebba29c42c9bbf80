# SPDX-License-Identifier: GPL-2.0
"""A display for the tests on the host: attributes in sandbox.sh, and a terminal as its node."""

from __future__ import annotations

import os
import re
import select
import shutil
import subprocess
import tty
import unittest
from pathlib import Path
from typing import Any

assert os.environ.get("LCD1602_SANDBOX"), "run this in sandbox.sh"

PROGRAMS = Path(os.environ["PROGRAMS"])
LIBRARY = os.environ["LIBRARY"]
# Only a failure takes this long.
PATIENCE = 120
# The tests are root, but a command after this is bound by the modes of files.
UNPRIVILEGED = ["setpriv", "--bounding-set=-all", "--inh-caps=-all"]
END_OF_PICTURE = re.compile(r"\x1b\[\?12[hl]")


class Display:
    def __init__(self, name: str = "lcd1602", columns: int = 16, rows: int = 2,
                 board: tuple[str, str, str] | None = None) -> None:
        """The board is an I2C device's name, an expander and its pins."""
        self.folder = Path("/sys/class/misc", name)
        self.node = Path("/dev", name)
        self.light = Path(f"/sys/class/leds/{name}::backlight/brightness")
        self.master, self.slave = os.openpty()
        self.received = b""
        tty.setraw(self.slave)
        self.node.symlink_to(os.ttyname(self.slave))
        self.light.parent.mkdir(parents=True)
        self.light.write_text("1\n")
        self.folder.mkdir(parents=True)
        attributes = {"columns": str(columns), "rows": str(rows)}
        if board:
            device, attributes["expander"], attributes["pins"] = board
            (self.folder / "device").symlink_to(f"../../../{device}")
        for attribute, value in attributes.items():
            (self.folder / attribute).write_text(f"{value}\n")

    def remove(self) -> None:
        self.node.unlink()
        shutil.rmtree(self.folder)
        shutil.rmtree(self.light.parent)
        os.close(self.master)
        os.close(self.slave)

    def receive(self, seconds: float) -> bool:
        if select.select([self.master], [], [], seconds)[0]:
            self.received += os.read(self.master, 65536)
            return True
        return False

    def pictures(self) -> list[str]:
        """All that have come, each as its rows with a bar between them."""
        while self.receive(0):
            pass
        text = self.received.decode(errors="replace")
        return ["|".join("".join(chr(ord(cell) & 0xff) for cell in row).rstrip(" ")
                         for row in re.findall(r"\x1b]1602;row\d=([^\a]*)\a", picture))
                for picture in END_OF_PICTURE.split(text)[:-1]]

    def comes_to(self, picture: str) -> None:
        while self.pictures()[-1:] != [picture]:
            assert self.receive(PATIENCE), f"got {self.pictures()}, expected {picture}"


class Case(unittest.TestCase):
    maxDiff = None

    def display(self, *args: Any, **kwargs: Any) -> Display:
        display = Display(*args, **kwargs)
        self.addCleanup(display.remove)
        return display

    def start(self, *command: str | Path, **options: str) -> subprocess.Popen[str]:
        """Start a command with the library alone. Each keyword is an option."""
        variables = {f"LCD1602_RUN_{name.upper()}": value for name, value in options.items()}
        process = subprocess.Popen(
            command, text=True, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env={"PATH": f"{PROGRAMS}:{os.environ['PATH']}", "LD_PRELOAD": LIBRARY, **variables})
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def finish(self, process: subprocess.Popen[str],
               display: Display | None = None) -> tuple[int, str]:
        """Returns its status and what it said. A full terminal would stop it."""
        assert process.stdin and process.stdout and process.stderr
        process.stdin.close()
        for _ in range(PATIENCE * 100):
            if process.poll() is not None:
                return process.returncode, process.stdout.read() + process.stderr.read()
            display.receive(0.01) if display else select.select([], [], [], 0.01)
        self.fail(f"{process.args!r} does not end")
