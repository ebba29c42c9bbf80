#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Draws Documentation/images/status.svg: the simulated glass under lcd1602-status,
# with each page in turn and then with the words that it leaves for a power-off.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/status/guest.sh
. "$TOP/tests/status/guest.sh"

status_guest status-picture lcdview
cp "$TOP/kunit/sim/cgrom-a00.txt" "$root"
# shellcheck disable=SC2016 # for the guest
status_run 'lcd1602-status &
	until grep -q raspberrypi $PANEL/text; do sleep 0.1; done
	for page in network system clock; do sleep 2; lcdview svg; sleep 3; done
	kill $!; wait; cat $SYS/poweroff_message >$LCD; lcdview svg'

# Two by two
sed -n '/^<svg/,/^<\/svg/p' "$log" | awk '
/^<svg/ {
	split($0, part, "\"")
	split(part[4], box, " ")
	if (!n)
		printf "<svg xmlns=\"%s\" viewBox=\"0 0 %d %d\" width=\"800\">\n",
		       part[2], 2 * box[3] + 20, 2 * box[4] + 20
	printf "<svg x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" viewBox=\"%s\">\n",
	       n % 2 * (box[3] + 20), int(n / 2) * (box[4] + 20), box[3], box[4], part[4]
	n++
	next
}
{ print }
END { print "</svg>"; exit n != 4 }' >"$TOP/Documentation/images/status.svg"
