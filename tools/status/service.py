# SPDX-License-Identifier: GPL-2.0
"""The service's loop: turning the pages on a standby screen, and stepping aside for others."""

from __future__ import annotations

import contextlib
import os
import select

import pages
from book import Book
from buttons import Buttons
from config import Config
from display import Display, Screen, first_display, write
from journal import Trouble, say
from lighting import Lighting
from sharing import OURS, SHARED, Turn, Watch

# The longest time between two steps, in seconds.
TICK = 1.0


class OldDriver(OSError):
    """After an upgrade, the loaded driver has no screens until the next boot."""


class Session:
    """The work on one display, from when it appears until it goes or the service stops."""

    def __init__(self, config: Config, name: str, cleanup: contextlib.ExitStack) -> None:
        self.config = config
        self.display = display = cleanup.enter_context(contextlib.closing(Display(name)))
        if not os.path.exists(f"{display.directory}/screen") and display.get("rows"):
            raise OldDriver
        self.screen = Screen(display)
        self.watch = cleanup.enter_context(contextlib.closing(Watch(display.directory)))
        self.buttons = cleanup.enter_context(contextlib.closing(Buttons(display.directory)))
        self.lighting = cleanup.enter_context(contextlib.closing(Lighting(config, display)))
        self.book = cleanup.enter_context(
            contextlib.closing(Book(config, display.columns, display.rows)))
        self.watch.look()
        self.turn = Turn(config.step_aside, self.watch, display.shared_is_blank())
        self.turn_page_at: float | None = None
        self.has_left_farewell, self.farewell_trouble = False, Trouble()

    def run(self, stop: int) -> None:
        """Until there is something to read from stop."""
        while True:
            seconds = self.step()
            ready = self.book.commands.wait(seconds, {stop: select.POLLIN} | self.events())
            if stop in ready:
                return
            if self.display.node in ready:
                raise OSError("it has gone")

    def events(self) -> dict[int, int]:
        """What to poll for. With no event asked for, the node reports only its hang-up."""
        events = {self.display.node: 0, self.watch.screen_file: select.POLLPRI}
        if self.buttons.file is not None:
            events[self.buttons.file] = select.POLLIN
        # An edit must wake a dark display at once. At other times it can wait for the next step.
        if self.lighting.is_dark:
            events[self.watch.idle_file] = select.POLLPRI
        return events

    def step(self) -> float:
        """Do what is due, and return the seconds until the next step."""
        self.leave_farewell()
        self.buttons.connect()
        presses = self.buttons.presses()
        watch, lighting = self.watch, self.lighting
        watch.look()
        # An OLED's cover changes nothing about whose turn it is.
        is_covered = watch.shown == OURS and lighting.is_covered
        shown = self.turn.shown if is_covered else watch.shown
        self.turn.note(watch, shown)

        # An edit that came just before the service asked for its screen lies hidden under it.
        if watch.edited or shown == SHARED:
            self.step_aside()
        is_ours = shown == OURS and self.screen.is_held
        returns = not is_covered and not self.turn.seconds_left()
        seconds = self.turn.seconds_left() or TICK
        if returns or self.screen.is_held:
            # The buttons belong to whoever is shown, and the first press in the dark only wakes.
            seconds = self.show(presses[int(lighting.is_dark):] if is_ours else [])
        if returns:
            self.turn.note(watch, OURS)
        lighting.update(watch, is_ours or returns, bool(presses))
        return min(seconds, TICK)

    def leave_farewell(self) -> None:
        if self.has_left_farewell:
            return
        path, text = f"{self.display.directory}/poweroff_message", self.config.poweroff_message
        if text is None:
            text = pages.farewell(self.display.columns, self.display.rows)
        try:
            write(path, text)
            self.has_left_farewell = True
        except OSError as error:
            self.farewell_trouble.report(f"cannot set {path}: {error.strerror}")

    def step_aside(self) -> None:
        self.screen.leave()
        self.book.close()
        self.turn_page_at = None

    def show(self, presses: list[int]) -> float:
        """Draw the page that is due, and return the seconds until the next one is."""
        book, now, was_open = self.book, self.watch.now, self.book.page
        book.update(now)
        if presses or book.page != was_open:
            self.turn_page_at = None
        elif self.turn_page_at is not None and now >= self.turn_page_at:
            presses, self.turn_page_at = [1], None
        for direction in presses:
            book.turn(direction)

        if not (lines := book.screenful()):
            book.turn(1)
            lines, self.turn_page_at = book.screenful(), None
        self.screen.draw(lines, glyphs=book.name == "clock")
        if self.turn_page_at is None:
            self.turn_page_at = now + max(book.seconds, self.display.scroll_time(lines))
        return self.turn_page_at - now


def serve(config: Config, stop: int) -> None:
    """Serve each display that comes, until there is something to read from stop."""
    said = ""
    while True:
        name = config.display or first_display()
        try:
            with contextlib.ExitStack() as cleanup:
                session = Session(config, name, cleanup)
                said = ""
                session.run(stop)
            return
        except OldDriver:
            reason = (f"the driver of /dev/{name} is older than this service: "
                      "reboot to finish the upgrade")
        except OSError as error:
            reason = f"waiting for /dev/{name}: {error}"
        if reason != said:
            say(said := reason)
        if select.select([stop], [], [], TICK)[0]:
            return
