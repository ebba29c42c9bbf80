# SPDX-License-Identifier: GPL-2.0
"""What the other parts speak of: a display's line, the products, the overlays and a machine."""

import os

# The folder of this program, in a checkout or under /usr/share/lcd1602.
HOME = os.path.dirname(os.path.dirname(os.path.realpath(__file__)))
SHARE = os.path.dirname(HOME)
MANUAL = "/usr/share/doc/lcd1602"


class Refusal(Exception):
    """The command stops with status 1. Each argument that is not empty is a line of the reason."""

    def __init__(self, *lines: str) -> None:
        super().__init__("\n".join(filter(None, lines)))
