# SPDX-License-Identifier: GPL-2.0
"""What the text files in this directory have in common.

They are UTF-8 words with spaces between. Blank lines, and lines that start
with "//", are ignored. A character is written as itself, as SP for the space,
or as U+00A0; U+2000-200A is a range.
"""

import re
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
TOP = HERE.parent.parent


class SourceError(Exception):
    """A mistake in one of the text files."""


@dataclass
class Line:
    where: str
    words: list[str]

    def error(self, message: str) -> SourceError:
        return SourceError(f"{self.where}: {message}")

    def char(self, word: str) -> str:
        if word == "SP":
            return " "
        if re.fullmatch(r"U\+(10|[0-9A-F])?[0-9A-F]{4}", word):
            return chr(int(word[2:], 16))
        if len(word) != 1:
            raise self.error(f"{word!r} is not one character")
        return word

    def chars(self, words: list[str]) -> list[str]:
        found: list[str] = []
        for word in words:
            if ends := re.fullmatch(r"(U\+\w+)-(\w+)", word):
                found += span(ord(self.char(ends[1])),
                              ord(self.char("U+" + ends[2])))
            else:
                found.append(self.char(word))
        return found

    def relation(self, *signs: str) -> tuple[str, str, list[str]]:
        """The three parts of a line such as "A < B C"."""
        if len(self.words) < 3 or self.words[1] not in signs:
            raise self.error(f"expected a character, {' or '.join(signs)}, "
                             "and more characters")
        left, sign, *right = self.words
        return self.char(left), sign, self.chars(right)


def span(first: int, last: int) -> list[str]:
    return [chr(point) for point in range(first, last + 1)]


def read(name: str) -> list[Line]:
    text = (HERE / name).read_text(encoding="utf-8-sig")
    return [Line(f"{name}:{number}", line.split())
            for number, line in enumerate(text.splitlines(), 1)
            if line.strip() and not line.startswith("//")]
