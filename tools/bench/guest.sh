# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The guest's side of `make bench`. Prints "bench" and "figure" lines.

frames() {
	lcdbench frames >/tmp/frames
	sed "s/^/bench $1 $2 /" /tmp/frames
}

compare() {
	use_mainline "$1"
	sim count
	frames "$1" mainline
	unbind_all
	sim count

	use "$1"
	echo 0 >"$SYS/refresh_ms"
	frames "$1" ours
	unbind_all
}

timer_interrupts() {
	awk '/arch_timer/ { print $2 }' /proc/interrupts
}

idle_hour() {
	sleep 600 # for earlier timeouts to run out
	before=$(timer_interrupts)
	sleep 3600
	echo "figure $1 $(($(timer_interrupts) - before))"
}

# Cached inodes and directory entries are not the driver's.
slab_kb() {
	echo 2 >/proc/sys/vm/drop_caches
	sleep 10
	echo 2 >/proc/sys/vm/drop_caches
	sleep 10
	awk '/^Slab:/ { print $2 }' /proc/meminfo
}

memory() {
	before=$(slab_kb)
	for device in /sys/bus/platform/devices/lcd-many*; do
		bind "${device##*/}"
	done
	echo "figure display_bytes $((($(slab_kb) - before) * 1024 / 32))"

	text=$(printf %01024d 0)
	for display in "$SYS"*; do
		echo 0 >"$display/scroll_step_ms"
		for row in 0 1 2 3; do echo "$text" >"$display/row$row"; done
	done
	echo "figure display_with_marquees_bytes $((($(slab_kb) - before) * 1024 / 32))"
	unbind_all
}

set -e
load
memory
for name in readable eight plain backpack; do
	compare $name
done

idle_hour idle_wakeups_unbound
use readable
echo 0 >"$SYS/refresh_ms"
idle_hour idle_wakeups_bound
lcdbench others >/tmp/others
sed 's/^/figure /' /tmp/others
