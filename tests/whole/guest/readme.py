# SPDX-License-Identifier: GPL-2.0
"""The README's commands, taken from the file, and what each must leave on the glass."""

import re
from pathlib import Path

from harness import BACKPACK, run, same
from owner import CHECKOUT, Owner

ANSWERS = {"backpack at 0x27": "", "columns and rows": "", "that picture, with": "",
           "yen, a Japanese": "", "status": ""}
DRAWN = "<[0-9a-f]{16}>"
HEART = "<000a1f1f0e040000>"


def commands(after: str) -> list[str]:
    """The lines of the first block that follows these words."""
    text = Path(CHECKOUT, "README.md").read_text().partition(after)[2]
    return text.split("```")[1].splitlines()[1:]


def read_only_boot() -> None:
    """make install names a read-only boot partition, and changes nothing"""
    run("mount -o remount,ro /boot/firmware")
    try:
        with Owner() as owner:
            said = owner.run(commands("**Install**")[0], status=2)
    finally:
        run("mount -o remount,rw /boot/firmware")
    assert "is mounted read-only" in said and not Path("/usr/share/lcd1602").exists()


def install() -> None:
    """the README's first commands end in Hello, alone on the glass"""
    with Owner() as owner:
        for command in commands("**Install**"):
            owner.run(command, ANSWERS)
    same((BACKPACK.text(), BACKPACK.state("lit")), ("Hello|", "1"))


def check() -> None:
    """under sudo, --check finds no problem, and blames permissions only if they are missing"""
    with Owner() as owner:
        owner.run("sudo lcd1602-setup --check")
        run("chgrp i2c /dev/lcd1602")
        try:
            said = owner.run("sudo lcd1602-setup --check", status=1)
        finally:
            run("chgrp gpio /dev/lcd1602")
    assert "usermod -aG i2c" in said
    same(BACKPACK.text(), "Hello|")


def hello() -> None:
    """the display comes up blank, and the README's echo shows Hello alone"""
    run("udevadm wait --timeout=300 /dev/lcd1602 && udevadm settle")
    same(BACKPACK.text(), "|")
    with Owner() as owner:
        owner.run(commands("**Install**")[-1])
    same((BACKPACK.text(), BACKPACK.state("lit")), ("Hello|", "1"))


def try_out(owner: Owner, command: str) -> None:
    before = BACKPACK.text()
    if command.startswith("dmesg"):
        owner.type(command)
        Path("/dev/kmsg").write_text("the newest line, long enough to end in ==========\n")
        BACKPACK.comes_to(r".+\|.*=+")
        owner.interrupt()
    elif command.startswith("watch"):
        owner.type(command)
        first = BACKPACK.comes_to(r"\d\d:\d\d:\d\d\|")
        BACKPACK.comes_to(rf"(?!{first[:8]})\d\d:\d\d:\d\d\|")
        owner.interrupt()
    elif command.startswith("cd "):
        owner.run(command)
        same(BACKPACK.text(), before)
    elif "café" in command:
        owner.run(command)
        same(re.sub(DRAWN, "*", BACKPACK.text()), "21<df>C, caf*, *p**|e*")
    elif "> row0" in command:
        owner.run(command)
        BACKPACK.comes_to(r"A long title scr\|.*")
        BACKPACK.comes_to(r".*by itself.*\|.*")
    elif "> glyph1" in command:
        owner.run(command)
        assert HEART in BACKPACK.text(), BACKPACK.text()
    else:
        raise AssertionError(f"nothing is known of what this should show: {command}")
    print(f"the glass: {BACKPACK.text()}")


def what_it_does() -> None:
    """each command under "What it does" does it"""
    with Owner() as owner:
        for command in commands("## What it does"):
            try_out(owner, command)


def notice() -> None:
    """the README's notice covers the picture, and then the live one is back"""
    [command] = commands("## One display, many programs")
    with Owner() as owner:
        owner.run(r"printf '\fDoor shut' > /dev/lcd1602")
        # The notice lasts until Enter, since a loaded machine could miss a few seconds.
        owner.type(re.sub(r"sleep \d+", "read", command))
        BACKPACK.comes_to(r"Doorbell\|")
        run("echo 'Door OPEN' > /sys/class/misc/lcd1602/row0")
        same(BACKPACK.text(), "Doorbell|")
        owner.run("")
    BACKPACK.comes_to(r"Door OPEN\|")
