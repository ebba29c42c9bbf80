# SPDX-License-Identifier: GPL-2.0
"""An upgrade from 0.3.0 while its status service runs, as parts/upgrade.sh prepares it."""

from pathlib import Path

from harness import BACKPACK, run, same, wait_for
from owner import Owner

PAGE = r"My own page\|"
SCREEN = Path("/sys/class/misc/lcd1602-desk/screen")


def service(name: str) -> str:
    return run(f"systemctl show --value -p {name} lcd1602-status")


def old_service_runs() -> None:
    """0.3.0 shows the owner's page"""
    BACKPACK.comes_to(PAGE)
    assert not SCREEN.exists()


def asks_for_reboot() -> None:
    """after make install, the new service says that the old driver needs a reboot"""
    old = service("MainPID")
    with Owner() as owner:
        assert "Reboot" in owner.run("sudo make install")
    wait_for("(?is).*reboot.*", lambda: run("journalctl -b -o cat -u lcd1602-status"))
    assert service("MainPID") not in (old, "0")


def harms_nothing() -> None:
    """the service leaves the display to others and does not fail"""
    with Owner() as owner:
        owner.run("echo Hello > /dev/lcd1602-desk")
    same((BACKPACK.text(), BACKPACK.state("lit")), ("Hello|", "1"))
    same((service("ActiveState"), service("NRestarts")), ("active", "0"))


def new_service_runs() -> None:
    """the new driver shows the owner's page on the service's own screen"""
    BACKPACK.comes_to(PAGE)
    same(SCREEN.read_text(), f"standby {service('MainPID')}\n")
    same(run("cat /sys/module/lcd1602/version"), run("cat /usr/share/lcd1602/version"))


def files_are_whole() -> None:
    """config.txt and lcd1602-status.conf are as their owner left them"""
    run("cmp /tests/config.txt /boot/firmware/config.txt")
    run("cmp /tests/lcd1602-status.conf /etc/lcd1602-status.conf")
