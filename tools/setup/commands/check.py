# SPDX-License-Identifier: GPL-2.0
"""--check and --report: change nothing, and say what is wrong and what to do."""

from __future__ import annotations

import os
import sys

from ask.talk import say
from commands import service
from commands.check_display import check_displays
from commands.check_rule import check_rule
from commands.findings import Findings
from decide import advice
from decide.config_txt import LONGEST_LINE, encoding_fault, trim
from decide.rule import describe
from decide.values import nearest
from read import boot, files, kernel
from read.running import Running, displays
from records.catalogue import OVERLAYS
from records.machine import Boot, Machine


def check_kernels_of_image(found: Findings) -> None:
    machine = found.machine
    boots_32_bit = machine.boot and "0" in boot.config_values(machine.boot, "arm_64bit")
    kernels, lacking = kernel.read_kernels(machine), []
    for each in kernels:
        if each.has_module:
            found.fact("Kernel", f"{each.release}, with the module")
        elif advice.kernel_obstacle(each, machine) and not (each.is_64_bit_on_32 and boots_32_bit):
            found.problem(advice.for_missing_module(each, machine))
        else:
            found.fact("Kernel", f"{each.release}, without the module")
            lacking.append(each)
    if lacking and not any(each.has_module for each in kernels):
        found.problem(advice.for_missing_module(lacking[-1], machine))


def check_kernel(found: Findings) -> None:
    found.fact("Kernel", f"{kernel.RELEASE} {os.uname().machine}")
    if not kernel.has_module(found.machine):
        found.problem(advice.for_missing_module(kernel.read_kernel(found.machine), found.machine))
    elif kernel.runs_old_module():
        found.problem("The driver's last version is still running.", "Reboot.")


def check_config(found: Findings, partition: Boot) -> None:
    from commands.check_line import check_line

    machine = found.machine
    found.fact("Boot", partition.config.removeprefix(machine.root))
    if obstacle := boot.storage_obstacle(machine):
        found.fact("Storage", obstacle.partition("\n")[0])
    if fault := encoding_fault(partition.config, files.text(partition.config)):
        found.problem(fault)
    for line in machine.settings:
        if line.key == "too-long":
            found.problem(f"The firmware reads only {LONGEST_LINE} of the {line.value} characters "
                          f"of {line.where}.", "Move the rest to a line of dtparam= below it.")
        elif line.key == "display" and line.applies == "never":
            found.fact("Unused", f"dtoverlay={line.value} ({line.where})")
        elif line.key == "display":
            found.fact("Overlay", f"dtoverlay={line.value} ({line.where}, under {line.section})")
            check_line(found, partition, line)
        elif line.key == "dtoverlay" and (meant := nearest(line.spec.overlay, OVERLAYS, 0.7)):
            if not os.path.exists(f"{boot.overlay_prefixes(partition)[0]}{line.spec.overlay}.dtbo"):
                found.problem(f"In {line.where}, there is no overlay {line.spec.overlay}. "
                              f"Did you mean {meant}?")
    if is_lost_by_update(machine, partition):
        found.problem("The next kernel update will write config.txt anew, without the display.",
                      f"Put its line in {partition.source}.",
                      "For a line of lcd1602-setup, this does it: sudo lcd1602-setup --yes")


def is_lost_by_update(machine: Machine, partition: Boot) -> bool:
    if partition.is_copied:
        return has_line(machine) and not any(
            trim(line).startswith(("dtoverlay=lcd1602", "include"))
            for line in files.text(partition.source).split("\n"))
    return partition.source != partition.config and any(
        line.key == "display" and line.file == "config.txt" for line in machine.settings)


def has_line(machine: Machine) -> bool:
    return any(line.key == "display" and line.applies != "never" for line in machine.settings)


def check_for_none(found: Findings) -> None:
    if unused := [line for line in found.machine.settings if line.key == "display"]:
        found.problem(f"The overlay is not loaded: {unused[-1].where} is under "
                      f"{unused[-1].section}, which is not for this board.",
                      "Put [all] on the line before it, and reboot.")
    else:
        found.problem("No display is set up.", "Run: sudo lcd1602-setup")


def system_name(root: str) -> str:
    name = files.text(f"{root}/etc/os-release").partition("PRETTY_NAME=")[2].partition("\n")[0]
    return " ".join((name.strip('"'), kernel.architecture(root)))


def report_running(found: Findings, running: Running) -> None:
    found.fact("Module", files.value("/sys/module/lcd1602/version") or (
        "loaded, from before 0.4.0" if os.path.isdir("/sys/module/lcd1602") else "not loaded"))
    found.fact("Python", sys.version.split()[0])
    for adapter in running.buses.adapters:
        found.fact("Bus", describe(adapter))
    for spec in running.overlays.values():
        if spec.overlay in OVERLAYS:
            found.fact("Loaded", str(spec))
    if os.getuid():
        found.note("without sudo, the driver's messages may be missing.")


def check(machine: Machine, report: bool) -> bool:
    """A report is a check with more facts, and more of the driver's log."""
    found = Findings(machine)
    found.fact("lcd1602", kernel.version())
    if not machine.image:
        found.fact("Board", machine.model)
    found.fact("System", system_name(machine.root))
    (check_kernels_of_image if machine.image else check_kernel)(found)
    if report and found.running:
        report_running(found, found.running)
    if machine.boot:
        check_config(found, machine.boot)
    else:
        found.fact("Boot", "no config.txt")
        check_rule(found)
    found.fact("Service", "on" if service.is_on(machine) else "off")
    if found.running:
        check_displays(found, found.running, log_lines=100 if report else 12)
    if not has_line(machine) and not machine.rule and (machine.image or not displays()):
        check_for_none(found)

    if found.problems:
        say(f"Problems found: {found.problems}.")
    else:
        say("", "No problem found. If the display is blank, turn its contrast; if that does not",
            "help, sudo lcd1602-setup tries the other pin maps.")
    return not found.problems
