#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Write each case's overlay as the command dtoverlay hands it to the kernel."""

import argparse
from pathlib import Path

from cases import CASES
from devicetree import dump
from firmware import for_kernel


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("overlays", type=Path, help="where the .dtbo are")
    parser.add_argument("output", type=Path, help="a directory for LINE.dtbo")
    arguments = parser.parse_args()

    for line in {line for lines in CASES for line in lines.split()}:
        blob = dump(for_kernel(arguments.overlays, line))
        (arguments.output / f"{line}.dtbo").write_bytes(blob)


if __name__ == "__main__":
    main()
