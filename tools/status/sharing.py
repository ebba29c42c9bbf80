# SPDX-License-Identifier: GPL-2.0
"""Asking the driver whose screen is shown, and deciding when the pages return."""

from __future__ import annotations

import os
import time

# Whose screen is shown. The first three are the driver's words.
SHARED, FRONT, STANDBY, OURS = "shared", "front", "standby", "ours"
# The driver's clock and ours may differ by a timer tick. This many seconds is well above that.
SLACK = 0.05
# Whoever starts the service wants to see it. Earlier text gets this many seconds more at most.
GRACE = 5.0


class Watch:
    """The attributes screen and idle_ms, as they were at the last look()."""

    def __init__(self, directory: str) -> None:
        self.screen_file = os.open(f"{directory}/screen", os.O_RDONLY)
        try:
            self.idle_file = os.open(f"{directory}/idle_ms", os.O_RDONLY)
        except OSError:
            os.close(self.screen_file)
            raise
        self.words: list[str] = []
        self.shown = SHARED
        self.idle = 0.0
        # Whether the shared screen was edited, or another program's screen came, between two looks.
        self.edited = self.arrived = False
        # The clock before and after the reading of idle_ms.
        self.began = self.now = float("inf")

    def close(self) -> None:
        os.close(self.screen_file)
        os.close(self.idle_file)

    def look(self) -> None:
        words = os.pread(self.screen_file, 64, 0).decode().split()
        self.shown = OURS if words[1:] == [str(os.getpid())] else words[0]
        self.arrived = self.shown != OURS and self.words not in ([], words)
        self.words = words

        began = time.monotonic()
        idle = int(os.pread(self.idle_file, 64, 0)) / 1000
        now = time.monotonic()
        # The last edit is later than the one known so far, and not older than the last look.
        self.edited = (began - idle > self.now - self.idle + SLACK
                       and now - idle > self.began - SLACK)
        self.idle, self.began, self.now = idle, began, now


class Turn:
    """Other programs' text gets step_aside seconds on the display after its last edit.

    Time under a screen in front does not count, or the text might never be seen.
    """

    def __init__(self, step_aside: float, watch: Watch, is_blank: bool) -> None:
        self.step_aside = step_aside
        self.shown, self.now, self.idle = watch.shown, watch.now, watch.idle
        # For how long the text has been shown. At the start a blank screen is owed no time.
        self.seen = step_aside if is_blank else max(watch.idle, step_aside - GRACE)

    def note(self, watch: Watch, shown: str) -> None:
        if shown == OURS:
            self.seen = 0
        elif self.shown == SHARED:
            self.seen += watch.now - self.now
        if watch.edited:
            self.seen = min(self.seen, watch.idle)
        self.shown, self.now, self.idle = shown, watch.now, watch.idle

    def seconds_left(self) -> float:
        """Until the pages may return. An edit within SLACK of the last would go unnoticed."""
        if self.shown != SHARED:
            return float("inf")
        return max(self.step_aside - self.seen, 2 * SLACK - self.idle, 0)
