# SPDX-License-Identifier: GPL-2.0
"""How bright the display is when: the settings light_timeout, night and dim_others."""

from __future__ import annotations

import time

from config import Config
from dimmer import Dimmer, private_directory
from display import IN_FRONT, ON_STANDBY, Display, Screen
from sharing import FRONT, OURS, Watch

LEDS = "/sys/class/leds"
OLEDS = ("ws0010", "us2066")
# For how many seconds a dark display wakes at night, if no time-out is set.
AWAKE = 30.0


def light_level(config: Config, idle: float, since_woken: float, minute: int) -> int:
    """In percent of the usual brightness."""
    if config.light_timeout and idle >= config.light_timeout:
        return 0
    start, end = config.night or (0, 0)
    is_night = start <= minute < end if start <= end else not end <= minute < start
    if is_night and (config.night_level or since_woken >= (config.light_timeout or AWAKE)):
        return config.night_level
    return 100


class Lighting:
    """An OLED has no light, so a blank screen covers it instead.

    The attribute display stays the owner's, and a service that is killed leaves no cover.
    """

    def __init__(self, config: Config, display: Display) -> None:
        self.config, name = config, display.name
        notes = private_directory()
        controller = display.get("controller").rpartition(",")[2]
        self.light = Dimmer(f"{LEDS}/{name}::backlight/brightness", notes and f"{notes}/{name}",
                            f"{display.directory}/light_offs")
        self.contrast = (Dimmer(f"{display.directory}/contrast", notes and f"{notes}/{name}:oled")
                         if controller == "us2066" else None)
        self.cover = Screen(Display(name)) if controller in OLEDS else None
        # When the time-out began, and when a button or an edit last woke the display.
        self.active, self.woken = time.monotonic(), -float("inf")
        self.was_ours = False

    def close(self) -> None:
        self.light.dim(100)
        if self.contrast:
            self.contrast.dim(100)
        if self.cover:
            self.cover.display.close()

    @property
    def is_covered(self) -> bool:
        return bool(self.cover and self.cover.is_held)

    @property
    def is_dark(self) -> bool:
        return self.is_covered or bool(self.light.percent == 0 and self.light.usual)

    def level(self, watch: Watch, is_ours: bool, pressed: bool) -> int:
        if not self.config.light_timeout and not self.config.night:
            return 100
        now, was_ours, self.was_ours = watch.now, self.was_ours, is_ours
        if self.config.dim_others:
            if pressed or watch.edited or watch.arrived:
                self.active = self.woken = now
        elif not is_ours:
            return 100
        elif pressed:
            self.active = self.woken = now
        elif not was_ours:
            self.active = now
        clock = time.localtime(time.time())
        return light_level(self.config, now - self.active, now - self.woken,
                           clock.tm_hour * 60 + clock.tm_min)

    def update(self, watch: Watch, is_ours: bool, pressed: bool) -> None:
        level = self.level(watch, is_ours, pressed)
        self.light.dim(level)
        # A US2066 still glows at a contrast of 0.
        if self.contrast and level:
            self.contrast.dim(level)
        if not self.cover:
            return
        if level:
            self.cover.leave()
        elif not self.cover.is_held or watch.shown != OURS:
            # On standby, the cover gives way to an edit with no help from here.
            self.cover.ask(IN_FRONT if watch.shown == FRONT else ON_STANDBY)
