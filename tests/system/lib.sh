# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# For the tests that run in the guest, on tests/qemu/dts/tests.dts.

DRIVERS=/sys/bus/platform/drivers
SKIPPED=77
export LCD=/dev/lcd1602 SYS=/sys/class/misc/lcd1602
export LED=/sys/class/leds/lcd1602::backlight
export HEART='<000a1f1f0e040000>'

# Load the modules, but leave each display unbound until a test wants it.
load() {
	insmod /lcd-sim.ko
	echo 0 >/sys/bus/platform/drivers_autoprobe
	echo 0 >/sys/bus/i2c/drivers_autoprobe
	insmod /lcd1602.ko
	[ ! -e /hd44780.ko ] || for module in charlcd hd44780_common hd44780; do
		insmod /$module.ko
	done
}

bind() {
	case $1 in
	mainline-*) echo "$1" >$DRIVERS/hd44780/bind ;;
	[0-9]*) echo "$1" >/sys/bus/i2c/drivers_probe ;;
	*) echo "$1" >$DRIVERS/lcd1602/bind ;;
	esac
}

unbind_all() {
	local device

	for device in "$DRIVERS"/lcd1602/lcd-* "$DRIVERS"/hd44780/mainline-* \
		/sys/bus/i2c/drivers/lcd1602*/[0-9]*; do
		[ ! -e "$device" ] || echo "${device##*/}" >"${device%/*}/unbind"
	done
}

look_at() {
	export PANEL="/sys/kernel/debug/lcd-sim/panel-$1"
}

# The number of the I2C bus that panel-NAME is on.
bus_of() {
	set -- /sys/bus/platform/devices/panel-"$1"/i2c-*
	echo "${1##*-}"
}

# use NAME [PANEL]: bind lcd-NAME, and look at its module.
use() {
	export DEVICE="lcd-$1"
	look_at "${2:-$1}"
	if [ ! -e "/sys/bus/platform/devices/$DEVICE" ]; then
		set -- /sys/bus/platform/devices/panel-"$1"/i2c-*/[0-9]*-*
		DEVICE=${1##*/}
	fi
	bind "$DEVICE"
}

# Mainline is not held to the datasheets while it starts or stops.
use_mainline() {
	look_at "$1"
	sim excuse
	bind "mainline-$1"
	sleep 5 # for the flash that it starts with
}

sim() {
	echo "$*" >"$PANEL/control"
}

state() {
	sed -n "s/^$1 //p" "$PANEL/state"
}

fail() {
	echo "$*"
	exit 1
}

skip() {
	echo "$*"
	exit $SKIPPED
}

same() {
	[ "$1" = "$2" ] || fail "got '$1', expected '$2'"
}

without_cursor() {
	printf '%s\n' "$1" | sed 's/<[_#]>//g; s/ *|/|/g; s/ *$//'
}

# The picture, in the form of sim_describe(). A refresh may have borrowed the
# cursor just now. That alone gets until the refresh is over; the text gets no time.
shows() {
	local picture looks=20

	while IFS= read -r picture <"$PANEL/text"; [ "$picture" != "$1" ]; do
		[ "$1" != "${1#*<[_#]>}" ] || break
		[ "$(without_cursor "$picture")" = "$(without_cursor "$1")" ] || break
		[ $((looks -= 1)) -gt 0 ] || break
		sleep 0.01
	done
	same "$picture" "$1"
}

holds() {
	same "$(cat "$1")" "$2"
}

# eventually COMMAND...: it must succeed within ten seconds.
eventually() {
	local tries=200

	until ("$@") >/dev/null 2>&1; do
		tries=$((tries - 1))
		[ $tries -gt 0 ] || { "$@"; return; }
		sleep 0.05
	done
}

# comes_to_show PATTERN: for a program that takes a while to start.
comes_to_show() {
	for _ in $(seq "${LOOKS:-100}"); do
		if grep -x "$1" "$PANEL/text"; then return; fi
		sleep 0.5
	done
	shows "$1"
}

# has KEY VALUE: in the module's state.
has() {
	same "$1 $(state "$1")" "$1 $2"
}

# for_each COMMAND NAME...: run the command on each of those displays, alone.
for_each() {
	local each_command=$1 each_name

	shift
	for each_name; do
		echo "on $each_name:"
		use "$each_name"
		"$each_command" "$each_name"
		unbind_all
	done
}

# One write, with printf's escapes.
send() {
	# shellcheck disable=SC2059
	printf "$1" >"${2:-$LCD}"
}

# refused MESSAGE FILE TEXT: writing the text must fail with that error.
refused() {
	local output

	printf '%b' "$3" >/tmp/value
	if output=$(dd if=/tmp/value of="$2" bs=4096 2>&1); then
		fail "$2 took '$3'"
	fi
	case $output in
	*"$1"*) ;;
	*) fail "$2 gave '$output', expected '$1'" ;;
	esac
}

# The tty's settings outlast an unbind. Put them back when the test ends.
keep_tty_settings() {
	# shellcheck disable=SC2064
	trap "stty -F /dev/ttyLCD0 $(stty -F /dev/ttyLCD0 -g)" EXIT
}

# Set the kernel's messages so far aside.
forget_log() {
	dmesg -c >>/tmp/kernel.log
}

# logged PATTERN: exactly one new line matches.
logged() {
	[ "$(dmesg | grep -c -e "$1")" = 1 ] || fail "expected one '$1' in: $(dmesg)"
}

# The driver has said at most so many lines since forget_log.
logged_at_most() {
	[ "$(dmesg | grep -c '^lcd1602')" -le "$1" ] || fail "expected $1 lines at most: $(dmesg)"
}

# Through the drivers' callbacks, and no further.
suspend_and_resume() {
	echo devices >/sys/power/pm_test
	echo freeze >/sys/power/state
}

# For each kernel worker, its process ID and how often it has run. One may end at any time.
worker_switches() {
	cat /proc/[0-9]*/status 2>/dev/null | awk '
		/^Name:/ { is_worker = $2 ~ /^kworker/ }
		/^Pid:/ { pid = $2 }
		/ctxt_switches:/ && is_worker { runs[pid] += $2 }
		END { for (pid in runs) print pid, runs[pid] }'
}

# How often kernel workers run in the next ten seconds.
worker_runs() {
	worker_switches >/tmp/workers
	sleep 10
	worker_switches | awk 'NR == FNR { before[$1] = $2; next } { runs += $2 - before[$1] }
		END { print runs }' /tmp/workers -
}

# Run each test_* function of the files, in a shell of its own that stops at
# the first error.
run_tests() {
	local file suite name status

	for file; do
		suite=$(basename "$file" .sh)
		# shellcheck disable=SC2013
		for name in $(sed -n 's/^test_\(.*\)() {$/\1/p' "$file"); do
			forget_log
			sh -ec ". /tests/lib.sh; . $file; test_$name" >/tmp/output 2>&1 </dev/null
			status=$?
			unbind_all
			echo 1 >/sys/kernel/debug/lcd-sim/mend_all
			name="$suite: $name"
			case $status in
			0) echo "ok - $name" ;;
			"$SKIPPED") echo "ok - $name # SKIP $(cat /tmp/output)" ;;
			*) echo "not ok - $name" && sed 's/^/# /' /tmp/output ;;
			esac
		done
	done
}

# Print all that the kernel said, and whatever it says while it shuts down.
show_log() {
	forget_log
	cat /tmp/kernel.log
	dmesg -n 6
}
