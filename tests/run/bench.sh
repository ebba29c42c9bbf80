#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What lcd1602-run costs and saves, beside the same program on the bare bus. The guest's CPU does
# one instruction a nanosecond. Fails if a figure is over its limit.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/qemu/system.sh
. "$TOP/tests/qemu/system.sh"
# shellcheck source=tests/run/lib.sh
. "$TOP/tests/run/lib.sh"

run_guest run-bench stock
say "Measuring lcd1602-run"
system_run '. /tests/run/bench.sh' -icount shift=0,sleep=off
log_is_clean "$log" || die "the run does not count; see $log"

awk '
function row(title, name, most, whose,    bare, served, is_over) {
	bare = figure["bare", name]
	served = figure[whose ? whose : "served", name]
	is_over = served == "" || most != "" && served + 0 > most
	printf "  %-46s %8s %8s%s%s\n", title, bare, served,
		(most == "" ? "" : "  (limit " most ")"), (is_over ? "  MISSED" : "")
	missed += is_over
}

$1 == "run" { figure[$2, $3] = $4 }

END {
	printf "\n%-48s %8s %8s\n", "lcd1602-run, on a 16x2 at 100 kHz", "bare bus", "served"
	print "A loop that clears, redraws and changes one digit"
	row("the bus is busy, % of the time", "bus_percent", 4)
	row("the same with the refresh off", "bus_percent", "", "unrefreshed")
	row("looks that find a half-drawn picture, %", "half_drawn_percent", 0)
	row("frames a second", "frames_a_second")
	print "From a change to the glass, ms"
	row("if the program then pauses", "pause_ms")
	row("if it never does", "latest_ms")
	print "Calls on another file, in a program that draws, ns"
	# With threads in a process, the C library adds about 80 ns to each call that can be cancelled.
	count = split("read write ioctl fcntl stat dup,close open,read,close", calls)
	for (i = 1; i <= count; i++)
		row(calls[i], calls[i] "_ns",
		    figure["bare", calls[i] "_ns"] + 100 * split(calls[i], each, ","))
	print "An idle program"
	row("wake-ups in ten minutes", "wakeups", 0)
	row("resident memory, KB", "resident_kb", figure["bare", "resident_kb"] + 1000)
	row("address space, KB", "virtual_kb", figure["bare", "virtual_kb"] + 1000)
	exit missed > 0
}' "$log"
