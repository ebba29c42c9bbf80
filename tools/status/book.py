# SPDX-License-Identifier: GPL-2.0
"""The pages in their order, and which screenful of which page is open."""

from __future__ import annotations

import os
import time

import machine
import pages
from command import Command
from config import BUILT_IN, Config

# The alarm is short, and its page may not be open just then.
WARNING_SECONDS = 300


class Book:
    def __init__(self, config: Config, columns: int, rows: int) -> None:
        self.config, self.columns, self.rows = config, columns, rows
        self.commands = {name: Command(config.sections[name])
                         for name in config.pages if name not in BUILT_IN}
        self.page = self.part = 0
        self.warn_until = 0.0
        self.low_voltage = False

    @property
    def name(self) -> str:
        return self.config.pages[self.page]

    @property
    def seconds(self) -> float:
        return self.config.sections[self.name].seconds or self.config.page_seconds

    def update(self, now: float) -> None:
        for command in self.commands.values():
            command.update(now)
        if machine.under_voltage():
            self.warn_until = now + WARNING_SECONDS
        self.low_voltage = now < self.warn_until

    def close(self) -> None:
        for command in self.commands.values():
            command.cancel()

    def lines(self) -> list[str]:
        size = self.columns, self.rows
        if self.name == "network":
            return pages.network(*size, os.uname().nodename.split(".")[0], machine.addresses())
        if self.name == "system":
            return pages.system(*size, machine.load(), machine.temperature(),
                                machine.memory_used(), machine.disk_used(), self.low_voltage)
        if self.name == "clock":
            time.tzset()
            return pages.clock(*size, time.localtime(time.time()))
        return self.commands[self.name].lines

    def parts(self) -> int:
        return -(-len(self.lines()) // self.rows)

    def screenful(self) -> list[str]:
        """Empty if the page has shrunk, or has nothing to show."""
        return self.lines()[self.part * self.rows:][:self.rows]

    def turn(self, step: int) -> None:
        """By 1 or -1, past the pages that have nothing to show."""
        self.part += step
        if 0 <= self.part < self.parts():
            return
        for _ in self.config.pages:
            self.page = (self.page + step) % len(self.config.pages)
            if parts := self.parts():
                self.part = 0 if step > 0 else parts - 1
                return
        self.part = 0
