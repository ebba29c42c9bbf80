# SPDX-License-Identifier: GPL-2.0
"""A backpack library like those that people copy, for short scripts in the tests."""

import fcntl
import os

I2C_SLAVE = 0x0703
RS, READ, ENABLE, LIGHT = 0x01, 0x02, 0x04, 0x08


class Lcd:
    def __init__(self, bus: int = 1, address: int = 0x27) -> None:
        self.fd = os.open(f"/dev/i2c-{bus}", os.O_RDWR)
        self.light = LIGHT
        fcntl.ioctl(self.fd, I2C_SLAVE, address)

    def pins(self, *states: int) -> None:
        os.write(self.fd, bytes(state | self.light for state in states))

    def nibble(self, nibble: int, mode: int = 0) -> None:
        self.pins(nibble << 4 | mode | ENABLE, nibble << 4 | mode)

    def send(self, *values: int, mode: int = 0) -> None:
        for value in values:
            self.nibble(value >> 4, mode)
            self.nibble(value & 15, mode)

    def start(self) -> "Lcd":
        self.send(0x33, 0x32, 0x28, 0x0c, 0x01, 0x06)
        return self

    def print(self, text: str) -> None:
        self.send(*text.encode("latin-1"), mode=RS)

    def read(self, mode: int = 0) -> int:
        value = 0
        for _ in range(2):
            self.pins(0xf0 | READ | mode, 0xf0 | READ | mode | ENABLE)
            value = value << 4 | os.read(self.fd, 1)[0] >> 4
            self.pins(0xf0 | READ | mode)
        return value
