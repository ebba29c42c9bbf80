# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034 # for the tests that source this
# For running lcd1602-setup in the guest, which has Debian's dash and i2c-tools.
# It builds on tests/system/lib.sh.

CONFIG=/boot/firmware/config.txt
SIM=/sys/kernel/debug/lcd-sim
GPIO=/sys/bus/platform/devices/lcd1602@a
BUS=/sys/bus/i2c/devices/i2c-1
# What may be plugged in on that bus. A stranger at 0x20 always is.
PLUGS="21 26 27 3c 3e 3f"

# plug ADDRESS...: a system with no display and no overlay, and only these on the bus.
plug() {
	local address

	rm -f /tmp/on-load /tmp/on-unload /run/lcd1602-setup.*
	while [ -s /tmp/.dtoverlays ]; do dtoverlay -d / -r; done
	[ ! -e $GPIO/driver ] || echo "${GPIO##*/}" >$GPIO/driver/unbind
	for address in 27 20 $PLUGS; do
		[ -e "$SIM/panel-$address" ] || echo "panel-$address" >"$DRIVERS/lcd-sim/bind"
	done
	for address in $PLUGS; do
		case " $* " in
		*" $address "*) echo mend ;;
		*) echo deaf-expander ;;
		esac >"$SIM/panel-$address/control"
	done
	for address in 20 $PLUGS; do
		echo count >"$SIM/panel-$address/control"
	done
	echo '[pi4]' >$CONFIG
	: >/tmp/loads
}

# All that is on it is back, and plugged in, when the bus comes on again.
bus_off() {
	echo panel-27 >"$DRIVERS/lcd-sim/unbind"
}

# setup ANSWERS ARGUMENT...: the answers are separated by spaces.
setup() {
	# shellcheck disable=SC2086 # a word for each answer
	printf '%s\n' $1 >/tmp/answers
	shift
	setsid lcd1602-setup "$@" </tmp/answers >/tmp/said 2>&1 || fail "failed: $(cat /tmp/said)"
}

said() {
	grep -qF -- "$1" /tmp/said || fail "did not say '$1' in: $(cat /tmp/said)"
}

never_said() {
	! grep -qF -- "$1" /tmp/said || fail "said '$1' in: $(cat /tmp/said)"
}

# What a run that fails must leave as it found it.
system_state() {
	[ ! -e $CONFIG ] || cat $CONFIG
	ls -R /boot /run
	[ ! -e /tmp/.dtoverlays ] || cut -d ' ' -f 1,3- /tmp/.dtoverlays
	echo /sys/class/misc/lcd* /sys/bus/i2c/devices/*
}

# declines MESSAGE ANSWERS ARGUMENT...: and leaves nothing behind.
declines() {
	local message=$1 before

	shift
	before=$(system_state)
	! (setup "$@") >/dev/null || fail "succeeded: $(cat /tmp/said)"
	said "$message"
	same "$(system_state)" "$before"
}

configured() {
	same "$(grep '^dtoverlay=lcd1602' $CONFIG)" "dtoverlay=$1"
}

# loaded NAME...: all that dtoverlay lists.
loaded() {
	same "$(cut -d ' ' -f 1 /tmp/.dtoverlays | xargs)" "$*"
}

# untouched ADDRESS...: by a write. Nothing may ever read 0x3c or 0x3e.
untouched() {
	local address

	for address; do
		look_at "$address"
		same "$address $(state i2c_writes)" "$address 0"
	done
	same "$(grep -h i2c_reads $SIM/panel-3[ce]/state | xargs)" "i2c_reads 0 i2c_reads 0"
}

# greets PANEL [NODE]: the owner's next command leaves its word alone on the glass.
greets() {
	look_at "$1"
	[ -d "$PANEL" ] || PANEL=$SIM/$1
	echo Hello >"${2:-$LCD}"
	case $1 in
	3f | mjkdz) shows 'Hello|||' ;;
	*) shows 'Hello|' ;;
	esac
}
