# SPDX-License-Identifier: GPL-2.0
"""Adding and deleting a display through new_device, on a machine that has no config.txt."""

from __future__ import annotations

import os
from typing import NamedTuple

from apply.files import discard, write
from apply.picture import put
from apply.trial import KernelLog, Trial
from decide import rule
from decide.advice import SECURE_BOOT
from process import SignalsHeld, output_of
from read import files, i2c
from read.running import added_name, display_of
from records import Refusal
from records.spec import Spec


class Device(NamedTuple):
    bus: int
    address: int
    name: str
    settings: dict[str, str]

    def add(self) -> str:
        """Returns the folder of its display, or "" if the driver or a setting has failed."""
        try:
            write(rule.TRIAL_MARK, b"", 0o644)
            put(f"{i2c.DEVICES}/i2c-{self.bus}/new_device", f"{self.name} {self.address:#x}")
            output_of("udevadm", "settle", "--timeout=30")
        finally:
            discard(rule.TRIAL_MARK)
        display = display_of(i2c.device_at(self.bus, self.address))
        return display if display and all(put(f"{display}/{name}", value)
                                          for name, value in self.settings.items()) else ""


def delete(bus: int, address: int) -> Device | None:
    """Only a display that came through new_device. Returns what brings it back as it was."""
    device = i2c.device_at(bus, address)
    if not (name := added_name(device)):
        return None
    settings = {each: value for each in rule.ATTRIBUTES
                if (value := files.value(f"{display_of(device)}/{each}"))}
    put(f"{i2c.DEVICES}/i2c-{bus}/delete_device", f"{address:#x}")
    return Device(bus, address, name, settings)


class DeviceTrial(Trial):
    def __init__(self, number: int, last: list[tuple[int, int]]) -> None:
        """Last has the bus and the address of the display that was saved, if it is there."""
        super().__init__()
        self.number, self.last = number, last
        self.address = 0  # of the display on trial
        self.deleted: list[Device] = []

    def bus(self, spec: Spec) -> int:
        return self.number

    def can_reload(self, spec: Spec) -> bool:
        return True

    def refuse_impossible(self, spec: Spec) -> None:
        rule.refuse_impossible(spec)

    def load(self, spec: Spec) -> str:
        log = KernelLog()
        if not os.path.isdir("/sys/module/lcd1602") and output_of("modprobe", "lcd1602") is None:
            raise Refusal("the kernel does not load the module lcd1602.", log.said(), SECURE_BOOT)
        with SignalsHeld():
            if self.address:
                delete(self.number, self.address)
            else:
                places = [*self.last, (self.number, spec.address)]
                self.deleted = [device for place in places if (device := delete(*place))]
            self.address = spec.address
        device = Device(self.number, spec.address, rule.device_name(spec), rule.settings(spec))
        if not (display := device.add()):
            raise Refusal("the driver did not take the display or one of its settings, "
                          "so nothing is set up.", log.said())
        return display

    def restore(self) -> None:
        if self.address:
            delete(self.number, self.address)
        for device in self.deleted:
            device.add()
