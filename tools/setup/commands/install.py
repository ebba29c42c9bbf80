# SPDX-License-Identifier: GPL-2.0
"""The steps of installing that are more than unpacking files, for make install and the package."""

from __future__ import annotations

import os

from apply.files import missing_overlays, remove_overlays, replace
from ask.talk import complain, say
from commands.service import SWITCH
from decide import advice
from process import output_of, run
from read import boot, files, kernel
from records import HOME
from records.machine import Machine

USAGE = "usage: /usr/libexec/lcd1602/setup configure | remove | kernel RELEASE | storage"


def remove_bytecode() -> None:
    for folder, _, names in os.walk(HOME, topdown=False):
        if folder.endswith("/__pycache__"):
            for name in names:
                os.remove(f"{folder}/{name}")
            os.rmdir(folder)


def compile_bytecode() -> None:
    """Without it a Pi Zero takes seconds to start the command, which never writes any itself."""
    import compileall

    remove_bytecode()
    compileall.compile_dir(HOME, quiet=2)


def apply_udev_rule() -> None:
    """There is no udev to talk to in a chroot, and the next boot does the same."""
    if output_of("udevadm", "control", "--reload") is not None:
        for display in files.paths("/sys/class/misc", "lcd1602"):
            run("udevadm", "trigger", "--action=change",
                f"--parent-match={os.path.realpath(f'{display}/device')}")


def saved_in(machine: Machine) -> str:
    """The file that the owner would edit to be rid of the display, or "" if none is saved."""
    if not machine.boot:
        return machine.rule_file * os.path.exists(machine.rule_file)
    return next((path for path in (machine.boot.source, machine.boot.config)
                 if "\ndtoverlay=lcd1602" in f"\n{files.text(path)}"), "")


def say_next_step(machine: Machine) -> None:
    if not kernel.has_module(machine):
        say("lcd1602 is installed, but cannot work with the running kernel.",
            advice.for_missing_module(kernel.read_kernel(machine), machine), "")
    elif os.path.isdir("/sys/module/lcd1602"):
        say("lcd1602 is installed. The module that is loaded runs until the next boot.")
    else:
        say("lcd1602 is installed.")

    if path := saved_in(machine):
        say(f"The display in {path} stays as it is. Reboot, and it uses this version.")
    elif machine.is_pi and not machine.boot:
        say("There is no config.txt in /boot/firmware or /boot. Mount the boot partition,",
            "and run: sudo lcd1602-setup")
    else:
        say("To set up a display, run: sudo lcd1602-setup")


def configure(machine: Machine) -> bool:
    if output_of("getent", "group", "gpio") is None and not run("groupadd", "--system", "gpio"):
        return False
    compile_bytecode()
    if obstacle := boot.storage_obstacle(machine):
        complain(obstacle)
    if machine.boot:
        replace(missing_overlays("", machine.boot))
    apply_udev_rule()
    say("")
    say_next_step(machine)
    run(SWITCH, "upgraded")
    user = os.environ.get("SUDO_USER", "root")
    if user != "root" and "gpio" not in (output_of("id", "-nG", user) or "").split():
        say(f"To use the display without sudo: sudo usermod -aG gpio {user}")
    return True


def remove(machine: Machine) -> bool:
    """The group stays, since other software and the users' accounts may rely on it."""
    output_of(SWITCH, "off", "/")
    remove_bytecode()
    if machine.boot:
        if obstacle := boot.storage_obstacle(machine):
            complain(obstacle)
        remove_overlays(machine.boot)
    if path := saved_in(machine):
        say(f"Delete the dtoverlay=lcd1602 lines from {path}, with their dtparam lines."
            if machine.boot else f"Delete {path}, which adds the display.")
    return True


def tell(obstacle: str) -> bool:
    """These questions succeed if there is an obstacle, and print it."""
    if obstacle:
        say(obstacle)
    return bool(obstacle)


def main(arguments: list[str]) -> int:
    machine = boot.read_board("", image=False)
    if arguments == ["configure"]:
        return not configure(machine)
    if arguments == ["remove"]:
        return not remove(machine)
    if arguments == ["storage"]:
        return not tell(boot.storage_obstacle(machine))
    if len(arguments) == 2 and arguments[0] == "kernel":
        return not tell(advice.kernel_obstacle(kernel.read_kernel(machine, arguments[1]), machine))
    complain(USAGE)
    return 2
