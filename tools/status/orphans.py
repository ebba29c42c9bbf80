# SPDX-License-Identifier: GPL-2.0
"""Ending the processes that commands leave behind, also those in a session of their own."""

from __future__ import annotations

import contextlib
import ctypes
import os
import signal

from machine import read

PR_SET_CHILD_SUBREAPER = 36


def has_children() -> bool:
    try:
        os.waitid(os.P_ALL, 0, os.WEXITED | os.WNOHANG | os.WNOWAIT)
    except ChildProcessError:
        return False
    return True


def family() -> dict[int, dict[int, int]]:
    """For each process, its children and the times at which they started."""
    children: dict[int, dict[int, int]] = {}
    for name in os.listdir("/proc") if has_children() else []:
        if name.isdigit() and (fields := read(f"/proc/{name}/stat").rpartition(")")[2].split()):
            children.setdefault(int(fields[1]), {})[int(name)] = int(fields[19])
    return children


class Orphans:
    """The kernel makes this process the parent of every descendant that loses its own."""

    def __init__(self) -> None:
        ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, *map(ctypes.c_ulong, (1, 0, 0, 0)))
        # A shell may have started children before it became this program.
        self.inherited = set(family().get(os.getpid(), {}))

    def end(self, running: list[int]) -> bool:
        """Kill all that cannot belong to a running command. True if none is left to reap."""
        children = family()
        ours = children.get(os.getpid(), {})
        oldest = min([ours[pid] for pid in running if pid in ours], default=float("inf"))
        orphans = ours.keys() - running - self.inherited
        doomed = [pid for pid in orphans if ours[pid] < oldest]
        while doomed:
            pid = doomed.pop()
            doomed += children.get(pid, {})
            with contextlib.suppress(OSError):
                os.kill(pid, signal.SIGKILL)
                os.waitpid(pid, os.WNOHANG)
        return not orphans
