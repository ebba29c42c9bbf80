# SPDX-License-Identifier: GPL-2.0
"""With the status service on."""

import nodes
import status_service as status
from harness import run_tests

run_tests(status.from_boot, status.stops_cleanly, status.follows_network, status.makes_way,
          status.spares_a_busy_writer, status.survives_unplugging, status.leaves_nothing_behind,
          status.bad_commands, status.mistake, status.buttons, nodes.buttons_belong_to_gpio,
          status.no_file, status.menu, status.moves_on, then="poweroff")
