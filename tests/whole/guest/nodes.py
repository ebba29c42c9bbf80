# SPDX-License-Identifier: GPL-2.0
"""udev's work: nodes in place of early scripts' files, a unit that waits, and the buttons."""

import os
import stat
import subprocess
from pathlib import Path

from harness import BACKPACK, bind, run, same, unbind, wait_for
from owner import CHECKOUT, Owner

EARLY = """[Unit]
DefaultDependencies=no
Before=systemd-udevd.service
[Service]
Type=oneshot
ExecStart=/bin/sh -c 'echo early >/dev/lcd1602; echo early >/dev/ttyLCD0; test -f /dev/lcd1602'
RemainAfterExit=yes
[Install]
WantedBy=sysinit.target
"""


def are_nodes(*names: str) -> None:
    for name in names:
        node = os.stat(f"/dev/{name}")
        same((name, stat.filemode(node.st_mode), node.st_gid), (name, "crw-rw----", 997))


def labelled_nodes_replace_files() -> None:
    """a labelled node, the tty and /dev/lcd replace regular files, and go with their display"""
    names = ("lcd1602-desk", "ttyLCD0", "lcd")
    run("dtoverlay -r lcd1602-i2c && udevadm settle")
    for name in names:
        Path("/dev", name).write_text("early\n")
    run("dtoverlay lcd1602-i2c label=desk charlcd && udevadm settle")
    are_nodes(*names)
    with Owner() as owner:
        owner.run("; ".join(f"printf {n} >/dev/{name}" for n, name in enumerate(names)))
    same(BACKPACK.text(), "012|")
    run("dtoverlay -r lcd1602-i2c && udevadm settle")
    same([name for name in names if os.path.lexists(f"/dev/{name}")], [])


def buttons_belong_to_gpio() -> None:
    """in spite of a later rule the buttons belong to gpio, input keeps them, and there is a link"""
    node = "/dev/input/lcd1602-plate-buttons"
    same(os.path.basename(os.readlink(node)),
         next(Path("/sys/class/misc/lcd1602-plate/device/input").glob("*/event*")).name)
    are_nodes("input/lcd1602-plate-buttons")
    for group, status in (997, 0), (101, 0), (65534, 2):
        opened = subprocess.run(f": <{node}", shell=True, user=65534, group=65534,
                                extra_groups=[group], stderr=subprocess.DEVNULL)
        same((group, opened.returncode), (group, status))


def write_early_at_next_boot() -> None:
    """a script is set up to write to the display before its driver loads"""
    Path("/etc/systemd/system/early.service").write_text(EARLY)
    run("ln -s ../early.service /usr/lib/systemd/system/sysinit.target.wants/")


def nodes_replaced_files_at_boot() -> None:
    """the nodes have replaced the files that an early script made"""
    same(run("systemctl is-active early"), "active")
    are_nodes("lcd1602", "ttyLCD0")


def unit_waits() -> None:
    """the manual's unit waits for the display, and runs again when that comes back"""
    unbind()
    run(f"cp {CHECKOUT}/Documentation/examples/hello.service /etc/systemd/system/ &&"
        "systemctl enable hello && udevadm settle && systemctl start --no-block hello")
    wait_for(r"(?s).*hello.service +start +waiting.*", lambda: run("systemctl list-jobs"))
    assert not os.path.lexists("/dev/lcd1602")
    for _ in range(2):
        bind()
        BACKPACK.comes_to(r"Hello\|")
        unbind()
        wait_for("inactive", lambda: run("systemctl is-active hello || :"))
    run("systemctl disable hello")
    bind()
