# SPDX-License-Identifier: GPL-2.0
"""lcd1602-status, until it is switched on."""

import re
from pathlib import Path

from harness import BACKPACK, run, same
from owner import Owner

ADDRESS = r"raspberrypi\|192\.0\.2\.7"
# As the manuals of 0.1.0 and 0.2.0 had owners install it.
EXAMPLE = """[Service]
ExecStart=/bin/sh -e /usr/local/bin/lcd1602-status
DynamicUser=yes
SupplementaryGroups=gpio
Restart=always
[Install]
WantedBy=multi-user.target
"""
SCRIPT = "while :; do echo mine >/sys/class/misc/lcd1602/row0; sleep 1; done\n"


def off_at_first() -> None:
    """the service is off after an install and a set-up"""
    same(run("systemctl is-enabled lcd1602-status; systemctl is-active lcd1602-status; :"),
         "disabled\ninactive")


def by_hand() -> None:
    """lcd1602-status runs by hand, once or until Ctrl-C"""
    run("udevadm settle")
    with Owner() as owner:
        owner.type("lcd1602-status")
        BACKPACK.comes_to(ADDRESS)
        owner.interrupt()
        BACKPACK.comes_to(r"\|")
        assert "\nraspberrypi\n192.0.2.7\n" in owner.run("lcd1602-status --once")
        same(BACKPACK.text(), "raspberrypi|192.0.2.7")


def old_example() -> None:
    """an owner's old example outlives an upgrade, and the advice leads to the new service"""
    Path("/usr/local/bin").mkdir(parents=True)
    Path("/usr/local/bin/lcd1602-status").write_text(SCRIPT)
    Path("/etc/systemd/system/lcd1602-status.service").write_text(EXAMPLE)
    run("systemctl enable --now lcd1602-status")
    with Owner() as owner:
        advice = owner.run("sudo make install").partition("To change over")[2]
        run("systemctl restart lcd1602-status; printf '\\f' >/dev/lcd1602")
        BACKPACK.comes_to(r"mine\|")
        for command in re.findall("(?m)^ +(sudo .*)", advice):
            owner.run(command)
    BACKPACK.comes_to(ADDRESS)
