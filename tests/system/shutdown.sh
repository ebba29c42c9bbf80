# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# What is left on the glass. tests/checks/system.sh judges the machine's end.

test_poweroff_message_takes_256_bytes() {
	use plain
	holds "$SYS/poweroff_message" ''
	message=$(printf %0256d 0)
	printf %s "$message" >"$SYS/poweroff_message"
	holds "$SYS/poweroff_message" "$message"
	refused 'Invalid argument' "$SYS/poweroff_message" "${message}00"
	holds "$SYS/poweroff_message" "$message"
	shows '|'
	echo >"$SYS/poweroff_message"
	holds "$SYS/poweroff_message" ''
}

forgets_its_message() {
	echo Goodbye >"$SYS/poweroff_message"
	unbind_all
	shows '|'
	has lit 0
}

test_an_unbind_does_not_show_the_message() {
	for_each forgets_its_message plain pcf
}

# showing TEXT NAME: bind that display, and set $sys to its attributes.
showing() {
	use "$2"
	sys=$(echo /sys/bus/*/devices/"$DEVICE"/misc/lcd1602*)
	echo "$1" >"/dev/${sys##*/}"
}

# prepare_the_end PLAIN KEPT WITH_MESSAGE: lists of displays to leave bound.
prepare_the_end() {
	local name sys

	for name in $1; do showing gone "$name"; done
	for name in $2; do showing kept "$name"; done
	for name in $3; do
		showing 'the old text, which is long' "$name"
		printf 'Safe at 21°C\nto unplug\n' >"$sys/poweroff_message"
		echo 'and a marquee that is running' >"$sys/row1"
		echo 0 >"$(echo "$sys"/device/leds/*::backlight)/brightness"
		setsid sh -c 'printf "\033[?1602hin front" && exec sleep 1000' >"/dev/${sys##*/}" 2>&1 &
	done
	setsid yes >/dev/ttyLCD0 2>&1 &
	sleep 0.1
}
