# SPDX-License-Identifier: GPL-2.0
"""From the command line to an action. Each action is imported only if it runs."""

import os

from ask.talk import say
from commands import service
from decide.options import USAGE, Options, parse
from process import catch_signals
from read.boot import read_machine
from records import Refusal
from records.machine import Machine


def machine_of(options: Options) -> Machine:
    if options.root is None:
        return read_machine("", image=False)
    if not os.path.isdir(options.root):
        raise Refusal(f'--root: "{options.root}" is not a directory.')
    return read_machine(os.path.realpath(options.root).rstrip("/"), image=True)


def change(options: Options, machine: Machine) -> bool:
    if not machine.image and os.getuid():
        raise Refusal("this needs root: sudo lcd1602-setup")
    if service.is_all_that_is_wanted(options, machine):
        return service.switch_alone(options, machine)
    if options.action == "remove":
        from commands.save import remove
        remove(options, machine)
        return service.switch(machine, options.status)

    from commands.pi import SetUp
    SetUp(options, machine).run()
    catch_signals()
    return service.settle(options, machine)


def main(arguments: list[str]) -> int:
    options = parse(arguments)
    if options.action == "help":
        say(USAGE)
        return 0
    if options.action == "check":
        from commands.check import check
        return not check(machine_of(options))
    return not change(options, machine_of(options))
