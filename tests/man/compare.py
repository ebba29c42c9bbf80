#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""Hold what is installed against the manual's pages, as Docutils reads them.

compare.py text PAGE...   standard input, which man printed, has the pages' text and no markup
compare.py links PAGE...  each link and picture leads to a file in the page's folder or below
"""

import re
import sys
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from docutils import nodes  # type: ignore
from docutils.core import publish_doctree  # type: ignore

MARKUP = re.compile(r"``|`_|:`|\*\*|===|\.\. [\w-]+::")


def read(page: Path) -> Any:
    return publish_doctree(page.read_text(), str(page), settings_overrides={
        "traceback": False, "halt_level": 2,
        "syntax_highlight": "none", "doctitle_xform": False})


def squeeze(text: str) -> str:
    return "".join(unicodedata.normalize("NFC", text).split())


def is_within(node: Any, *kinds: type) -> bool:
    return node is not None and (isinstance(node, kinds) or is_within(node.parent, *kinds))


def lost_text(pages: list[Path], shown: str) -> Iterator[str]:
    """All text comes in its order. A title may change its case, and a table's head its place."""
    position, written = 0, ""
    flat = squeeze(shown)
    for page in pages:
        for node in read(page).findall(nodes.Text):
            written += f" {node.astext()} "
            if is_within(node, nodes.comment, nodes.thead):
                continue
            is_title = is_within(node, nodes.title)
            if is_title and len(pages) == 1 and node.parent.parent.parent.parent is None:
                continue  # the only page's title gives way to NAME
            pattern = re.compile(re.escape(squeeze(node.astext())), re.I if is_title else 0)
            if found := pattern.search(flat, position):
                position = found.end()
            else:
                yield f"{page.name}: man does not show: {node.astext()}"
    for line in shown.splitlines():
        yield from (f"man shows markup: {line}" for sign in MARKUP.findall(line)
                    if sign not in written)


def dead_links(pages: list[Path]) -> Iterator[str]:
    for page in pages:
        for node in read(page).findall(nodes.Element):
            target = node.get("uri", node.get("refuri", "")).partition("#")[0]
            if isinstance(node, nodes.target) or re.match(r"$|\w+:", target):
                continue
            if target.startswith(("../", "/")) or not (page.parent / target).exists():
                yield f"{page.name}: {target}"


if __name__ == "__main__":
    paths = [Path(name) for name in sys.argv[2:]]
    faults = dead_links(paths) if sys.argv[1] == "links" else lost_text(paths, sys.stdin.read())
    sys.exit("\n".join(faults) or 0)
