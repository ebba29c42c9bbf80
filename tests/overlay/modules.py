#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Give a guest's devicetree each module that the manual says works.

Each gets a simulated module, panel-N, with a bus or a header of its own, and its
line of config.txt is applied to that. What to expect of it goes to the standard
output, for tests/overlay/glass.sh.
"""

import argparse
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import firmware
from cases import Properties
from devicetree import Node, cell_at, dump, load, strings
from verify import encode

# A GPIO pin, and the line of kunit/sim/sim.h that Documentation/wiring.rst joins it to.
WIRES = {20: 8, 21: 10, 6: 4, 13: 5, 19: 6, 26: 7, 12: 12}
RGB_WIRES = WIRES | {12: 14, 16: 15, 17: 16}


@dataclass
class Module:
    """What the owner bought. The light is a function of glass.sh."""
    board: str
    light: str
    props: Properties = field(default_factory=dict)
    size: tuple[int, int] = (16, 2)


def aip31068(chip: str, light: str) -> Module:
    return Module("aip31068", light, {"light": chip})


GROUNDED: Properties = {"rw-grounded": True}
LIT_BY_LOW: Properties = {"inverted": 1 << WIRES[12]}
PWM: Properties = {"light": "pwm", "#pwm-cells": 3}

# By the first cell of a row of the manual's table.
MODULES = {
    "A bare HD44780, ST7066U, KS0066 or SPLC780 module": Module("direct", "no_led", GROUNDED),
    "The same with an RGB light":
        Module("direct", "switches_colours", GROUNDED | {"light": "colour-pins"}),
    "The usual backpack (YwRobot, DFRobot, SainSmart)": Module("usual", "switches"),
    "The same with a PCF8574A": Module("usual", "switches", {"address": 0x3F}),
    "mjkdz or GY-I2CLCD backpack": Module("mjkdz", "switches", LIT_BY_LOW),
    "ElectroFun backpack": Module("electrofun", "switches", LIT_BY_LOW),
    "Joy-IT RB-LCD20x4": Module("joyit", "no_led", size=(20, 4)),
    "Adafruit 292 backpack": Module("mcp23008", "switches", GROUNDED | {"address": 0x20}),
    "Adafruit LCD Pi Plate, or a clone": Module("pi-plate", "switches_colours"),
    "Waveshare LCD1602 RGB": aip31068("pca9633", "dims_colours"),
    "Waveshare LCD1602 I2C Module": aip31068("sn3193-waveshare", "dims"),
    "Grove LCD RGB Backlight v4": aip31068("pca9632", "dims_colours"),
    "Grove LCD RGB Backlight v5": aip31068("sgm31323", "dims_colours"),
    "DFRobot Gravity RGB V1.0": aip31068("pca9633", "dims_colours"),
    "DFRobot Gravity RGB V2.0": aip31068("chip-at-2d", "dims_colours"),
    "DFRobot Gravity V1.1, one colour": aip31068("sn3193-dfrobot", "dims"),
    "Another AiP31068 module": Module("aip31068", "no_led"),
    "Akizuki AQM0802, on 3.3 V": Module("st7032", "no_led", size=(8, 2)),
    "Akizuki AQM1602, on 3.3 V": Module("st7032", "no_led"),
    "Midas or another ST7032i module": Module("st7032", "no_led", {"five-volt": True}),
    "Winstar WS0010 or RS0010 OLED": Module("direct", "glows", GROUNDED | {"model": "ws0010"}),
    "The same on the usual backpack":
        Module("usual", "glows", {"model": "ws0010", "early-rise": True}),
    "US2066 or SSD1311 OLED (Akizuki SO1602A, Newhaven)": Module("us2066", "glows"),
    "Newhaven NHD-0216AW or NHD-0216MW OLED":
        Module("us2066", "glows", {"sequential-segments": True}),
}

# What the manual has outside its table, as a name, the lines and the module.
OTHERS = [
    ("a light on a transistor", "lcd1602,pin_bl=12", Module("direct", "switches", GROUNDED)),
    ("a light on PWM", "lcd1602,pwm", Module("direct", "dims", GROUNDED | PWM)),
    ("a backpack without its jumper", "lcd1602-i2c,pwm", Module("usual", "dims", PWM)),
    ("a Plate's clone", "lcd1602-i2c,pi_plate",
     Module("pi-plate", "switches", {"light": "switched"})),
    ("a Plate with one colour", "lcd1602-i2c,pi_plate,keyboard",
     Module("pi-plate", "switches", {"light": "red-only"})),
    ("a US2066 on 5 V", "lcd1602-us2066,5v,columns=20,rows=4",
     Module("us2066", "glows", {"five-volt": True}, (20, 4))),
]

# Last, since they load the kernel's LED drivers.
RGB, MONO = aip31068("pca9633", "pca963x_has_it"), aip31068("sn3193-waveshare", "sn319x_has_it")
OWN_NODES = [
    ("0.2.0's waveshare_rgb", "lcd1602-aip31068 own-light,pca9633", RGB),
    ("0.2.0's waveshare", "lcd1602-aip31068 own-light,sn3193", MONO),
    ("a board and a node for its RGB light",
     "lcd1602-aip31068,waveshare_rgb own-light,pca9633", RGB),
    ("a board and a node for its light", "own-light,sn3193 lcd1602-aip31068,waveshare", MONO),
]


def table(manual: str) -> Iterator[tuple[str, str, Module]]:
    """The rows that say "yes". It is an error if they are not those of MODULES."""
    rows = re.findall(r"^   \* - (.*)\n     - .*\n     - ``(.*?)``.*\n     - yes", manual, re.M)
    if len(rows) != manual.count("\n     - yes"):
        raise SystemExit("a row of the manual's table is not four cells of one line each")
    if odd := {name for name, _ in rows} ^ MODULES.keys():
        raise SystemExit(f"only in the manual's table, or only in {__file__}: {odd}")
    return ((name, line, MODULES[name]) for name, line in rows)


def add_panel(tree: Node, name: str, module: Module) -> Node:
    """It stands for the Pi's header, bus and PWM in the overlays that follow."""
    columns, rows = module.size
    props: Properties = module.props | {
        "compatible": "lcd-sim", "board": module.board, "columns": columns, "rows": rows,
        "phandle": max(node.phandle for _, node in tree.walk()) + 1}
    if module.board == "direct":
        props |= {"gpio-controller": True, "#gpio-cells": 2}
    else:
        props |= {"clock-frequency": 100000}
    panel = tree.make(name)
    panel.props = {key: encode(value, tree) for key, value in props.items()}
    tree.make("__symbols__").props = dict.fromkeys(["gpio", "i2c1", "pwm"], strings(f"/{name}"))
    return panel


def connect(display: Node, wires: dict[int, int]) -> None:
    for name, value in display.props.items():
        if name.endswith("-gpios"):
            for at in range(4, len(value), 12):
                display.patch(name, at, wires[cell_at(value, at)])


def add(tree: Node, overlays: Path, number: int, lines: str, module: Module) -> None:
    panel = add_panel(tree, f"panel-{number}", module)
    for line in lines.split():
        firmware.apply(tree, overlays, line)

    # The simulator has no pin controller.
    panel.props.pop("pinctrl-0", None)
    panel.children = [child for child in panel.children if "brcm,pins" not in child.props]
    if module.board == "direct":
        display = tree.at("lcd1602@15")
        display.name = f"lcd-{number}"
        connect(display, RGB_WIRES if module.props.get("light") == "colour-pins" else WIRES)


def add_multiplexer(tree: Node, overlays: Path, recipes: str) -> None:
    """Two backpacks at one address, and the lines of config.txt that the recipes have."""
    bus = add_panel(tree, "panel-mux0", Module("usual", "switches", {"channels": 1}))
    tree.make("aliases").props["i2c1"] = strings("/panel-mux0")
    for line in re.findall(r"^   dtoverlay=(.*)", recipes, re.M):
        firmware.apply(tree, overlays, line)
    add_panel(tree, "panel-mux1",
              Module("usual", "switches", {"channels": 2, "on-bus": bus.phandle}))


def picture(columns: int, rows: int) -> str:
    """Hello in the first cell, and a mark in the last."""
    return "Hello" + "|" * (rows - 1) + "!".rjust(columns)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("manual", type=Path, help="modules.rst, with recipes.rst beside it")
    parser.add_argument("overlays", type=Path, help="where the .dtbo are")
    parser.add_argument("dtb", type=Path, help="the tree to change")
    arguments = parser.parse_args()

    tree = load(arguments.dtb.read_bytes())
    modules = [*table(arguments.manual.read_text()), *OTHERS, *OWN_NODES]
    for number, (name, lines, module) in enumerate(modules):
        add(tree, arguments.overlays, number, lines, module)
        print(number, module.light, picture(*module.size), f"{name}, with {lines}", sep="\t")
    add_multiplexer(tree, arguments.overlays, arguments.manual.with_name("recipes.rst").read_text())
    arguments.dtb.write_bytes(dump(tree))


if __name__ == "__main__":
    main()
