# SPDX-License-Identifier: GPL-2.0
"""The status service, which has a program of its own for switching it."""

import os

from ask.talk import accepts, say
from decide.options import Options
from process import run
from read import boot, running
from records import SHARE, Refusal
from records.machine import Machine

SWITCH = os.path.normpath(f"{SHARE}/../../libexec/lcd1602/status-switch")


def is_on(machine: Machine) -> bool:
    return run(SWITCH, "is-on", machine.root)


def switch(machine: Machine, status: str) -> bool:
    """Switch it "on" or "off", or leave it as it is for ""."""
    return not status or run(SWITCH, status, machine.root)


def has_display(machine: Machine) -> bool:
    return bool(not machine.image and running.displays() or machine.old
                or machine.others("display"))


def is_all_that_is_wanted(options: Options, machine: Machine) -> bool:
    """With no display described, the options are about the service alone.

    Only "--yes --status" on a running system that has no display yet also looks for one.
    """
    if not options.status or options != Options(status=options.status, yes=options.yes,
                                                root=options.root):
        return False
    return options.status == "off" or not options.yes or machine.image or has_display(machine)


def switch_alone(options: Options, machine: Machine) -> bool:
    if obstacle := boot.storage_obstacle(machine, partition=False):
        raise Refusal(obstacle)
    if not switch(machine, options.status):
        return False
    if options.status == "on" and not has_display(machine):
        say("It waits for a display. To set one up: sudo lcd1602-setup")
    return True


def settle(options: Options, machine: Machine) -> bool:
    """After a set-up or --remove. Only an option or the owner's yes changes the service."""
    if options.status or options.yes or options.action or is_on(machine):
        return switch(machine, options.status)
    say("", "The status service shows this machine's address, load, temperature and time,",
        "and steps aside whenever you write to the display yourself.")
    return not accepts("Switch the status service on?") or switch(machine, "on")
