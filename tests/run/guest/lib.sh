# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# For the tests of lcd1602-run in the guest, on tests/run/board.dts.

LIBRARY=/usr/lib/lcd1602/liblcd1602-run.so
export BUS=/dev/i2c-9
# For a bare name, BusyBox's shell would run its own applet, which is static.
export TOOLS=/usr/sbin

# served COMMAND...: with the library alone, which spares the start of Python.
served() {
	LD_PRELOAD=$LIBRARY "$@"
}

# start_served COMMAND...: in the background, until the test ends. Sets $program.
start_served() {
	LD_PRELOAD=$LIBRARY "$@" &
	stop_at_exit
}

stop_at_exit() {
	program=$!
	started="${started-} $!"
	trap 'kill -9 $started 2>/dev/null || :' EXIT
}

# These programs get two minutes in comes_to_show.
export LOOKS=240

# How often the threads of $program have been woken.
wakeups() {
	cat /proc/"$program"/task/*/status | awk '/^voluntary_ctxt/ { n += $2 } END { print n }'
}
