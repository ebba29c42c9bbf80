# SPDX-License-Identifier: GPL-2.0
"""Telling the expanders apart, against models of their registers as the datasheets give them."""

import unittest

from decide.chips import ONE_ROUND, by_asking, by_reading, refuse_unknown_chip
from records import Refusal
from records.spec import Spec

SEQOP, BANK, E_AND_RW = 0x20, 0x80, 0x06


class Mcp:
    """With its pins as outputs, and its pointer where a library leaves it."""

    def __init__(self, ports: int, iocon: int, latch: int) -> None:
        port = [0, 0, 0, 0, 0, iocon, 0, 0, 0, latch, latch]
        self.paired = ports == 2 and not iocon & BANK
        self.registers = [value for value in port for _ in range(1 + self.paired)]
        self.iocon, self.pointer = iocon, len(self.registers) - 1

    def read(self) -> int:
        value = self.registers[self.pointer]
        self.pointer = (self.pointer ^ self.paired if self.iocon & SEQOP
                        else (self.pointer + 1) % len(self.registers))
        return value

    def ask(self, byte: int) -> int:
        self.pointer = byte
        return self.read()

    def name(self) -> str:
        return (by_reading(bytes(self.read() for _ in range(ONE_ROUND)))
                or by_asking(self.ask, E_AND_RW))


class Expanders(unittest.TestCase):
    def test_chip_that_a_library_has_used(self) -> None:
        for latch in range(256):
            self.assertEqual(Mcp(2, SEQOP | BANK, latch).name(), "MCP23017")
            self.assertEqual(Mcp(2, SEQOP, latch).name(), "MCP23017")
            self.assertEqual(Mcp(1, SEQOP, latch).name(), "MCP23008")

    def test_pcf8574_never_gets_a_pulse(self) -> None:
        for enables, grounded in (0x04, 0), (0x04, 0x02), (0x06, 0), (0x10, 0), (0x01, 0):
            def ask(byte: int) -> int:
                self.assertFalse(byte & enables)
                return byte & ~grounded
            self.assertEqual(by_asking(ask, enables), "PCF8574")

    def test_chip_that_tells_nothing(self) -> None:
        for always in 0x00, 0x01, 0xFF:
            self.assertEqual(by_asking(lambda byte: always, E_AND_RW), "")
        with self.assertRaisesRegex(Refusal, "(?s)cannot tell.*adafruit.*pi_plate"):
            refuse_unknown_chip(Spec.parse("lcd1602-i2c,addr=0x20"))
        for spec in "lcd1602-i2c", "lcd1602-i2c,addr=0x3f", "lcd1602-i2c,mjkdz,addr=0x20":
            refuse_unknown_chip(Spec.parse(spec))
