# SPDX-License-Identifier: GPL-2.0
"""Reading roms/NAME.txt, the chart of one character ROM.

    40 @ A B ...    a row's first code and its 16 characters. "--" is blank, or
                    has no Unicode name. A "?" after a character marks a label
                    that is in doubt: a built-in glyph is preferred to it.
    also DF X Y     this code serves for X and Y too
    fallback C4 X   this code is the nearest to X, when X cannot be drawn
    like NAME       the lines of that ROM, but for the rows that are given here
"""

import re
from collections.abc import Container
from dataclasses import dataclass

import source
from lookalike import Lookalikes


@dataclass
class Rom:
    name: str
    codes: dict[str, int]
    stand_ins: dict[str, int]


def _code(line: source.Line, word: str) -> int:
    if not re.fullmatch("[1-9A-F][0-9A-F]", word):
        raise line.error(f"{word!r} is not a code from 10 to FF")
    return int(word, 16)


def _cells(line: source.Line) -> list[tuple[str, int, str]]:
    """The kind, the code and the character of each entry on a line."""
    first, *rest = line.words
    if first in ("also", "fallback") and rest:
        return [(first, _code(line, rest[0]), char)
                for char in line.chars(rest[1:])]
    start = _code(line, first)
    if start % 16 or len(rest) != 16:
        raise line.error("expected a multiple of 16, then 16 characters")
    return [("doubtful", code, line.char(word[:-1]))
            if word[1:].endswith("?") else ("sure", code, line.char(word))
            for code, word in enumerate(rest, start) if word != "--"]


def _lines(name: str) -> list[source.Line]:
    lines = source.read(f"roms/{name}.txt")
    if len(lines[0].words) != 2 or lines[0].words[0] != "like":
        return lines
    own_rows = {line.words[0] for line in lines} - {"also", "fallback"}
    return lines[1:] + [line for line in _lines(lines[0].words[1])
                        if line.words[0] not in own_rows]


def _load(name: str, alike: Lookalikes, drawn: Container[str]) -> Rom:
    codes: dict[str, int] = {}
    stand_ins: dict[str, int] = {}
    for line in _lines(name):
        for kind, code, char in _cells(line):
            if char in codes or char in stand_ins:
                raise line.error(f"{char} has two codes")
            if kind == "fallback" or (kind == "doubtful" and char in drawn):
                stand_ins[char] = code
            else:
                codes[char] = code
    codes = alike.extend(codes)
    return Rom(name, codes, {
        char: code for char, code in alike.extend(stand_ins).items()
        if char in stand_ins or char not in codes})


def load_all(alike: Lookalikes, drawn: Container[str]) -> list[Rom]:
    return [_load(path.stem, alike, drawn)
            for path in sorted((source.HERE / "roms").glob("*.txt"))]
