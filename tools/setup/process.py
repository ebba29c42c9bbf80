# SPDX-License-Identifier: GPL-2.0
"""Running other programs, waiting, and the signals that stop this one."""

from __future__ import annotations

import os
import time

from lean import Callable, signal

STOPPING = (signal.SIGHUP, signal.SIGINT, signal.SIGQUIT, signal.SIGPIPE, signal.SIGTERM)


class Interrupted(BaseException):
    """The command undoes what it has begun, and ends with status 130."""


def ignore_signals() -> None:
    for number in STOPPING:
        signal.signal(number, signal.SIG_IGN)


def catch_signals() -> None:
    """The first signal raises Interrupted. Later ones are ignored, so the way back is finished."""
    def interrupt(number: int, frame: object) -> None:
        ignore_signals()
        raise Interrupted

    for number in STOPPING:
        signal.signal(number, interrupt)


class SignalsHeld:
    """For making a change and noting it, between which no signal may come."""

    def __enter__(self) -> None:
        self.before = signal.pthread_sigmask(signal.SIG_BLOCK, STOPPING)

    def __exit__(self, *error: object) -> None:
        signal.pthread_sigmask(signal.SIG_SETMASK, self.before)


def become(command: tuple[str, ...], output: int | None) -> None:
    """In the child. A dtoverlay that is cut short leaves its list at odds with the kernel's."""
    try:
        ignore_signals()
        signal.pthread_sigmask(signal.SIG_UNBLOCK, STOPPING)
        if output is not None:
            os.dup2(output, 1)
            os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
        os.execvp(command[0], command)
    finally:
        os._exit(127)


def run(*command: str) -> bool:
    """Whether the command succeeded. The owner sees its output, and no signal stops it."""
    with SignalsHeld():
        if not (child := os.fork()):
            become(command, None)
        return os.waitpid(child, 0)[1] == 0


def output_of(*command: str) -> str | None:
    """What the command printed, or None if it failed. Its error messages are dropped."""
    source, sink = os.pipe()
    with SignalsHeld(), open(source, "rb") as pipe:
        if not (child := os.fork()):
            become(command, sink)
        os.close(sink)
        text = pipe.read().decode(errors="replace")
        return None if os.waitpid(child, 0)[1] else text


def comes_true(condition: Callable[[], object]) -> bool:
    """Wait five seconds or more for what udev and the kernel do in the background."""
    for _ in range(50):
        if condition():
            return True
        time.sleep(0.1)
    return False
