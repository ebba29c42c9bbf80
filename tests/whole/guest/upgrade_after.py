# SPDX-License-Identifier: GPL-2.0
"""The first boot after the upgrade."""

import upgrade
from harness import run_tests

run_tests(upgrade.new_service_runs, upgrade.files_are_whole, then="poweroff")
