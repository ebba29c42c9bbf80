# SPDX-License-Identifier: GPL-2.0
"""Telling the expanders of the backpacks apart.

What is meant for one overwrites the registers of another, and can make outputs of the pins
that a Pi Plate's buttons ground.
"""

from records import Refusal
from records.catalogue import backpacks_at, listing
from records.spec import Spec

# An MCP23017 has this many registers, and an MCP23008 half as many.
ONE_ROUND = 22


def by_reading(data: bytes) -> str:
    """A PCF8574 gives one byte over and over, and so may the others.

    Otherwise those go round their registers, of which one may be a port with open pins.
    """
    if sum(byte != data[0] for byte in data) <= 1:
        return ""
    unlike = sum(first != second for first, second in zip(data, data[ONE_ROUND // 2:]))
    return "MCP23017" if unlike > 1 else "MCP23008"


def refuse_other_chip(spec: Spec, chip: str) -> None:
    if chip and chip != spec.fact("chip"):
        raise Refusal(
            f"the chip at {spec.address:#04x} reads as an {chip}, and "
            f"{spec.preset or 'the usual backpack'} has the {spec.fact('chip')}.",
            "Nothing was written to it. If it is one of these, add its name:",
            listing(backpacks_at(spec.address, chip)))
