# SPDX-License-Identifier: GPL-2.0
"""Which characters can be shown as which: lookalikes.txt, and three rules."""

from typing import TypeVar

import plain
import source
import ucd
from source import span

Value = TypeVar("Value")

# Full-width ASCII is left to charset.c.
WIDTH_FORMS = span(0xFF61, 0xFF9D) + span(0xFFE0, 0xFFE6) + ["\u3000"]
# Greek punctuation, Greek with oxia, and the ohm, kelvin and angstrom signs
DUPLICATES = span(0x370, 0x3FF) + span(0x1F00, 0x1FFF) + span(0x2126, 0x212B)


class Lookalikes:
    def __init__(self) -> None:
        self.served_by: dict[str, list[str]] = {}
        for line in source.read("lookalikes.txt"):
            left, sign, right = line.relation("=", "<")
            for char in right:
                self._link(left, char, sign == "=")
        for char in WIDTH_FORMS + DUPLICATES:
            if twin := ucd.equivalent(char, "<wide>", "<narrow>"):
                self._link(twin, char, True)
        for char, arrow in plain.arrows().items():
            self.served_by.setdefault(char, [arrow])

    def _link(self, server: str, char: str, both_ways: bool) -> None:
        self.served_by.setdefault(char, []).append(server)
        if both_ways:
            self.served_by.setdefault(server, []).append(char)

    def of(self, char: str) -> list[str]:
        """char and all that can serve for it, the closest first."""
        found = [char]
        for known in found:
            found += [other for other in self.served_by.get(known, [])
                      if other not in found]
        return found

    def extend(self, table: dict[str, Value]) -> dict[str, Value]:
        """The table, and each character that one of its keys serves for."""
        return {char: table[other]
                for char in [*table, *self.served_by]
                for other in reversed(self.of(char)) if other in table}
