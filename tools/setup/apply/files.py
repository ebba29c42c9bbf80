# SPDX-License-Identifier: GPL-2.0
"""Replacing the boot configuration, and copying the overlays to the boot partition."""

from __future__ import annotations

import os
from contextlib import ExitStack, suppress

from decide.config_txt import encoding_fault
from read import boot, files
from records import Refusal, overlay
from records.machine import Boot

NEW, BACKUP = ".lcd1602-new", ".lcd1602.bak"


def need_editable(root: str, path: str) -> None:
    folder = os.path.dirname(path)
    if not os.path.realpath(path).startswith(f"{root}/"):
        raise Refusal(f"{path} is not within {root}/. Is the whole system mounted there?")
    while not os.path.exists(folder):
        folder = os.path.dirname(folder)
    if not os.access(folder, os.W_OK):
        raise Refusal(f"cannot write to {folder}. It takes root, and a",
                      "file system that is not mounted read-only.")
    if fault := encoding_fault(path, files.text(path)):
        raise Refusal(fault)


def write(path: str, data: bytes, mode: int) -> None:
    with open(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, mode), "wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


def make_folder(path: str, undo: ExitStack) -> None:
    if not os.path.isdir(path):
        make_folder(os.path.dirname(path), undo)
        os.mkdir(path)
        undo.callback(os.rmdir, path)


def discard(path: str) -> None:
    with suppress(OSError):
        os.remove(path)


def replace(contents: dict[str, bytes]) -> None:
    """Write all of the files, or none.

    Each is written under another name first, so a power cut leaves it either old or new.
    """
    with ExitStack() as undo:
        try:
            for path, data in contents.items():
                original = path.removesuffix(BACKUP)
                mode = os.stat(original).st_mode & 0o777 if os.path.exists(original) else 0o644
                make_folder(os.path.dirname(path), undo)
                undo.callback(discard, path + NEW)
                write(path + NEW, data, mode)
        except OSError as error:
            raise Refusal(f"cannot write {path}: {error.strerror}.",
                          "Every file is as it was. Is that file system full?")
        for path in contents:
            os.replace(path + NEW, path)
        undo.pop_all()
    for name in {os.path.dirname(path) for path in contents}:
        os.fsync(folder := os.open(name, os.O_RDONLY))
        os.close(folder)


def with_backups(texts: dict[str, str]) -> dict[str, bytes]:
    """For replace(): each new text, after a copy of the file that it replaces."""
    contents = {}
    for name, text in texts.items():
        if os.path.exists(path := os.path.realpath(name)):
            contents[path + BACKUP] = files.blob(path)
        contents[path] = text.encode(errors="surrogateescape")
    return contents


def missing_overlays(root: str, partition: Boot) -> dict[str, bytes]:
    """They are copies, since the partition is FAT and dpkg cannot upgrade files there."""
    source = boot.overlay_source(root)
    prefixes = boot.overlay_prefixes(partition) + boot.flash_kernel_prefixes(root, partition)
    return {prefix + name: data for prefix in prefixes for name in files.names(source)
            if files.blob(prefix + name) != (data := files.blob(f"{source}/{name}"))}


def remove_overlays(partition: Boot) -> None:
    """Also from where they have been moved since, such as Ubuntu's old/."""
    folders = [partition.folder, *filter(os.path.isdir, files.paths(partition.folder))]
    for prefix in [*boot.overlay_prefixes(partition), *boot.flash_kernel_prefixes("", partition),
                   *(f"{folder}/overlays/" for folder in folders)]:
        for name in files.names(overlay.FOLDER):
            if os.path.exists(prefix + name):
                os.remove(prefix + name)
