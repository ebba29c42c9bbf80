# SPDX-License-Identifier: GPL-2.0
"""Raspberry Pi's own overlays that may have a display's pins or its address."""

from __future__ import annotations

from lean import re
from records.machine import Machine, Setting
from records.spec import BACKPACK, WIRED, Spec

# These give a display to mainline's drivers, and their parameters mean what ours do.
MAINLINE = {"hd44780-lcd": WIRED, "hd44780-i2c-lcd": BACKPACK, "pcf857x": BACKPACK}
ADDRESSES = {"hd44780-i2c-lcd": 0x27, "pcf857x": 0x20, "mcp23017": 0x20, "pca953x": 0x20,
             "ssd1306": 0x3C}


def bus_of(spec: Spec) -> str:
    """The overlays of I2C devices also have a switch for each bus."""
    switches = [name for name in spec.values
                if re.fullmatch(r"i2c(\d+|_csi_dsi\d?|_gpio)", name) and spec.has(name)]
    return spec.get("i2c-path") or ["i2c1", *switches][-1]


def place_of(spec: Spec) -> Spec | None:
    """A backpack in the place of the overlay's I2C device, if its address is known."""
    usual = 0x38 if spec.has("pcf8574a") else ADDRESSES.get(spec.overlay, 0)
    address = spec.number("addr", spec.number("address", usual))
    return Spec(BACKPACK).at(address).plus(f"i2c-path={bus_of(spec)}") if address else None


def as_ours(line: Setting) -> Spec:
    """A line of ours or of MAINLINE, as a line of ours."""
    if line.key == "display":
        return line.spec
    place = place_of(line.spec)
    return Spec(MAINLINE[line.spec.overlay], line.spec.items + (place.items if place else ()))


def displays(machine: Machine) -> list[Setting]:
    """The lines that others wrote for a display, with either driver."""
    return machine.others("display") + [line for line in machine.others("dtoverlay")
                                        if line.spec.overlay in MAINLINE]


def name_display(line: Setting) -> str:
    return f"the display in {line.where}" + f" (dtoverlay={line.value})" * (line.key != "display")
