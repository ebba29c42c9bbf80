#!/usr/bin/python3 -BS
# SPDX-License-Identifier: GPL-2.0
"""Show this machine's address, load and time on a character LCD."""

from __future__ import annotations

import argparse
import contextlib
import os
import signal
import sys
import time
from typing import NoReturn

from book import Book
from config import Config, Mistake, parse
from display import Display, Interrupted, first_display
from service import serve

CONFIG = "/etc/lcd1602-status.conf"
# The unit does not restart the service after this exit status.
MISTAKE = 2


def refuse(message: str) -> NoReturn:
    print(f"lcd1602-status: {message}", file=sys.stderr)
    sys.exit(MISTAKE)


def read_config(path: str) -> Config:
    try:
        with open(path, "rb") as file:
            config = parse(file.read())
    except Mistake as mistake:
        refuse(f"{path}, {mistake}")
    except OSError as error:
        if path == CONFIG and isinstance(error, FileNotFoundError):
            return Config()
        refuse(f"cannot read {path}: {error.strerror}")
    for warning in config.warnings:
        print(f"lcd1602-status: {path}, {warning}", file=sys.stderr)
    return config


def once(config: Config, page: str) -> None:
    """To standard output, and to the display if there is one."""
    if page and page not in config.sections:
        refuse(f"there is no page {page}, only {', '.join(config.sections)}")
    config.pages = [page or config.pages[0]]
    name = config.display or first_display()
    try:
        # Without the mark, a service that is running steps aside for this page.
        display = Display(name, mark="")
    except OSError as error:
        print(f"lcd1602-status: cannot use /dev/{name}: {error.strerror}", file=sys.stderr)
        display = None

    book = Book(config, *((display.columns, display.rows) if display else (16, 2)))
    with contextlib.closing(book):
        book.update(0)
        start = time.monotonic()
        for command in book.commands.values():
            while command.process:
                time.sleep(0.05)
                command.update(time.monotonic() - start)
    lines = book.lines()
    text = "".join(f"{line}\n" for line in lines)
    sys.stdout.buffer.write(text.encode(sys.stdout.encoding, "replace"))
    if display:
        with contextlib.suppress(Interrupted):
            display.take()
        # That service needs a moment to give up its glyphs.
        time.sleep(0.3)
        display.writes()
        with contextlib.suppress(Interrupted):
            display.draw(lines, glyphs=book.name == "clock")


def stop_on_signals() -> int:
    """They only make a pipe readable, so none can come in the middle of a page."""
    readable, writable = os.pipe2(os.O_NONBLOCK | os.O_CLOEXEC)
    signal.set_wakeup_fd(writable)
    for number in signal.SIGHUP, signal.SIGINT, signal.SIGTERM:
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, lambda *_: None)
    return readable


def main() -> None:
    parser = argparse.ArgumentParser(prog="lcd1602-status", description=__doc__)
    parser.add_argument("--config", metavar="FILE", default=CONFIG,
                        help=f"read this file instead of {CONFIG}")
    parser.add_argument("--once", metavar="PAGE", nargs="?", const="",
                        help="print that page or the first, show it, and exit")
    arguments = parser.parse_args()

    config = read_config(arguments.config)
    if arguments.once is None:
        serve(config, stop_on_signals())
    else:
        once(config, arguments.once.lower())


if __name__ == "__main__":
    main()
