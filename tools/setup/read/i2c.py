# SPDX-License-Identifier: GPL-2.0
"""Seeing what is on an I2C bus, which only ask_expander() writes to."""

from __future__ import annotations

import os
from fcntl import ioctl
from struct import pack

from decide import chips
from lean import Iterable
from process import comes_true, output_of
from read import files
from records.catalogue import products

DEVICES = "/sys/bus/i2c/devices"
# The controllers at these addresses are never read. A read can hang those at 0x3e.
UNREAD = range(0x3C, 0x3F)
BACKPACKS = (*range(0x20, 0x28), *range(0x38, 0x40))
USUAL_RW = 1
# From <linux/i2c-dev.h> and <linux/i2c.h>.
I2C_SLAVE, I2C_SLAVE_FORCE, I2C_SMBUS = 0x703, 0x706, 0x720
SMBUS_WRITE, SMBUS_READ, SMBUS_BYTE, SMBUS_DATA_SIZE = 0, 1, 1, 34


class Chip:
    """A device on a bus. Each method raises OSError if it does not answer."""

    def __init__(self, bus: int, address: int, held: bool = False) -> None:
        """Unless it is known to be held by our driver, an address that has a driver is refused."""
        self.file = open(f"/dev/i2c-{bus}", "r+b", buffering=0)
        self.claim = (I2C_SLAVE_FORCE if held else I2C_SLAVE, address)

    def __enter__(self) -> Chip:
        return self

    def __exit__(self, *error: object) -> None:
        self.file.close()

    def exchange(self, direction: int, byte: int = 0) -> int:
        """Send or receive one byte, which even an adapter that knows only SMBus can do."""
        from array import array

        data = array("B", bytes(SMBUS_DATA_SIZE))
        ioctl(self.file, *self.claim)
        ioctl(self.file, I2C_SMBUS, pack("BBIP", direction, byte, SMBUS_BYTE,
                                         data.buffer_info()[0]))
        return data[0]

    def read(self, count: int) -> bytes:
        ioctl(self.file, *self.claim)
        try:
            return os.read(self.file.fileno(), count)
        except OSError:  # the adapter may have no such transfer, or only shorter ones
            return bytes(self.exchange(SMBUS_READ) for _ in range(count))


def can_scan(bus: int) -> bool:
    node = f"/dev/i2c-{bus}"
    if not os.path.exists(node) and output_of("modprobe", "i2c-dev") is not None:
        comes_true(lambda: os.path.exists(node))
    return os.access(node, os.W_OK)


def answers(bus: int, address: int, held: bool = False) -> bool:
    try:
        with Chip(bus, address, held) as chip:
            chip.exchange(SMBUS_READ)
        return True
    except OSError:
        return False


def scan(bus: int, addresses: Iterable[int] = BACKPACKS) -> list[int]:
    """The addresses that answer, less those that a driver holds."""
    return [address for address in addresses if address not in UNREAD and answers(bus, address)]


def held_chip_answers(bus: int, address: int) -> bool:
    """For a backpack that our own driver holds."""
    return address != 0x3E and can_scan(bus) and answers(bus, address, held=True)


def expander_at(bus: int, address: int) -> str:
    """The name of the expander, if reading alone can tell."""
    try:
        with Chip(bus, address) as chip:
            return chips.by_reading(chip.read(chips.ONE_ROUND))
    except OSError:
        return ""


def ask_expander(bus: int, address: int, pins: dict[str, int]) -> str:
    """For the backpack that the owner has picked. The pins are those of a PCF8574 there."""
    enables = sum(1 << pins[name] for name in ("pin_en", "pin_en2") if name in pins)
    # With R/W high, the module and the chip could both drive the data lines.
    read_write = 1 << pins.get("pin_rw", USUAL_RW)

    def ask(byte: int) -> int:
        chip.exchange(SMBUS_WRITE, byte)
        return chip.exchange(SMBUS_READ)

    try:
        with Chip(bus, address) as chip:
            # A PCF8574 powers up with every pin high, and E must fall before the others.
            chip.exchange(SMBUS_WRITE, 0xFF & ~enables)
            return chips.by_asking(ask, enables | read_write)
    except OSError:
        return ""


def device_at(bus: int, address: int) -> str:
    return f"{DEVICES}/{bus}-{address:04x}"


def devices_on(bus: int) -> dict[int, str]:
    return {int(path[-2:], 16): path for path in files.paths(DEVICES, f"{bus}-00")}


def holder(bus: int, address: int) -> str:
    """The driver that has the address. Ours holds a light's chip through a dummy device."""
    driver = files.link_name(f"{device_at(bus, address)}/driver")
    present = {files.value(f"{device}/name") for device in devices_on(bus).values()}
    if driver == "dummy" and present & {p.facts["is"] for p in products("light", f"{address:02x}")}:
        return "lcd1602, for a display's light"
    return driver


def what_answers(bus: int, addresses: range = range(0x20, 0x40), but: str = "") -> str:
    """A sentence, and one for each device that a driver holds, but for the one that is given."""
    found = " ".join(f"{address:#04x}" for address in scan(bus, addresses))
    return "\n".join([
        f"On I2C bus {bus} these answer: {found or 'none'}. "
        f"({UNREAD[0]:#x} to {UNREAD[-1]:#x} are not probed.)",
        *(f"{address:#04x} is held by the driver {holder(bus, address)}."
          for address, device in devices_on(bus).items()
          if device != but and os.path.exists(f"{device}/driver"))])
