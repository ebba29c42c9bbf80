# SPDX-License-Identifier: GPL-2.0
"""What --check finds in lines that were written by hand."""

import unittest

from decide.mistakes import bus_switched_off, mistakes
from machines import pi
from records.catalogue import PRODUCTS


def found(*lines: str, model: str = "") -> str:
    machine = pi(*lines, model=model)
    line = next(each for each in machine.settings if each.key == "display")
    return "\n".join([*mistakes(line, machine), bus_switched_off(line, machine)]).strip()


class Mistakes(unittest.TestCase):
    def test_wrong_name_gets_the_nearest_right_one(self) -> None:
        for wrong, right in (("adress=0x3f", "addr"), (" addr=0x3f", "addr"),
                             ("cols=20", "columns"), ("colums=20", "columns"), ("Rows=4", "rows"),
                             ("i2c_path=i2c3", "i2c-path"), ("piplate", "pi_plate")):
            self.assertRegex(found(f"dtoverlay=lcd1602-i2c,{wrong}"),
                             rf"^In config.txt:1, .* Did you mean {right}\?$")

    def test_wrong_name_on_a_later_line(self) -> None:
        self.assertEqual(found("dtoverlay=lcd1602-i2c", "dtparam=audio=on,cols=20"),
                         "In config.txt:2, cols is not a parameter. Did you mean columns?")
        self.assertEqual(found("dtoverlay=lcd1602-i2c", "dtoverlay=other", "dtparam=cols=20"), "")

    def test_wrong_values(self) -> None:
        for item in ("rows=9", "rows=four", "columns=0", "columns", "rom=A03", "charlcd=maybe",
                     "pin_rs=40", "font_height=10"):
            self.assertIn(f"{item.partition('=')[0]} must be", found(f"dtoverlay=lcd1602,{item}"))
        self.assertIn("not an I2C address", found("dtoverlay=lcd1602-i2c,addr=0x3g"))

    def test_right_lines(self) -> None:
        for line in [product.line for product in PRODUCTS] + [
                "lcd1602-i2c,addr=39,display_width=0x14,rows=04,charlcd=1,label=Tür 1"]:
            self.assertEqual(found(f"dtoverlay={line}", "dtparam=audio=on,spi=on,i2c_arm=on,random",
                                   "dtparam=i2c_arm_baudrate=400000,act_led_trigger=none"), "")
        self.assertEqual(found("dtoverlay=lcd1602,pin_rs=40", model="Compute Module 3"), "")

    def test_bus_that_a_later_line_switches_off(self) -> None:
        ours = "dtoverlay=lcd1602-i2c"
        lines: tuple[str, ...]
        for lines in ((ours, "dtparam=i2c_arm=off"), (ours, "dtparam=spi=on,i2c=0"),
                      (f"{ours},i2c-path=i2c1/mux@70/i2c@3", "dtparam=i2c1=no"),
                      (f"{ours},i2c-path=i2c0", "dtparam=i2c_vc=off")):
            self.assertIn("in config.txt:2 comes after", found(*lines))
        for lines in (("dtparam=i2c_arm=off", ours), (ours, "dtparam=i2c=off", "dtparam=i2c_arm"),
                      (ours, "[none]", "dtparam=i2c_arm=off"), (ours, "dtparam=i2c_vc=off"),
                      ("dtoverlay=lcd1602", "dtparam=i2c_arm=off")):
            self.assertEqual(found(*lines), "")
