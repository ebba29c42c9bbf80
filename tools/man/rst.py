# SPDX-License-Identifier: GPL-2.0
"""Read the plain reStructuredText of the manual into blocks.

Docutils is not used, so that installing needs no package besides Python. Markup that is
unknown here comes out as it was written, and tests/checks/man.sh reports it.
"""

from __future__ import annotations

import re
from typing import NamedTuple, Union

UNDERLINE = re.compile(r"([-=~^\"'+*#])\1{2,}$")
BORDER = re.compile(r"=+( +=+)+$")
MARKER = re.compile(r"([-*]|#\.|\d+\.)( +|$)")
DIRECTIVE = re.compile(r"\.\. +([\w-]+):: *(.*)")
OPTION = re.compile(r":([\w-]+):( +(.*)|$)")


class Title(NamedTuple):
    level: int  # 0 is the title of the page
    text: str


class Paragraph(NamedTuple):
    text: str


class Verbatim(NamedTuple):
    lines: list[str]


class Item(NamedTuple):
    """An item of a list. Its number is 0 if it has a bullet."""
    number: int
    body: list[Block]


class Definition(NamedTuple):
    term: str
    body: list[Block]


class Table(NamedTuple):
    head: list[str]  # empty if the table has none
    rows: list[list[list[Block]]]


Block = Union[Title, Paragraph, Verbatim, Item, Definition, Table]


def dedent(lines: list[str]) -> list[str]:
    """Also drops the blank lines at both ends."""
    margin = min((len(line) - len(line.lstrip()) for line in lines if line), default=0)
    return "\n".join(line[margin:] for line in lines).strip("\n").split("\n")


def plain(blocks: list[Block]) -> str:
    return " ".join(block.text for block in blocks if isinstance(block, Paragraph))


def table(cells: list[list[list[Block]]], has_head: bool) -> Table:
    return Table([plain(cell) for cell in cells[0]], cells[1:]) if has_head else Table([], cells)


class Reader:
    """Each method takes the lines of one construct from the front of self.lines."""

    def __init__(self, lines: list[str]) -> None:
        self.lines = [line.expandtabs().rstrip() for line in lines]
        self.title_styles: list[str] = []

    def peek(self, index: int) -> str:
        return self.lines[index] if index < len(self.lines) else ""

    def take(self, count: int) -> list[str]:
        taken, self.lines = self.lines[:count], self.lines[count:]
        return taken

    def indented(self) -> list[str]:
        ends = (index for index, line in enumerate(self.lines) if line[:1].strip())
        return self.take(next(ends, len(self.lines)))

    def blocks(self) -> list[Block]:
        blocks: list[Block] = []
        while self.lines:
            if not self.lines[0]:
                self.take(1)
            elif marker := MARKER.match(self.lines[0]):
                blocks.append(self.item(marker, blocks[-1] if blocks else None))
            else:
                blocks += self.block()
        return blocks

    def block(self) -> list[Block]:
        first, second = self.peek(0), self.peek(1)
        if first.startswith(" "):
            return [Definition("", parse(dedent(self.indented())))]
        if first == ".." or first.startswith(".. "):
            return self.directive()
        if BORDER.match(first):
            return [self.simple_table()]
        if UNDERLINE.match(first) and self.peek(2) == first:
            return [self.title(first[0] * 2, self.take(3)[1])]
        if UNDERLINE.match(second):
            return [self.title(second[0], self.take(2)[0])]
        if second.startswith(" "):
            return [Definition(self.take(1)[0], parse(dedent(self.indented())))]
        return self.paragraph()

    def title(self, style: str, text: str) -> Title:
        if style not in self.title_styles:
            self.title_styles.append(style)
        return Title(self.title_styles.index(style), text.strip())

    def paragraph(self) -> list[Block]:
        text = " ".join(line.strip() for line in self.take((self.lines + [""]).index("")))
        if not text.endswith("::"):
            return [Paragraph(text)]
        text = re.sub(r"(^| +):$", "", text[:-1])
        verbatim = Verbatim(dedent(self.indented()))
        return [Paragraph(text), verbatim] if text else [verbatim]

    def item(self, marker: re.Match[str], previous: Block | None) -> Item:
        first = " " * marker.end() + self.take(1)[0][marker.end():]
        body = parse(dedent([first] + self.indented()))
        if marker[1] == "#.":
            return Item(previous.number + 1 if isinstance(previous, Item) else 1, body)
        return Item(int(marker[1][:-1] or 0), body)

    def simple_table(self) -> Table:
        starts = [column.start() for column in re.finditer("=+", self.take(1)[0])]
        spans = [slice(start, end) for start, end in zip(starts, [*starts[1:], None])]
        rows: list[list[str]] = []
        has_head = False
        while self.lines:
            line = self.take(1)[0]
            if BORDER.match(line):
                if not self.peek(0):
                    break
                has_head = True
            elif rows and not line[spans[0]].strip():
                rows[-1].append(line)
            else:
                rows.append([line])
        return table([[parse(dedent([line[span].rstrip() for line in row])) for span in spans]
                      for row in rows], has_head)

    def directive(self) -> list[Block]:
        first = self.take(1)[0]
        lines = dedent(self.indented())
        found = DIRECTIVE.match(first)
        if not found or found[1] in ("image", "contents"):
            return []  # a comment, or what a man page has no use for
        options = {}
        while lines and (option := OPTION.match(lines[0])):
            options[option[1]] = option[3]
            lines.pop(0)

        if found[1] in ("code", "code-block"):
            return [Verbatim(dedent(lines))]
        if found[1] == "list-table":
            rows = [row.body for row in parse(lines) if isinstance(row, Item)]
            return [table([[cell.body for cell in row if isinstance(cell, Item)] for row in rows],
                          options.get("header-rows") == "1")]
        if found[1] in ("note", "tip", "warning", "caution", "important"):
            return [Definition(f"**{found[1].title()}**", parse(dedent([found[2]] + lines)))]
        return [Verbatim([first] + lines)]


def parse(lines: list[str]) -> list[Block]:
    return Reader(lines).blocks()
