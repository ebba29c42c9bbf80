# SPDX-License-Identifier: GPL-2.0
"""From the command line to an action. Each action is imported only if it runs."""

import os

from ask.talk import say
from commands import service
from decide.options import USAGE, Options, parse
from process import catch_signals
from read.boot import read_machine, storage_obstacle
from read.kernel import version
from records import Refusal
from records.machine import Boot, Machine


def machine_of(options: Options) -> Machine:
    if options.root is None:
        return read_machine("", image=False)
    if not os.path.isdir(options.root):
        raise Refusal(f'--root: "{options.root}" is not a directory.')
    return read_machine(os.path.realpath(options.root).rstrip("/"), image=True)


def change_pi(options: Options, machine: Machine, boot: Boot) -> None:
    from apply import files
    from commands import pi, save

    if options.bus:
        raise Refusal("--bus is for a system that has no config.txt. Here, give i2c-path=BUS.")
    for path in boot.source, boot.config:
        files.need_editable(machine.root, path)
    if options.action == "remove":
        save.remove(options, machine, boot)
    else:
        pi.PiSetUp(options, machine, boot).run()


def change_other_board(options: Options, machine: Machine) -> None:
    from commands import other_board

    if options.action == "remove":
        other_board.remove(options, machine)
    else:
        other_board.RuleSetUp(options, machine).run()


def change(options: Options, machine: Machine) -> bool:
    if not machine.image and os.getuid():
        raise Refusal("this needs root: sudo lcd1602-setup")
    if service.is_all_that_is_wanted(options, machine):
        return service.switch_alone(options, machine)
    if obstacle := storage_obstacle(machine):
        raise Refusal(obstacle)
    if machine.boot:
        change_pi(options, machine, machine.boot)
    else:
        change_other_board(options, machine)
    catch_signals()
    return service.settle(options, machine)


def main(arguments: list[str]) -> int:
    options = parse(arguments)
    if options.action in ("help", "version"):
        say(USAGE if options.action == "help" else f"lcd1602-setup {version()}")
        return 0
    if options.action in ("check", "report"):
        from commands.check import check
        passed = check(machine_of(options), report=options.action == "report")
        return not passed and options.action == "check"
    return not change(options, machine_of(options))
