# SPDX-License-Identifier: GPL-2.0
"""A new system, with a backpack plugged in and nothing installed."""

import nodes
import readme
from harness import run_tests

run_tests(readme.read_only_boot, readme.install, readme.check, readme.what_it_does,
          readme.notice, nodes.labelled_nodes_replace_files, nodes.write_early_at_next_boot,
          then="reboot")
