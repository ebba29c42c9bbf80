# SPDX-License-Identifier: GPL-2.0
"""What to tell an owner whose kernel lacks the module, or whose system is in its way."""

from lean import re
from records import MANUAL
from records.machine import Kernel, Machine

SECURE_BOOT = ("With Secure Boot on, the kernel rejects the module until DKMS's key is enrolled:\n"
               f"see {MANUAL}/other-boards.rst.")
NO_UDEV = "udev is not running, and without it the display does not come back after a reboot."


def for_32_bit_system(kernel: Kernel, machine: Machine) -> str:
    cause = (f"This is a 32-bit system, and Linux {kernel.release} is a 64-bit kernel,\n"
             "for which it has neither headers nor a compiler.\n")
    if machine.generation == 3 or machine.generation != 5 and kernel.has_32_bit_twin:
        config = machine.boot.config if machine.boot else "config.txt"
        return (f"{cause}On a Pi 4 or older, add arm_64bit=0 to {config} and reboot.\n"
                "Then install lcd1602 again. A Pi 5 needs the 64-bit Raspberry Pi OS.")
    return (f"{cause}arm_64bit=0 is no help, as there is no 32-bit kernel here for a Pi 4 or 5.\n"
            "Install the 64-bit Raspberry Pi OS.")


def kernel_obstacle(kernel: Kernel, machine: Machine) -> str:
    """Why no package can bring the kernel's headers."""
    if kernel.has_headers:
        return ""
    if kernel.is_64_bit_on_32:
        return for_32_bit_system(kernel, machine)
    if kernel.is_unpackaged and machine.is_pi:
        return (f"Linux {kernel.release} came from rpi-update or was built by hand, so no package\n"
                "has its headers. Go back to the packaged kernel and reboot:\n"
                "    sudo apt install --reinstall raspi-firmware\n"
                f"Or put its sources at /lib/modules/{kernel.release}/build, as rpi-source does.\n"
                "Then install lcd1602 again.")
    return ""


def for_missing_module(kernel: Kernel, machine: Machine) -> str:
    release = kernel.release
    if obstacle := kernel_obstacle(kernel, machine):
        cure = obstacle
    elif release.startswith(("1.", "2.", "3.", "4.", "5.", "6.0.")):
        cure = "It needs Linux 6.1 or later: upgrade the kernel."
    elif kernel.has_headers:
        cure = f"Build it: sudo dkms autoinstall -k {release}"
    else:
        # Armbian names the package by its branch alone, as in linux-headers-current-sunxi64.
        package = re.sub(r"^.*?-(?=(current|edge|legacy|vendor)-)", "", release)
        cure = (f"Its headers are missing: sudo apt install linux-headers-{package}\n"
                "If apt no longer has those, upgrade the kernel and its headers, and reboot.")
    return f"There is no lcd1602 module for Linux {release}.\n{cure}"


def for_regular_file(node: str) -> str:
    return (f"{node} is a regular file, so writing to it succeeds and shows nothing.\n"
            "A program wrote there before the display had appeared. Make it wait for the device,\n"
            f"as {MANUAL}/troubleshooting.rst says.\n"
            f"Then remove the file, and reboot: sudo rm {node}")
