# SPDX-License-Identifier: GPL-2.0
"""--check on the displays that run, and on the devices that the driver has not taken."""

from __future__ import annotations

import os
import time

from ask.talk import say
from commands.findings import Findings
from decide.advice import SECURE_BOOT, for_regular_file
from process import output_of
from read import files, i2c
from read.running import (Running, added_name, displays, driver_log, hiding_program,
                          is_from_our_overlay, is_module, light_fault, node_of)
from records.catalogue import OVERLAYS
from records.spec import Spec

SHOWN = ("columns", "rows", "status", "rom", "refresh_ms", "recoveries", "contrast", "tty",
         "controller", "expander", "display")
# A few repairs come from plugging and unplugging.
MANY_REPAIRS = 5


def check_unbound(found: Findings, where: str, device: str) -> None:
    """For a device that has no driver."""
    log = [line for line in driver_log() if os.path.basename(device) in line
           and ": /dev/lcd1602" not in line and "failed" not in line.partition("probe")[2]]
    if log and "cannot claim" in log[-1]:
        found.problem(f"A pin of {where} is in use by another driver:", log[-1],
                      "Give the display another pin, or take out the overlay that has it.")
    elif log:
        found.problem(f"The driver refused the display of {where}:", log[-1],
                      "Correct the parameter that it names.")
    elif os.path.isdir("/sys/module/lcd1602"):
        found.problem(f"The driver has not taken the display of {where}, and the log does not "
                      "say why.", "Reboot, and run this again with sudo.")
    else:
        found.problem(f"The driver has not taken the display of {where}.",
                      "Load it: sudo modprobe lcd1602", SECURE_BOOT * (not found.machine.is_pi))


def check_mute(found: Findings, spec: Spec, display: str, where: str) -> None:
    if spec.is_read and files.value(f"{display}/status") == "write-only":
        found.note(f"the backpack of {where} answers, and the module behind it does not.",
                   "If no text shows, it has another pin map, or is a pi_plate or an adafruit.",
                   "Run: sudo lcd1602-setup")


def check_absent(found: Findings, display: str) -> None:
    device = files.link_name(f"{display}/device")
    if not os.path.exists(f"{i2c.DEVICES}/{device}"):
        found.problem(f"The module of {os.path.basename(display)} does not answer.",
                      "Check its power and wires. With bus_readable, R/W must not be grounded.")
        return
    bus, address = int(device.partition("-")[0]), int(device[-2:], 16)
    if not is_module(f"{display}/device") and i2c.held_chip_answers(bus, address):
        found.problem(f"The backpack at {address:#04x} answers, and the module behind it does not.",
                      "Check its soldering. To try the other pin maps, run: sudo lcd1602-setup")
        return
    found.problem(f"Nothing answers at address {address:#04x}.",
                  i2c.what_answers(bus, range(0x08, 0x78)) if i2c.can_scan(bus) else
                  "Run this with sudo to see what does answer.",
                  "If the display is among those, run: sudo lcd1602-setup",
                  "If not, check its power, and whether SDA and SCL are swapped.")


def check_repairs(found: Findings, display: str) -> None:
    """If there have been some, it watches for a while to see whether they go on."""
    before = int(files.value(f"{display}/recoveries") or 0)
    time.sleep(3 if 0 < before < MANY_REPAIRS else 0)
    after = int(files.value(f"{display}/recoveries") or 0)
    if after != before or after >= MANY_REPAIRS:
        found.problem(
            f"The panel of {os.path.basename(display)} keeps being repaired: {after} times since "
            "it was set up.",
            "The cause is noise, a loose wire or a weak supply. Shorten the wires, and put",
            "100 nF across the module's supply. A reboot starts the count again.")


def may_write(user: str, group: int, node: str) -> bool:
    if os.getuid():
        return os.access(node, os.W_OK)
    # su would also fail for reasons of its own, such as PAM's rules.
    return output_of("setpriv", f"--reuid={user}", f"--regid={group}", "--init-groups",
                     "test", "-w", node) is not None


def check_permission(found: Findings, node: str) -> None:
    """For the user behind sudo, or the one who runs this."""
    import grp
    import pwd

    try:
        user = pwd.getpwuid(os.getuid()) if os.getuid() else pwd.getpwnam(os.environ["SUDO_USER"])
        if not user.pw_uid or may_write(user.pw_name, user.pw_gid, node):
            return
        group = grp.getgrgid(os.stat(node).st_gid)
    except (KeyError, OSError):
        return
    if not group.gr_gid:
        found.problem(f"You have no permission to use {node}: the udev rule has not given it a "
                      "group.", found.reinstall)
    elif group.gr_gid in os.getgrouplist(user.pw_name, user.pw_gid):
        found.problem(f"You have no permission to use {node} until you log in again.")
    else:
        found.problem(f"You have no permission to use {node}.",
                      f'Join its group, and log in again: sudo usermod -aG {group.gr_name} "$USER"')


def check_light(found: Findings, display: str, log: list[str]) -> None:
    if leds := files.paths(f"{display}/device/leds"):
        found.fact("Light", " ".join(f"{os.path.basename(led)}={files.value(f'{led}/brightness')}"
                                     for led in leds))
    if fault := light_fault(display, log):
        found.problem(f"The light of {os.path.basename(display)} does not answer:", fault,
                      "The line may name another module than yours. Run: sudo lcd1602-setup")


def check_saved(found: Findings, running: Running, display: str) -> None:
    """Find a display that the next boot will not bring back."""
    device, node = files.link_name(f"{display}/device"), node_of(display)
    if device in found.saved:
        return
    if not found.machine.boot:
        if added_name(f"{display}/device"):
            found.note(f"{node} is not from lcd1602-setup. Unless something of yours adds it,",
                       "it is gone after a reboot. To keep it, run: sudo lcd1602-setup")
        return
    for index, spec in running.overlays.items():
        if spec.overlay in OVERLAYS and os.path.basename(running.device(spec)) == device:
            found.differs(f"{node} was loaded by hand, as overlay {index}: {spec}",
                          "It has no line, so it is gone after a reboot. "
                          "To keep it, run: sudo lcd1602-setup")
            return
    if is_from_our_overlay(found.machine, f"{display}/device"):
        found.differs(f"{node} has no line any more, so it is gone after a reboot.")


def check_display(found: Findings, running: Running, display: str, log: list[str]) -> None:
    node = node_of(display)
    state = {name: value for name in SHOWN if (value := files.value(f"{display}/{name}"))}
    found.fact("Display", f"{node} on {files.link_name(f'{display}/device')}: "
               + " ".join(f"{name}={value}" for name, value in state.items()))
    (check_absent if state.get("status") == "absent" else check_repairs)(found, display)
    if hidden := hiding_program(display):
        found.note(hidden)
    check_light(found, display, log)
    check_saved(found, running, display)
    if not os.path.isfile(node):
        check_permission(found, node)


def check_displays(found: Findings, running: Running, log_lines: int) -> None:
    log = driver_log()
    for display in displays():
        check_display(found, running, display, log)
    for name in files.names("/dev"):
        is_ours = name in ("lcd", "lcd1602") or name.startswith(("lcd1602-", "ttyLCD"))
        if is_ours and os.path.isfile(f"/dev/{name}"):
            found.problem(for_regular_file(f"/dev/{name}"))
    if log:
        say("", "The driver's last messages:", *(f"    {line}" for line in log[-log_lines:]))
