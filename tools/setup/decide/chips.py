# SPDX-License-Identifier: GPL-2.0
"""Telling the expanders of the backpacks apart.

What is meant for one overwrites the registers of another, and can make outputs of the pins
that a Pi Plate's buttons ground.
"""

from __future__ import annotations

from lean import Callable
from records import Refusal
from records.catalogue import backpacks_at, is_shared_by_chips, listing
from records.spec import BACKPACK, Spec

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


def by_asking(ask: Callable[[int], int], low_pins: int) -> str:
    """For a chip that gives one byte over and over. ask() writes a byte, and reads one back.

    A PCF8574 gives back its pins, of which those in the mask low_pins must stay low. To the
    others a lone byte only names a register. A library that makes them repeat a byte does so
    with bit 5 of IOCON, which is register 05 or, on an MCP23017 without bit 7, register 0a.
    """
    pins = 0x03 & ~low_pins
    echo, zero = ask(pins), ask(0x00)
    if echo and not echo & ~pins and not zero:
        return "PCF8574"
    # Some level shifters read as all ones. Behind one, 05 would be a pulse on E.
    if echo & zero & ask(0x08) == 0xFF:
        return ""
    for register in 0x05, 0x0A:
        # Bit 0 of IOCON is always clear.
        if (iocon := ask(register)) & 0x21 == 0x20:
            return "MCP23017" if iocon & 0x80 or register == 0x0A else "MCP23008"
    return ""


def refuse_other_chip(spec: Spec, chip: str) -> None:
    if chip and chip != spec.fact("chip"):
        raise Refusal(
            f"the chip at {spec.address:#04x} reads as {'a' if chip[0] == 'P' else 'an'} {chip}, "
            f"and {spec.preset or 'the usual backpack'} has the {spec.fact('chip')}.",
            "Nothing is set up. Name the right board, or none for the usual backpack:",
            listing(backpacks_at(spec.address, chip)))


def may_have_other_chip(spec: Spec) -> bool:
    """Whether nothing speaks for a PCF8574: neither the owner's word nor the usual address."""
    return (is_shared_by_chips(spec.address) and spec.address != Spec(BACKPACK).address
            and not spec.preset and not spec.gives_pins)


def refuse_unknown_chip(spec: Spec) -> None:
    if may_have_other_chip(spec) and not spec.has("write_only"):
        raise Refusal(f"cannot tell which chip is at {spec.address:#04x}, so nothing is set up.",
                      "Run this again without --yes, or add the name of the board:",
                      listing(backpacks_at(spec.address)))
