# SPDX-License-Identifier: GPL-2.0
"""Messages for the owner. Under systemd they go to the journal."""

from __future__ import annotations

import sys
import time

# udev gives a new display's files to the group gpio one after the other.
UDEV_SECONDS = 3.0


def say(message: str) -> None:
    print(f"lcd1602-status: {message}", file=sys.stderr)


class Trouble:
    """A failure of something that is tried again and again. It is logged once, if it lasts."""

    def __init__(self) -> None:
        self.log_at: float | None = None

    def report(self, message: str) -> None:
        now = time.monotonic()
        if self.log_at is None:
            self.log_at = now + UDEV_SECONDS
        elif now >= self.log_at:
            say(message)
            self.log_at = float("inf")

    def end(self) -> None:
        self.log_at = None
