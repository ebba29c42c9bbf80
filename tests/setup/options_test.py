# SPDX-License-Identifier: GPL-2.0
"""What an owner types, and the spec that it becomes."""

import unittest

from decide.values import parse_size
from records import Refusal


class Sizes(unittest.TestCase):
    def test_spellings(self) -> None:
        for text in ("20x4", "2004", "20*4", "20 X 4", "20×4", "20 by 4", "20,4", "20 4", "4x20",
                     "LCD2004", "2004A", " 20x04 "):
            self.assertEqual(parse_size(text), (20, 4), text)
        for text in "0802", "802", "2x8":
            self.assertEqual(parse_size(text), (8, 2), text)

    def test_what_is_no_size(self) -> None:
        for text in "", "16", "204", "41x2", "16x0", "20x5", "2005", "12864", "16x2x1", "-16x2":
            self.assertRaises(Refusal, parse_size, text)
