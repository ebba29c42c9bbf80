# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The guest's side of tests/checks/modules.sh, with tests/system/lib.sh.

# set_led NAME BRIGHTNESS
set_led() {
	echo "$2" >"/sys/class/leds/$1/brightness"
}

# light_becomes "RED GREEN BLUE": a pattern. An LED is set from a work item, so wait.
light_becomes() {
	local tries

	for tries in $(seq 200); do
		! state colour | grep -qxE "$1" || return 0
		sleep 0.05
	done
	fail "the light is $(state colour), not $1, after $tries tries"
}

# Each kind of light, as tests/overlay/modules.py names it.

no_led() {
	same "$(ls /sys/class/leds)" ""
}

glows() {
	local picture

	picture=$(cat "$PANEL/text")
	echo 0 >"$SYS/display"
	same "$(tr -d '|' <"$PANEL/text")" ""
	echo 1 >"$SYS/display"
	shows "$picture"
}

# goes_off_and_on FULL
goes_off_and_on() {
	holds "$LED/max_brightness" "$1"
	holds "$LED/brightness" "$1"
	light_becomes "255 255 255"
	set_led lcd1602::backlight 0
	light_becomes "0 0 0"
	set_led lcd1602::backlight "$1"
	light_becomes "255 255 255"
}

has_colours() {
	set_led red:lcd1602 0
	light_becomes "0 255 255"
	set_led green:lcd1602 0
	light_becomes "0 0 255"
	set_led blue:lcd1602 0
	light_becomes "0 0 0"
}

switches() {
	goes_off_and_on 1
}

# An SGM31323 has only 192 steps.
dims() {
	goes_off_and_on 255
	set_led lcd1602::backlight 128
	light_becomes "12[7-9] 12[7-9] 12[7-9]"
	set_led lcd1602::backlight 255
}

switches_colours() {
	switches
	has_colours
}

dims_colours() {
	dims
	has_colours
}

# leave_to DRIVER ADDRESS: our driver has not touched the chip, and the kernel's gets it.
leave_to() {
	local chip

	chip=$(bus_of "$number")-00$2
	no_led
	same "$(state light_messages)" 0
	[ -e "/sys/module/leds_$1" ] || insmod "/extra-leds-$1.ko"
	# That driver is not held to the datasheet.
	sim excuse
	bind "$chip"
	# shellcheck disable=SC2064 # now, while the name is known
	trap "echo $chip >/sys/bus/i2c/devices/$chip/driver/unbind" EXIT
	light_becomes "255 255 255"
}

pca963x_has_it() {
	leave_to pca963x 60
	has_colours
}

sn319x_has_it() {
	leave_to is31fl319x 6b
	dims
}

# works NUMBER LIGHT PICTURE
works() {
	local number=$1 device=lcd-$1

	look_at "$number"
	if [ ! -e "/sys/bus/platform/devices/$device" ]; then
		for device in /sys/bus/i2c/devices/"$(bus_of "$number")"-*; do break; done
	fi
	bind "${device##*/}"
	test -c "$LCD" || fail "there is no $LCD"
	send 'Hello\033[9;99H!'
	shows "$3"
	same "$(state breaches)" 0
	$2
	shows "$3"
}

# try_modules FILE: one at a time, so that each has the names of the manual.
try_modules() {
	local number light picture name

	while IFS=$(printf '\t') read -r number light picture name; do
		forget_log
		if sh -ec '. /tests/lib.sh; . /glass.sh; works "$@"' - "$number" "$light" "$picture" \
			>/tmp/output 2>&1 </dev/null; then
			echo "ok - $name"
		else
			echo "not ok - $name"
			dmesg | cat /tmp/output - | sed 's/^/# /'
		fi
		unbind_all
	done <"$1"
}

try_multiplexer() {
	local device

	for device in /sys/bus/i2c/devices/*-0070/channel-?/*-0027; do bind "${device##*/}"; done
	echo Left >/dev/lcd1602-left
	echo Right >/dev/lcd1602-right
	sleep 3 # for some refreshes of both
	grep . /sys/kernel/debug/lcd-sim/panel-mux?/text
}
