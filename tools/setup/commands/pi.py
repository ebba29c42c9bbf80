# SPDX-License-Identifier: GPL-2.0
"""Setting up a display on a Raspberry Pi, or in an image of one, by a line of config.txt."""

from __future__ import annotations

from apply.overlays import OverlayTrial
from ask.talk import accepts, complain, say
from ask.wiring import confirm_wiring
from commands import judge, save
from commands.set_up import SetUp
from decide import buses, choice, clashes, rivals
from decide.options import Options
from read import files, i2c, kernel
from read.running import is_from_our_overlay, used_pins
from records import Refusal
from records.machine import Boot, Buses, Machine, Setting
from records.spec import BACKPACK, Spec


class PiSetUp(SetUp):
    trial: OverlayTrial | None

    def __init__(self, options: Options, machine: Machine, boot: Boot) -> None:
        super().__init__(options, machine)
        self.boot = boot
        self.trial = None if machine.image else OverlayTrial(machine, options.yes)
        self.running = self.trial.running if self.trial else None
        self.taken: Setting | None = None  # the owner's line for the same display

    @property
    def buses(self) -> Buses | None:
        return self.running.buses if self.running else None

    def resolve_bus(self, spec: Spec) -> Spec:
        if not (given := spec.get("i2c-path")):
            return spec
        if not (target := buses.translate(given, self.machine, self.buses)):
            raise Refusal(f"i2c-path={given} names no I2C bus.",
                          buses.listing(self.machine, self.buses))
        if target != given:
            say(f"The devicetree calls that bus {target}, so the line gets i2c-path={target}.")
            spec = spec.plus(f"i2c-path={target}")
        loaded = self.running.overlays.values() if self.running else ()
        if fleeting := buses.fleeting_overlay(spec, self.machine, loaded):
            raise Refusal("that bus was loaded by hand, and will be gone at the next boot.",
                          f"First add this to {self.boot.source}: dtoverlay={fleeting}")
        return spec

    def bus_to_scan(self, spec: Spec) -> int | None:
        if not self.trial:
            return None
        probe = Spec(BACKPACK, tuple(item for item in spec.items if item.startswith("i2c-path=")))
        if clash := clashes.pin_clashes(probe, self.machine, self.buses, used_pins(self.running)):
            if self.options.yes:
                raise Refusal(clash)
            say("A display on I2C cannot work here.", clash)
        elif (bus := self.trial.switch_bus_on(probe)) is not None and i2c.can_scan(bus):
            return bus
        elif self.options.yes:
            complain("The bus is off until a reboot, or the kernel lacks i2c-dev.")
        else:
            say("Cannot look for a backpack: the bus is off, or the kernel lacks i2c-dev.")
        return None

    def is_on_same_bus(self, old: Spec, spec: Spec) -> bool:
        return buses.share_a_place(old, spec.on(old.overlay).at(old.address), self.buses)

    def may_change_last(self, old: Spec) -> bool:
        return not (self.options.take_over and rivals.displays(self.machine))

    def take_over(self, spec: Spec) -> Spec | None:
        options = self.options
        for line in rivals.displays(self.machine) if options.take_over or not options.yes else ():
            if not choice.is_same_display(spec, rivals.as_ours(line), options.yes, self.buses):
                continue
            if not options.take_over:
                say("", f"{line.where} has a line for this display: dtoverlay={line.value}")
                if not accepts("Take that line over, with its settings?"):
                    continue
            self.taken = line
            return self.inherit(spec, rivals.as_ours(line), "addr", "i2c-path")
        return None

    def check(self, spec: Spec) -> None:
        machine = self.machine.without(self.taken)
        if spec.is_wired and self.trial:
            self.trial.switch_bus_back()  # the bus of the scan would have two of the pins
        clashes.refuse_clashes(spec, machine, self.buses, used_pins(self.running))
        if clash := clashes.headphone_clash(spec, machine):
            say(f"Warning: {clash}")
        save.need_effect(self.machine, self.boot, self.buses, spec, self.taken)
        if spec.is_wired:
            confirm_wiring(spec, self.options.yes, machine.image)

    def need_address(self, trial: OverlayTrial, spec: Spec) -> None:
        """Make sure of the address before anything is written to it."""
        running = trial.running
        if (bus := trial.switch_bus_on(spec)) is None:
            return
        if not (device := running.device(spec)):
            judge.need_answer(bus, spec, self.options.yes, running.can_load_overlays)
        elif not (any(buses.share_a_place(old, spec, running.buses) for old in trial.replaced)
                  or running.loaded_at(spec) is not None
                  or is_from_our_overlay(self.machine, device)):
            raise judge.held_by_another(bus, spec.address)

    def start(self, spec: Spec) -> None:
        assert self.trial
        trial, running, taken = self.trial, self.trial.running, self.taken
        if taken and taken.key != "display":
            say("The other driver keeps the display until the next boot.")
            return
        trial.replaced = [each for each in (taken and taken.spec, self.machine.old) if each]
        if not spec.is_wired:
            self.need_address(trial, spec)
        if kernel.runs_old_module():
            say("The driver's last version is still running.")
        elif spec.get("i2c-path") and not buses.node_of(spec, running.buses):
            say("The bus comes with the next boot.")
        elif (running.display(spec) and all(each.meaning == spec.meaning for each in trial.replaced)
              and not running.differences(spec)):
            trial.display = running.display(spec)
        else:
            trial.switch_to(spec)

    def save(self, spec: Spec) -> None:
        save.save(self.machine, self.boot, self.buses, spec, self.taken)
        if "overlayroot=tmpfs" in files.text(f"{self.boot.folder}/cmdline.txt"):
            say("That system has overlayroot=tmpfs: install the driver with that off.")
