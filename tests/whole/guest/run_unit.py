# SPDX-License-Identifier: GPL-2.0
"""lcd1602-run's library in a service, set up as the manual says."""

import re
import textwrap
from pathlib import Path

from harness import BACKPACK, run, same

MANUAL = Path("/usr/share/doc/lcd1602/run.rst")
UNIT = Path("/run/systemd/system/old.service")
# The user nobody may not open the real bus, and has the display only through the manual's lines.
OLD_SERVICE = """[Service]
Type=oneshot
User=nobody
ExecStart=/usr/bin/old-program "An old service" unchanged
"""


def from_environment() -> None:
    """a unit gets lcd1602-run's library from the manual's Environment= line"""
    lines = re.findall(r"code-block:: ini\n\n((?:(?:   .*)?\n)+)", MANUAL.read_text())[0]
    UNIT.write_text(OLD_SERVICE + textwrap.dedent(lines))
    run("systemctl start old")
    same(BACKPACK.text(), "An old service|unchanged")
    UNIT.unlink()
