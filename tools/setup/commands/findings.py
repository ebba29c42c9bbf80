# SPDX-License-Identifier: GPL-2.0
"""What --check prints: facts, notes, and problems with their cures.

It is fit for a bug tracker, so it holds no host name, no user name, no serial number and
nothing that a display shows.
"""

from __future__ import annotations

from ask.talk import say
from read.running import Running
from records.machine import Machine


def indented(lines: tuple[str, ...]) -> str:
    return "\n".join(filter(None, lines)).replace("\n", "\n    ")


class Findings:
    def __init__(self, machine: Machine) -> None:
        self.machine = machine
        self.running = None if machine.image else Running()
        self.problems = 0
        self.saved: list[str] = []  # the devices that the next boot brings back
        self.reinstall = (f"Run this{' in that system' * machine.image}, and reboot: "
                          "sudo /usr/libexec/lcd1602/setup configure")

    def fact(self, name: str, value: str) -> None:
        say(f"{name + ':':10} {value}")

    def note(self, *lines: str) -> None:
        say(f"Note: {indented(lines)}")

    def problem(self, *lines: str) -> None:
        """The first line is the cause, and the rest are the cure."""
        self.problems += 1
        say("", f"PROBLEM: {indented(lines)}", "")

    def differs(self, *lines: str) -> None:
        self.problem("The running and the saved set-up differ.", *lines)
