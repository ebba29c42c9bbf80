# SPDX-License-Identifier: GPL-2.0
"""What the system says of itself. A value that it lacks is None."""

from __future__ import annotations

import glob
import os
import socket
import struct
from collections.abc import Iterator

RTM_NEWADDR, RTM_GETADDR, REQUEST_DUMP = 20, 22, 0x301
IFA_ADDRESS, IFA_LOCAL = 1, 2
SCOPE_LINK, SCOPE_HOST = 253, 254
# Temporary, failed, deprecated or tentative: nobody would want to type those.
FLEETING = 0x01 | 0x08 | 0x20 | 0x40


def read(path: str) -> str:
    try:
        with open(path, "rb", buffering=0) as file:
            return file.read().decode(errors="replace").strip()
    except OSError:
        return ""


def records(data: bytes, header: str) -> Iterator[tuple[int, bytes]]:
    """Netlink's messages and their attributes both begin with a length and a type."""
    while data:
        length, kind = struct.unpack_from(header, data)
        yield kind, data[struct.calcsize(header):length]
        data = data[(length + 3) & ~3:]


def address_messages() -> Iterator[bytes]:
    with socket.socket(socket.AF_NETLINK, socket.SOCK_RAW, socket.NETLINK_ROUTE) as link:
        link.send(struct.pack("IHH16x", 24, RTM_GETADDR, REQUEST_DUMP))
        while True:
            for kind, body in records(link.recv(32768), "IH10x"):
                if kind != RTM_NEWADDR:
                    return
                yield body


def default_routes() -> dict[str, int]:
    """The metric of each interface that has one."""
    routes = [line.split() for line in read("/proc/net/route").splitlines()[1:]]
    return {route[0]: int(route[6]) for route in routes if route[7] == "00000000"}


def addresses() -> list[str]:
    """Those that reach this machine, the likeliest first. IPv6 only for want of IPv4."""
    found: list[tuple[bool, bool, int, bool, int, str]] = []
    routes = default_routes()
    try:
        for body in address_messages():
            family, _, flags, scope, index = struct.unpack_from("BBBBI", body)
            values = dict(records(body[8:], "HH"))
            name = socket.if_indextoname(index)
            is_v6 = family == socket.AF_INET6
            if (family not in (socket.AF_INET, socket.AF_INET6) or scope >= SCOPE_HOST
                    or is_v6 and (scope == SCOPE_LINK or flags & FLEETING)
                    or read(f"/sys/class/net/{name}/operstate") not in ("up", "unknown")):
                continue
            text = socket.inet_ntop(family, values.get(IFA_LOCAL) or values[IFA_ADDRESS])
            is_virtual = not os.path.exists(f"/sys/class/net/{name}/device")
            found.append((text.startswith("169.254."), is_v6, routes.get(name, 1 << 32),
                          is_virtual, len(found), text))
    except OSError:
        pass  # An interface went away meanwhile. The next look will be right.
    found.sort()
    return [entry[-1] for entry in found if entry[:2] == found[0][:2]]


def load() -> float | None:
    words = read("/proc/loadavg").split()
    return float(words[0]) if words else None


def memory_used() -> float | None:
    sizes = dict(line.split()[:2] for line in read("/proc/meminfo").splitlines()[:3])
    if "MemAvailable:" not in sizes:
        return None
    return 1 - int(sizes["MemAvailable:"]) / int(sizes["MemTotal:"])


def disk_used() -> float | None:
    """As df counts it."""
    disk = os.statvfs("/")
    used = disk.f_blocks - disk.f_bfree
    return used / (used + disk.f_bavail) if disk.f_blocks else None


def temperature() -> float | None:
    text = read("/sys/class/thermal/thermal_zone0/temp")
    return int(text) / 1000 if text else None


def under_voltage() -> bool:
    """A Raspberry Pi's firmware raises this alarm for two seconds after each dip."""
    return any(read(f"{chip}/name") == "rpi_volt" and read(f"{chip}/in0_lcrit_alarm") == "1"
               for chip in glob.glob("/sys/class/hwmon/*"))
