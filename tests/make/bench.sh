#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make bench [ONLY="frames refresh"]: this driver and mainline's, on the same simulated panel.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/qemu/system.sh
. "$TOP/tests/qemu/system.sh"

PARTS='memory frames refresh boards others screens status run build'
# These parts have a script of their own. The others share one guest.
declare -A SCRIPTS=([status]=tests/status/bench.sh [run]=tests/run/bench.sh
	[build]=tests/bench/build.sh)

driver() {
	BOARD=bench system_guest bench plain 1 lcdbench
	add_mainline
	cp "$TOP/tests/bench/guest.sh" "$root/bench.sh"

	say "Measuring, which takes a few minutes"
	system_run "PARTS='$1'; . /bench.sh" -icount shift=0,sleep=off
	log_is_clean "$log" || die "the run does not count; see $log"

	aarch64-linux-gnu-size "$root/lcd1602.ko" | awk 'NR == 2 { print "figure module_bytes", $4 }' |
		awk -f "$TOP/tests/bench/report.awk" "$log" - || missed=1
}

parts=${ONLY:-$PARTS}
in_guest=()
for part in $parts; do
	[[ " $PARTS " == *" $part "* ]] || die "ONLY takes some of: $PARTS"
	[ -n "${SCRIPTS[$part]-}" ] || in_guest+=("$part")
done

missed=0
[ ${#in_guest[@]} = 0 ] || driver "${in_guest[*]}"
for part in $parts; do
	[ -z "${SCRIPTS[$part]-}" ] || "$TOP/${SCRIPTS[$part]}" || missed=1
done
exit $missed
