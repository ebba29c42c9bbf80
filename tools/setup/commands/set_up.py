# SPDX-License-Identifier: GPL-2.0
"""The course of a set-up, on any board.

The options begin a spec, questions complete it, and a test picture corrects it. Only then is
it saved. A subclass knows how its kind of board names a bus, loads a display and keeps it.
"""

from __future__ import annotations

import os
from abc import ABC, abstractmethod

from apply.trial import Trial
from ask import display as questions
from ask.talk import say
from commands import judge
from decide import choice
from decide.chips import may_have_other_chip
from decide.faults import faults, refuse
from decide.options import Options
from process import ignore_signals
from read import i2c
from read.running import held_backpacks
from records import Refusal
from records.catalogue import is_shared_by_chips
from records.machine import Machine
from records.spec import AIP31068, US2066, Spec


class SetUp(ABC):
    trial: Trial | None  # an image has none

    def __init__(self, options: Options, machine: Machine) -> None:
        self.options, self.machine = options, machine

    @abstractmethod
    def is_on_same_bus(self, old: Spec, spec: Spec) -> bool:
        """Whether the display that was set up last is on the bus that this run is for."""

    @abstractmethod
    def bus_to_scan(self, spec: Spec) -> int | None:
        """None if no bus can be scanned."""

    @abstractmethod
    def check(self, spec: Spec) -> None:
        """Refuse what this machine cannot have."""

    @abstractmethod
    def start(self, spec: Spec) -> None:
        """Put the display on trial, unless it can only come with a reboot."""

    @abstractmethod
    def save(self, spec: Spec) -> None:
        """Make the display come at every boot."""

    def may_change_last(self, old: Spec) -> bool:
        """Whether a run that names no display means the one that was set up last."""
        return self.is_on_same_bus(old, old)

    def resolve_bus(self, spec: Spec) -> Spec:
        return spec

    def take_over(self, spec: Spec) -> Spec | None:
        """The spec with the settings of the owner's own line for it, if that is taken over."""
        return None

    def inherit(self, spec: Spec, other: Spec, *ruled_out: str) -> Spec:
        spec, invalid = choice.inherit(spec, other, (*ruled_out, *self.options.switched_off))
        say(*(f"Leaving out {item}, which is not valid." for item in invalid))
        return spec

    def find(self, spec: Spec, saved: Spec | None) -> Spec:
        """Look on the bus, if there is one to scan. Saved is the backpack that was set up on it."""
        bus, found = self.bus_to_scan(spec), []
        if bus is not None:
            found = choice.candidates(i2c.scan(bus), held_backpacks(bus),
                                      saved.address if saved else None, self.options)
        if not self.options.yes:
            if bus is not None and not found:
                say(i2c.what_answers(bus),
                    "No free backpack answers. If you have one, check its power, SDA and SCL.")
            return questions.ask_kind(spec, found, saved)
        others = "--address, --gpio, --aip31068 or --st7032"
        if bus is None:
            raise Refusal(f"cannot look for a backpack. Give {others}.")
        if not (address := choice.only_usual_address(found)):
            raise Refusal("no free backpack answers at 0x27 or 0x3f.", i2c.what_answers(bus),
                          f"Check the power, SDA and SCL, or give {others}.")
        return choice.backpack_at(spec, address)

    def needs_board(self, spec: Spec) -> bool:
        """At the usual address, the owner is asked only if the chip reads as another expander."""
        if spec.preset or spec.gives_pins or not is_shared_by_chips(spec.address):
            return False
        bus = self.trial.bus(spec) if self.trial else None
        return may_have_other_chip(spec) or (
            bus is not None and i2c.can_scan(bus) and bool(i2c.expander_at(bus, spec.address)))

    def with_details(self, spec: Spec, found: bool, taken: bool) -> Spec:
        """Ask for the product, the size and the supply. Found means by a scan or a menu."""
        asks, image = not self.options.yes, self.machine.image
        if spec.overlay == AIP31068 and not found and not spec.preset:
            spec = questions.name_module(spec, can_ask=asks and not image)
        elif (spec.is_backpack and asks and not taken and spec != self.machine.old
              and (found or not image) and self.needs_board(spec)):
            spec = questions.ask_board(spec)
        has_size = spec.get("columns") or spec.get("rows") or spec.fact("size")
        if found and asks and not taken and not has_size:
            spec = questions.ask_size(spec)
        return questions.ask_supply(spec, self.options.yes)

    def choose(self) -> Spec:
        options, old = self.options, self.machine.old
        spec = self.resolve_bus(options.spec)
        if old and choice.only_changes_settings(options) and self.may_change_last(old):
            return self.resolve_bus(self.inherit(spec.on(old.overlay), old))
        saved = old if old and old.is_backpack and self.is_on_same_bus(old, spec) else None
        if not options.yes and choice.may_be_module(spec, self.machine.image):
            spec = questions.ask_kind(spec, [spec.address], saved)
        spec = choice.with_implied_kind(spec)
        if found := choice.needs_finding(spec, options.yes):
            spec = self.find(spec, saved)
        if spec.overlay == US2066 and not spec.get("addr"):
            spec = questions.ask_oled_address(spec, options.yes)
        taken = self.take_over(spec)
        return self.with_details(taken or spec, found, bool(taken))

    def complete(self) -> None:
        spec, old = self.choose(), self.machine.old
        refuse(faults(spec))
        self.check(spec)
        if self.trial:
            self.start(spec := old if old and old.meaning == spec.meaning else spec)
            if self.trial.display:
                spec = judge.Judge(self.trial, spec, self.options.yes).judge()
        ignore_signals()
        self.save(spec)
        if old and (lost := choice.dropped(old, spec)):
            say(f"This drops these settings of the last set-up: {' '.join(lost)}")

    def run(self) -> None:
        if not (trial := self.trial):
            self.complete()
            say("The display starts at the next boot of that system.")
            if not os.path.isdir(f"{self.machine.root}/var/lib/dkms/lcd1602"):
                say("It also needs the driver, which DKMS does not have there yet.")
            return
        judge.need_module(self.machine)
        with trial:
            self.complete()
            if trial.display:
                trial.keep()
        if trial.kept:
            judge.say_how_to_try(trial.display, seen=not self.options.yes)
        else:
            say("A reboot is needed. If nothing shows after it, run: sudo lcd1602-setup --check")
