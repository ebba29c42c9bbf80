# SPDX-License-Identifier: GPL-2.0
"""All that the driver looks up about a character, with nothing stored twice."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import TypeVar

import font
import plain
import rom
import ucd
from fallback import Fallbacks, StandIn
from lookalike import Lookalikes

Value = TypeVar("Value")


@dataclass
class RomTables:
    name: str
    codes: dict[str, int]
    fallbacks: dict[str, StandIn]


class Tables:
    def __init__(self) -> None:
        alike = Lookalikes()
        self.shapes = font.load(alike)
        roms = rom.load_all(alike, self.shapes)
        fallbacks = Fallbacks(alike, self.shapes)
        self.common = fallbacks.common(roms)
        self.roms = [RomTables(each.name, each.codes, fallbacks.exceptions(each))
                     for each in roms]
        self.known = {*self.shapes, *self.common}.union(
            *({*each.codes, *each.fallbacks} for each in self.roms))
        self.twins = self._twins()

    def _looks(self, char: str) -> Hashable:
        """How the character shows, with a slot and on each ROM."""
        return self.shapes.get(char), *(
            each.codes.get(char) or each.fallbacks.get(char) or self.common.get(char)
            for each in self.roms)

    def _twins(self) -> dict[str, str]:
        """The first character that always shows the same, where that is another."""
        firsts: dict[Hashable, str] = {}
        return {char: first for char in sorted(self.known)
                if (first := firsts.setdefault(self._looks(char), char)) != char
                and first <= "\uffff" and not char.isascii()}

    def spellings(self) -> dict[str, str]:
        """The characters that take several cells, and have no way to take one."""
        return ucd.voiced_kana() | {
            char: text for char, text in plain.forms().items()
            if len(text) > 1 and char not in self.known and self.known.issuperset(text)}

    def own(self, table: dict[str, Value]) -> dict[str, Value]:
        """The table without the characters that are looked up as their twins."""
        return {char: value for char, value in table.items() if char not in self.twins}
