# SPDX-License-Identifier: GPL-2.0
"""What lcd1602-setup reads from the overlays, against the model of the firmware's loader."""

import os
import re
import unittest
from pathlib import Path

from decide.differences import differences
from decide.values import ANY_NUMBER, CHOICES, TEXTS, kind_of, limits_of, with_item
from devicetree import Node, cell_at, cells, strings
from firmware import apply
from records import Refusal, overlay
from records.catalogue import OVERLAYS, PRODUCTS
from records.spec import Spec, name_of

DOCUMENTATION = Path(os.environ["TOP"], "Documentation")
# Lines in which each parameter changes one thing that --check compares.
CHANGED = [
    "lcd1602,display_width=20,pin_rs=4,ws0010,rom=cyrillic,charlcd,bus_readable,refresh_ms=0",
    "lcd1602-i2c,mjkdz,pin_en2=7,ks0066,write_only,label=a,retain_state,oscillator_hz=60000",
    "lcd1602-i2c,rows=1,row_layout=linear,font_height=11,buffer_width=20,pin_d4=3,pin_bl=4",
    "lcd1602-i2c,bl_active_low",
    "lcd1602-i2c,pi_plate,keyboard,autorepeat,pwm",
    "lcd1602-st7032,aqm0802,3v3,contrast=40",
    "lcd1602-us2066,nhd0216,5v,contrast=200",
]


def node(line: str) -> dict[str, bytes]:
    """The display's node after a boot with that line."""
    tree = Node("")
    for phandle, label in enumerate(("gpio", "i2c1", "pwm"), 1):
        tree.make(label).props["phandle"] = cells(phandle)
        tree.make("__symbols__").props[label] = strings(f"/{label}")
    apply(tree, Path(overlay.FOLDER), line)
    display, = (each for _, each in tree.walk() if "display-width-chars" in each.props)
    return display.props


class Parameters(unittest.TestCase):
    def test_each_that_has_a_value_has_limits(self) -> None:
        names = {name_of(name) for each in OVERLAYS for name in overlay.overlay(each).parameters}
        valued = {name for name in names if kind_of(name) != "switch"}
        manual = re.findall(r"``([\w-]+)=[A-Z]", (DOCUMENTATION / "overlays.rst").read_text())
        self.assertEqual(valued, set(map(name_of, manual)))
        for name in valued - {"addr", *CHOICES, *TEXTS}:
            self.assertNotEqual(limits_of(name), ANY_NUMBER, name)
        for name in valued:
            self.assertRaises(Refusal, with_item, Spec(), f"{name}=,")


class Differences(unittest.TestCase):
    def compared(self, running: str, saved: str, *sentences: str) -> None:
        self.assertEqual(differences(node(running), Spec.parse(saved)), list(sentences))

    def test_catalogue_and_overlays_agree(self) -> None:
        for line in [product.line for product in PRODUCTS] + CHANGED:
            with self.subTest(line):
                spec, made = Spec.parse(line), node(line)
                self.compared(line, line)
                self.assertEqual(cell_at(made["display-width-chars"]), spec.columns)
                if spec.is_wired:
                    gpios = made["rs-gpios"] + made["enable-gpios"] + made["data-gpios"]
                    self.assertEqual([cell_at(gpios, at) for at in range(4, len(gpios), 12)],
                                     list(spec.pins.values()))
                else:
                    self.assertEqual(cell_at(made["reg"]), spec.address)
                    self.assertEqual(made["compatible"].split(b",")[-1], strings(spec.fact("is")))

    def test_each_parameter_is_one_sentence(self) -> None:
        for line in CHANGED:
            spec = Spec.parse(line)
            sentences = differences(node(line), Spec(spec.overlay))
            self.assertEqual(len(sentences), len(spec.items), line)

    def test_swapped_pins(self) -> None:
        self.compared("lcd1602,pin_d4=13,pin_d5=6", "lcd1602",
                      "pin_d4 is 13 now, and 6 in the line.",
                      "pin_d5 is 6 now, and 13 in the line.")
        self.compared("lcd1602,8bit,pin_en2=16,pin_rw=27", "lcd1602,pin_d3=5,pin_en2=16,pin_rw=27",
                      "pin_d3 is 25 now, and 5 in the line.")

    def test_polarity_of_the_light(self) -> None:
        self.compared("lcd1602,pin_bl=12", "lcd1602,pin_bl=12,bl_active_low",
                      "bl_active_low is 0 now, and 1 in the line.")
        self.compared("lcd1602-i2c,mjkdz", "lcd1602-i2c,mjkdz,bl_active_low=off",
                      "bl_active_low is not set now, and 0 in the line.")

    def test_a_boards_name_overwrites_the_pins_before_it(self) -> None:
        line = "lcd1602-i2c,pin_rs=1,bl_active_low,mjkdz"
        self.compared(line, line)
        self.compared(line, "lcd1602-i2c,mjkdz")
