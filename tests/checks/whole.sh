#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The owner's whole path, on Debian with systemd and udev: the README's commands,
# typed on a terminal, and the boots that follow. The logs are in build/whole.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/whole/machine.sh
. "$TOP/tests/whole/machine.sh"

new_machine whole
for name in first second third; do
	boot ${name}_boot
	system_results "whole ($name boot)"
done

# ends_with BOOT ENDING PANEL: as the simulator saw it once the driver had shut down.
ends_with() {
	grep -E 'at shutdown|^reboot:' "$work/$1_boot.log" | tee "$work/ending"
	grep -q "^reboot: $2" "$work/ending" && grep -qF "panel-$3" "$work/ending"
}

check "whole: a reboot leaves the display dark, though the service was on" \
	ends_with second Restarting 'backpack at shutdown: lit=0 [|]'
check "whole: a power-off leaves the service's last words, lit" \
	ends_with third 'Power down' 'backpack at shutdown: lit=1 [Safe to unplug|]'
