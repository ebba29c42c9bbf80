# SPDX-License-Identifier: GPL-2.0
"""Where each system keeps its boot configuration and its overlays."""

from __future__ import annotations

import os

from decide import config_txt, rule
from lean import re
from read import files
from records import overlay
from records.machine import Boot, Machine


def find_boot(root: str) -> Boot | None:
    for folder in f"{root}/boot/firmware", f"{root}/boot":
        config = f"{folder}/config.txt"
        text = files.text(config)
        # Raspberry Pi OS leaves a note of that name in /boot.
        is_note = folder == f"{root}/boot" and "moved to /boot/firmware" in text.lower()
        if not os.path.isfile(config) or is_note:
            continue
        own = config_txt.owners_file(text)
        # Debian's raspi-firmware writes config.txt anew, and appends this file.
        custom = f"{root}/etc/default/raspi-firmware-custom"
        if "Do not modify this file" in text.partition("\n")[0] and (
                not own or os.path.exists(custom)):
            return Boot(folder, config, custom, is_copied=True)
        return Boot(folder, config, f"{folder}/{own}" if own else config)
    return None


def read_board(root: str, image: bool) -> Machine:
    """A machine without its settings, which can be read before the overlays are installed."""
    model = "" if image else (files.value("/proc/device-tree/model")
                              or files.value("/sys/class/dmi/id/product_name"))
    return Machine(root, image, model, find_boot(root))


def read_machine(root: str, image: bool) -> Machine:
    machine = read_board(root, image)
    if not (boot := machine.boot):
        return machine._replace(rule=rule.parse(files.text(machine.rule_file)))
    folder = boot.folder
    settings = config_txt.parse(lambda name: files.text(f"{folder}/{name}"), machine.generation)
    prefix = overlay_prefixes(boot)[0]
    names = (setting.spec.overlay for setting in settings if setting.key == "dtoverlay")
    return machine._replace(settings=settings, sound_cards=tuple(
        name for name in names if overlay.is_sound_card(files.blob(f"{prefix}{name}.dtbo"))))


def storage_obstacle(machine: Machine, partition: bool = True) -> str:
    """Why a change to this system would fail or would not last, on the boot partition too."""
    found = [word for word in files.text("/proc/cmdline").split()
             if word.startswith(("overlayroot=tmpfs", "boot=overlay"))]
    if found and not machine.root:
        return ("The overlay file system is on, so a change would be gone after the next boot.\n"
                f"The kernel's command line has {found[0]}.\n"
                f"Switch it off{' under Performance Options in raspi-config' * machine.is_pi}, "
                "reboot, and try again.")
    boot = machine.boot if partition else None
    if boot and os.getuid() == 0 and not os.access(boot.folder, os.W_OK):
        return (f"The boot partition {boot.folder} is mounted read-only. Run this, and try again:\n"
                f"    sudo mount -o remount,rw {boot.folder}")
    return ""


def config_values(boot: Boot, key: str) -> list[str]:
    """The values of a key in every section of config.txt itself."""
    lines = (line.strip() for line in files.text(boot.config).split("\n") if ".." not in line)
    return [re.split(r"[\s#]", line[len(key) + 1:])[0] for line in lines
            if line.startswith(f"{key}=")]


def overlay_prefixes(boot: Boot) -> list[str]:
    """What the firmware puts before an overlay's name, for the usual boot first."""
    name = ["", *config_values(boot, "overlay_prefix")][-1] or "overlays/"
    shared, prefixes = f"{boot.folder}/{name}", []
    for prefix in config_values(boot, "os_prefix"):
        own = f"{boot.folder}/{prefix}{name}"
        if os.path.isdir(os.path.dirname(own)):
            # The firmware takes the overlays of an os_prefix only if a README is among them.
            if not os.path.exists(f"{own}README") and os.path.isdir(shared):
                prefixes.append(shared)
            prefixes.append(own)
    return prefixes or [shared]


def flash_kernel_prefixes(root: str, boot: Boot) -> list[str]:
    """Ubuntu fills the overlays' folder anew for each kernel, from its package and from here."""
    if os.path.isdir(f"{root}/etc/flash-kernel") or "current/" in config_values(boot, "os_prefix"):
        return [f"{root}/etc/flash-kernel/dtbs/overlays/"]
    return []


def overlay_source(root: str) -> str:
    """An image's own overlays suit its driver best."""
    own = f"{root}/usr/share/lcd1602/overlays"
    return own if root and os.path.isdir(own) else overlay.FOLDER
