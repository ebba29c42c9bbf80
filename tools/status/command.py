# SPDX-License-Identifier: GPL-2.0
"""A page that shows a command's output. Nothing here waits for the command."""

from __future__ import annotations

import contextlib
import os
import re
import signal
import subprocess
import sys
from typing import IO

from config import Page

MAX_BYTES, MAX_LINES, MAX_WIDTH = 4096, 8, 120
# A control sequence, a string such as a window's title, or a plain escape.
ESCAPE = re.compile(r"(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]?|\x1b[]PX^_][^\a\x1b\n]*|\x1b[ -/]*[0-~]?")


def as_text(output: bytes) -> list[str]:
    """Only what is printable stays, which also rules out the glyphs' U+F000 and up."""
    lines = ESCAPE.sub("", output.decode(errors="replace")).rstrip().splitlines()
    return ["".join(filter(str.isprintable, re.sub(r"\s", " ", line)))[:MAX_WIDTH].rstrip()
            for line in lines[:MAX_LINES]]


def waiting(pipe: IO[bytes] | None) -> bytes:
    assert pipe
    os.set_blocking(pipe.fileno(), False)
    try:
        return os.read(pipe.fileno(), MAX_BYTES)
    except BlockingIOError:
        return b""


class Command:
    def __init__(self, page: Page) -> None:
        self.page = page
        self.lines: list[str] = []
        self.process: subprocess.Popen[bytes] | None = None
        self.output = b""
        self.started = -float("inf")
        self.fault = ""

    def update(self, now: float) -> None:
        """Between two calls, a full pipe holds a flood back."""
        if not self.process:
            if now >= self.started + self.page.every:
                self.start(now)
            return

        status = self.process.poll()
        self.output += waiting(self.process.stdout)
        if status == 0 or len(self.output) >= MAX_BYTES:
            self.lines, self.fault = as_text(self.output[:MAX_BYTES]), ""
        elif status is not None:
            said = " ".join(as_text(waiting(self.process.stderr)))
            self.fail("failed", f"exit status {status}. {said}")
        elif now >= self.started + self.page.timeout:
            self.fail("timed out", f"after {self.page.timeout:g} s")
        else:
            return
        self.stop()

    def start(self, now: float) -> None:
        self.started, self.output = now, b""
        try:
            self.process = subprocess.Popen(
                self.page.command.encode(), shell=True, stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE, stderr=subprocess.PIPE, start_new_session=True)
        except OSError as error:
            self.fail("failed", str(error))

    def fail(self, fault: str, cause: str) -> None:
        if fault != self.fault:
            print(f"lcd1602-status: [{self.page.name}] {fault}: {cause}", file=sys.stderr)
        self.lines, self.fault = [self.page.name, fault], fault

    def cancel(self) -> None:
        """A run that is cut short is made up for at the next update."""
        if self.process:
            self.started = -float("inf")
            self.stop()

    def stop(self) -> None:
        """With all that it has started. One that is stuck in the kernel is reaped later."""
        assert self.process
        with contextlib.suppress(OSError):
            os.killpg(self.process.pid, signal.SIGKILL)
        with contextlib.suppress(subprocess.TimeoutExpired):
            self.process.wait(0.1)
        for pipe in self.process.stdout, self.process.stderr:
            assert pipe
            pipe.close()
        self.process = None
