# SPDX-License-Identifier: GPL-2.0
"""The commands whose output is a page. They run beside the service, which never waits for one."""

from __future__ import annotations

import contextlib
import os
import re
import select
import signal
import subprocess
import time
from typing import IO

from config import Page
from journal import say
from orphans import Orphans

MAX_BYTES, MAX_LINES, MAX_WIDTH = 4096, 8, 120
PIPE_BYTES = 65536
# A control sequence, a string such as a window's title, or a plain escape.
ESCAPE = re.compile(r"(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]?|\x1b[]PX^_][^\a\x1b\n]*|\x1b[ -/]*[0-~]?")


def as_text(output: bytes) -> list[str]:
    """Only printable characters stay. The glyphs, U+F000 and up, are not among them."""
    lines = ESCAPE.sub("", output.decode(errors="replace")).rstrip().splitlines()
    return ["".join(filter(str.isprintable, re.sub(r"\s", " ", line)))[:MAX_WIDTH].rstrip()
            for line in lines[:MAX_LINES]]


def waiting(pipe: IO[bytes] | None, size: int) -> bytes | None:
    """What the pipe holds. That is None while it is empty, and b"" after its end."""
    assert pipe
    os.set_blocking(pipe.fileno(), False)
    try:
        return os.read(pipe.fileno(), size)
    except BlockingIOError:
        return None


class Command:
    def __init__(self, page: Page) -> None:
        self.page = page
        self.lines: list[str] = []
        self.process: subprocess.Popen[bytes] | None = None
        self.output = self.errors = b""
        # The command's stderr, until its end has been read.
        self.error_pipe: IO[bytes] | None = None
        self.started = -float("inf")
        self.fault = ""

    @property
    def prints_something(self) -> bool:
        return any(self.lines) and not self.fault

    def start_if_due(self, now: float) -> None:
        if self.process or now < self.started + self.page.every:
            return
        self.started, self.output, self.errors = now, b"", b""
        try:
            self.process = subprocess.Popen(
                self.page.command.encode(), shell=True, stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE, stderr=subprocess.PIPE, start_new_session=True)
            self.error_pipe = self.process.stderr
        except OSError as error:
            self.fail("failed", str(error))

    def read_errors(self) -> None:
        """A full pipe would stop the command. Only the start is kept, for the journal."""
        data = waiting(self.error_pipe, PIPE_BYTES) if self.error_pipe else None
        if data == b"":
            self.error_pipe = None
        elif data:
            self.errors += data[:MAX_BYTES - len(self.errors)]

    def collect(self, now: float) -> bool:
        """Take the result if the run is over, and say whether it is."""
        assert self.process
        status = self.process.poll()
        self.output += waiting(self.process.stdout, MAX_BYTES) or b""
        self.read_errors()
        if status == 0 or len(self.output) >= MAX_BYTES:
            self.lines, self.fault = as_text(self.output[:MAX_BYTES]), ""
        elif status is not None:
            self.fail("failed", f"exit status {status}. {' '.join(as_text(self.errors))}")
        elif now >= self.started + self.page.timeout:
            self.fail("timed out", f"after {self.page.timeout:g} s")
        else:
            return False
        self.stop()
        return True

    def fail(self, fault: str, cause: str) -> None:
        if fault != self.fault:
            say(f"[{self.page.name}] {fault}: {cause}")
        self.lines, self.fault = [self.page.name, fault], fault

    def cancel(self) -> None:
        """A run that is cut short is due again at once."""
        self.started = -float("inf")
        self.stop()

    def stop(self) -> None:
        """Kill the command's process group. One that is stuck in the kernel is reaped later."""
        assert self.process
        with contextlib.suppress(OSError):
            os.killpg(self.process.pid, signal.SIGKILL)
        with contextlib.suppress(subprocess.TimeoutExpired):
            self.process.wait(0.1)
        for pipe in self.process.stdout, self.process.stderr:
            assert pipe
            pipe.close()
        self.process = self.error_pipe = None


class Commands:
    """All the pages' commands, and the processes that they start."""

    def __init__(self, pages: list[Page]) -> None:
        self.named = {page.name: Command(page) for page in pages}
        self.orphans = Orphans()
        self.is_tidy = True

    def running(self) -> list[Command]:
        return [command for command in self.named.values() if command.process]

    def update(self, now: float) -> None:
        self.collect(now)
        for command in self.named.values():
            command.start_if_due(now)

    def collect(self, now: float) -> None:
        for command in self.running():
            if command.collect(now):
                self.is_tidy = False
        self.tidy()

    def cancel(self) -> None:
        for command in self.running():
            command.cancel()
            self.is_tidy = False
        self.tidy()

    def tidy(self) -> None:
        if not self.is_tidy:
            self.is_tidy = self.orphans.end([command.process.pid for command
                                             in self.named.values() if command.process])

    def wait(self, seconds: float, events: dict[int, int]) -> list[int]:
        """Poll for these events, and return the files that had one. stderr is read meanwhile."""
        end = time.monotonic() + seconds
        while True:
            pipes = {command.error_pipe.fileno(): command
                     for command in self.named.values() if command.error_pipe}
            poll = select.poll()
            for file, mask in (events | dict.fromkeys(pipes, select.POLLIN)).items():
                poll.register(file, mask)
            ready = []
            for file, _ in poll.poll(max(end - time.monotonic(), 0) * 1000):
                if file in pipes:
                    pipes[file].read_errors()
                else:
                    ready.append(file)
            if ready or time.monotonic() >= end:
                return ready
