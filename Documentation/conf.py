# SPDX-License-Identifier: GPL-2.0
"""Sphinx settings: sphinx-build -W Documentation build/html

The pages are plain reStructuredText, so that they also read whole in a checkout and on a git
host. They link to files, as in `wiring <wiring.rst#dimming>`__. The two hooks here give
Sphinx its table of contents, and turn those links into links within the HTML.
"""

import re
import shutil
from pathlib import Path
from typing import Any

project: str = "lcd1602"
html_show_copyright: bool = False
highlight_language: str = "sh"


def add_table_of_contents(_app: Any, page: str, source: list[str]) -> None:
    """List the pages in the order in which the index links to them."""
    if page == "index":
        pages = re.findall(r"<([\w-]+)\.rst>", source[0])
        source[0] += "\n.. toctree::\n   :hidden:\n\n" + "".join(f"   {name}\n" for name in pages)


def resolve_links(app: Any, tree: Any, page: str) -> None:
    """Point a link to a page at its HTML, and copy any other linked file beside the HTML."""
    for link in tree.findall(lambda node: node.tagname == "reference"):
        path, mark, anchor = link.get("refuri", "").partition("#")
        if path.endswith(".rst") and "://" not in path:
            link["refuri"] = app.builder.get_relative_uri(page, path[:-4]) + mark + anchor
        elif Path(app.srcdir, path).is_file():
            link["refuri"] = path.replace("../", "source/")
            copy = Path(app.outdir, link["refuri"])
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(Path(app.srcdir, path), copy)


def setup(app: Any) -> None:
    app.connect("source-read", add_table_of_contents)
    app.connect("doctree-resolved", resolve_links)
