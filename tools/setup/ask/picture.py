# SPDX-License-Identifier: GPL-2.0
"""The questions about the test picture. Those that correct a spec return it."""

from ask.display import ask_module, ask_size, ask_supply
from ask.talk import agrees, ask, menu, say
from decide.choice import with_other_polarity
from decide.faults import size_faults
from decide.values import decimal
from records.catalogue import products_of
from records.spec import AIP31068, Spec

ROMS = [("a00", "¥ ア █   yen, a Japanese letter, a full block"),
        ("a02", "\\ ± ÿ   backslash, plus-minus, y with two dots"),
        ("0b", "\\ ¨ P   backslash, two dots, P in inverse"),
        ("0e", "¥ ± █   yen, plus-minus, a full block"),
        ("cyrillic", "¢ Я █   cent, a mirrored R, a full block"),
        ("", "none of these")]


def can_correct_light(spec: Spec) -> bool:
    """A backpack's switch may work the other way, and a module may have another light chip."""
    return spec.overlay == AIP31068 or (spec.is_backpack and not spec.has("ws0010")
                                        and spec.fact("pins") != "fixed")


def ask_what_shows(spec: Spec) -> str:
    return menu("What do you see?", [
        ("right", "that picture, with a bracket at both ends of every row"),
        ("blank", "nothing, black boxes or garbage"),
        ("size", "text, but it is cut off, out of order or too small for the display"),
        *[("dark", "that picture, but the light is off")] * can_correct_light(spec),
        ("stop", "something else: give up")])


def ask_rom() -> str:
    return menu("Which are the three symbols?", ROMS)


def correct_size(spec: Spec) -> Spec:
    if (spec.columns, spec.rows) == (16, 1) and agrees("Does only the left half work?"):
        is_linear = spec.get("row_layout") == "linear"
        return spec.without("row_layout") if is_linear else spec.plus("row_layout=linear")
    corrected = ask_size(spec)
    for fault in size_faults(corrected):
        say(f"That cannot work: {fault}")
        return spec
    return corrected


def correct_contrast(spec: Spec, now: str) -> Spec:
    say(f"An ST7032 has no trimmer. Its contrast is {now} now.")
    spec = ask_supply(spec, yes=False)
    contrast = ask("Which contrast, from 0 to 63? About 32 suits 3.3 V, and 10 suits 5 V:",
                   lambda text: decimal("The contrast", text, (0, 63)))
    return spec.plus(f"contrast={contrast}")


def correct_light(spec: Spec) -> Spec:
    if spec.is_backpack:
        return with_other_polarity(spec)
    return ask_module(spec.without(spec.preset), products_of(spec.overlay))
