#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Find what is wrong with the manual. Prints one line for each fault, and then fails.

manual.py tree TOP    as a checkout or a git host shows it
manual.py html DIR    as Sphinx has built it
"""

import importlib
import io
import re
import sys
from collections.abc import Iterator
from html.parser import HTMLParser
from pathlib import Path
from typing import Any

# Loaded by name, since docutils comes without type annotations.
docutils = importlib.import_module("docutils.core")


def parse(page: Path, complaints: io.StringIO) -> Any:
    """As a git host does: without Sphinx, and without reading other files."""
    return docutils.publish_doctree(page.read_text("utf-8"), str(page), settings_overrides={
        "warning_stream": complaints, "halt_level": 5, "file_insertion_enabled": False,
        "raw_enabled": False})


def nodes(tree: Any, kind: str) -> list[Any]:
    return list(tree.findall(lambda node: node.tagname == kind))


def anchors(tree: Any) -> set[str]:
    """Those of its headings that docutils and a git host both give the same name."""
    hosted = {re.sub(r"[^\w -]", "", title.astext().lower()).replace(" ", "-")
              for title in nodes(tree, "title")}
    return hosted & set(tree.ids)


def targets(tree: Any) -> list[str]:
    return ([link["refuri"] for link in nodes(tree, "reference") if "refuri" in link] +
            [image["uri"] for image in nodes(tree, "image")])


def dead_links(source: Path, links: list[str], root: Path,
               known: dict[Path, set[str]]) -> Iterator[str]:
    """A link must lead to a file below root, and to one of that file's known anchors."""
    for link in links:
        if re.match(r"\w+:", link):
            continue
        name, _, anchor = link.partition("#")
        path = (source.parent / name).resolve() if name else source
        if not path.is_file() or not path.is_relative_to(root):
            yield f"{source.name}: {link} leads to no file"
        elif anchor and anchor not in known.get(path, ()):
            yield f"{source.name}: {link} names no heading"


def pages_among(links: list[str]) -> list[str]:
    return [Path(link).name for link in links if link.endswith(".rst")]


def markdown_links(text: str) -> list[str]:
    return re.findall(r"\]\(([^)]*)\)", text)


def check_tree(top: Path) -> Iterator[str]:
    complaints = io.StringIO()
    trees = {page: parse(page, complaints) for page in sorted(top.glob("Documentation/*.rst"))}
    yield from complaints.getvalue().splitlines()

    known = {page: anchors(tree) for page, tree in trees.items()}
    for page, tree in trees.items():
        yield from dead_links(page, targets(tree), top, known)
    readme = (top / "README.md").read_text("utf-8")
    yield from dead_links(top / "README.md", markdown_links(readme), top, known)

    index = pages_among(targets(trees[top / "Documentation/index.rst"]))
    if odd := {page.name for page in trees} ^ {"index.rst", *index}:
        yield f"only in index.rst, or missing from it: {odd}"
    if pages_among(markdown_links(readme.partition("## Manual")[2])) != index:
        yield "the README does not list the pages of index.rst, in the same order"


class Html(HTMLParser):
    def __init__(self, page: Path) -> None:
        super().__init__()
        self.links: list[str] = []
        self.ids: set[str] = set()
        self.feed(page.read_text("utf-8"))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        for name, value in attrs:
            if value and name == "id":
                self.ids.add(value)
            elif value and (tag, name) in (("a", "href"), ("img", "src")):
                self.links.append(value)


def check_html(folder: Path) -> Iterator[str]:
    pages = {page: Html(page) for page in sorted(folder.glob("*.html"))}
    if not pages:
        yield f"{folder} has no pages"
    known = {page: html.ids for page, html in pages.items()}
    for page, html in pages.items():
        yield from dead_links(page, html.links, folder, known)


def main() -> None:
    check = {"tree": check_tree, "html": check_html}[sys.argv[1]]
    if faults := "\n".join(check(Path(sys.argv[2]).resolve())):
        sys.exit(faults)


if __name__ == "__main__":
    main()
