# SPDX-License-Identifier: GPL-2.0
"""The layouts, and the order of the pages."""

import itertools
import time
import unittest
from unittest.mock import patch

import machine
import pages
from book import Book
from config import parse
from lighting import light_level

SIZES = list(itertools.product(range(8, 41), range(1, 5)))
NOON = time.struct_time((2026, 12, 21, 12, 47, 0, 0, 355, 0))


class Test(unittest.TestCase):
    def test_every_size_fits(self) -> None:
        for size in SIZES:
            clock, farewell = pages.clock(*size, NOON), pages.farewell(*size).split("\n")
            self.assertLessEqual(max(len(clock), len(farewell)), size[1], size)
            for line in (clock + farewell + pages.network(*size, "pi", [])
                         + pages.system(*size, 0.5, 48.3, 0.3, 0.4, False)
                         + pages.system(*size, 123.45, 101, 1, 1, True)):
                self.assertLessEqual(len(line), size[0], line)

    def test_every_size_has_every_value(self) -> None:
        for size in SIZES:
            self.assertRegex(" ".join(pages.system(*size, 0.5, 48.3, 0.3, 0.4, True)),
                             r"^⚠ .* Load 0\.50? (CPU )?48°C Mem 30% Disk 40%$")
            self.assertEqual(pages.network(*size, "pi", ["192.0.2.7"]), ["pi", "192.0.2.7"])

    def test_system(self) -> None:
        values = 0.12, 48.3, 0.34, 0.45, False
        self.assertEqual(pages.system(16, 2, *values), ["Load 0.12 48°C", "Mem 34% Disk 45%"])
        self.assertEqual(pages.system(20, 4, *values),
                         ["Load 0.12", "CPU 48°C", "Mem 34%", "Disk 45%"])

    def test_what_the_system_lacks_is_left_out(self) -> None:
        self.assertEqual(pages.system(16, 2, 0, None, None, 0, False), ["Load 0.00", "Disk 0%"])

    def test_clock(self) -> None:
        big = ["▀█  ══█·█▄█ ▀▀█", "▄█▄ █▄▄·  █   █"]
        self.assertEqual(pages.clock(16, 2, NOON), big)
        self.assertEqual(pages.clock(16, 4, NOON), big + ["", "Mon 21 Dec 2026"])
        self.assertEqual(pages.clock(8, 2, NOON), [" 12:47", " 21 Dec"])
        self.assertEqual(pages.clock(16, 1, NOON), ["12:47 Mon 21 Dec"])
        self.assertEqual(len(set(zip(*pages.BIG_DIGITS))), 10)

    def test_turning_goes_through_parts_and_past_empty_pages(self) -> None:
        book = Book(parse(b"pages = a b c\n[a]\ncommand=:\n[b]\ncommand=:\n[c]\ncommand=:"), 16, 2)
        book.commands.named["a"].lines, book.commands.named["c"].lines = list("123"), list("4")
        seen = []
        for step in 1, 1, 1, -1, -1, -1:
            book.turn(step)
            seen.append("".join(book.screenful()))
        self.assertEqual(seen, ["3", "4", "12", "4", "3", "12"])

    def test_an_exclusive_page_is_the_only_one_while_it_prints(self) -> None:
        book = Book(parse(b"pages = a b c\n[a]\ncommand=:\n[b]\ncommand=:\nexclusive=yes\n"
                          b"[c]\ncommand=:\nexclusive=yes"), 16, 2)
        a, b, c = book.commands.named.values()

        def four_turns() -> list[str]:
            seen = []
            for step in 1, 1, -1, -1:
                book.open_exclusive_page()
                book.turn(step)
                seen.append("".join(book.screenful()))
            return seen

        a.lines, c.lines = ["a"], list("123")
        self.assertEqual(four_turns(), ["3", "12", "3", "12"])
        b.lines = ["b"]
        self.assertEqual(four_turns(), ["b"] * 4)
        b.lines, c.lines = [], []
        self.assertEqual(four_turns(), ["a"] * 4)
        b.fail("failed", "on purpose")
        self.assertEqual(four_turns(), ["bfailed", "a", "bfailed", "a"])

    def test_under_voltage_is_remembered_for_five_minutes(self) -> None:
        book = Book(parse(b"pages = system"), 16, 2)
        for now, name, alarm, warns in (
                (1, "rpi_volt", "0", False), (2, "other", "1", False), (3, "rpi_volt", "1", True),
                (302, "rpi_volt", "0", True), (304, "rpi_volt", "0", False)):
            files = {"hwmon1/name": name, "hwmon1/in0_lcrit_alarm": alarm}
            with patch("glob.glob", lambda _: ["hwmon1"]), patch.object(machine, "read", files.get):
                book.update(now)
            self.assertEqual(book.lines()[0] == "⚠ Low voltage", warns, now)

    def test_light(self) -> None:
        for text, idle, since_press, hour, level in (
                ("", 1e6, 1e6, 3, 100), ("light_timeout=9", 8, 99, 3, 100),
                ("light_timeout=9", 9, 99, 3, 0), ("night=22-7", 0, 0, 22, 10),
                ("night=22-7", 0, 0, 6, 10), ("night=22-7", 0, 0, 7, 100),
                ("night=1-5", 0, 0, 3, 10), ("night=1-5", 0, 0, 23, 100),
                ("night=1-5\nnight_level=0", 0, 30, 3, 0),
                ("night=1-5\nnight_level=0", 0, 29, 3, 100)):
            self.assertEqual(light_level(parse(text.encode()), idle, since_press, hour * 60),
                             level, (text, idle, since_press, hour))
