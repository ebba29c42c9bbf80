# SPDX-License-Identifier: GPL-2.0
"""Judging the display on trial, by what the driver can tell and by what the owner sees."""

from __future__ import annotations

import os
import time

from apply import picture
from apply.trial import Trial
from ask import picture as questions
from ask.talk import say
from decide.advice import for_missing_module, for_regular_file
from decide.chips import refuse_other_chip, refuse_unknown_chip
from decide.choice import other_pin_maps
from read import files, i2c, kernel
from read.running import driver_log, hiding_program, light_fault, node_of
from records import MANUAL, Refusal
from records.catalogue import backpacks_at, is_shared_by_chips, listing
from records.machine import Machine
from records.spec import BACKPACK, ST7032, Spec


def need_module(machine: Machine) -> None:
    if not kernel.has_module(machine):
        raise Refusal(for_missing_module(kernel.read_kernel(machine), machine))


def nothing_answers(bus: int | None, spec: Spec) -> Refusal:
    others = bus is not None and i2c.can_scan(bus) and i2c.what_answers(
        bus, but=i2c.device_at(bus, spec.address))
    return Refusal(f"nothing answers at {spec.address:#04x}, so nothing is set up.", others or "",
                   "Check the power, SDA and SCL. For a display that you plug in later, "
                   "add --root /.")


def held_by_another(bus: int, address: int) -> Refusal:
    if driver := i2c.holder(bus, address):
        return Refusal(f"{address:#04x} is held by the driver {driver}, so it is left alone.")
    name = files.value(f"{i2c.device_at(bus, address)}/name")
    return Refusal(f"{address:#04x} belongs to the device {name}, so it is left alone.")


def need_answer(bus: int, spec: Spec, yes: bool, will_try: bool = True) -> None:
    """For a free address. A backpack must answer, but a module cannot be asked without a write."""
    if not spec.is_backpack or spec.address == 0x3E or not i2c.can_scan(bus):
        return
    if not i2c.answers(bus, spec.address):
        raise nothing_answers(bus, spec)
    if is_shared_by_chips(spec.address):
        chip = i2c.expander_at(bus, spec.address)
        # Where no trial follows, a backpack at the usual address is not written to at all.
        is_pcf = spec.fact("chip") == "PCF8574"
        if not chip and (will_try or not is_pcf or spec.address != Spec(BACKPACK).address):
            chip = i2c.ask_expander(bus, spec.address, (spec if is_pcf else Spec(BACKPACK)).pins)
        refuse_other_chip(spec, chip)
        if yes and not chip:
            refuse_unknown_chip(spec)


def has_trimmer(spec: Spec) -> bool:
    return (spec.is_wired or spec.is_backpack) and not spec.has("ws0010")


def no_text(spec: Spec) -> Refusal:
    return Refusal("the display shows no text, so nothing is set up.",
                   f"Check its supply and each wire. {MANUAL}/troubleshooting.rst goes by symptom.",
                   "If it is an OLED, run this again and pick that." * has_trimmer(spec),
                   "For a Pi Plate add pi_plate, and for Adafruit's backpack add adafruit."
                   * (spec.fact("chip") == "PCF8574" and is_shared_by_chips(spec.address)))


class Judge:
    """It corrects the spec until the picture is right, or until only a reboot can show it."""

    def __init__(self, trial: Trial, spec: Spec, yes: bool) -> None:
        self.trial, self.spec, self.yes = trial, spec, yes
        self.tried: list[str] = []  # "contrast", and the names of the pin maps

    def attribute(self, name: str) -> str:
        return files.value(f"{self.trial.display}/{name}")

    def show(self, spec: Spec) -> bool:
        changed, self.spec = spec != self.spec, spec
        if changed and not self.trial.switch_to(spec):
            return False
        self.trial.draw()
        return True

    def is_mute(self) -> bool:
        status = self.attribute("status")
        return status == "absent" or status != "ok" and self.spec.is_read

    def backpack_answers(self) -> bool:
        bus = self.trial.bus(self.spec) if self.spec.is_backpack else None
        return bus is not None and (self.attribute("status") != "absent"
                                    or i2c.held_chip_answers(bus, self.spec.address))

    def find_pin_map(self) -> bool:
        """Go to the first other pin map with which the module answers, or back to this one."""
        first = self.spec
        for other in other_pin_maps(first):
            say(f"Trying another pin map: {other.preset or 'usual'}.")
            if not self.show(other):
                raise Refusal("cannot try the other pin maps, so nothing is set up.")
            if not self.is_mute():
                return True
        self.show(first)
        return False

    def explain_mute_module(self) -> None:
        """A wrong pin map and a grounded R/W look alike, until another map gets an answer."""
        spec = self.spec
        maps = listing(backpacks_at(spec.address))
        say("", f"The backpack at {spec.address:#04x} answers, and the module behind it does not.")
        if self.trial.can_reload(spec) and self.find_pin_map():
            if self.yes:
                raise Refusal("the module answers with another pin map, so nothing is set up.",
                              f"Run this again with {self.spec.preset or 'no name of a board'}, "
                              "or without --yes.")
            say("The module answers with that one.")
        elif self.yes and self.attribute("status") == "absent":
            raise Refusal("nothing is set up. Check the module's supply and its soldering.",
                          "Or name another board, or give pin_rs and the rest:", maps)
        else:
            say("That is no fault on a board that grounds R/W. If no text shows, check the",
                "soldering, or name another board:", maps)

    def judge_status(self) -> None:
        """What the driver can tell, before the owner is asked."""
        if not self.is_mute():
            return
        if self.backpack_answers():
            self.explain_mute_module()
        elif not self.yes:
            say("", "The driver gets no answer from it. Check the power and the wires.")
        elif self.spec.is_wired:
            raise no_text(self.spec)
        else:
            raise nothing_answers(self.trial.bus(self.spec), self.spec)

    def correct_blank(self) -> Spec:
        """For a display that shows no text: the contrast first, and then the other pin maps."""
        if self.spec.overlay == ST7032:
            return questions.correct_contrast(self.spec, self.attribute("contrast"))
        if not self.tried and has_trimmer(self.spec):
            self.tried.append("contrast")
            say("", "At the wrong contrast a working display looks dead. Turn the trimmer or the",
                "potentiometer slowly from end to end, and stop at text or at faint boxes.",
                "A 5 V module shows nothing on 3.3 V, and a backpack's light needs its jumper.")
            return self.spec
        self.tried.append(self.spec.preset)
        for other in other_pin_maps(self.spec):
            if other.preset not in self.tried:
                say(f"Trying another pin map: {other.preset or 'usual'}.")
                return other
        raise no_text(self.spec)

    def corrected(self, seen: str) -> Spec:
        if seen == "blank":
            return self.correct_blank()
        if seen == "size":
            return questions.correct_size(self.spec)
        if seen == "dark":
            return questions.correct_light(self.spec)
        raise no_text(self.spec)

    def describe_picture(self) -> None:
        say("", f"The display should show this{' for a moment' * self.yes}, "
            "with three symbols in place of ???:", "",
            *(f"    {row}" for row in picture.picture(self.trial.display, "???")))

    def ask_owner(self) -> None:
        while (seen := questions.ask_what_shows(self.spec)) != "right":
            spec = self.corrected(seen)
            # Another pin map is worth a look even at the wrong size.
            if seen != "blank":
                self.trial.refuse_impossible(spec)
            if not self.show(spec):
                return
            self.describe_picture()
        # A display that has no power would be set up for nothing.
        if self.attribute("status") == "absent":
            raise Refusal("the driver still gets no answer from the display, so nothing is set up.")
        rom = "" if self.spec.fact("rom") else questions.ask_rom()
        # The attribute would do for now, but then the overlay would not match its line.
        if rom and rom != self.attribute("rom"):
            self.show(self.spec.plus(f"rom={rom}"))

    def judge(self) -> Spec:
        self.show(self.spec)
        self.judge_status()
        if not self.trial.display:
            return self.spec
        if self.spec.fact("light") and light_fault(self.trial.display, driver_log()):
            say("", "The light's chip does not answer. "
                "The module may be another than the one named.")
        self.describe_picture()
        if not self.yes:
            self.ask_owner()
        else:
            say("", "If it does not, turn the contrast, or run lcd1602-setup without --yes.")
            time.sleep(3 if os.isatty(1) else 0)
        return self.spec


def say_how_to_try(display: str, seen: bool) -> None:
    """A display is ready only if it answers, or if the owner has seen the picture."""
    node = node_of(display)
    if os.path.isfile(node):
        say(for_regular_file(node))
    elif seen or files.value(f"{display}/status") == "ok":
        say(f"The display is ready. Try: echo Hello > {node}")
    else:
        say("The display is set up, but its module gives no answer that would prove it right.",
            f"Look at it, and try: echo Hello > {node}")
    if files.value(f"{display}/screen").startswith("front"):
        say(f"Note: {hiding_program(display)}")
