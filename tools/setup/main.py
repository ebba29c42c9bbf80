#!/usr/bin/python3 -BES
# SPDX-License-Identifier: GPL-2.0
"""lcd1602-setup: from a display that is plugged in to text on it.

The folders are its parts. read/ turns a machine into the records of records/, decide/ works on
those alone, ask/ talks to the owner, and apply/ makes the changes. commands/ puts them in order.
"""

from __future__ import annotations

import os
import sys

from ask.talk import complain
from lean import Callable
from process import Interrupted, catch_signals
from records import Refusal


def guarded(command: Callable[[list[str]], int]) -> int:
    """Run a command on the program's arguments, and return the exit status."""
    os.environ.update(LC_ALL="C", PATH=f"{os.environ.get('PATH', os.defpath)}:/usr/sbin:/sbin")
    os.umask(0o022)
    try:
        catch_signals()
        return int(command(sys.argv[1:]))
    except (Refusal, OSError) as error:
        complain(f"lcd1602-setup: {error}")
        return 1
    except Interrupted:
        return 130


if __name__ == "__main__":
    from commands.dispatch import main
    os._exit(guarded(main))  # nothing is buffered, and Python is slow to tidy up
