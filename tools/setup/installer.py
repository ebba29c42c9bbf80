# SPDX-License-Identifier: GPL-2.0
"""The program behind /usr/libexec/lcd1602/setup."""

import sys

from commands.install import main
from main import guarded

sys.exit(guarded(main))
