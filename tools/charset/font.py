# SPDX-License-Identifier: GPL-2.0
"""Reading font.txt."""

import re

import source
import ucd
from lookalike import Lookalikes

COLUMNS = 5
ROWS = 8
PRINTABLE_ASCII = source.span(0x20, 0x7E)

# The rows from the top; bit 4 is the leftmost dot.
Shape = tuple[int, ...]


def _dots(line: source.Line, count: int) -> list[int]:
    if len(line.words) != count or not all(
            re.fullmatch("[.#]" * COLUMNS, word) for word in line.words):
        raise line.error(f"expected {count} groups of {COLUMNS} dots")
    return [int(word.replace(".", "0").replace("#", "1"), 2)
            for word in line.words]


def _check_letters_differ(font: dict[str, Shape], alike: Lookalikes) -> None:
    owners: dict[Shape, str] = {}
    for char in filter(ucd.is_cased, font):
        owner = owners.setdefault(font[char], char)
        if owner not in alike.of(char):
            raise source.SourceError(
                f"font.txt: {owner} and {char} have the same dots")


def load(alike: Lookalikes) -> dict[str, Shape]:
    """The shape of each character that is drawn, or has a twin that is."""
    font: dict[str, Shape] = {}
    lines = source.read("font.txt")
    for start in range(0, len(lines), ROWS + 1):
        head, *rows = lines[start:start + ROWS + 1]
        chars = head.chars(head.words)
        dots = [_dots(row, len(chars)) for row in rows]
        if len(dots) != ROWS:
            raise head.error(f"expected {ROWS} rows below this line")
        for char, shape in zip(chars, zip(*dots)):
            if char in font or char < " ":
                raise head.error(f"{char!r} is drawn twice, or is a control")
            font[char] = shape
    # The driver finds an ASCII glyph by its position.
    if missing := [char for char in PRINTABLE_ASCII if char not in font]:
        raise source.SourceError(f"font.txt: no picture of {missing}")
    _check_letters_differ(font, alike)
    return alike.extend(font)
