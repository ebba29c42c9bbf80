# SPDX-License-Identifier: GPL-2.0
"""When the service asks for its screen, and when it gives it up."""

import os
import unittest
from unittest.mock import patch

from config import Config
from service import serve
from support import Desk

ASK, LEAVE = "\033[?1603h", "\033[?1603l"


class Test(unittest.TestCase):
    def showing(self, settings: str = "") -> Desk:
        desk = Desk(self)
        desk.start(f"pages = network\n{settings}")
        self.assertTrue(desk.step().startswith(ASK))
        self.assertEqual(desk.step(1, "standby us"), "")
        return desk

    def test_a_blank_display_is_taken_just_after_it_is_bound(self) -> None:
        desk = Desk(self)
        desk.edited_at = desk.now
        desk.start("")
        self.assertEqual(desk.step(), "")
        self.assertIn(ASK, desk.step(desk.pause + 0.002))
        self.assertLess(desk.now - desk.edited_at, 1)

    def test_text_from_before_the_start_gets_five_seconds_at_most(self) -> None:
        for age, left in (1, 5), (28, 2):
            desk = Desk(self, row1="Hello")
            desk.edited_at = desk.now - age
            desk.start("")
            self.assertEqual(desk.step(left - 0.5), "")
            self.assertIn(ASK, desk.step(0.5))

    def test_it_returns_step_aside_after_the_last_edit(self) -> None:
        desk = self.showing()
        self.assertEqual(desk.step(1, "shared", edit=True), LEAVE)
        self.assertEqual([desk.step(20, edit=True), desk.step(29)], ["", ""])
        self.assertRegex(desk.step(1), r"^\033\[\?1603h.*row0=.*row1=")

    def test_an_edit_just_before_it_asked_is_not_hidden(self) -> None:
        for shown in "standby us", "front 7":
            desk = Desk(self)
            desk.start("")
            self.assertIn(ASK, desk.step())
            self.assertEqual(desk.step(0.001, shown, edit=True), LEAVE)

    def test_time_under_a_notice_does_not_count(self) -> None:
        desk = self.showing()
        self.assertEqual(desk.step(1, "front 7"), "")
        self.assertEqual(desk.step(1, edit=True), LEAVE)
        self.assertEqual([desk.step(99, "shared"), desk.step(20, "front 7"),
                          desk.step(99, "shared"), desk.step(9)], [""] * 4)
        self.assertIn(ASK, desk.step(1))

    def test_sent_away_through_the_attribute_it_waits_as_after_an_edit(self) -> None:
        desk = self.showing()
        self.assertEqual([desk.step(1, "shared"), desk.step(29)], [LEAVE, ""])
        self.assertIn(ASK, desk.step(1))

    def test_it_does_not_compete_with_another_standby_screen(self) -> None:
        desk = Desk(self, screen="standby 7")
        desk.start("")
        self.assertEqual([desk.step(), desk.step(99)], ["", ""])
        self.assertIn(ASK, desk.step(1, "shared"))

    def test_the_longest_times_give_short_waits(self) -> None:
        desk = self.showing("step_aside = 999999 h\npage_seconds = 999999 h")
        self.assertEqual(desk.pause, 1)
        desk.step(1, "shared", edit=True)
        self.assertEqual(desk.pause, 1)

    def test_the_old_driver_is_left_alone(self) -> None:
        desk = Desk(self, brightness=200)
        desk.path("screen").unlink()
        with patch("select.select", side_effect=[[[]], [[]], [[0]]]):
            serve(Config(), 0)
        self.assertEqual((desk.sent, desk.get("poweroff_message"), desk.get("brightness")),
                         ([], "", "200"))
        self.assertRegex(desk.log.getvalue(), r"^[^\n]*reboot to finish the upgrade\n$")

    def test_what_cannot_be_opened_is_logged_once_and_tried_again(self) -> None:
        desk = Desk(self)
        desk.path("device/input/input3/event5").mkdir(parents=True)
        desk.path("poweroff_message").unlink()
        desk.start("")
        desk.step()
        self.assertEqual(desk.log.getvalue(), "")
        for _ in range(9):
            desk.step(1)
        self.assertRegex(desk.log.getvalue(), r"^.*cannot set .*/poweroff_message: No such.*\n"
                                              r".*cannot open the buttons, .*/event5: No such.*\n$")
        os.mkfifo(desk.root / "dev/event5")
        desk.put(poweroff_message="")
        desk.step(1)
        self.assertIsNotNone(desk.session.buttons.file)
        self.assertEqual(desk.get("poweroff_message"), "Safe to unplug")
