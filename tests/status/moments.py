# SPDX-License-Identifier: GPL-2.0
"""moments.py PANEL: write 1,000 times beside lcd1602-status, and look at the glass after each.

This runs in the small guest, whose clock counts instructions and skips the waits. So every
write can wait for the pages to return, and a busy host changes nothing.
"""

import os
import random
import sys
import time
from pathlib import Path

ATTRIBUTES = Path("/sys/class/misc/lcd1602")
GLASS = Path(sys.argv[1], "text")
WAYS = ((ATTRIBUTES / "row0", "{}\n"), (Path("/dev/lcd1602"), "\033[H{}"),
        (Path("/dev/lcd1602"), "\033]1602;row0={}\a"), (Path("/dev/ttyLCD0"), "\033[H{}"))


def sleep_until(moment: float) -> None:
    time.sleep(max(moment - time.monotonic(), 0))


def main() -> None:
    # The unit makes the service nicer than others, so a writer can interrupt its steps.
    os.nice(-5)
    dice = random.Random(1602)
    lost = over_pages = 0
    for number in range(1000):
        path, form = dice.choice(WAYS)
        over_pages += (ATTRIBUTES / "screen").read_text().startswith("standby")
        start = time.monotonic()
        path.write_text(form.format(f"{number:03}"))
        for seconds in 0.1, 0.9:
            sleep_until(start + seconds)
            if (glass := GLASS.read_text().strip()) != f"{number:03}|":
                print(f"# {seconds} s after write {number}, to {path}, the glass has {glass}")
                lost += 1
        # The pages return after 1 s, and are turned after 2 s. Most writes aim at those moments.
        sleep_until(start + dice.choice((1, 1, 2, dice.uniform(1, 3))) + dice.uniform(0, 0.012))
    print(f"{over_pages} writes came while the pages were shown")
    print("not " * (lost > 0 or over_pages < 500) + "ok - 1,000 writes at random moments all show")


main()
