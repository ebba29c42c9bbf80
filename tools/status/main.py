#!/usr/bin/python3 -BS
# SPDX-License-Identifier: GPL-2.0
"""Show this machine's address, load and time on a character LCD."""

from __future__ import annotations

import argparse
import os
import re
import signal
import sys
from typing import NoReturn

from config import Config, Mistake, parse
from journal import say
from machine import read
from once import once
from service import serve

CONFIG = "/etc/lcd1602-status.conf"
# The unit does not restart the service after this exit status.
MISTAKE = 2


def refuse(message: str) -> NoReturn:
    say(message)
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
        say(f"{path}, {warning}")
    return config


def release() -> str:
    """From the installation's file, or from dkms.conf in a checkout."""
    above = os.path.dirname(os.path.dirname(os.path.realpath(__file__)))
    match = re.search('PACKAGE_VERSION="(.*)"', read(f"{above}/install/dkms.conf"))
    return match[1] if match else read(f"{above}/version") or "unknown"


def stop_on_signals() -> int:
    """Return a pipe that a signal makes readable. So no signal interrupts a step."""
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
    parser.add_argument("--version", action="version", version=f"%(prog)s {release()}")
    arguments = parser.parse_args()

    config = read_config(arguments.config)
    if arguments.once is None:
        serve(config, stop_on_signals())
        return
    page = arguments.once.lower() or config.pages[0]
    if page not in config.sections:
        refuse(f"there is no page {page}, only {', '.join(config.sections)}")
    once(config, page)


if __name__ == "__main__":
    main()
