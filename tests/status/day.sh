# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The guest's side of bench.sh: a sample for each of $HOURS, and one at the start.

echo 0 >"$SYS/refresh_ms"
lcd1602-status &
service=$!

kilobytes() {
	awk -v name="$1:" '$1 == name { print $2 }' /proc/$service/status
}

# A command that is running has two pipes, so wait until there is none.
open_files() {
	while find /proc/$service/fd -type l -exec readlink {} \; | grep -c pipe | grep -qx 4; do
		sleep 1
	done
	find /proc/$service/fd -type l | wc -l
}

sleep 30
for hour in $(seq 0 "$HOURS"); do
	[ "$hour" = 0 ] || sleep 3600
	files=$(open_files)
	echo sample "$(awk '{ printf "%.0f", $1 * 1e6 }' /proc/uptime)" \
		"$(cat /sys/kernel/debug/lcd-sim/idle_us)" "$(kilobytes VmHWM)" "$(kilobytes RssAnon)" \
		"$files" "$(state writes)"
done
kill $service
wait
