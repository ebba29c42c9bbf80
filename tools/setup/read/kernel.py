# SPDX-License-Identifier: GPL-2.0
"""The kernels of a system, and whether they have the module."""

import os

from process import output_of
from read import files
from records import SHARE
from records.machine import Kernel, Machine

RELEASE = os.uname().release


def version() -> str:
    """The release of lcd1602 that is installed."""
    return files.value(f"{SHARE}/version")


def package_field(root: str, package: str, field: str) -> str:
    return output_of("dpkg-query", f"--admindir={root}/var/lib/dpkg", "-W", "-f", f"${{{field}}}",
                     package) or ""


def architecture(root: str) -> str:
    """Of the system's programs, which need not be that of its kernel."""
    if root:
        return package_field(root, "dpkg", "Architecture")
    return (output_of("dpkg", "--print-architecture") or "").strip()


def has_module(machine: Machine, release: str = RELEASE) -> bool:
    if machine.image:
        return any(name.startswith("lcd1602.ko") for lib in ("lib", "usr/lib")
                   for _, _, names in os.walk(f"{machine.root}/{lib}/modules/{release}")
                   for name in names)
    return (release == RELEASE and os.path.isdir("/sys/module/lcd1602")
            or output_of("modinfo", "-k", release, "lcd1602") is not None)


def is_unpackaged(root: str, release: str) -> bool:
    """A packaged kernel ends in "+" only where the package raspberrypi-kernel has brought it."""
    return release.endswith("+") and (
        any(os.path.exists(f"{root}/{folder}/.firmware_revision")
            for folder in ("boot/firmware", "boot"))
        or package_field(root, "raspberrypi-kernel", "db:Status-Status") != "installed")


def read_kernel(machine: Machine, release: str = RELEASE) -> Kernel:
    root, boot = machine.root, machine.boot
    is_64_bit = release.endswith(("-v8", "-2712")) or "-v8+" in release or "-v8-" in release
    return Kernel(
        release, has_module(machine, release),
        has_headers=os.path.exists(f"{root}/lib/modules/{release}/build/Makefile"),
        is_64_bit_on_32=is_64_bit and architecture(root) == "armhf",
        is_unpackaged=is_unpackaged(root, release),
        has_32_bit_twin=boot is not None and os.path.exists(f"{boot.folder}/kernel7l.img"))


def read_kernels(machine: Machine) -> list[Kernel]:
    return [read_kernel(machine, os.path.basename(folder))
            for folder in files.paths(f"{machine.root}/lib/modules") if os.path.isdir(folder)]


def runs_old_module() -> bool:
    """Version 0.1.0 had no I2C driver, and it runs on after an upgrade."""
    return (os.path.isdir("/sys/bus/platform/drivers/lcd1602") and os.path.isdir("/sys/bus/i2c")
            and not os.path.isdir("/sys/bus/i2c/drivers/lcd1602"))
