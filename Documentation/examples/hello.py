#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""A user glyph and two rows of text."""

HEART: list[int] = [0, 10, 31, 31, 14, 4, 0, 0]

with open("/sys/class/misc/lcd1602/glyph0", "w") as glyph:
    print(HEART, file=glyph)

with open("/dev/lcd1602", "w", encoding="utf-8") as lcd:
    print("\fI \0 Python", file=lcd)
    print("Grüße!", file=lcd)
