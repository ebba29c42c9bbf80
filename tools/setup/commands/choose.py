# SPDX-License-Identifier: GPL-2.0
"""Completing the spec of the options: which kind of display, at which address, of what size."""

from __future__ import annotations

from ask import display as questions
from ask.talk import say
from decide import choice
from decide.chips import may_have_other_chip
from decide.options import Options
from read import i2c
from read.running import held_backpacks
from records import Refusal
from records.catalogue import is_shared_by_chips
from records.spec import AIP31068, BACKPACK, US2066, Spec


def find(spec: Spec, options: Options, bus: int | None, saved: Spec | None) -> Spec:
    """Look on the bus, if there is one to scan. Saved is the backpack that was set up on it."""
    found = []
    if bus is not None:
        found = choice.candidates(i2c.scan(bus), held_backpacks(bus),
                                  saved.address if saved else None, options)
    if not options.yes:
        if bus is not None and not found:
            say(i2c.what_answers(bus),
                "No free backpack answers. If you have one, check its power, SDA and SCL.")
        return questions.ask_kind(spec, found, saved)
    if bus is None:
        raise Refusal("cannot look for a backpack. Give --address, --gpio, --aip31068 or --st7032.")
    if not (address := choice.only_usual_address(found)):
        raise Refusal("no free backpack answers at 0x27 or 0x3f.", i2c.what_answers(bus),
                      "Check the power, SDA and SCL, or give --address, --gpio, --aip31068 or "
                      "--st7032.")
    return choice.backpack_at(spec, address)


def with_kind(spec: Spec, options: Options, saved: Spec | None) -> Spec:
    """The kind of display, as far as the options tell it."""
    if not options.yes and choice.may_be_module(spec, image=options.root is not None):
        return questions.ask_kind(spec, [spec.address], saved)
    return choice.with_implied_kind(spec)


def with_oled_address(spec: Spec, options: Options) -> Spec:
    if spec.overlay == US2066 and not spec.get("addr"):
        return questions.ask_oled_address(spec, options.yes)
    return spec


def needs_board(spec: Spec, bus: int | None) -> bool:
    """At the usual address, the owner is asked only if the chip reads as another expander."""
    if spec.preset or spec.gives_pins or not is_shared_by_chips(spec.address):
        return False
    return may_have_other_chip(spec) or (
        bus is not None and i2c.can_scan(bus) and bool(i2c.expander_at(bus, spec.address)))


def with_details(spec: Spec, options: Options, bus: int | None, found: bool, taken: bool,
                 resumed: bool) -> Spec:
    """Ask for the product, the size and the supply.

    The display may have been found by a scan or a menu, taken from a line that the owner wrote,
    or resumed from the last run.
    """
    asks, image = not options.yes, options.root is not None
    if spec.overlay == AIP31068 and not found and not spec.preset:
        spec = questions.name_module(spec, can_ask=asks and not image)
    elif (spec.is_backpack and asks and not (taken or resumed) and (found or not image)
          and needs_board(spec, bus)):
        spec = questions.ask_board(spec)
    has_size = spec.get("columns") or spec.get("rows") or spec.fact("size")
    if found and asks and not taken and not has_size:
        spec = questions.ask_size(spec)
    return questions.ask_supply(spec, options.yes)
