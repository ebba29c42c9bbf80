# SPDX-License-Identifier: GPL-2.0
"""Replacing the boot configuration, and copying the overlays to the boot partition."""

from __future__ import annotations

import os
from contextlib import suppress

from decide.config_txt import encoding_fault
from read import boot, files
from records import Refusal, overlay
from records.machine import Boot

NEW, BACKUP = ".lcd1602-new", ".lcd1602.bak"


def need_editable(root: str, path: str) -> None:
    folder = os.path.dirname(path)
    if not os.path.realpath(path).startswith(f"{root}/"):
        raise Refusal(f"{path} is not within {root}/. Is the whole system mounted there?")
    if not os.access(folder, os.W_OK):
        raise Refusal(f"cannot write to {folder}. It takes root, and a",
                      "file system that is not mounted read-only.")
    if fault := encoding_fault(path, files.text(path)):
        raise Refusal(fault)


def write(path: str, data: bytes, mode: int = 0o644) -> None:
    with open(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, mode), "wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


def replace(path: str, text: str) -> str:
    """A power cut leaves either the old file or the new one. Returns the backup's name, or ""."""
    path = os.path.realpath(path)
    backup = path + BACKUP if os.path.exists(path) else ""
    mode = os.stat(path).st_mode & 0o777 if backup else 0o644
    try:
        write(path + NEW, text.encode(errors="surrogateescape"), mode)
        if backup:
            write(backup, files.blob(path), mode)
        os.replace(path + NEW, path)
    except OSError:
        with suppress(OSError):
            os.remove(path + NEW)
        raise Refusal(f"cannot replace {path}, which is as it was. Is its file system full?")
    folder = os.open(os.path.dirname(path), os.O_RDONLY)
    os.fsync(folder)
    os.close(folder)
    return backup


def install_overlays(root: str, partition: Boot) -> None:
    """They are copies, since the partition is FAT and dpkg cannot upgrade files there."""
    source = boot.overlay_source(root)
    prefixes = boot.overlay_prefixes(partition) + boot.flash_kernel_prefixes(root, partition)
    try:
        for prefix in prefixes:
            os.makedirs(os.path.dirname(prefix), exist_ok=True)
            for name in files.names(source):
                if files.blob(prefix + name) != (data := files.blob(f"{source}/{name}")):
                    write(prefix + name, data)
    except OSError:
        raise Refusal(f"cannot copy the overlays to {partition.folder}. Is it full?")


def remove_overlays(partition: Boot) -> None:
    """Also from where they have been moved since, such as Ubuntu's old/."""
    folders = [partition.folder, *filter(os.path.isdir, files.paths(partition.folder))]
    for prefix in [*boot.overlay_prefixes(partition), *boot.flash_kernel_prefixes("", partition),
                   *(f"{folder}/overlays/" for folder in folders)]:
        for name in files.names(overlay.FOLDER):
            if os.path.exists(prefix + name):
                os.remove(prefix + name)
