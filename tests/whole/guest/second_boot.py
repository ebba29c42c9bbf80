# SPDX-License-Identifier: GPL-2.0
"""From the config.txt that lcd1602-setup wrote."""

import nodes
import readme
import run_unit
import status_setup
from harness import run_tests

run_tests(readme.hello, nodes.nodes_replaced_files_at_boot, readme.what_it_does,
          run_unit.from_environment, nodes.unit_waits, status_setup.off_at_first,
          status_setup.by_hand, status_setup.old_example, then="reboot")
