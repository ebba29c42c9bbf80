# SPDX-License-Identifier: GPL-2.0
"""The udev rule: which adapter it knows again, and which displays it can add."""

import os
import re
import tempfile
import unittest
from pathlib import Path

from decide import rule
from read.running import read_adapter
from records import Refusal
from records.machine import Adapter, BusKey, Rule

TRANSPORT = Path(os.environ["TOP"], "drivers/auxdisplay/lcd1602/transport")


def on_chip(number: int, name: str, controller: str) -> Adapter:
    return Adapter(number, name, path=f"/platform/soc/{controller}/i2c-{number}")


def on_usb(number: int, name: str, port: str, serial: str = "") -> Adapter:
    return Adapter(number, name, "", f"/usb1/{port}/{port}:1.0/i2c-{number}", port, serial)


class Adapters(unittest.TestCase):
    def follows(self, before: list[Adapter], after: list[Adapter]) -> None:
        """The first of each list is the same adapter, and the saved rule finds only that."""
        saved = Rule(rule.key_of(before[0], before), rule.NAMES["lcd2004"].at(0x27))
        again = rule.parse(rule.text_of(saved))
        self.assertEqual(again, saved)
        self.assertEqual(rule.matching(saved.bus, after), after[:1])

    def test_controllers_that_share_a_name(self) -> None:
        name = "mv64xxx_i2c adapter"
        self.follows([on_chip(0, name, "1c2b000.i2c")],
                     [on_chip(1, name, "1c2b000.i2c"), on_chip(0, name, "1c2ac00.i2c")])

    def test_usb_adapter_in_another_port(self) -> None:
        monitor = on_chip(7, "i915 gmbus dpb", "0000:00:02.0")
        for old, new in (("tiny-usb at bus 001 device 004", "tiny-usb at bus 003 device 017"),
                         ("CP2112 SMBus Bridge on hidraw0", "CP2112 SMBus Bridge on hidraw12"),
                         ("dln2-i2c-1-2:1.0-0", "dln2-i2c-3-1.4:1.0-0")):
            self.follows([on_usb(7, old, "1-2")], [on_usb(9, new, "3-1.4"), monitor])

    def test_usb_adapter_is_read_from_sysfs(self) -> None:
        with tempfile.TemporaryDirectory() as top:
            folder = Path(top, "usb1/1-2/1-2:1.2/0003:04D8:00DD.0005/i2c-9")
            folder.mkdir(parents=True)
            (folder / "name").write_text("MCP2221 usb-i2c bridge on hidraw3\n")
            for device, serial in ("usb1", "the hub's"), ("usb1/1-2", "0001"):
                Path(top, device, "idVendor").write_text("04d8\n")
                Path(top, device, "serial").write_text(f"{serial}\n")
            adapter = read_adapter(str(folder))
        self.assertEqual((adapter.number, adapter.port), (9, "1-2"))
        self.assertEqual(rule.key_of(adapter, [adapter]),
                         BusKey("MCP2221 usb-i2c bridge on hidraw*", serial="0001"))

    def test_twin_usb_adapters(self) -> None:
        name = "MCP2221 usb-i2c bridge"
        self.follows([on_usb(3, name, "1-2", "01")],
                     [on_usb(4, name, "1-3", "01"), on_usb(3, name, "1-2", "02")])
        self.follows([on_usb(3, name, "1-2"), on_usb(4, name, "1-3")],
                     [on_usb(4, name, "1-2"), on_usb(3, name, "1-3")])

    def test_channel_of_a_multiplexer(self) -> None:
        def channel(number: int, parent: int, index: int) -> Adapter:
            return on_chip(number, f"i2c-{parent}-mux (chan_id {index})", f"fe5.i2c/i2c-{parent}")

        self.follows([channel(5, 1, 3)],
                     [channel(8, 2, 3), channel(5, 2, 0), on_chip(2, "rk3x-i2c", "fe5.i2c")])
        twins = [channel(5, 1, 3), channel(9, 1, 3)]
        self.assertRaises(Refusal, rule.key_of, twins[0], twins)

    def test_name_that_udev_would_misread(self) -> None:
        adapter = on_chip(1, 'a "b" [c|d] $e%\\é ', "i2c-gpio.3.auto")
        self.follows([adapter], [adapter._replace(path="/platform/soc/i2c-gpio.4.auto/i2c-1")])
        self.assertEqual(rule.glob(adapter.name), "a *b* *c*d* *e*")

    def test_bus_is_picked_only_if_it_is_certain(self) -> None:
        buses = [on_chip(0, "rk3x-i2c", "a"), on_chip(1, "rk3x-i2c", "b"), on_chip(11, "DDC", "c")]
        for text in "11", "i2c-11", "/dev/i2c-11", "DDC":
            self.assertEqual(rule.pick(text, buses), buses[2])
        for text in "rk3x-i2c", "2", "DD", "*":
            self.assertRaises(Refusal, rule.pick, text, buses)


class Displays(unittest.TestCase):
    def test_names_are_the_drivers(self) -> None:
        tables = "".join(table for file in TRANSPORT.glob("*.c") for table in re.findall(
            r"(?s)struct i2c_device_id \w+\[\] = .*?\n};", file.read_text()))
        # The driver has a second name for Adafruit's backpack.
        self.assertEqual(set(re.findall('"(.*?)"', tables)), {"mcp23008-lcd1602", *rule.NAMES})

    def test_each_name_is_read_back_with_its_settings(self) -> None:
        for spec in rule.NAMES.values():
            spec = spec.at(spec.address).plus("rom=a02").plus("refresh_ms=0")
            rule.refuse_impossible(spec)
            again = rule.parse(rule.text_of(Rule(BusKey("a", "b"), spec)))
            assert again
            self.assertEqual((again.bus, again.spec.meaning), (BusKey("a", "b"), spec.meaning))
