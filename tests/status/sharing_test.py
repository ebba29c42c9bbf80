# SPDX-License-Identifier: GPL-2.0
"""Telling the service's rows from those of another writer."""

import unittest

from display import MARK, pushed_up, still_ours


def screen(*rows: str) -> list[str]:
    return [row.replace("~", MARK).ljust(8) for row in rows]


def ours(*rows: str) -> list[str]:
    return [row.replace("~", MARK) for row in rows]


class Test(unittest.TestCase):
    def test_lines_push_ours_up(self) -> None:
        page = ours("a~", "b~", "~", "~")
        self.assertEqual(pushed_up(screen("b~", "~", "~", "Hello"), page), 3)
        self.assertEqual(pushed_up(screen("~", "one", "two", "three"), page), 1)
        self.assertEqual(pushed_up(screen("1", "2", "3", "4"), page), 0)

    def test_a_row_that_was_scrolling(self) -> None:
        page = ours("pi~", "192.0.2.123")
        for row in "192.0.2.", "123   19", "   192.0":
            self.assertEqual(pushed_up(screen(row, "Hello"), page), 1)
        self.assertEqual(pushed_up(screen("", "Hello"), page), 0)

    def test_equal_rows_have_not_moved(self) -> None:
        self.assertEqual(pushed_up(screen("a~", "a~"), ours("a~", "a~")), 0)

    def test_the_same_words_from_another_writer_are_not_ours(self) -> None:
        self.assertEqual(pushed_up(screen("b", "Hello"), ours("a~", "b~")), 0)
        self.assertIsNone(still_ours(*screen("pi"), *ours("pi~")))
        self.assertIsNone(still_ours(*screen("Out 9°C"), *ours("CPU 9°C~")))

    def test_a_row_that_was_written_over_keeps_its_new_start(self) -> None:
        self.assertEqual(still_ours(*screen("Hisp~"), *ours("rasp~")), 2)
        self.assertEqual(still_ours(*screen("rasp~"), *ours("rasp~")), 0)
