# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2153 # the other files set those variables
# Seeing what is on an I2C bus, without writing to it.

# within_5_seconds COMMAND...: for what udev and the kernel do in the background.
within_5_seconds() {
	local tries=25

	until "$@" >/dev/null; do
		tries=$((tries - 1))
		[ $tries -gt 0 ] || return
		sleep 0.2
	done
}

can_scan() {
	[ -e "/dev/i2c-$1" ] || { modprobe i2c-dev 2>/dev/null && within_5_seconds ls "/dev/i2c-$1"; }
	command -v i2cdetect >/dev/null && [ -w "/dev/i2c-$1" ]
}

# The controllers that live at these addresses are not to be read. A read can hang
# those at 0x3e.
UNREAD_FIRST=3c UNREAD_LAST=3e

# probe BUS FIRST LAST. By default i2cdetect probes with a write, so it is told to read.
probe() {
	i2cdetect -y -r "$1" "0x$2" "0x$3" |
		awk 'NR > 1 { for (i = 2; i <= NF; i++) if ($i ~ /^[0-7][0-9a-f]$/) print $i }'
}

# scan BUS FIRST LAST: the addresses that answer, less those that a driver holds.
# The range must reach past the unread ones on both sides.
scan() {
	probe "$1" "$2" "$(printf %x $((0x$UNREAD_FIRST - 1)))"
	probe "$1" "$(printf %x $((0x$UNREAD_LAST + 1)))" "$3"
}

scan_for_backpacks() {
	probe "$1" 20 27
	scan "$1" 38 3f
}

# held_chip_answers BUS ADDRESS: for a backpack that our own driver holds.
held_chip_answers() {
	[ "$2" != 3e ] && can_scan "$1" && i2cget -f -y "$1" "0x$2" >/dev/null 2>&1
}

# chip_at BUS ADDRESS: the expander that is there, if reading alone can tell. A
# PCF8574 gives one byte over and over, and so may the others. Otherwise those go
# round their registers, 11 or 22, of which one may be a port with open pins.
chip_at() {
	i2ctransfer -y "$1" "r22@0x$2" 2>/dev/null | awk 'NF == 22 {
		for (i = 1; i <= 22; i++) {
			changes += $i != $1
			unlike += i <= 11 && $i != $(i + 11)
		}
		if (changes > 1)
			print (unlike > 1 ? "MCP23017" : "MCP23008")
	}'
}

# holder BUS ADDRESS: the driver that has it. Ours holds a light's chip through a dummy.
holder() {
	local driver line

	[ -e "$I2C_DEVICES/$1-00$2/driver" ] || return
	driver=$(basename "$(readlink "$I2C_DEVICES/$1-00$2/driver")")
	[ "$driver" != dummy ] || for line in $(products light "$2"); do
		board_fact "$line" is
		! grep -qsx "$FOUND" "$I2C_DEVICES/$1"-00??/name || driver="lcd1602, for a display's light"
	done
	say "$driver"
}

# what_answers BUS FIRST LAST: a sentence or two.
what_answers() {
	local found device address

	found=$(scan "$@" | sed 's/^/0x/' | xargs)
	say "On I2C bus $1 these answer: ${found:-none}. (0x$UNREAD_FIRST to 0x$UNREAD_LAST are not probed.)"
	for device in "$I2C_DEVICES/$1"-00??; do
		address=${device##*-00}
		[ ! -e "$device/driver" ] || [ "$device" = "${TRIAL_DEVICE-}" ] ||
			say "0x$address is held by the driver $(holder "$1" "$address")."
	done
}
