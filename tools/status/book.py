# SPDX-License-Identifier: GPL-2.0
"""The pages in their order, and which screenful of which page is open."""

from __future__ import annotations

import os
import time

import machine
import pages
from command import Commands
from config import BUILT_IN, Config

# The under-voltage alarm is short, and the page that shows it may not be open just then.
WARNING_SECONDS = 300


class Book:
    def __init__(self, config: Config, columns: int, rows: int) -> None:
        self.config, self.columns, self.rows = config, columns, rows
        self.commands = Commands([config.sections[name]
                                  for name in config.pages if name not in BUILT_IN])
        self.page = self.part = 0
        # Whether the open page is an exclusive one whose command prints something.
        self.is_held_open = False
        self.warn_until = 0.0
        self.low_voltage = False

    @property
    def name(self) -> str:
        return self.config.pages[self.page]

    @property
    def seconds(self) -> float:
        return self.config.sections[self.name].seconds or self.config.page_seconds

    def update(self, now: float) -> None:
        self.commands.update(now)
        self.open_exclusive_page()
        if machine.under_voltage():
            self.warn_until = now + WARNING_SECONDS
        self.low_voltage = now < self.warn_until

    def open_exclusive_page(self) -> None:
        """If several print something, the first of them wins."""
        names = [name for name, command in self.commands.named.items()
                 if command.page.exclusive and command.prints_something]
        self.is_held_open = bool(names)
        if names and names[0] != self.name:
            self.page, self.part = self.config.pages.index(names[0]), 0

    def close(self) -> None:
        """Stop the commands. The book opens at its first page again."""
        self.commands.cancel()
        self.page = self.part = 0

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
        return self.commands.named[self.name].lines

    def parts(self) -> int:
        return -(-len(self.lines()) // self.rows)

    def screenful(self) -> list[str]:
        """Empty if the page has shrunk, or has nothing to show."""
        return self.lines()[self.part * self.rows:][:self.rows]

    def turn(self, step: int) -> None:
        """Go on by 1 or -1 screenfuls, past the pages that have nothing to show."""
        self.part += step
        if 0 <= self.part < self.parts():
            return
        for _ in self.config.pages:
            if not self.is_held_open:
                self.page = (self.page + step) % len(self.config.pages)
            if parts := self.parts():
                self.part = 0 if step > 0 else parts - 1
                return
        self.part = 0
