#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Write the driver's character tables from the text files beside this.

To add           Edit
a glyph          font.txt: the character, above eight rows of dots
a look-alike     lookalikes.txt
a stand-in       fallbacks.txt
a ROM            a new roms/NAME.txt; rom.py gives the format

A new ROM's name also goes wherever "git grep us2066-c" finds a list of ROMs: in the
binding, the tests, lcd1602-setup and the manual.

Then run this script, and sheet.py, which draws the manual's picture of the font and needs
python3-pil. Look at the picture, and commit what both have written. "make test" fails while
either is out of date.

The list of zero-width characters is that of Unicode 14.0 (Python 3.11). Another Python
skips that one table, and makes the others unchanged.
"""

import argparse
import sys

import headers
import ucd
from source import TOP, SourceError
from tables import Tables

DRIVER = TOP / "drivers/auxdisplay/lcd1602"
FOLDERS = {"font": "render", "rom": "render", "compose": "text", "spelling": "text",
           "zero_width": "text"}
SKIPPED = 77


def make(name: str) -> str | None:
    """The text of a table, or None if this Python cannot make it."""
    if name == "compose":
        return headers.compose_table(ucd.pairs())
    if name == "zero_width":
        runs = ucd.zero_width()
        return headers.zero_width_table(runs) if runs else None
    if name == "spelling":
        return headers.spelling_table(Tables().spellings())
    return headers.font_table(Tables()) if name == "font" else headers.rom_tables(Tables())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument(
        "--check", action="store_true",
        help="write nothing; exit with 1 if a table is out of date, "
        f"else with {SKIPPED} if one cannot be checked")
    parser.add_argument("--only", choices=FOLDERS, help="just this table")
    args = parser.parse_args()

    stale = skipped = False
    for name in [args.only] if args.only else list(FOLDERS):
        path = DRIVER / FOLDERS[name] / "tables" / f"{name}.h"
        text = make(name)
        if text is None:
            print(f"{path.name} skipped: it needs a Python with Unicode "
                  f"{ucd.ZERO_WIDTH_VERSION}")
            skipped = True
        elif path.exists() and path.read_text(encoding="ascii") == text:
            continue
        elif args.check:
            print(f"{path.name} is out of date: run tools/charset/generate.py")
            stale = True
        else:
            path.write_text(text, encoding="ascii")
    if stale:
        return 1
    return SKIPPED if skipped and args.check else 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except SourceError as error:
        sys.exit(f"error: {error}")
