# SPDX-License-Identifier: GPL-2.0
"""Saving a display in a Raspberry Pi's boot configuration, and --remove."""

from __future__ import annotations

from apply import files as changes
from apply.overlays import call, release_bus, warn_of_later
from ask.talk import say
from decide.buses import needs_i2c_vc
from decide.config_txt import MARK, parse
from decide.edit import rewritten
from decide.mistakes import bus_switched_off
from decide.options import Options
from process import ignore_signals
from read import files
from read.running import Running
from records import Refusal
from records.machine import Boot, Buses, Machine, Setting
from records.spec import Spec


def files_with(taken: Setting | None, machine: Machine, boot: Boot) -> list[str]:
    """Those that have our last block, or the line that is taken over."""
    kept = machine.without(taken).settings
    return [f"{boot.folder}/{s.file}" for s in machine.settings if s.own or s not in kept]


def planned(machine: Machine, boot: Boot, buses: Buses | None, spec: Spec | None,
            taken: Setting | None) -> dict[str, str]:
    """The new text of each file that changes."""
    switches_bus = spec is not None and needs_i2c_vc(spec, machine, buses)
    # Another bus may come from an overlay further down, so its block goes last.
    last = spec is not None and "i2c-path" in spec.values
    # On Debian the generated file gets what the next kernel update will give it.
    specs = {boot.config: spec if boot.is_copied else None, boot.source: spec}
    texts = {}
    for path in [boot.source, boot.config, *files_with(taken, machine, boot)]:
        changes.need_editable(machine.root, path)
        old = files.text(path)
        new = rewritten(old, specs.get(path), taken, switches_bus, last)
        if new != old and (spec or MARK in old):
            texts[path] = new
    return texts


def need_effect(machine: Machine, boot: Boot, buses: Buses | None, spec: Spec,
                taken: Setting | None) -> None:
    """Read the files as they would be, for another line that would undo ours."""
    texts = planned(machine, boot, buses, spec, taken)
    later = machine._replace(settings=parse(
        lambda name: texts.get(path := f"{boot.folder}/{name}", files.text(path)),
        machine.generation))
    if not (line := next((s for s in later.settings if s.own and s.key == "display"), None)):
        raise Refusal(f"{boot.config} includes {boot.source} only for another board.",
                      "Put [all] on the line before the include.")
    if fault := bus_switched_off(line, later):
        raise Refusal(fault)


def save(machine: Machine, boot: Boot, buses: Buses | None, spec: Spec | None,
         taken: Setting | None = None) -> None:
    contents = changes.with_backups(planned(machine, boot, buses, spec, taken))
    changes.replace((changes.missing_overlays(machine.root, boot) if spec else {}) | contents)
    say(*(f"The old file is kept as {path}." for path in contents if path.endswith(changes.BACKUP)))
    if taken:
        say(f"Took over: dtoverlay={taken.value}")
    if machine.old and machine.old != spec:
        say(f"Took out of {boot.source}: dtoverlay={machine.old}")
    if spec:
        say(f"{boot.source} has: dtoverlay={spec}")
    elif not machine.old:
        say(f"{boot.source} has no display from lcd1602-setup.")
    for other in machine.without(taken).others("display"):
        say(f"Left alone, in {other.where}: dtoverlay={other.value}")


def remove(options: Options, machine: Machine, boot: Boot) -> None:
    running = Running()
    old = None if machine.image else machine.old
    if (index := running.loaded_at(old) if old else None) is not None:
        warn_of_later(running, index, options.yes)
    ignore_signals()
    save(machine, boot, None, None)
    if index is not None:
        call(running, "dtoverlay", "-r", str(index))
    if old:
        release_bus(running)
        if running.display(old):
            say("The display stays until the next boot.")
