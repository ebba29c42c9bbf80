# SPDX-License-Identifier: GPL-2.0
"""Values laid out as lines. A line that is too wide scrolls, and extra lines take turns.

Arguments are unpacked from lists, never from generators. Python keeps up to 2,000 of
the tuples that it makes from generators, so the service would grow for hours.
"""

from __future__ import annotations

import time

# The dots of the big digits' shapes. A shape that gets no glyph slot is sent as this character.
GLYPHS = {"▀": (31, 31, 0, 0, 0, 0, 0, 0), "▄": (0, 0, 0, 0, 0, 0, 31, 31),
          "═": (31, 31, 0, 0, 0, 0, 31, 31)}
BIG_DIGITS = (("█▀█", "▀█ ", "══█", "══█", "█▄█", "█══", "█══", "▀▀█", "█═█", "█═█"),
              ("█▄█", "▄█▄", "█▄▄", "▄▄█", "  █", "▄▄█", "█▄█", "  █", "█▄█", "▄▄█"))
BIG_WIDTH = 15


def fitting(columns: int, *forms: str) -> str:
    """The first form that fits, or else the last."""
    return next((form for form in forms if len(form) <= columns), forms[-1])


def centred(columns: int, lines: list[str]) -> list[str]:
    return [line and " " * ((columns - len(line)) // 2) + line for line in lines]


def packed(columns: int, fields: list[str]) -> list[str]:
    lines: list[str] = []
    for field in fields:
        if lines and len(lines[-1]) + 1 + len(field) <= columns:
            lines[-1] += f" {field}"
        else:
            lines.append(field)
    return lines


def network(columns: int, rows: int, host: str, addresses: list[str]) -> list[str]:
    return [host, *(addresses[:max(rows - 1, 1)] or [fitting(columns, "No network", "Offline")])]


def system(columns: int, rows: int, load: float | None, temperature: float | None,
           memory: float | None, disk: float | None, low_voltage: bool) -> list[str]:
    fields = []
    if load is not None:
        fields.append(fitting(min(columns, 9), *[f"Load {load:.{n}f}" for n in (2, 1, 0)]))
    if temperature is not None:
        named = rows >= 4 or columns >= 18 or columns < 14
        fields.append(fitting(columns, f"{'CPU ' * named}{temperature:.0f}°C",
                              f"{temperature:.0f}°C"))
    for name, share in ("Mem", memory), ("Disk", disk):
        if share is not None:
            fields.append(fitting(columns, f"{name} {share:.0%}", f"{name}{share:.0%}"))

    warning = [fitting(columns, "⚠ Low voltage", "⚠ Power")] * low_voltage
    return warning + (fields if len(warning + fields) <= rows else packed(columns, fields))


def clock(columns: int, rows: int, now: time.struct_time) -> list[str]:
    date = fitting(columns, *[time.strftime(form, now)
                              for form in ("%a %d %b %Y", "%a %d %b", "%d %b")])
    if columns < BIG_WIDTH or rows < 2:
        small = time.strftime("%H:%M", now)
        return centred(columns, [small, date] if rows > 1 else
                       [fitting(columns, f"{small} {date}", time.strftime("%H:%M %a %d %b", now),
                                small)])
    digits = [int(digit) for digit in time.strftime("%H%M", now)]
    big = ["{} {}·{} {}".format(*[half[digit] for digit in digits]) for half in BIG_DIGITS]
    return centred(columns, big + ["", date][-(rows - 2):] if rows > 2 else big)


def farewell(columns: int, rows: int) -> str:
    if columns >= 14:
        return "Safe to unplug"
    return "Safe to\nunplug" if rows > 1 else "Unplug"
