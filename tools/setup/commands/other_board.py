# SPDX-License-Identifier: GPL-2.0
"""Setting up and removing a display on a machine that has no config.txt, by a udev rule."""

from __future__ import annotations

import os

from apply import files as changes
from apply.devices import DeviceTrial, delete
from ask.talk import menu, say
from commands import judge
from commands.set_up import SetUp
from decide import choice, rule
from decide.advice import NO_UDEV
from decide.options import Options
from process import ignore_signals, output_of
from read import i2c
from read.running import added_name, display_of, has_udev, read_adapters
from records import Refusal
from records.machine import Adapter, BusKey, Machine, Rule
from records.spec import Spec


def refuse_unmounted_pi(options: Options, machine: Machine) -> None:
    """Raspberry Pi OS leaves a note in /boot that has the name of the missing file."""
    root = machine.root
    if not options.bus and not machine.rule and (
            machine.is_pi or os.path.exists(f"{root}/boot/config.txt")):
        raise Refusal(f"there is no config.txt in {root}/boot/firmware or {root}/boot.",
                      "Mount the boot partition there. If this system boots without that file,",
                      "name the display's I2C bus with --bus.")


def saved_places(machine: Machine) -> list[tuple[int, int]]:
    """The bus and the address of the saved display, if its adapter is there."""
    if not machine.rule or machine.image:
        return []
    return [(adapter.number, machine.rule.spec.address)
            for adapter in rule.matching(machine.rule.bus, read_adapters())]


def key_for_image(options: Options, machine: Machine) -> BusKey:
    name = rule.glob(options.bus)
    if machine.rule and name in ("", machine.rule.bus.name):
        return machine.rule.bus
    if not name.strip("*") or rule.number_in(options.bus) is not None:
        raise Refusal("that system has no config.txt, so give the name of its I2C bus with --bus.",
                      "A number may change from boot to boot. i2cdetect -l there prints the names.",
                      "If it is a Raspberry Pi, mount its boot partition instead.")
    say(f'The display is added to every bus that is called "{name}".',
        "If that system has several, run this command there instead.")
    return BusKey(name)


def pick_adapter(options: Options, machine: Machine, adapters: list[Adapter]) -> Adapter:
    """No bus is ever touched on a guess. On a PC most lead to memory modules and monitors."""
    if options.bus:
        return rule.pick(options.bus, adapters)
    saved = rule.matching(machine.rule.bus, adapters) if machine.rule else []
    if len(saved) == 1 and (options.yes or choice.only_changes_settings(options)):
        return saved[0]
    if options.yes or not adapters:
        raise Refusal("say with --bus which I2C bus the display is on.", rule.listing(adapters))
    entries: list[tuple[Adapter | None, str]] = [
        (each, rule.describe(each) + ", as last time" * (each in saved)) for each in adapters]
    if adapter := menu("Which I2C bus is the display on? No other bus is touched. Do not guess:\n"
                       "the others may lead to memory modules, monitors or the power supply.",
                       [*entries, (None, "none of these")]):
        return adapter
    raise Refusal("nothing is set up.", rule.HOW_TO_GET_A_BUS)


class RuleSetUp(SetUp):
    trial: DeviceTrial | None = None

    def __init__(self, options: Options, machine: Machine) -> None:
        super().__init__(options, machine)
        refuse_unmounted_pi(options, machine)
        changes.need_editable(machine.root, machine.rule_file)
        if machine.image:
            self.key = key_for_image(options, machine)
            return
        rule.refuse_impossible(options.spec)
        judge.need_module(machine)
        adapter = pick_adapter(options, machine, adapters := read_adapters())
        self.key = rule.key_of(adapter, adapters)
        self.trial = DeviceTrial(adapter.number, saved_places(machine))

    def is_on_same_bus(self, old: Spec, spec: Spec) -> bool:
        if self.trial:
            return (self.trial.number, old.address) in self.trial.last
        return bool(self.machine.rule and self.machine.rule.bus == self.key)

    def bus_to_scan(self, spec: Spec) -> int | None:
        return self.trial.number if self.trial and i2c.can_scan(self.trial.number) else None

    def check(self, spec: Spec) -> None:
        rule.refuse_impossible(spec)

    def start(self, spec: Spec) -> None:
        assert self.trial
        trial, device = self.trial, i2c.device_at(self.trial.number, spec.address)
        if not os.path.exists(device):
            judge.need_answer(trial.number, spec, self.options.yes)
        elif not added_name(device):
            raise judge.held_by_another(trial.number, spec.address)
        if (spec == self.machine.old and trial.last == [(trial.number, spec.address)]
                and added_name(device) == rule.device_name(spec)):
            trial.display = display_of(device)
        if not trial.display:
            trial.switch_to(spec)

    def save(self, spec: Spec) -> None:
        rule.refuse_impossible(spec)
        path = self.machine.rule_file
        changes.replace({path: rule.text_of(Rule(self.key, spec)).encode()})
        say(f'{path} adds {spec} to the bus "{self.key.name}" whenever that appears.')
        if self.trial and has_udev():
            output_of("udevadm", "control", "--reload")
        elif self.trial:
            say(f"Warning: {NO_UDEV}")


def remove(options: Options, machine: Machine) -> None:
    refuse_unmounted_pi(options, machine)
    if not os.path.exists(path := machine.rule_file):
        say(f"There is no {path}, so lcd1602-setup has saved no display.")
        return
    changes.need_editable(machine.root, path)
    ignore_signals()
    os.remove(path)
    say(f"Removed {path}.")
    if not machine.image:
        output_of("udevadm", "control", "--reload")
    for place in saved_places(machine):
        delete(*place)
