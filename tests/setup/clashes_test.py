# SPDX-License-Identifier: GPL-2.0
"""Which lines of a config.txt stand in a display's way."""

import unittest

from decide.clashes import refuse_clashes
from machines import pi
from records import Refusal
from records.spec import Spec


def clash(spec: str, *lines: str) -> str:
    try:
        refuse_clashes(Spec.parse(spec), pi(*lines), None, [])
    except Refusal as refusal:
        return str(refusal)
    return ""


class OtherDrivers(unittest.TestCase):
    def test_same_address(self) -> None:
        for spec, line in (("lcd1602-i2c", "hd44780-i2c-lcd"),
                           ("lcd1602-i2c", "pcf857x,pcf8574,addr=0x27"),
                           ("lcd1602-i2c,pi_plate", "mcp23017"),
                           ("lcd1602-us2066", "ssd1306"),
                           ("lcd1602-i2c,addr=0x38", "i2c-sensor,aht10,addr=0x38"),
                           ("lcd1602-i2c,addr=0x20,i2c-path=i2c3", "pcf857x,pcf8574,i2c3")):
            self.assertRegex(clash(spec, f"dtoverlay={line}", "dtparam=i2c_arm=on"),
                             f"dtoverlay={line}.* has the address")

    def test_same_pins(self) -> None:
        self.assertIn("GPIO 26 (pin_d7) is in use by the display in config.txt:1 (dtoverlay=hd44",
                      clash("lcd1602,pin_en=5", "dtoverlay=hd44780-lcd"))
        self.assertIn("GPIO 2 (pin_rs)", clash("lcd1602,pin_rs=2", "dtoverlay=hd44780-i2c-lcd"))

    def test_elsewhere(self) -> None:
        for line in ("hd44780-i2c-lcd,addr=0x3f", "hd44780-i2c-lcd,i2c-path=i2c3", "hd44780-lcd",
                     "pcf857x,pcf8574", "mcp23017,addr=0x27,i2c0", "i-sabre-q2m", "vc4-kms-v3d"):
            self.assertEqual(clash("lcd1602-i2c", f"dtoverlay={line}"), "", line)
        self.assertEqual(clash("lcd1602", "[none]", "dtoverlay=hd44780-lcd"), "")
