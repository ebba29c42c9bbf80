# SPDX-License-Identifier: GPL-2.0
"""The facts that come from the Unicode character database.

All but the zero-width list come from the copy of Unicode 3.2 that every Python
carries unchanged. That is recent enough, since these scripts have gained no
canonical pair since.
"""

import sys
import unicodedata

from source import span

FROZEN = unicodedata.ucd_3_2_0
ZERO_WIDTH_VERSION = "14.0.0"

# Latin, Greek, Cyrillic, arrows and mathematics, kana
COMPOSED = (span(0xC0, 0x24F) + span(0x370, 0x4FF) + span(0x1E00, 0x1FFF)
            + span(0x2190, 0x22FF) + span(0x3040, 0x30FF))
# The marks of those, numbered as in unicode.c: the kana's two, then the accents
MARKS = span(0x3099, 0x309A) + span(0x300, 0x36F)
C1_CONTROLS = range(0x80, 0xA0)
SKIN_TONES = range(0x1F3FB, 0x1F400)


def is_cased(char: str) -> bool:
    return FROZEN.category(char) in ("Lu", "Ll")


def equivalent(char: str, *tags: str) -> str | None:
    """The one character that char maps to, canonically or under a tag."""
    parts = [part for part in FROZEN.decomposition(char).split()
             if part not in tags]
    return chr(int(parts[0], 16)) if len(parts) == 1 else None


def bare(char: str) -> str | None:
    """The letter or digit that is left without accents and styling."""
    parts = [part for part in FROZEN.normalize("NFKD", char)
             if not FROZEN.combining(part)]
    if len(parts) == 1 and parts != [char] and \
            FROZEN.category(parts[0])[0] in "LN":
        return parts[0]
    return None


def pairs() -> dict[tuple[str, str], str]:
    """Each base and mark whose NFC is one character.

    Any of a letter's marks may come last: Vietnamese keyboards send the dot
    below after the circumflex, which is not the canonical order.
    """
    found = {}
    for char in COMPOSED:
        parts = FROZEN.normalize("NFD", char)
        for i in range(1, len(parts)):
            base = FROZEN.normalize("NFC", parts[:i] + parts[i + 1:])
            if len(base) == 1 and \
                    FROZEN.normalize("NFC", base + parts[i]) == char:
                found[base, parts[i]] = char
    return found


def voiced_kana() -> dict[str, str]:
    """Each as the two cells that it takes, with the mark that stands alone."""
    alone = {mark: chr(ord(mark) + 2) for mark in MARKS[:2]}
    return alone | {char: base + alone[mark]
                    for (base, mark), char in pairs().items() if mark in alone}


def zero_width() -> list[range] | None:
    """The code points that take no cell; None under another Unicode."""
    if unicodedata.unidata_version != ZERO_WIDTH_VERSION:
        return None
    runs: list[range] = []
    for point in range(sys.maxunicode + 1):
        if (unicodedata.category(chr(point)) in ("Mn", "Me", "Cf")
                or point in C1_CONTROLS or point in SKIN_TONES):
            joins = runs and runs[-1].stop == point
            runs.append(range(runs.pop().start if joins else point, point + 1))
    return runs
