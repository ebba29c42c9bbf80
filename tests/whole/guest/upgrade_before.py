# SPDX-License-Identifier: GPL-2.0
"""The boot in which the owner upgrades."""

import upgrade
from harness import run_tests

run_tests(upgrade.old_service_runs, upgrade.asks_for_reboot, upgrade.harms_nothing, then="reboot")
