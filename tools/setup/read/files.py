# SPDX-License-Identifier: GPL-2.0
"""Reading files that may be missing. Bytes that are not UTF-8 survive being written back."""

import os


def blob(path: str) -> bytes:
    try:
        with open(path, "rb") as file:
            return file.read()
    except OSError:
        return b""


def text(path: str) -> str:
    return blob(path).decode(errors="surrogateescape")


def value(path: str) -> str:
    """An attribute of sysfs, or the first string of a devicetree property."""
    return text(path).partition("\0")[0].rstrip("\n")


def names(folder: str, prefix: str = "") -> list[str]:
    try:
        return sorted(name for name in os.listdir(folder) if name.startswith(prefix))
    except OSError:
        return []


def paths(folder: str, prefix: str = "") -> list[str]:
    return [f"{folder}/{name}" for name in names(folder, prefix)]


def link(path: str) -> str:
    try:
        return os.readlink(path)
    except OSError:
        return ""


def link_name(path: str) -> str:
    """The name of what a link of sysfs leads to, such as a device's driver."""
    return os.path.basename(link(path))
