# SPDX-License-Identifier: GPL-2.0
"""lcd1602-status darkens a display that nobody looks at: the Plate, and an OLED."""

import subprocess
from pathlib import Path

from harness import Panel, run, same, wait_for
from status_service import PLATE, configure, lit, press
from status_setup import ADDRESS
from status_sharing import NODE, pages_return, put

OVERLAYS = Path("/sys/kernel/debug/overlay-stack")
LIGHT = Path("/sys/class/leds/lcd1602-plate::backlight/brightness")
OLED = Panel("oled")
OLED_SOURCE = b"""/dts-v1/; /plugin/;
&{/} { panel-oled {
    compatible = "lcd-sim"; #address-cells = <1>; #size-cells = <0>;
    board = "us2066"; address = <0x3c>; columns = <16>; rows = <2>;
    lcd@3c { compatible = "wisechip,us2066"; reg = <0x3c>; label = "oled";
             wisechip,contrast = <200>; };
}; };"""


def light_off_stays_off() -> None:
    """text brings back a light that timed out, unless its program has switched the light off"""
    configure("display = lcd1602-plate\npages = network\nlight_timeout = 1", step_aside=1)
    lit(PLATE, "0")
    put("row0", "Hello")
    lit(PLATE, "1")
    lit(PLATE, "0")
    Path("/dev/lcd").write_text("\033[L-\fGood night")
    pages_return()
    press(PLATE, "select")
    run("systemctl stop lcd1602-status")
    same((PLATE.state("lit"), LIGHT.read_text()), ("0", "0\n"))
    LIGHT.write_text("1")
    NODE.write_text("\f")


def oled() -> None:
    """an OLED dims at night and goes dark, under other text too, and outlives a kill -9"""
    (OVERLAYS / "push").write_bytes(subprocess.check_output(["dtc", "-q"], input=OLED_SOURCE))
    try:
        run("udevadm settle")
        configure("display = lcd1602-oled\npages = network\nnight = 0-24\nlight_timeout = 2\n"
                  "dim_others = yes", step_aside="600 h")
        OLED.comes_to(ADDRESS)
        wait_for("20", lambda: OLED.state("contrast"))
        OLED.comes_to(r"\|")
        Path("/dev/lcd1602-oled").write_text("Hello")
        OLED.comes_to(r"Hello\|")
        OLED.comes_to(r"\|")

        run("systemctl kill -s KILL lcd1602-status")
        OLED.comes_to(r"Hello\|")
        run("systemctl restart lcd1602-status")
        OLED.comes_to(r"\|")
        same(OLED.state("contrast"), "20")
        run("systemctl stop lcd1602-status")
        same(OLED.state("contrast"), "200")
    finally:
        (OVERLAYS / "pop").write_text("\n")
