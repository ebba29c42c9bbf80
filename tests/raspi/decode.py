#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Show what an HD44780 on a BCM2835's GPIO pins makes of a QEMU trace.

The trace is that of memory_region_ops_write. The picture is printed each time
the guest sends the byte 0x1e to its console, and once more at the end.
"""

import argparse
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field

WRITE = re.compile(r"memory_region_ops_write .* addr (\w+) value (\w+) size")
GPIO, UART_DATA = 0x3F200000, 0x3F201000
GPFSEL0, GPFSEL2, GPSET0, GPCLR0 = GPIO, GPIO + 0x08, GPIO + 0x1C, GPIO + 0x28
SNAPSHOT = 0x1E


class BusError(Exception):
    pass


@dataclass
class Controller:
    """An HD44780 after its power-on reset, less what the driver never uses."""
    ddram: list[int] = field(default_factory=lambda: [0x20] * 128)
    cgram: list[int] = field(default_factory=lambda: [0] * 64)
    address: int = 0
    in_cgram: bool = False
    eight_bit: bool = True
    two_lines: bool = False
    display_on: bool = False
    high_nibble: int | None = None

    def latch(self, rs: bool, bus: int) -> None:
        """The falling edge of E, with DB0-DB7 in bus."""
        if not self.eight_bit:
            if self.high_nibble is None:
                self.high_nibble = bus & 0xF0
                return
            bus, self.high_nibble = self.high_nibble | bus >> 4, None
        if rs:
            self.store(bus)
        else:
            self.execute(bus)

    def store(self, byte: int) -> None:
        if self.in_cgram:
            self.cgram[self.address] = byte & 0x1F
            self.address = (self.address + 1) % 64
        else:
            self.ddram[self.address] = byte
            wraps = {0x27: 0x40, 0x67: 0} if self.two_lines else {0x4F: 0}
            self.address = wraps.get(self.address, self.address + 1)

    def execute(self, byte: int) -> None:
        if byte & 0x80:
            self.address, self.in_cgram = byte & 0x7F, False
        elif byte & 0x40:
            self.address, self.in_cgram = byte & 0x3F, True
        elif byte & 0x20:
            self.eight_bit = bool(byte & 0x10)
            self.two_lines = bool(byte & 0x08)
        elif byte & 0xF8 == 0x08:
            self.display_on = bool(byte & 0x04)
        elif byte in (0x01, 0x02, 0x03):
            self.address, self.in_cgram = 0, False
            if byte == 0x01:
                self.ddram = [0x20] * 128
        elif byte != 0x06:
            raise BusError(f"instruction {byte:#04x} is not modelled")

    def cell(self, address: int) -> str:
        """ASCII as it is, another code as <df>, a CGRAM glyph as its rows."""
        code = self.ddram[address]
        if code < 0x10:
            start = code % 8 * 8
            return f"{{{bytes(self.cgram[start:start + 8]).hex()}}}"
        return chr(code) if 0x20 <= code < 0x7E else f"<{code:02x}>"

    def picture(self, columns: int, rows: int) -> Iterator[str]:
        if not self.display_on:
            yield "display off"
            return
        if rows > 1 and not self.two_lines:
            raise BusError("the controller is in one-line mode")
        for start in (0, 0x40, columns, 0x40 + columns)[:rows]:
            cells = (self.cell(start + column) for column in range(columns))
            yield f"|{''.join(cells)}|"


@dataclass
class Pins:
    """GPIO 0-29. A pin that is no output is at the level of its pull."""
    latched: int = 0
    outputs: int = 0

    def write(self, register: int, value: int) -> None:
        if register == GPSET0:
            self.latched |= value
        elif register == GPCLR0:
            self.latched &= ~value
        elif GPFSEL0 <= register <= GPFSEL2:
            for index in range(10):
                bit = 1 << (register - GPFSEL0) // 4 * 10 + index
                self.outputs &= ~bit
                if value >> 3 * index & 7 == 1:
                    self.outputs |= bit

    def high(self, pin: int, pull: bool = True) -> bool:
        driven = self.outputs >> pin & 1
        return bool(self.latched >> pin & 1) if driven else pull


@dataclass
class Module:
    """A controller and its wires. E has a pull-down, the rest pull-ups."""
    rs: int
    enable: int
    data: list[int]
    rw: int | None
    backlight: int | None
    pins: Pins = field(default_factory=Pins)
    controller: Controller = field(default_factory=Controller)

    def lines(self) -> tuple[bool, bool, int]:
        high = self.pins.high
        levels = [True] * (8 - len(self.data)) + [high(p) for p in self.data]
        return (high(self.enable, pull=False), high(self.rs),
                sum(level << bit for bit, level in enumerate(levels)))

    def write(self, register: int, value: int) -> None:
        was_enabled, old_rs, old_bus = self.lines()
        self.pins.write(register, value)
        enabled, rs, bus = self.lines()

        if not enabled and not was_enabled:
            return
        if self.rw is not None and self.pins.high(self.rw):
            raise BusError("R/W is not low during a pulse of E")
        if rs != old_rs:
            raise BusError("RS changes during a pulse of E")
        if not enabled:
            if bus != old_bus:
                raise BusError("the data changes as E falls")
            self.controller.latch(rs, bus)

    def show(self, columns: int, rows: int) -> None:
        print(*self.controller.picture(columns, rows), sep="\n")
        if self.backlight is not None:
            lit = self.pins.high(self.backlight, pull=False)
            print("backlight", "on" if lit else "off")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in "columns", "rows", "rs", "enable":
        parser.add_argument(f"--{name}", type=int, required=True)
    parser.add_argument("--data", type=int, nargs="+", required=True)
    parser.add_argument("--rw", type=int)
    parser.add_argument("--backlight", type=int)
    args = parser.parse_args()

    module = Module(args.rs, args.enable, args.data, args.rw, args.backlight)
    for line in sys.stdin:
        if match := WRITE.search(line):
            register, value = int(match[1], 16), int(match[2], 16)
            if (register, value) == (UART_DATA, SNAPSHOT):
                module.show(args.columns, args.rows)
            else:
                module.write(register, value)
    module.show(args.columns, args.rows)


if __name__ == "__main__":
    main()
