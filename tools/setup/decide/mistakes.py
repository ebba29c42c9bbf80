# SPDX-License-Identifier: GPL-2.0
"""Mistakes in a display's line, and in the lines after it, on which the firmware says nothing."""

from __future__ import annotations

from itertools import takewhile

from decide.buses import header_bus, needs_i2c_vc
from decide.claims import BUS_SWITCHES
from decide.faults import name_faults
from decide.values import TEXTS, nearest, with_saved_item
from lean import Iterator
from records import Refusal
from records.machine import Machine, Setting
from records.overlay import overlay
from records.spec import OFF, Spec, name_of, value_of

# A backpack's addresses. Any other decimal number is a mistake for a hex one.
DECIMAL_ADDRESSES = [str(address) for address in (*range(0x20, 0x28), *range(0x38, 0x40))]


def value_faults(spec: Spec, machine: Machine) -> Iterator[str]:
    """The driver takes any text, and a Compute Module has pins that a header lacks."""
    for item in spec.items:
        name, value = name_of(item), value_of(item)
        if name == "addr" and value[:2].lower() != "0x" and value not in DECIMAL_ADDRESSES:
            yield f"{item} is not read as hex.\nWrite addr=0x{value}."
        elif name in overlay(spec.overlay).parameters and name not in TEXTS and not (
                name.startswith("pin_") and "Compute Module" in machine.model):
            try:
                with_saved_item(spec, item)
            except Refusal as fault:
                yield str(fault)


def mistakes(line: Setting, machine: Machine) -> Iterator[str]:
    """A dtparam line may also be for the board, so only a name that is nearly ours counts there."""
    spec = line.spec
    for fault in *name_faults(spec), *value_faults(spec, machine):
        yield f"In {line.where}, {fault}"
    for later in takewhile(lambda s: s.key not in ("dtoverlay", "display"), machine.after(line)):
        if later.key == "dtparam" and (name := name_of(later.value)) not in spec.values and (
                meant := nearest(name, overlay(spec.overlay).parameters, least=0.7)):
            yield f"In {later.where}, {name} is not a parameter. Did you mean {meant}?"


def bus_switched_off(line: Setting, machine: Machine) -> str:
    """The overlay switches its bus on, and the last word counts."""
    bus = "i2c0" if needs_i2c_vc(line.spec, machine, None) else header_bus(line.spec, None)
    switches = [s for s in machine.after(line)
                if s.key == "dtparam" and name_of(s.value) in BUS_SWITCHES.get(bus, ())]
    if line.spec.is_wired or not switches or value_of(switches[-1].value) not in OFF:
        return ""
    return (f"dtparam={switches[-1].value} in {switches[-1].where} comes after the display's line, "
            "and switches its bus off.\nTake that setting out.")
