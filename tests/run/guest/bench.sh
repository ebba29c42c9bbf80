# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The guest's side of tests/run/bench.sh. Each line is "run", whose figure it is, a name and a number.

# shellcheck source=tests/run/guest/lib.sh
. /tests/run/lib.sh

export LOOP_MS=20000

# figures WHOSE COMMAND...
figures() {
	whose=$1
	shift
	"$@" >/tmp/figures
	sed "s/^/run $whose /" /tmp/figures
}

# idle LIBRARY. The memory is counted page by page, shared pages included.
idle() {
	LD_PRELOAD=$1 pace idle &
	program=$!
	sleep 5
	before=$(wakeups)
	sleep 600
	echo "wakeups $(($(wakeups) - before))"
	awk '$1 == "Rss:" { print "resident_kb", $2 }' "/proc/$program/smaps_rollup"
	awk '$1 == "VmSize:" { print "virtual_kb", $2 }' "/proc/$program/status"
	kill $program
}

set -e
load
look_at usual
# Like the programs that it stands for, pace does not keep to the datasheet while it starts.
sim excuse
figures bare pace loop
figures bare pace calls
figures bare idle ''

use usual
sim count
figures served served pace loop
figures served served pace delays
figures served idle "$LIBRARY"
echo 0 >"$SYS/refresh_ms"
figures served served pace calls
figures unrefreshed served pace loop
