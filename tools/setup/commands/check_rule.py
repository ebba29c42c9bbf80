# SPDX-License-Identifier: GPL-2.0
"""--check on the udev rule of a machine that has no config.txt."""

import os

from commands.check_display import check_mute, check_unbound
from commands.findings import Findings
from decide import rule
from decide.advice import NO_UDEV
from read import files, i2c, kernel
from read.running import display_of, has_udev, read_adapters
from records import Refusal
from records.machine import Rule

AGAIN = "Run: sudo lcd1602-setup"


def check_added(found: Findings, saved: Rule, where: str) -> None:
    adapters = read_adapters()
    if len(buses := rule.matching(saved.bus, adapters)) != 1:
        found.problem(f"{where} adds the display to several buses." if buses else
                      f'The bus "{saved.bus.name}" is not there. Is its adapter plugged in?',
                      rule.listing(buses or adapters), "To pick the bus anew: sudo lcd1602-setup")
        return
    device = i2c.device_at(buses[0].number, saved.spec.address)
    found.saved.append(os.path.basename(device))
    name, wanted = files.value(f"{device}/name"), rule.device_name(saved.spec)
    if name != wanted:
        found.differs(f"{where} adds {wanted} as {found.saved[-1]}, and "
                      f"{name or 'no device'} is there now.",
                      "Reboot, or run: sudo lcd1602-setup --yes")
    elif display := display_of(device):
        check_mute(found, saved.spec, display, where)
    elif kernel.has_module(found.machine):
        check_unbound(found, where, device)


def check_rule(found: Findings) -> None:
    machine = found.machine
    where = machine.rule_file.removeprefix(machine.root)
    if not (saved := machine.rule):
        if os.path.exists(machine.rule_file):
            found.problem(f"{where} has been changed, and adds no display.", AGAIN)
        return
    found.fact("Rule", f'{saved.spec} on the bus "{saved.bus.name}" ({where})')
    try:
        rule.refuse_wrong_settings(saved.spec)
    except Refusal as fault:
        found.problem(f"In {where}, {fault}", AGAIN)
    if not machine.image:
        check_added(found, saved, where)
        if not has_udev():
            found.note(NO_UDEV)
