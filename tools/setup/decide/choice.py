# SPDX-License-Identifier: GPL-2.0
"""Completing a spec from the options, from what answers on the bus, and from a saved line."""

from __future__ import annotations

from decide.buses import share_a_place
from decide.faults import light_address_faults, refuse
from decide.options import Options
from decide.values import with_saved_item
from records import Refusal
from records.catalogue import PRESETS, backpacks_at
from records.machine import Buses
from records.overlay import overlay
from records.spec import BACKPACK, Spec, name_of

# Other devices live at the other addresses of a backpack.
USUAL_ADDRESSES = (0x27, 0x3F)


def with_implied_kind(spec: Spec) -> Spec:
    """What the parameters give away, when no option has named the kind of display."""
    if not spec.overlay and spec.preset:
        return spec.on(PRESETS[spec.preset])
    if not spec.overlay and spec.get("addr"):
        refuse(light_address_faults(spec.address))
        return spec.on(BACKPACK)
    return spec


def may_be_module(spec: Spec, image: bool) -> bool:
    """Whether only an address was given, at which there may be a module with no backpack."""
    addresses = (0x3E,) if image else (0x3C, 0x3D, 0x3E)
    return not spec.overlay and not spec.preset and spec.address in addresses


def needs_finding(spec: Spec, yes: bool) -> bool:
    """With --yes, a board that has a default address of its own is taken to be there."""
    if not spec.is_backpack:
        return not spec.overlay
    return not spec.get("addr") and not (yes and spec.address != Spec(BACKPACK).address)


def backpack_at(spec: Spec, address: int) -> Spec:
    spec = spec.on(BACKPACK).at(address)
    return spec.plus("write_only") if address == 0x3E else spec


def candidates(free: list[int], held: list[int], last: int | None, options: Options) -> list[int]:
    """The backpacks to choose from: those that answer, and those whose displays run.

    Without questions, the one that was set up last counts, and another line's display only
    where there is nothing else.
    """
    if options.yes and options.take_over and held:
        free = []
    elif options.yes and last is not None and last in held:
        held = [last]
    elif options.yes and set(free) & set(USUAL_ADDRESSES):
        held = []
    return sorted({*free, *held})


def only_usual_address(found: list[int]) -> int | None:
    usual = [address for address in USUAL_ADDRESSES if address in found]
    if len(usual) > 1:
        raise Refusal("both 0x27 and 0x3f answer. Say which with --address.")
    return usual[0] if usual else None


def is_same_display(spec: Spec, other: Spec, yes: bool, buses: Buses | None) -> bool:
    """An owner who gives no pins, and can be asked, may mean a display that is wired otherwise."""
    if spec.is_wired and other.is_wired:
        return not (spec.gives_pins or yes) or bool({*spec.pins.values()} & {*other.pins.values()})
    return share_a_place(spec, other, buses)


def inherit(spec: Spec, other: Spec, ruled_out: tuple[str, ...]) -> tuple[Spec, list[str]]:
    """Add the other's parameters that the spec neither gives nor rules out.

    Also returns those that were left out because they are not valid.
    """
    invalid = []
    for name, item in {name_of(item): item for item in other.items}.items():
        if (name in overlay(spec.overlay).parameters and name not in (*spec.values, *ruled_out)
                and not (name in PRESETS and spec.preset)):
            try:
                spec = with_saved_item(spec, item)
            except Refusal:
                invalid.append(item)
    return spec, invalid


def only_changes_settings(options: Options) -> bool:
    """Whether the run names no display. With no settings either, it asks which one is meant."""
    spec = options.spec
    return (not (spec.overlay or spec.preset or spec.get("addr") or spec.get("i2c-path"))
            and bool(options.yes or spec.items or options.switched_off))


def dropped(old: Spec, spec: Spec) -> list[str]:
    """The settings of the last set-up that the new one lacks, but for those that were defaults."""
    return [item for item in old.items if name_of(item) not in spec.values
            and old.without(name_of(item)).meaning != old.meaning]


def other_pin_maps(spec: Spec) -> list[Spec]:
    """The boards with the same expander, in the order to try them.

    They follow on from the present one, so an owner who must reboot for each gets through them
    too. Pins that were given are the owner's word.
    """
    names = [board.switch for board in backpacks_at(spec.address, spec.fact("chip"))]
    if spec.gives_pins or not spec.is_backpack or spec.preset not in names:
        return []
    at, bare = names.index(spec.preset), spec.without(spec.preset)
    return [bare.plus(name) if name else bare for name in names[at + 1:] + names[:at]]


def with_other_polarity(spec: Spec) -> Spec:
    is_low = spec.has("bl_active_low") if spec.get("bl_active_low") else spec.fact("low")
    return spec.plus("bl_active_low=0" if is_low else "bl_active_low")
