# SPDX-License-Identifier: GPL-2.0
"""What happens when: turning pages, dimming the light, and stepping aside."""

from __future__ import annotations

import contextlib
import select
import sys
import time

import pages
from book import Book
from config import Config
from controls import Buttons, Light
from display import MARK, Display, Interrupted, first_display

TICK = 1.0
# Text that is there at the start is of unknown age. It gets this long to change.
GRACE = 5.0
# What is written to the tty reaches the screen a moment later.
SETTLE = 0.05
# For how long a press lifts the night's dimming, if no time-out is set.
AWAKE = 30.0


def light_level(config: Config, idle: float, since_press: float, minute: int) -> int:
    """In percent of the usual brightness."""
    if config.light_timeout and idle >= config.light_timeout:
        return 0
    start, end = config.night or (0, 0)
    is_night = start <= minute < end if start <= end else not end <= minute < start
    if is_night and (config.night_level or since_press >= (config.light_timeout or AWAKE)):
        return config.night_level
    return 100


class Session:
    """From when a display appears until it goes, or the service stops."""

    def __init__(self, config: Config, name: str, stop: int) -> None:
        self.config, self.stop = config, stop
        self.display = Display(name)
        self.light = Light(name)
        self.buttons = Buttons(self.display.directory)
        self.book = Book(config, self.display.columns, self.display.rows)
        self.aside_until = self.active = time.monotonic()
        self.pressed = -float("inf")
        self.turn_at: float | None = None

    def run(self) -> None:
        try:
            self.begin()
            while self.wait(self.step(time.monotonic())):
                pass
        finally:
            self.book.close()
            self.light.dim(100)
            with contextlib.suppress(OSError):
                self.display.make_way()
            self.display.close()
            self.buttons.close()

    def begin(self) -> None:
        farewell = self.config.poweroff_message
        if farewell is None:
            farewell = pages.farewell(self.display.columns, self.display.rows)
        self.display.set_farewell(farewell)

        text = "".join(self.display.screen())
        if text.strip():
            self.aside_until += min(GRACE, self.config.step_aside)
        if MARK in text and (self.config.light_timeout or self.config.night):
            self.light.recover()

    def wait(self, seconds: float) -> bool:
        """Until there is something to do. False if that is to stop."""
        poll = select.poll()
        poll.register(self.display.node, 0)  # for the hang-up alone
        for file in self.stop, self.display.events, self.buttons.file:
            if file is not None:
                poll.register(file, select.POLLIN)
        ready = dict(poll.poll(max(seconds, 0) * 1000))
        if self.display.node in ready:
            raise OSError("it has gone")
        return self.stop not in ready

    def step(self, now: float) -> float:
        """Returns the seconds until the next."""
        self.buttons.connect()
        presses = self.buttons.presses()
        try:
            if self.display.writes():
                raise Interrupted
            if now < self.aside_until:
                # The buttons are the other program's too.
                return self.aside_until - now
            return self.show(now, presses)
        except Interrupted:
            self.step_aside()
            return 0

    def step_aside(self) -> None:
        self.light.dim(100)
        self.book.close()
        # Once we are aside, a flood of writes need not wake us so often.
        time.sleep(SETTLE if self.display.sent else TICK / 2)
        self.display.make_way()
        self.aside_until = self.active = time.monotonic() + self.config.step_aside
        self.book.page = self.book.part = 0
        self.turn_at = None

    def show(self, now: float, presses: list[int]) -> float:
        self.book.update(now)
        if presses:
            self.active = self.pressed = now
            # The first press in the dark only brings the light.
            if self.light.percent == 0 and self.light.usual:
                del presses[0]
            self.turn_at = None
        elif self.turn_at is not None and now >= self.turn_at:
            presses = [1]
        for direction in presses:
            self.book.turn(direction)
            self.turn_at = None

        if not (lines := self.book.screenful()):
            self.book.turn(1)
            lines, self.turn_at = self.book.screenful(), None
        self.display.draw(lines, glyphs=self.book.name == "clock")
        if self.turn_at is None:
            self.turn_at = now + max(self.book.seconds, self.display.scroll_time(lines))

        clock = time.localtime(time.time())
        self.light.dim(light_level(self.config, now - self.active, now - self.pressed,
                                   clock.tm_hour * 60 + clock.tm_min))
        return min(TICK, self.turn_at - now)


def serve(config: Config, stop: int) -> None:
    """Until there is something to read from stop."""
    said = ""
    while True:
        name = config.display or first_display()
        try:
            session = Session(config, name, stop)
            said = ""
            session.run()
        except OSError as error:
            if said != (said := f"lcd1602-status: waiting for /dev/{name}: {error}"):
                print(said, file=sys.stderr)
        if select.select([stop], [], [], TICK)[0]:
            return
