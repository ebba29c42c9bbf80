# SPDX-License-Identifier: GPL-2.0
"""How to wire a module to the GPIO header, and whether the owner has."""

from __future__ import annotations

from ask.talk import agrees, say
from decide.faults import header_pins
from lean import Iterator
from records import MANUAL, Refusal
from records.spec import Spec

# The position on the header of GPIO 0, 1, 2 and so on.
HEADER = (27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40,
          15, 16, 18, 22, 37, 13)
NAMES = {"pin_rs": "RS", "pin_en": "E", "pin_en2": "E2", "pin_rw": "R/W",
         "pin_bl": "backlight switch", "pwm": "backlight dimmer",
         "pin_red": "red", "pin_green": "green", "pin_blue": "blue"}


def wires(spec: Spec) -> Iterator[tuple[str, str]]:
    pins = header_pins(spec)
    yield "VSS", "ground, header pin 6"
    if spec.has("ws0010"):
        yield "VDD", "3.3 V, header pin 1 (5 V only behind a level shifter)"
    else:
        yield "VDD", "5 V, header pin 2 (a 3.3 V module: header pin 1)"
        yield "V0", "the wiper of a 10k potentiometer between VDD and ground"
    for name, pin in pins.items():
        pull_down = ", and 2.2k to ground" if name == "pin_rw" else ""
        yield NAMES.get(name, f"DB{name[-1]}"), f"GPIO {pin}, header pin {HEADER[pin]}{pull_down}"
    if "pin_rw" not in pins:
        yield "R/W", "ground; never leave it open"
    if not spec.has("ws0010") and "pin_red" not in pins:
        yield "A", "VDD, through 220 ohms"
        yield "K", "the backlight's transistor" if {"pin_bl", "pwm"} & {*pins} else "ground"


def confirm_wiring(spec: Spec, yes: bool, image: bool) -> None:
    say("", "Wire the module like this, with the power off. Go by the names on it.", "",
        *(f"  {signal:16} {to}" for signal, to in wires(spec)))
    if spec.get("pin_red") and not spec.has("ws0010"):
        say(f"The colours share an anode. {MANUAL}/wiring.rst shows how to connect that.")
    say("")
    if spec.has("bus_readable"):
        say("With bus_readable the module drives the pins.",
            f"See the warning in {MANUAL}/wiring.rst.")
        if not yes and not agrees("Is it a 3.3 V module, or behind a level shifter?"):
            raise Refusal("leave bus_readable out for this module.")
    if not yes and not image and not agrees("Is it wired like that?"):
        raise Refusal("nothing is set up. For other pins, give them as in pin_rs=25.")
