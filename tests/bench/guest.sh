# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The guest's side of `make bench`. Runs the parts that $PARTS names, and prints
# "part", "bench" and "figure" lines.

WORST_TEXT='àáâãèéêë\033[?25h'

# frames WIRING WHOSE [COMMAND]
frames() {
	lcdbench "${3:-frames}" >/tmp/frames
	sed "s/^/bench $1 $2 /" /tmp/frames
}

mainline() {
	use_mainline "$1"
	sim count
	frames "$1" mainline
	unbind_all
	sim count
}

# ours NAME [PANEL]
ours() {
	use "$@"
	echo 0 >"$SYS/refresh_ms"
	frames "$1" ours
	unbind_all
}

# It changes RS together with E, as those libraries do, which is let pass.
baseline() {
	use pcf_kept
	unbind_all
	sim excuse
	BUS=/dev/i2c-$(bus_of pcf_kept) frames pcf baseline baseline
}

# bus_share NAME TEXT FIGURE [OPEN FILE]: of an idle display, in percent.
bus_share() {
	use "$1"
	send "$2"
	sim count
	sleep 100 3<"${4:-/dev/null}"
	echo "figure $3 $(state bus_us | awk '{ printf "%.2f", $1 / 1e6 }')"
	unbind_all
}

# slowest_digit NAME: with the default refresh, and with none.
slowest_digit() {
	use "$1"
	echo "figure digit_$1 $(lcdbench slowest-digit)"
	echo 0 >"$SYS/refresh_ms"
	echo "figure digit_alone_$1 $(lcdbench slowest-digit)"
	unbind_all
}

# cpu_share NAME TEXT FIGURE
cpu_share() {
	use "$1"
	send "$2"
	echo "figure $3 $(lcdbench idle-cpu)"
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

part_memory() {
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

	# Those stay bound, or these would fill the gaps that they leave in the slabs.
	before=$(slab_kb)
	for panel in /sys/bus/platform/devices/panel-plates*; do
		use "${panel##*panel-}"
	done
	echo "figure plate_bytes $((($(slab_kb) - before) * 1024 / 32))"
	unbind_all
}

part_frames() {
	for name in readable eight plain posted backpack fast; do
		mainline $name
	done
	for name in readable eight plain posted backpack pcf pcf_fast mcp aip st7032; do
		ours $name
	done
	ours posted_readable posted
	baseline
}

part_refresh() {
	for name in pcf pcf_blind plain; do
		slowest_digit $name
	done
	cpu_share plain Hello idle_cpu
	cpu_share plain "$WORST_TEXT" idle_worst_cpu
	for name in pcf pcf_blind mcp; do
		bus_share $name Hello idle_$name
		bus_share $name "$WORST_TEXT" idle_worst_$name
	done
}

part_boards() {
	for name in us plate; do
		ours $name
		use $name
		frames $name defaults long-run
		unbind_all
	done
	for name in plate ws_pcf us waveshare_rgb; do
		bus_share $name Hello idle_$name
		bus_share $name "$WORST_TEXT" idle_worst_$name
	done
	bus_share plate Hello idle_listening /dev/ttyLCD0
	bus_share plate "$WORST_TEXT" idle_worst_listening /dev/ttyLCD0
}

part_screens() {
	for name in readable plain pcf; do
		use $name
		echo 0 >"$SYS/refresh_ms"
		lcdbench screens >/tmp/screens
		sed "s/^/figure ${name}_/" /tmp/screens
		unbind_all
	done
	bind "$(basename "$(find /sys/bus/platform/devices -name 'lcd-many*' | head -n 1)")"
	lcdbench screen-memory >/tmp/screens
	sed 's/^/figure /' /tmp/screens
	unbind_all
}

part_others() {
	idle_hour idle_wakeups_unbound
	use readable
	echo 0 >"$SYS/refresh_ms"
	idle_hour idle_wakeups_bound
	lcdbench others >/tmp/others
	sed 's/^/figure /' /tmp/others
	unbind_all
}

set -e
load
for part in $PARTS; do
	echo "part $part"
	"part_$part"
done
