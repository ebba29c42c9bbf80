# SPDX-License-Identifier: GPL-2.0
"""The plain characters behind styled ones, by Unicode's mappings and names.

The ranges have only characters of Unicode 14.0, whose mappings and names never
change, so every later Python gives the same result.
"""

import re
import unicodedata

import ucd
from source import span

STYLED = (
    span(0x2B0, 0x2B8) + span(0x1D2C, 0x1D6A) + span(0x1D9B, 0x1DBF)  # raised and lowered
    + span(0x2070, 0x209C) + span(0x2C7C, 0x2C7D)
    + span(0x2025, 0x2025) + span(0x2047, 0x2049) + span(0xFE50, 0xFE6B)  # punctuation
    + span(0x2100, 0x2189) + span(0xFB00, 0xFB06)  # letterlike, fractions, Roman, ligatures
    + span(0x2460, 0x24FF) + span(0x2776, 0x2793) + span(0x3250, 0x325F)  # enclosed
    + span(0x32B1, 0x32FE) + span(0x1F100, 0x1F1AC) + span(0x1F1E6, 0x1F1FF)
    + span(0x3300, 0x33FF))  # squared units
ARROWS = (span(0x2190, 0x21FF) + span(0x2794, 0x27BE) + span(0x27F0, 0x27FF)
          + span(0x2900, 0x2937) + span(0x2B00, 0x2B11) + span(0x2B60, 0x2B69) + ["\u2b95"])
DIRECTIONS = {
    "LEFT RIGHT": "↔", "UP DOWN": "↕", "LEFTWARDS": "←", "UPWARDS": "↑", "RIGHTWARDS": "→",
    "DOWNWARDS": "↓", "NORTH WEST": "↖", "NORTH EAST": "↗", "SOUTH EAST": "↘", "SOUTH WEST": "↙",
}
FRACTION_SLASH = "\u2044"


def _mapped(char: str) -> str | None:
    """One step of the compatibility mapping, which leaves the ² of m² raised."""
    parts = unicodedata.decomposition(char).split()
    text = "".join(chr(int(part, 16)) for part in parts if not part.startswith("<"))
    # Without the space, one and a third would read as eleven thirds.
    return " " + text if FRACTION_SLASH in text else text or None


def _named(char: str) -> str | None:
    """For the enclosed forms that have no mapping, such as white on black."""
    name = unicodedata.name(char, "")
    if "CIRCLED" in name and (number := unicodedata.numeric(char, None)) is not None:
        return str(int(number))
    found = re.fullmatch(
        r"(?:NEGATIVE |CROSSED |CIRCLED |SQUARED |REGIONAL INDICATOR SYMBOL )+"
        r"(?:(?:LATIN CAPITAL )?LETTER )?([A-Z]{1,4})", name)
    return found[1] if found else None


def forms() -> dict[str, str]:
    """The text that each styled character stands for."""
    voiced = ucd.voiced_kana()
    return {char: "".join(voiced.get(part, part) for part in text)
            for char in STYLED if (text := _mapped(char) or _named(char))}


def arrows() -> dict[str, str]:
    """The plain arrow for each that points one way, and is not struck out."""
    found = {}
    for char in ARROWS:
        name = unicodedata.name(char)
        ways = re.findall("|".join(DIRECTIONS), name)
        if re.search("TIP|CORNER|CURVING", name):
            ways = ways[-1:]
        if len(set(ways)) == 1 and "STROKE" not in name and char not in DIRECTIONS.values():
            found[char] = DIRECTIONS[ways[0]]
    return found
