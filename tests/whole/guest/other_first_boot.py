# SPDX-License-Identifier: GPL-2.0
"""A new board that has no config.txt, with a backpack plugged in and nothing installed."""

import other_board
from harness import run_tests

run_tests(other_board.install, other_board.change_rom, then="reboot")
