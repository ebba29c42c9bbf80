#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
# Debian's Pillow comes without type stubs.
# mypy: disable-error-code="import"
"""Draw the built-in glyphs as the picture that the manual shows."""

import argparse
import sys
from pathlib import Path

from PIL import Image

import font
from lookalike import Lookalikes
from source import TOP, SourceError, span

PICTURE = TOP / "Documentation/images/font.png"
PER_ROW = 32
LABEL_CELLS = 5
CELL_WIDTH = font.COLUMNS + 2
CELL_HEIGHT = font.ROWS + 2
SCALE = 3
PAPER, UNLIT, LIT, LABEL = (
    (246, 248, 236), (218, 228, 190), (20, 36, 16), (120, 130, 150))
# Shown whole, with the letters that borrow a twin's glyph
ALPHABETS = span(0x20, 0x17F) + span(0x384, 0x3CE) + span(0x400, 0x45F)


def rows_of(shapes: dict[str, font.Shape]) -> list[list[str]]:
    """Rows in code point order; each starts with its first code point."""
    chars = []
    seen = set()
    for char in sorted(shapes):
        if char in ALPHABETS or "\u2500" <= char <= "\u259f" or \
                shapes[char] not in seen:
            chars.append(char)
            seen.add(shapes[char])
    return [chars[i:i + PER_ROW] for i in range(0, len(chars), PER_ROW)]


def draw(shapes: dict[str, font.Shape]) -> Image.Image:
    rows = rows_of(shapes)
    width = (LABEL_CELLS + PER_ROW) * CELL_WIDTH
    height = len(rows) * CELL_HEIGHT
    image = Image.new("RGB", (width * SCALE, height * SCALE), PAPER)
    for row, chars in enumerate(rows):
        label = f"{ord(chars[0]):04X}".ljust(LABEL_CELLS)
        for cell, char in enumerate([*label, *chars]):
            colours = (PAPER, LABEL) if cell < LABEL_CELLS else (UNLIT, LIT)
            for y, dots in enumerate(shapes[char]):
                for x in range(font.COLUMNS):
                    left = (cell * CELL_WIDTH + 1 + x) * SCALE
                    top = (row * CELL_HEIGHT + 1 + y) * SCALE
                    image.paste(colours[dots >> (font.COLUMNS - 1 - x) & 1],
                                (left, top, left + SCALE, top + SCALE))
    return image


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true",
                        help="write nothing; fail if the picture is stale")
    parser.add_argument("picture", nargs="?", type=Path, default=PICTURE)
    args = parser.parse_args()

    image = draw(font.load(Lookalikes()))
    if not args.check:
        image.quantize(4).save(args.picture, optimize=True)
    elif Image.open(args.picture).convert("RGB").tobytes() != image.tobytes():
        sys.exit(f"{args.picture} is out of date: run tools/charset/sheet.py")


if __name__ == "__main__":
    try:
        main()
    except SourceError as error:
        sys.exit(f"error: {error}")
