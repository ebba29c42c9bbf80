# SPDX-License-Identifier: GPL-2.0
"""The nearest code to a character: fallbacks.txt, and the rules behind it."""

import source
import ucd
from lookalike import Lookalikes
from rom import Rom
from source import span

UNKNOWN = ord("?")
HIRAGANA = span(0x3041, 0x3096)
HIRAGANA_TO_KATAKANA = 0x60
# Latin, Greek, Cyrillic, raised and lowered characters, katakana
STRIPPED = (span(0xA0, 0x2E4) + span(0x370, 0x4FF) + span(0x1E00, 0x1FFF)
            + span(0x2070, 0x208E) + span(0x30A1, 0x30FA))


class Fallbacks:
    def __init__(self, alike: Lookalikes) -> None:
        self.step: dict[str, str] = {}
        for line in source.read("fallbacks.txt"):
            left, _, right = line.relation("<")
            for char in right:
                if char in self.step:
                    raise line.error(f"{char} has two fallbacks")
                self.step[char] = left
        for char in HIRAGANA:
            self.step.setdefault(char, chr(ord(char) + HIRAGANA_TO_KATAKANA))
        for char in STRIPPED:
            if letter := ucd.bare(char):
                self.step.setdefault(char, letter)

        direct = dict(self.step)
        for char in alike.served_by:
            for other in alike.of(char):
                if not char.isascii() and (other.isascii() or other in direct):
                    self.step.setdefault(char, other)

    def _chain(self, char: str) -> list[str]:
        """Ever rougher substitutes. An alphabet's letter goes on to ASCII."""
        chain = [char]
        while (rougher := self.step.get(chain[-1])) and rougher not in chain:
            chain.append(rougher)
        return [other for other in chain[1:]
                if other.isascii() or not ucd.is_cased(other)]

    def _in_ascii(self, char: str) -> int:
        return next((ord(other) for other in self._chain(char)
                     if other.isascii()), UNKNOWN)

    def in_rom(self, rom: Rom, char: str) -> int:
        if char in rom.stand_ins:
            return rom.stand_ins[char]
        return next((rom.codes[other] for other in [char, *self._chain(char)]
                     if other in rom.codes), UNKNOWN)

    def common(self, roms: list[Rom]) -> dict[str, int]:
        """The ASCII code nearest to each character that some ROM lacks."""
        return {char: self._in_ascii(char) for char in self.step
                if not char.isascii() and self._in_ascii(char) != UNKNOWN
                and not all(char in rom.codes for rom in roms)}

    def exceptions(self, rom: Rom) -> dict[str, int]:
        """Where the common code is not in this ROM, or not the nearest."""
        return {char: self.in_rom(rom, char) for char in self.step
                if not char.isascii() and char not in rom.codes
                and self.in_rom(rom, char) != self._in_ascii(char)
                } | rom.stand_ins
