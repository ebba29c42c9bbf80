# SPDX-License-Identifier: GPL-2.0
"""Other programs beside lcd1602-status, on the Plate: each gets the picture that it meant."""

import contextlib
import os
import random
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

from harness import run, same, wait_for
from status_service import CLOCK, HOLD, PLATE, configure, press

NODE = Path("/dev/lcd1602-plate")
ATTRIBUTES = Path("/sys/class/misc/lcd1602-plate")
PLAYING = Path("/run/playing")
TITLE = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
SUN, MOON = "00150e1b0e150000", "060c1818180c0600"
MENU = """
import curses
def menu(window):
    curses.curs_set(0)
    window.addstr(0, 0, "> tea")
    window.addstr(1, 0, "  coffee")
    while window.getch() == curses.KEY_DOWN:
        window.addstr(0, 0, " ")
        window.addstr(1, 0, ">")
curses.wrapper(menu)
"""


def put(name: str, text: str) -> None:
    (ATTRIBUTES / name).write_text(f"{text}\n")


def shown() -> str:
    return (ATTRIBUTES / "screen").read_text().split()[0]


def pages_return() -> None:
    wait_for("standby", shown)


@contextlib.contextmanager
def in_front(text: str) -> Iterator[None]:
    with open(NODE, "wb", buffering=0) as lcd:
        lcd.write(f"\033[?1602h{text}".encode())
        yield


def scrolls_on(second_row: str = "") -> None:
    """TITLE moves on the glass. A second row is written all the while, to keep the pages away."""
    def glass() -> str:
        if second_row:
            put("row1", second_row)
        return PLATE.text()

    first = wait_for(rf"\w.*\|{second_row}", glass)[0]
    assert wait_for(rf"(?!{first})\w.*\|{second_row}", glass)[:2].strip() in TITLE


def clock_is_whole() -> None:
    """Each cell is a blank, the ROM's block or dot, or one of the clock's three shapes."""
    cell = "(?: |<ff>|<a5>|<1f1f000000000000>|<0000000000001f1f>|<1f1f000000001f1f>)"
    PLATE.comes_to(rf"(?={CLOCK}){cell}+\|{cell}+")


def playing() -> None:
    """an exclusive page scrolls on through its command's runs, and after a notice"""
    PLAYING.write_text(TITLE)
    configure("display = lcd1602-plate\npages = clock playing\npage_seconds = 1\n"
              f"[playing]\ncommand = cat {PLAYING}\nevery = 1\ntimeout = 99\nexclusive = yes")
    # If a run started the title again, it would never get this far.
    PLATE.comes_to(r"[6-9a-z]\w{15}\|")
    with in_front("Doorbell"):
        same(PLATE.text(), "Doorbell|")
    PLATE.comes_to(r"[6-9a-z]\w{15}\|")
    scrolls_on()
    PLAYING.write_text("")
    clock_is_whole()


def notices() -> None:
    """a notice leaves the big clock whole, a title scrolling, and a row that was set under it"""
    with in_front("Doorbell"):
        same(PLATE.text(), "Doorbell|")
    clock_is_whole()
    put("row0", TITLE)
    put("row1", "Door shut")
    with in_front("Doorbell"):
        put("row1", "Door OPEN")
        same(PLATE.text(), "Doorbell|")
    PLATE.comes_to(r"\w{16}\|Door OPEN")
    scrolls_on("Door OPEN")
    clock_is_whole()
    # The title was written once, and is still there when its script next writes.
    scrolls_on("Door shut")


def plain_writers() -> None:
    """text through each node stands alone for the set time, just where it was put"""
    NODE.write_text("\f")
    for path, text, picture in (
            (Path("/dev/lcd"), "one\ntwo", r"one\|two"), (NODE, "\033[2;5HHi", r"one\|two Hi"),
            (ATTRIBUTES / "row0", "ALARM\n", r"ALARM\|two Hi")):
        pages_return()
        start = time.monotonic()
        path.write_text(text)
        PLATE.comes_to(picture)
    pages_return()
    assert time.monotonic() - start >= HOLD - 0.1


def bell_and_glyphs() -> None:
    """a bell or a glyph leaves the clock as it is, and two scripts each have their own glyph0"""
    NODE.write_text("\a")
    put("glyph0", SUN)
    same(shown(), "standby")
    clock_is_whole()
    with in_front(f"\033]1602;glyph0={SUN}\a\0 day"):
        with in_front(f"\033]1602;glyph0={MOON}\a\0 night"):
            same(PLATE.text(), f"<{MOON}> night|")
        PLATE.comes_to(rf"<{SUN}> day\|")
    clock_is_whole()
    put("glyph0", "")


def curses_menu() -> None:
    """a curses menu that was left alone until the pages returned is whole at the next button"""
    with open(f"/dev/{(ATTRIBUTES / 'tty').read_text().strip()}", "r+b", buffering=0,
              opener=lambda path, flags: os.open(path, flags | os.O_NOCTTY)) as tty:
        menu = subprocess.Popen(["/usr/bin/python3", "-Sc", MENU], stdin=tty, stdout=tty,
                                env={"TERM": "lcd1602"})
    try:
        PLATE.comes_to(r"> tea\|  coffee")
        clock_is_whole()
        press(PLATE, "down")
        PLATE.comes_to(r"  tea\|> coffee")
    finally:
        menu.terminate()
        menu.wait()


def display_off() -> None:
    """a display that the owner has switched off stays off when the pages return"""
    NODE.write_text("\033cHello")
    put("display", "0")
    pages_return()
    # The service's write does not wait for the panel, and this does.
    with open(NODE, "wb") as lcd:
        os.fsync(lcd.fileno())
    same((PLATE.state("display"), (ATTRIBUTES / "display").read_text()), ("0", "0\n"))
    put("display", "1")
    clock_is_whole()


def sent_away() -> None:
    """a member of gpio can send a screen away, and the pages return later"""
    with in_front("stuck"):
        run(f"sudo -u pi sh -c 'echo shared >{ATTRIBUTES}/screen'")
        PLATE.comes_to(r"Hello\|")
        clock_is_whole()


def random_writes(aimed: int = 8) -> None:
    """1,000 writes at random moments all show, and none is covered before its time"""
    configure("display = lcd1602-plate\npages = network system\npage_seconds = 1", step_aside=1)
    NODE.write_text("\f")
    dice = random.Random(1602)
    # These come as the pages return, or as they are first turned.
    late = set(dice.sample(range(1000), aimed))
    for number in range(1000):
        text, start = f"{number:03}", time.monotonic()
        if dice.random() < 0.5:
            put("row0", text)
        else:
            NODE.write_text(f"\033[H{text}")
        PLATE.comes_to(rf"{text}\|")
        pause = (dice.choice((1, 1, 1, 2)) + dice.uniform(-0.01, 0.02) if number in late
                 else dice.uniform(0, 0.004))
        time.sleep(min(pause, 0.5))
        if PLATE.text() != f"{text}|" and time.monotonic() - start < 0.9:
            PLATE.comes_to(rf"{text}\|")
        time.sleep(max(start + pause - time.monotonic(), 0))
