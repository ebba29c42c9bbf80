# SPDX-License-Identifier: GPL-2.0
"""The values that parameters take. The overlays say which there are, and the driver sets limits.

The firmware passes over a wrong parameter in silence, so each is checked before it is saved.
"""

from __future__ import annotations

from lean import Iterable, re
from records import MANUAL, Refusal
from records.catalogue import OVERLAYS
from records.overlay import overlay, overlay_with
from records.spec import OFF, ON, Spec, name_of, number

LIMITS = {"columns": (1, 40), "rows": (1, 4), "buffer_width": (1, 64), "contrast": (0, 255),
          "oscillator_hz": (20000, 2000000), "refresh_ms": (0, 3600000)}
HEADER_PINS = (0, 27)
ANY_NUMBER = (0, 0xFFFFFFFF)
CHOICES = {"font_height": "8 11", "row_layout": "split linear",
           "rom": "a00 a02 0b 0d 0e cyrillic us2066-c"}
# The greatest length of a text, and the punctuation that it may have.
TEXTS = {"label": (32, "_.+-"), "node_name": (31, "@_.+-"), "i2c-path": (81, "/@_.+-")}
# A switch that is stored as a number. A board's name may turn it on, so "off" is written too.
POLARITY = "bl_active_low"
# What other programs call our parameters.
SYNONYMS = {"address": "addr", "cols": "columns", "width": "columns", "lines": "rows",
            "height": "rows", "backlight": "pin_bl", "bus": "i2c-path"}


def nearest(word: str, names: Iterable[str], least: float = 0.35) -> str:
    """The name that shares most pairs of letters with the word, if it shares that part of them."""
    def likeness(other: str) -> float:
        first, second = ({*zip(f"^{each}", f"{each}$")} for each in (word.lower(), other))
        return 2 * len(first & second) / (len(first) + len(second))

    meanings = {name: name for name in names}
    meanings |= {other: name for other, name in SYNONYMS.items() if name in meanings}
    best = max(meanings, key=likeness)
    return meanings[best] if likeness(best) >= least else ""


def hint(word: str, names: Iterable[str]) -> str:
    name = nearest(word, names)
    return f"Did you mean {name}?" if name else f"See {MANUAL}/overlays.rst."


def kind_of(name: str) -> str:
    """"number", "text" or "switch", as the overlays have it."""
    if not (source := overlay_with(name)):
        names = (known for each in OVERLAYS for known in overlay(each).parameters)
        raise Refusal(f'no overlay has the parameter "{name}". {hint(name, names)}')
    kinds = (target.kind for target in source.targets(name) if target.node and not target.literal)
    return "switch" if name == POLARITY else "text" if name in TEXTS else next(kinds, "switch")


def limits_of(name: str) -> tuple[int, int]:
    return HEADER_PINS if name.startswith("pin_") else LIMITS.get(name, ANY_NUMBER)


def decimal(name: str, text: str, limits: tuple[int, int]) -> int:
    if not (text.isascii() and text.isdigit() and len(text) <= 10
            and limits[0] <= int(text) <= limits[1]):
        raise Refusal(f'{name} must be a number from {limits[0]} to {limits[1]}, not "{text}".')
    return int(text)


def parse_address(text: str) -> int:
    """Always hex, as i2cdetect prints it."""
    if not re.fullmatch("(0[xX])?[0-7][0-9a-fA-F]", text):
        raise Refusal(f'"{text}" is not an I2C address. Give two hex digits, such as 0x27 or 3f.')
    return int(text, 16)


def parse_size(text: str) -> tuple[int, int]:
    """20x4 and its like, or a module's name such as LCD2004A. The rows may come first."""
    match = (re.fullmatch(r"([0-9]{1,9})(?: *(?:[x×*,/-]|by) *| +)([0-9]{1,9})", text.strip(), re.I)
             or re.fullmatch(r"(?:lcd *)?([0-9]{2}|8)0([0-9])[a-z]?", text.strip(), re.I))
    columns, rows = map(int, match.groups()) if match else (0, 0)
    if rows > 4:
        columns, rows = rows, columns
    if not (1 <= columns <= 40 and 1 <= rows <= 4):
        raise Refusal(f'"{text}" is not a size. Give columns (1 to 40) and rows (1 to 4),',
                      "such as 16x2 or 20x4.")
    return columns, rows


def check_choice(name: str, value: str) -> None:
    if value not in CHOICES[name].split():
        raise Refusal(f'{name} must be one of: {CHOICES[name]}. It is "{value}".')


def check_text(name: str, value: str) -> None:
    length, marks = TEXTS.get(name, TEXTS["label"])
    if not (0 < len(value) <= length and value.isascii()
            and all(each.isalnum() or each in marks for each in value)):
        raise Refusal(f'{name} must be 1 to {length} letters, digits or any of "{marks}". '
                      f'It is "{value}".')


def with_switch(spec: Spec, name: str, value: str) -> Spec:
    if value in ON:
        return spec.plus(name)
    if value not in OFF:
        raise Refusal(f'{name} must be on or off, not "{value}".')
    return spec.plus(f"{name}=0") if name == POLARITY else spec.without(name)


def with_item(spec: Spec, item: str) -> Spec:
    """Add NAME or NAME=VALUE as an owner gives it, in the form that the firmware reads right."""
    name, value = name_of(item), item.partition("=")[2]
    kind = kind_of(name)
    if kind == "switch":
        return with_switch(spec, name, value if "=" in item else "on")
    if name == "addr":
        return spec.at(parse_address(value))
    if name in CHOICES:
        check_choice(name, value)
    elif kind == "number":
        value = str(decimal(name, value, limits_of(name)))
    else:
        check_text(name, value)
    return spec.plus(f"{name}={value}")


def with_saved_item(spec: Spec, item: str) -> Spec:
    """As with_item(), for an item of config.txt, where 0x14 and 024 both mean 20."""
    name, _, text = item.partition("=")
    if text[:1].isdigit() and (value := number(text)) is not None and kind_of(name) != "text":
        value = bool(value) if kind_of(name) == "switch" else value
        item = f"{name}={value:#04x}" if name == "addr" else f"{name}={value:d}"
    return with_item(spec, item)
