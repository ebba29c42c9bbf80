# SPDX-License-Identifier: GPL-2.0
"""--check on a display's line of the boot configuration."""

from __future__ import annotations

import os

from commands.check_display import check_mute, check_unbound
from commands.findings import Findings
from decide import buses, clashes
from decide.claims import BUS_SWITCHES
from decide.faults import faults
from decide.mistakes import bus_switched_off, mistakes
from read import boot, files, kernel
from read.running import Running, used_pins
from records.machine import Boot, Setting
from records.spec import ON, name_of, value_of


def check_overlay(found: Findings, partition: Boot, name: str) -> None:
    root = found.machine.root
    file = f"{boot.overlay_prefixes(partition)[0]}{name}.dtbo"
    if not os.path.isfile(file):
        found.problem(f"The overlay is not installed: there is no {file}.", found.reinstall)
    elif files.blob(f"{boot.overlay_source(root)}/{name}.dtbo") not in (b"", files.blob(file)):
        found.problem(f"The overlay {file} is from another version.", found.reinstall)
    else:
        for kept in boot.flash_kernel_prefixes(root, partition):
            if not os.path.isfile(f"{kept}{name}.dtbo"):
                found.problem("The next kernel update will lose the overlay, which is not in "
                              f"{kept}.", found.reinstall)


def check_parameters(found: Findings, line: Setting) -> None:
    """Where the driver runs the display, it has the last word on what can work together."""
    problems = list(mistakes(line, found.machine))
    if not problems and not (found.running and found.running.display(line.spec)):
        problems = [f"In {line.where}, {fault}" for fault in faults(line.spec)][:1]
    for problem in filter(None, [*problems, bus_switched_off(line, found.machine)]):
        found.problem(problem)


def check_bus(found: Findings, line: Setting) -> None:
    machine, running, spec, where = found.machine, found.running, line.spec, line.where
    tree, given = running.buses if running else None, spec.get("i2c-path")
    # A bus on which the firmware has put the display is right.
    if not given or running and running.display(spec) and running.loaded_at(spec) is None:
        return
    loaded = running.overlays.values() if running else ()
    if not (target := buses.translate(given, machine, tree)):
        found.problem(f"i2c-path={given} in {where} names no I2C bus.",
                      buses.listing(machine, tree))
    elif target != given:
        found.problem(f"i2c-path={given} in {where} is not that bus's alias or path.",
                      f"Write i2c-path={target}.")
    elif fleeting := buses.fleeting_overlay(spec, machine, loaded):
        found.differs(f"The bus of {where} was loaded by hand.",
                      f"Add this before that line: dtoverlay={fleeting}")
    elif buses.needs_i2c_vc(spec, machine, tree) and not any(
            s.key == "dtparam" and s.applies != "never" and value_of(s.value) in ON
            and name_of(s.value) in BUS_SWITCHES["i2c0"] for s in machine.settings):
        found.problem(f"Before the Pi 5, the bus of {where} is off without dtparam=i2c_vc=on.",
                      f"Add that line to {machine.source}, and reboot.")


def check_clashes(found: Findings, line: Setting) -> None:
    tree, rest = found.running.buses if found.running else None, found.machine.beside(line)
    for clash in clashes.display_clashes(line.spec, rest, tree):
        found.problem(f"The display of {line.where} cannot work: {clash}")
    if clash := clashes.pin_clashes(line.spec, rest, tree, used_pins(found.running)):
        found.problem(clash)
    if clash := clashes.headphone_clash(line.spec, rest):
        (found.problem if clashes.jack_has_the_pwm(rest) else found.note)(clash)


def check_loaded(found: Findings, running: Running, line: Setting) -> None:
    spec, where = line.spec, line.where
    device = running.device(spec)
    if display := running.display(spec):
        check_mute(found, spec, display, where)
        if differences := running.differences(spec):
            found.differs(f"The display does not run as {where} says.", *differences,
                          "Reboot to get what is saved, or save what you want with: "
                          "sudo lcd1602-setup")
    elif not device and not running.buses.has_node("/__symbols__"):
        found.problem(f"The overlay of {where} is not loaded.",
                      "Reboot. If you have, the cause is that this kernel's devicetree has no",
                      "labels (__symbols__), which overlays need: use a newer kernel.")
    elif not device:
        found.differs(f"The overlay of {where} is not loaded.",
                      "Reboot. If you have, see what the firmware said: sudo vclog --msg")
    elif driver := files.link_name(f"{device}/driver"):
        found.problem(f"The driver {driver} has the address of {where}.",
                      "Take out the overlay that loads it, or give the display another address.")
    elif kernel.has_module(found.machine):
        if differences := running.differences(spec):
            found.differs(f"The device of {where} has no driver, and is not yet as the line says.",
                          *differences, "Reboot.")
        else:
            check_unbound(found, where, device)


def check_line(found: Findings, partition: Boot, line: Setting) -> None:
    """A fault in the line is the cause of whatever else is wrong with its display."""
    before = found.problems
    check_overlay(found, partition, line.spec.overlay)
    check_parameters(found, line)
    check_bus(found, line)
    check_clashes(found, line)
    if running := found.running:
        found.saved.append(os.path.basename(running.device(line.spec)))
        is_sound = found.problems == before
        if (is_sound or running.display(line.spec)) and not kernel.runs_old_module():
            check_loaded(found, running, line)
