# SPDX-License-Identifier: GPL-2.0
"""Write the blocks of a page with the macros of man(7)."""

from __future__ import annotations

import re
from collections.abc import Iterator

from rst import Block, Definition, Item, Paragraph, Table, Title, Verbatim, plain

INLINE = re.compile(r"""
    \\(?P<escaped>.)
  | (?<![\w`*])
    (?: ``(?P<literal>\S.*?)``(?!`)
      | \*\*(?P<strong>\S.*?)\*\*
      | \*(?P<emphasis>[^\s*](?:[^*]*[^\s*])?)\*
      | `(?P<label>[^`]+?)\s<(?P<target>[^`<>]+)>`__?
      | `(?P<reference>[^`]+)`_{0,2}
    )(?!\w)""", re.VERBOSE)

# groff would print these as typographic signs, which cannot be pasted into a shell.
ASCII_NAMES = {"\\": r"\e", "-": r"\-", "'": r"\(aq", '"': r"\(dq", "`": r"\(ga",
               "^": r"\(ha", "~": r"\(ti"}


def escape(text: str) -> str:
    return re.sub(r"""[-\\'"`^~]|[^ -~]""",
                  lambda found: ASCII_NAMES.get(found[0], rf"\[u{ord(found[0]):04X}]"), text)


def styled(found: re.Match[str]) -> str:
    if bold := found["literal"] or found["strong"]:
        return rf"\fB{escape(bold)}\fP"
    if italic := found["emphasis"] or found["reference"]:
        return rf"\fI{escape(italic)}\fP"
    if found["escaped"]:
        return escape(found["escaped"].strip())
    # A terminal has no links, so the reader gets the name of the file.
    file = found["target"].partition("#")[0]
    if file in ("", found["label"]):
        return rf"\fI{escape(found['label'])}\fP"
    return rf"{escape(found['label'])} (\fI{escape(file)}\fP)"


def inline(text: str) -> str:
    """One line of roff. It starts with a mark of no width, since a dot there is a request."""
    line, done = r"\&", 0
    for found in INLINE.finditer(text):
        line += escape(text[done:found.start()]) + styled(found)
        done = found.end()
    return line + escape(text[done:])


def title(block: Title) -> list[str]:
    if block.level == 0:
        # A word such as /dev/lcd1602 or config.txt keeps its case.
        words = (word.upper() if re.fullmatch(r"[A-Za-z']+[,:?]?", word) else word
                 for word in block.text.split())
        return [".SH " + inline(" ".join(words))]
    if block.level == 1:
        return [".SS " + inline(block.text)]
    return [".PP", rf"\fI{inline(block.text)}\fR"]


def hanging(opening: list[str], body: list[Block], indent: int) -> Iterator[str]:
    """The first paragraph stands beside the tag, and the other blocks below it."""
    yield from opening
    if body and isinstance(body[0], Paragraph):
        yield inline(body[0].text)
        body = body[1:]
    if body:
        yield from [f".RS {indent}", *render(body), ".RE"]


def table(block: Table) -> Iterator[str]:
    """A table becomes a list by its first column, which fits a terminal of any width."""
    names = [rf"\fI{inline(name)}\fR" for name in block.head]
    if len(names) == 2:
        yield from [".TP 7", *names]
    for first, *cells in block.rows:
        yield from [".TP 7", inline(plain(first))]
        for column, cell in enumerate(cells, 1):
            if cell:
                name = [names[column] + ":"] if len(names) > 2 else []
                yield from hanging(name, cell, 7)
                yield ".br"


def render(blocks: list[Block]) -> Iterator[str]:
    for block in blocks:
        if isinstance(block, Title):
            yield from title(block)
        elif isinstance(block, Paragraph):
            yield from [".PP", inline(block.text)]
        elif isinstance(block, Verbatim):
            lines = [r"\&" + escape(line) for line in block.lines]
            yield from [".PP", ".RS 4", ".nf", *lines, ".fi", ".RE"]
        elif isinstance(block, Item):
            tag = f"{block.number}." if block.number else r"\(bu"
            yield from hanging([f".IP {tag} 4"], block.body, 4)
        elif isinstance(block, Definition):
            yield from hanging([".TP 7", inline(block.term), r"\&", ".br"], block.body, 7)
        else:
            yield from table(block)
