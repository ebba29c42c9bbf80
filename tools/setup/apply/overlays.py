# SPDX-License-Identifier: GPL-2.0
"""Loading and unloading overlays on a running Raspberry Pi."""

from __future__ import annotations

import os
from contextlib import suppress

from apply.picture import put
from apply.trial import KernelLog, Trial
from ask.talk import agrees, say
from decide.buses import header_bus, needs_i2c_vc, share_a_place
from process import SignalsHeld, comes_true, output_of, run
from read import files
from read.running import Running
from records import Refusal, overlay
from records.machine import Machine
from records.spec import Spec

# For --remove: the dtparam that a run has left loaded for its display.
SWITCH_NOTE = "/run/lcd1602-setup.dtparam"
FROM_FIRMWARE = "The display's old settings came from the firmware, and last until the next boot."
# An old dtoverlay fails on the parameters that move a fragment, or add pins to one.
AWKWARD = ("i2c-path", "pwm")
AWKWARD_IF_WIRED = ("8bit", "pwm", "pin_d0", "pin_d1", "pin_d2", "pin_d3", "pin_rw", "pin_bl",
                    "pin_en2", "pin_red", "pin_green", "pin_blue")


def call(running: Running, tool: str, *arguments: str) -> bool:
    running.forget()
    return run(tool, "-d", overlay.FOLDER, *arguments)


def unload(running: Running, spec: Spec) -> bool:
    """The last overlay that was loaded as exactly that spec, if there is one."""
    running.forget()
    indexes = [index for index, other in running.overlays.items() if other == spec]
    return not indexes or call(running, "dtoverlay", "-r", str(indexes[-1]))


def warn_of_later(running: Running, index: int, yes: bool) -> None:
    """dtoverlay can only unload from the end of its list."""
    if later := [f"    {spec}" for at, spec in running.overlays.items()
                 if at > index and spec.overlay != "dtparam"]:
        say("Warning: unloading the display also loads these later overlays anew. A display",
            "among them goes blank, and programs that have it open must start again.", *later)
        if not yes and os.isatty(0) and not agrees("Go on?"):
            raise Refusal("nothing is changed.")


def release_bus(running: Running) -> None:
    """After --remove. An overlay that came later may rely on the bus, and then it stays on."""
    if note := files.value(SWITCH_NOTE):
        os.remove(SWITCH_NOTE)
        if [*running.overlays.values()][-1:] == [Spec.parse(note)]:
            unload(running, Spec.parse(note))


class OverlayTrial(Trial):
    def __init__(self, machine: Machine, yes: bool) -> None:
        super().__init__()
        self.machine, self.yes, self.running = machine, yes, Running()
        self.replaced: list[Spec] = []  # the displays whose lines the new one replaces
        self.loaded: Spec | None = None
        self.switched: Spec | None = None  # the dtparam that has switched the bus on
        self.unloaded: list[Spec] = []
        self.unbound: list[tuple[str, str]] = []  # the folder of a driver, and a device's name

    def bus(self, spec: Spec) -> int | None:
        return self.running.bus(spec)

    def can_reload(self, spec: Spec) -> bool:
        return self.running.loaded_at(spec) is not None

    def bus_came_on(self, spec: Spec) -> bool:
        self.running.forget()
        return self.bus(spec) is not None

    def switch_bus_on(self, spec: Spec) -> int | None:
        """Returns the number of the bus, or None if it stays off."""
        running = self.running
        if self.bus(spec) is not None:
            return self.bus(spec)
        bus = header_bus(spec, running.buses)
        switch = Spec("dtparam", ("i2c_arm=on" if bus == "i2c1" else "i2c_vc=on",))
        has_switch = bus in ("i2c0", "i2c1") or needs_i2c_vc(spec, self.machine, running.buses)
        # A switch that is loaded already has not helped, and is not ours to unload.
        if (has_switch and not self.switched and running.can_load_overlays
                and switch not in running.overlays.values()):
            say("Switching the I2C bus on.")
            self.switched = switch
            if call(running, "dtparam", *switch.items):
                comes_true(lambda: self.bus_came_on(spec))
        return self.bus(spec)

    def switch_bus_back(self) -> None:
        if self.switched:
            unload(self.running, self.switched)
        self.switched = None

    def displace(self, other: Spec, spec: Spec) -> bool:
        """Make room for the spec.

        What the firmware applied cannot be unloaded. It can give up its name and its pins,
        unless it is the very device that is wanted.
        """
        running = self.running
        if (index := running.loaded_at(other)) is not None:
            warn_of_later(running, index, self.yes)
            loaded = running.overlays[index]
            with SignalsHeld():
                if done := call(running, "dtoverlay", "-r", str(index)):
                    self.unloaded.insert(0, loaded)
            return done
        if not running.display(other):
            return True
        if share_a_place(other, spec, running.buses):
            return False
        device = running.device(other)
        driver, name = os.path.realpath(f"{device}/driver"), os.path.basename(device)
        self.unbound.append((driver, name))
        return put(f"{driver}/unbind", name)

    def make_room(self, spec: Spec) -> bool:
        elsewhere = [old for old in self.replaced
                     if not share_a_place(old, spec, self.running.buses)]
        return (all(self.displace(other, spec) for other in [spec, *elsewhere])
                and not self.running.display(spec))

    def load(self, spec: Spec) -> str:
        if self.loaded:
            if not unload(self.running, self.loaded):
                raise Refusal("cannot unload the overlay on trial, so nothing is set up.")
        elif not self.running.can_load_overlays:
            say("This system cannot load an overlay while it runs.")
            return ""
        elif not self.make_room(spec):
            say(FROM_FIRMWARE)
            return ""
        return self.start(spec)

    def has_appeared(self, spec: Spec) -> str:
        self.running.forget()
        return self.running.display(spec)

    def start(self, spec: Spec) -> str:
        if not os.path.isdir("/sys/module/lcd1602"):
            output_of("modprobe", "lcd1602")
        existed, log = self.running.device(spec), KernelLog()
        self.loaded = spec
        taken = call(self.running, "dtoverlay", spec.overlay, *spec.items)
        if taken and comes_true(lambda: self.has_appeared(spec)):
            return self.running.display(spec)

        awkward = [n for n in spec.values if n in (AWKWARD_IF_WIRED if spec.is_wired else AWKWARD)]
        if existed:
            say(FROM_FIRMWARE)
        elif awkward and not taken:
            say("dtoverlay could not load the display now. Its versions from before March 2025",
                f"fail on parameters that are right at boot, such as: {' '.join(awkward)}.")
        else:
            cause = ("the overlay was refused" if not taken else
                     "the bus did not come on" if not spec.is_wired and self.bus(spec) is None else
                     "the driver did not take the display")
            raise Refusal(f"{cause}, so nothing is set up.", log.said())
        return ""

    def keep(self) -> None:
        super().keep()
        if self.switched:
            with suppress(OSError), open(SWITCH_NOTE, "w") as note:
                note.write(f"{self.switched}\n")

    def restore(self) -> None:
        if self.loaded:
            unload(self.running, self.loaded)
        self.switch_bus_back()
        for driver, name in self.unbound:
            put(f"{driver}/bind", name)
        for spec in self.unloaded:
            call(self.running, "dtoverlay", spec.overlay, *spec.items)
