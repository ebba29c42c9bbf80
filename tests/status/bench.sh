#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# bench.sh [HOURS]: what lcd1602-status costs over a simulated day, with its three
# pages and one that runs a command each minute. Fails if it is over a limit.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/status/guest.sh
. "$TOP/tests/status/guest.sh"

hours=${1:-24}
status_guest status-bench
printf '%s\n' '[uptime]' 'command = uptime' >"$root/etc/lcd1602-status.conf"
cp "$TOP/tests/status/day.sh" "$root"
say "Running lcd1602-status for $hours simulated hours"
GUEST_TIMEOUT=7200 status_run "HOURS=$hours; . /day.sh"

awk -v hours="$hours" '
function limit(name, value, most) {
	printf "  %-58s %8s  (limit %s)%s\n", name, value, most, (value > most ? "  MISSED" : "")
	missed += value > most
}

$1 == "sample" { n++; us[n] = $2; idle[n] = $3; peak = $4; memory[n] = $5; files[n] = $6; sent[n] = $7 }

END {
	if (n != hours + 1 || sent[n] == sent[n - 1])
		exit 1
	print "\nlcd1602-status, over " hours " simulated hours"
	limit("CPU of the whole guest, with driver and simulator, %",
	      0 + sprintf("%.2f", 100 - 100 * (idle[n] - idle[1]) / (us[n] - us[1])), 0.5)
	limit("resident memory at its peak, KB", peak, 20000)
	limit("memory gained, KB", memory[n] - memory[1], 16)
	limit("open files gained", files[n] - files[1], 0)
	exit missed > 0
}' "$log"
