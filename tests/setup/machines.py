# SPDX-License-Identifier: GPL-2.0
"""Machines for the tests of the deciding, which need no files."""

from decide.config_txt import parse
from records.machine import Machine


def pi(*lines: str, model: str = "") -> Machine:
    """With those lines as its config.txt."""
    machine = Machine("", image=True, model=model)
    return machine._replace(settings=parse(lambda name: "\n".join(lines), machine.generation))
