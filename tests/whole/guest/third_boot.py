# SPDX-License-Identifier: GPL-2.0
"""With the status service on."""

import nodes
import status_light as light
import status_service as status
import status_sharing as sharing
from harness import run_tests

run_tests(status.from_boot, status.stops_cleanly, status.follows_network,
          status.survives_unplugging, status.bad_commands, status.mistake,
          # These use the Plate that the first of them adds.
          status.buttons, nodes.buttons_belong_to_gpio, sharing.playing, sharing.notices,
          sharing.plain_writers, sharing.bell_and_glyphs, sharing.curses_menu, sharing.display_off,
          sharing.sent_away, sharing.random_writes, light.light_off_stays_off, light.oled,
          status.no_file, status.menu, status.moves_on, then="poweroff")
