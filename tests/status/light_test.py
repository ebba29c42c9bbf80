# SPDX-License-Identifier: GPL-2.0
"""Dimming, with plain files in place of the LED's."""

import tempfile
import unittest
from pathlib import Path

from controls import Light


class Test(unittest.TestCase):
    def setUp(self) -> None:
        self.light = Light("lcd1602")
        self.light.directory = self.enterContext(tempfile.TemporaryDirectory())

    def put(self, name: str, value: object) -> None:
        Path(self.light.directory, name).write_text(f"{value}\n")

    def levels(self, *percents: int) -> list[int]:
        seen = []
        for percent in percents:
            self.light.dim(percent)
            seen.append(self.light.brightness())
        return seen

    def test_dims_from_the_owners_brightness_and_puts_it_back(self) -> None:
        self.put("brightness", 200)
        self.assertEqual(self.levels(10, 0, 100), [20, 0, 200])

    def test_a_switch_goes_off_only_at_0(self) -> None:
        self.put("brightness", 1)
        self.assertEqual(self.levels(10, 0, 100), [1, 0, 1])

    def test_a_brightness_that_was_set_meanwhile_stays(self) -> None:
        self.put("brightness", 255)
        self.light.dim(10)
        self.put("brightness", 80)
        self.assertEqual(self.levels(10, 100), [80, 80])

    def test_a_trigger_is_left_alone(self) -> None:
        self.put("brightness", 1)
        self.put("trigger", "none [timer]")
        self.assertEqual(self.levels(0, 100), [1, 1])
