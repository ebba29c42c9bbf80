# SPDX-License-Identifier: GPL-2.0
"""The stand-in for a character: fallbacks.txt, and the rules behind it."""

from collections.abc import Container, Iterator
from enum import IntEnum
from typing import NamedTuple

import plain
import source
import ucd
from font import PRINTABLE_ASCII
from lookalike import Lookalikes
from rom import Rom
from source import span


class Loss(IntEnum):
    """As enum lcd1602_loss in charset.h."""
    STYLE = 0
    MARK = 1
    SHAPE = 2
    ALL = 3


class StandIn(NamedTuple):
    code: int
    loss: Loss


Step = tuple[str, Loss]

UNKNOWN = StandIn(ord("?"), Loss.ALL)
SIGNS = {"~": Loss.STYLE, "-": Loss.MARK, "<": Loss.SHAPE}
ASCII_CODES = {char: ord(char) for char in PRINTABLE_ASCII}
HIRAGANA = span(0x3041, 0x3096)
HIRAGANA_TO_KATAKANA = 0x60
GREEK_AND_CYRILLIC = span(0x386, 0x3CE) + span(0x400, 0x4FF)
VIETNAMESE = span(0x1EA0, 0x1EF9)
TONES = "\u0300\u0301\u0303\u0309\u0323"
# Latin, Greek, Cyrillic, raised and lowered characters, katakana
STRIPPED = (span(0xA0, 0x2E4) + span(0x370, 0x4FF) + span(0x1E00, 0x1FFF)
            + span(0x2070, 0x208E) + span(0x30A1, 0x30FA))


def _toneless(char: str) -> str:
    parts = ucd.FROZEN.normalize("NFD", char)
    return ucd.FROZEN.normalize(
        "NFC", "".join(part for part in parts if part not in TONES))


def _listed() -> dict[str, list[Step]]:
    steps: dict[str, list[Step]] = {}
    for line in source.read("fallbacks.txt"):
        left, sign, right = line.relation(*SIGNS)
        for char in right:
            steps.setdefault(char, []).append((left, SIGNS[sign]))
    return steps


def _by_rule() -> dict[str, list[Step]]:
    steps = {char: [(text, Loss.MARK)]
             for char, text in plain.forms().items() if len(text) == 1}
    steps |= {char: [(letter, Loss.MARK)]
              for char in STRIPPED if (letter := ucd.bare(char))}
    for char in VIETNAMESE:
        steps[char] = [(_toneless(char), Loss.MARK)]
    for char in HIRAGANA:
        steps[char] = [(chr(ord(char) + HIRAGANA_TO_KATAKANA), Loss.STYLE)]
    return steps


class Fallbacks:
    def __init__(self, alike: Lookalikes, drawn: Container[str]) -> None:
        self.drawn = drawn
        direct = _by_rule() | _listed()
        self.steps = dict(direct)
        for char in alike.served_by:
            for other in alike.of(char):
                if not char.isascii() and (other.isascii() or other in direct):
                    self.steps.setdefault(char, direct.get(other, []))
        self.plain = Rom("ASCII", alike.extend(ASCII_CODES), {})
        self.chars = sorted({*self.steps, *GREEK_AND_CYRILLIC})

    def _other_case(self, char: str) -> list[Step]:
        other = char.swapcase()
        if char in GREEK_AND_CYRILLIC and other.swapcase() == char != other:
            return [(other, Loss.STYLE)]
        return []

    def _choices(self, char: str) -> Iterator[Step]:
        """All that may stand in for char, the nearest first."""
        case = self._other_case(char)
        yield from (step for step in case if step[0] not in self.plain.codes)
        for other, loss in self.steps.get(char, []):
            yield other, loss
            # What suits one letter may misread as the stand-in of another.
            if loss == Loss.MARK or not ucd.is_cased(other):
                yield from ((further, max(loss, more))
                            for further, more in self._choices(other))
        yield from case

    def in_rom(self, rom: Rom, char: str) -> StandIn:
        codes = rom.stand_ins | rom.codes
        # Polytonic Greek and the like would be large tables for each ROM.
        rare = ucd.is_cased(char) and char not in self.drawn
        found = (StandIn(codes[other], loss)
                 for other, loss in [(char, Loss.STYLE), *self._choices(char)]
                 if other in codes and other != "?"
                 and (other in self.plain.codes or not rare))
        return min(found, key=lambda stand_in: stand_in.loss, default=UNKNOWN)

    def common(self, roms: list[Rom]) -> dict[str, StandIn]:
        """The stand-in within ASCII for each character that some ROM lacks."""
        return {char: stand_in for char in self.chars
                if (stand_in := self.in_rom(self.plain, char)) != UNKNOWN
                and not all(char in rom.codes for rom in roms)}

    def exceptions(self, rom: Rom) -> dict[str, StandIn]:
        """Where the common stand-in is not in this ROM, or not the nearest."""
        return {char: stand_in for char in [*self.chars, *rom.stand_ins]
                if char not in rom.codes
                and (stand_in := self.in_rom(rom, char))
                != self.in_rom(self.plain, char)}
