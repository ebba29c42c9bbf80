# SPDX-License-Identifier: GPL-2.0
"""Dimming a light or an OLED, and putting back what the owner had chosen."""

import unittest
from unittest.mock import patch

from dimmer import Dimmer
from support import Desk

NIGHT = "pages = network\nnight = 0-24\n"
TIMEOUT = "pages = network\nlight_timeout = 9\n"


def dimmer(desk: Desk) -> Dimmer:
    return Dimmer(str(desk.path("brightness")), f"{desk.root}/note", str(desk.path("light_offs")))


def levels(desk: Desk, light: Dimmer, *percents: int) -> list[int]:
    seen = []
    for percent in percents:
        light.dim(percent)
        seen.append(int(desk.get("brightness")))
    return seen


class Test(unittest.TestCase):
    def test_dims_from_the_owners_brightness_and_puts_it_back(self) -> None:
        desk = Desk(self, brightness=200)
        self.assertEqual(levels(desk, dimmer(desk), 10, 0, 100), [20, 0, 200])
        self.assertFalse((desk.root / "note").exists())

    def test_a_switch_goes_off_only_at_0(self) -> None:
        desk = Desk(self, brightness=1)
        self.assertEqual(levels(desk, dimmer(desk), 10, 0, 100), [1, 0, 1])

    def test_a_brightness_that_was_set_meanwhile_stays(self) -> None:
        desk = Desk(self, brightness=255)
        light = dimmer(desk)
        light.dim(10)
        desk.put(brightness=80)
        self.assertEqual(levels(desk, light, 10, 100), [80, 80])

    def test_a_light_that_another_program_switched_off_in_the_dark_stays_off(self) -> None:
        # The count was 4. It may or may not have our own write by now.
        for offs, brightness in (4, 200), (5, 200), (6, 0):
            desk = Desk(self, brightness=200, light_offs=4)
            light = dimmer(desk)
            light.dim(0)
            desk.put(light_offs=offs)
            self.assertEqual(levels(desk, light, 100), [brightness])

    def test_a_trigger_is_left_alone(self) -> None:
        desk = Desk(self, brightness=1, trigger="none [timer]")
        self.assertEqual(levels(desk, dimmer(desk), 0, 100), [1, 1])

    def test_a_trigger_that_is_set_in_the_dark_ends_the_dark(self) -> None:
        desk = Desk(self, brightness=1)
        desk.start("pages = network clock\npage_seconds = 1 h\nlight_timeout = 9")
        desk.step()
        desk.step(9, "standby us")
        desk.put(brightness=1, trigger="none [timer]")
        with patch.object(desk.session.buttons, "presses", lambda: [1]):
            self.assertIn("glyph0=1f", desk.step(1) + desk.step(1))

    def test_the_brightness_outlives_a_run_that_is_killed(self) -> None:
        for percent, dimmed in (10, 20), (0, 0):
            desk = Desk(self, brightness=200)
            for _ in range(3):
                self.assertEqual(levels(desk, dimmer(desk), percent), [dimmed])
            self.assertEqual(levels(desk, dimmer(desk), 100), [200])

    def test_a_brightness_that_was_set_after_the_kill_counts(self) -> None:
        desk = Desk(self, brightness=200)
        dimmer(desk).dim(10)
        desk.put(brightness=90)
        self.assertEqual(levels(desk, dimmer(desk), 10, 100), [9, 90])

    def test_other_programs_get_the_usual_light(self) -> None:
        desk = Desk(self, brightness=200)
        desk.start(NIGHT + "light_timeout = 9")
        seen = []
        for after, shown in ((0, ""), (9, "standby us"), (1, "front 7"), (99, ""),
                             (1, "standby us"), (9, ""), (1, "shared"), (29, "")):
            desk.step(after, shown)
            seen.append(int(desk.get("brightness")))
        self.assertEqual(seen, [20, 0, 200, 200, 20, 0, 200, 200])

    def test_dim_others(self) -> None:
        desk = Desk(self, brightness=200, row0="Hello")
        desk.start(NIGHT + "light_timeout = 9\ndim_others = yes\nstep_aside = 1 h")
        desk.step(1, edit=True)
        seen = []
        for after, shown, edit in ((0, "", False), (9, "", False), (1, "", True), (9, "", False),
                                   (1, "front 7", False), (9, "", False)):
            desk.step(after, shown, edit)
            seen.append(int(desk.get("brightness")))
        self.assertEqual(seen, [20, 0, 20, 0, 20, 0])
        with patch.object(desk.session.buttons, "presses", lambda: [1]):
            self.assertEqual((desk.step(1), desk.get("brightness")), ("", "20"))

    def test_an_lcd_without_a_light_is_left_as_it_is(self) -> None:
        desk = Desk(self, controller="sitronix,st7032", contrast=32)
        desk.start(NIGHT + "light_timeout = 9")
        desk.step()
        self.assertEqual((desk.step(9, "standby us"), desk.get("contrast")), ("", "32"))

    def test_a_us2066_dims_by_its_contrast(self) -> None:
        desk = Desk(self, controller="wisechip,us2066", contrast=127)
        desk.start(NIGHT)
        desk.step()
        self.assertEqual(desk.get("contrast"), "13")
        desk.cleanup.close()
        self.assertEqual(desk.get("contrast"), "127")

    def test_an_oled_is_covered_whoever_is_shown(self) -> None:
        desk = Desk(self, controller="winstar,ws0010", row0="Hello")
        desk.start(TIMEOUT + "dim_others = yes")
        desk.step(0, edit=True)
        self.assertEqual(desk.step(9), "\033[?1603h")
        # The pages, whose turn it is by now, must not come up above the cover.
        self.assertEqual([desk.step(1, "standby us"), desk.step(99)], ["", ""])
        self.assertEqual(desk.step(1, "front 7"), "\033[?1603l")
        self.assertEqual([desk.step(9), desk.step(1, "front us")], ["\033[?1602h", ""])
        self.assertEqual(desk.step(1, edit=True), "\033[?1603l")
