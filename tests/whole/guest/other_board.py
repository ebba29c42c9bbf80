# SPDX-License-Identifier: GPL-2.0
"""The README on a board that has no config.txt, where a udev rule keeps the display."""

from pathlib import Path

import readme
from harness import BACKPACK, Panel, backpack_device, run, same
from owner import Owner

STRANGER = Panel("stranger")
SIMULATOR = Path("/sys/bus/platform/drivers/lcd-sim")
ROM = Path("/sys/class/misc/lcd1602/rom")


def stranger_is_untouched() -> None:
    same((STRANGER.state("i2c_reads"), STRANGER.state("i2c_writes")), ("0", "0"))


def install() -> None:
    """the README's first commands end in Hello, and touch only the bus that the owner picks"""
    with Owner() as owner:
        for command in readme.commands("**Install**"):
            owner.run(command, {": panel-backpack": "", **readme.ANSWERS})
    same((BACKPACK.text(), BACKPACK.state("lit")), ("Hello|", "1"))
    stranger_is_untouched()


def change_rom() -> None:
    """a run that gives only a ROM keeps the bus and the address, and outdoes the saved ROM"""
    for rom in "0b", "a02":
        run(f"lcd1602-setup --yes rom={rom}")
        same(ROM.read_text(), f"{rom}\n")


def comes_back() -> None:
    """the display comes by itself, with its ROM, and the README's echo shows Hello"""
    readme.hello()
    same(ROM.read_text(), "a02\n")
    assert "Failed to register" not in run("dmesg")
    stranger_is_untouched()


def plug_again() -> None:
    """the display follows its adapter to another bus number"""
    before = backpack_device().name
    for name in "stranger", "backpack":
        (SIMULATOR / "unbind").write_text(f"panel-{name}")
    run("udevadm settle")
    for name in "backpack", "stranger":
        (SIMULATOR / "bind").write_text(f"panel-{name}")
    comes_back()
    assert backpack_device().name != before, before


def report() -> None:
    """--report names the program that hides the shared screen, and nothing private"""
    Path("/dev/kmsg").write_text("systemd[1]: Hostname set to <lcd1602-raspberrypi>.\n")
    with open("/dev/lcd1602", "wb", buffering=0) as node:
        node.write(b"\033[?1602hDoorbell")
        said = run("lcd1602-setup --report")
    print(said)
    for wanted in ("A board that is no Pi", "status=ok", "recoveries=0", "the program python3",
                   "rom=a02 on the bus", "-0027: /dev/lcd1602", "No problem found"):
        assert wanted in said, wanted
    for private in "raspberrypi", "Doorbell", "Hello":
        assert private not in said, private
    same(BACKPACK.text(), "Hello|")


def used_expander() -> None:
    """an MCP23008 that a library has used is named, and then replaces the saved display"""
    bus = next(Path("/sys/bus/platform/devices/panel-adafruit").glob("i2c-*")).name
    run(f"modprobe i2c-dev; i2cset -y {bus.removeprefix('i2c-')} 0x20 0x05 0x20")
    said = run(f"! lcd1602-setup --yes --bus {bus} --address 20")
    assert "reads as an MCP23008" in said and "adafruit" in said, said
    same(BACKPACK.text(), "Hello|")
    run(f"lcd1602-setup --yes --bus {bus} adafruit && echo Moved > /dev/lcd1602")
    same((Panel("adafruit").text(), BACKPACK.text()), ("Moved|", "|"))


def remove() -> None:
    """--remove takes away the display and its rule"""
    run("lcd1602-setup --remove && udevadm settle")
    same([*Path("/dev").glob("lcd*"), *Path("/etc/udev/rules.d").glob("*lcd1602*")], [])
