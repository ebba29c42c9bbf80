#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""orbital.py PORT: make a serial port that acts as a Matrix Orbital display.

It gives LCDproc and lcd4linux their bars, big digits, icons and light. A new set-up gets those
more simply from lcd1602-run. The text is in the codes of the module's ROM.

Start it as root, with "orbital.py /run/orbital &", before LCDd or lcd4linux. In LCDd.conf,
change the driver to Driver=MtxOrb and add this:

   [MtxOrb]
   Device=/run/orbital
   Size=16x2
   Type=lcd
   hasAdjustableBacklight=no

In lcd4linux.conf, use this display. For a 20x4, the model is LCD2041. Icons is the number
of glyph slots that are kept for icons.

   Display lcd {
       Driver 'MatrixOrbital'
       Model 'VFD1621'
       Port '/run/orbital'
       Speed 19200
       Icons 1
   }
"""

import os
import sys
from pathlib import Path

lcd = Path("/sys/class/misc/lcd1602")
light = Path("/sys/class/leds/lcd1602::backlight")
# How many bytes follow each command that has any
ARGUMENTS = {b"B": 1, b"G": 2, b"N": 9, b"P": 1}


def obey(command: bytes, values: bytes) -> str:
    """Carry out a command, or return the escape sequence that does."""
    if command == b"G":
        return f"\033[{values[1]};{values[0]}H"
    if command == b"N":
        (lcd / f"glyph{values[0] % 8}").write_text(f"{[*map(hex, values[1:])]}\n")
    if command in b"BF" and light.exists():
        (light / "brightness").write_text("255" if command == b"B" else "0")
    return {b"X": "\f", b"H": "\033[H"}.get(command, "")


ours, theirs = os.openpty()
Path(sys.argv[1]).unlink(missing_ok=True)
os.symlink(os.ttyname(theirs), sys.argv[1])

with open(ours, "rb") as port, open("/dev/lcd1602", "wb", buffering=0) as screen:
    os.set_blocking(screen.fileno(), False)  # the panel gets whole frames
    while byte := port.read(1):
        if byte == b"\xfe":
            name = port.read(1)
            text = obey(name, port.read(ARGUMENTS.get(name, 0)))
        else:
            text = {b"\f": "\f", b"\xff": "█"}.get(byte, chr(0xF000 + byte[0]))
        screen.write(text.encode())
