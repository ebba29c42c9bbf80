# SPDX-License-Identifier: GPL-2.0
"""The new text of a config.txt: our block replaced, and every other line as it was."""

from __future__ import annotations

from decide.config_txt import (BUS_SWITCH, LONGEST_LINE, MARK, is_for_display, owned_lines, parse,
                               trim, without_comment)
from lean import Iterator
from records.machine import Setting
from records.spec import Spec


def block(spec: Spec, switches_bus: bool, ending: str) -> str:
    lines = [f"{MARK}begin (it replaces these lines each time it runs)", "[all]",
             *[BUS_SWITCH] * switches_bus, f"dtoverlay={spec.overlay}"]
    for item in spec.items:
        if len(f"{lines[-1]},{item}{ending[:-1]}") <= LONGEST_LINE:
            lines[-1] += f",{item}"
        else:
            lines.append(f"dtparam={item}")
    return "".join(line + ending for line in [*lines, f"{MARK}end"])


def without_taken(text: str, taken: Setting | None, ending: str) -> Iterator[tuple[str, bool]]:
    """As owned_lines(), less a display's line and its items in the dtparam lines after it."""
    here = parse(lambda name: text if name == "config.txt" else "") if taken else ()
    numbers = [s.line for s in here if taken and not s.own and s[-2:] == taken[-2:]]
    taking = False
    for number, (raw, own) in enumerate(owned_lines(text), 1):
        key, _, value = (trim(half) for half in without_comment(trim(raw)).partition("="))
        if key == "dtoverlay":
            taking = number in numbers
        if own or not taking or key not in ("dtoverlay", "dtparam"):
            yield raw, own
        elif key == "dtparam":
            rest = ",".join(item for item in value.split(",") if not is_for_display(item))
            if rest:
                yield raw if rest == value else f"dtparam={rest}{ending}", own


def rewritten(text: str, spec: Spec | None, taken: Setting | None = None,
              switches_bus: bool = False, last: bool = False) -> str:
    """With a block for the spec, or with none. It takes the old one's place unless it goes last."""
    ending = "\r\n" if text.partition("\n")[0].endswith("\r") else "\n"
    pending = block(spec, switches_bus, ending) if spec else ""
    output = ""
    filtered = owes_all = False
    for raw, own in without_taken(text, taken, ending):
        line = trim(raw).lower()
        if own and pending and not last:
            output, pending, filtered = output + pending, "", False
        elif own:
            owes_all = owes_all or filtered and line == "[all]"
        else:
            if line[:1] not in ("", "#"):
                # The lines after the old block may have relied on its [all].
                if owes_all and line != "[all]":
                    output += f"[all]{ending}"
                if owes_all or line.startswith("["):
                    filtered = line.startswith("[") and line != "[all]"
                owes_all = False
            output += raw if raw.endswith("\n") else raw.removesuffix("\r") + ending
    return output + pending
