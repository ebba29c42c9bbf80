# SPDX-License-Identifier: GPL-2.0
"""From the udev rule that lcd1602-setup wrote."""

import other_board
from harness import run_tests

run_tests(other_board.comes_back, other_board.plug_again, other_board.report,
          other_board.used_expander, other_board.remove, then="poweroff")
