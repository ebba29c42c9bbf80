# SPDX-License-Identifier: GPL-2.0
"""Choosing among addresses, of kinds that the guest's kernel lacks too."""

import ipaddress
import socket
import struct
import unittest
from unittest.mock import patch

import machine


def chosen(*entries: tuple[str, int, int]) -> list[str]:
    """Each entry is an address, its scope and its flags."""
    messages = []
    for text, scope, flags in entries:
        packed = ipaddress.ip_address(text).packed
        family = socket.AF_INET if len(packed) == 4 else socket.AF_INET6
        messages.append(struct.pack("BBBBIHH", family, 0, flags, scope, 1, 4 + len(packed), 1)
                        + packed)
    with patch.object(machine, "address_messages", lambda: messages), \
            patch.object(machine, "read", lambda path: "up"):
        return machine.addresses()


class Test(unittest.TestCase):
    def test_ipv4_comes_first_and_link_local_last(self) -> None:
        entries = [("127.0.0.1", 254, 0), ("fe80::1", 253, 0), ("169.254.3.4", 253, 0),
                   ("2001:db8::7", 0, 0x80), ("192.0.2.7", 0, 0x80)]
        self.assertEqual([chosen(*entries[:count]) for count in (2, 3, 4, 5)],
                         [[], ["169.254.3.4"], ["2001:db8::7"], ["192.0.2.7"]])

    def test_a_temporary_ipv6_address_is_left_out(self) -> None:
        self.assertEqual(chosen(("2001:db8::abcd", 0, 1), ("2001:db8::7", 0, 0)), ["2001:db8::7"])

    def test_ipv4_keeps_its_order(self) -> None:
        self.assertEqual(chosen(("192.0.2.9", 0, 0), ("192.0.2.1", 0, 1)),
                         ["192.0.2.9", "192.0.2.1"])
