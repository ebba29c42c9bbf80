# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2086 # the lists are split into names
# Every kind of light, on tests/qemu/dts/lights.dtsi.

CLASS=/sys/class/leds
TRIGGER=/sys/kernel/debug/lcd-sim/trigger
COLOUR_CHIPS='waveshare_rgb grove_v4 grove_v5 dfrobot_v1 dfrobot_v2'
CHIPS="$COLOUR_CHIPS waveshare dfrobot_mono"
DIMMERS="$CHIPS pwm pwm_pcf"
SWITCHES='plain pcf colours plate'
# One of each kind of chip, and all the others.
KINDS="waveshare_rgb grove_v5 dfrobot_v2 waveshare dfrobot_mono pwm pwm_pcf $SWITCHES"

# is_near RED GREEN BLUE: an SGM31323 has only 192 steps. Off is exactly off.
is_near() {
	local level

	for level in $(state colour); do
		[ $((level - $1 <= 2 && $1 - level <= 2 && !level == !$1)) = 1 ] ||
			fail "the colour is $(state colour), with $level for $1"
		shift
	done
}

set_colour() {
	echo "$1" >$CLASS/red:lcd1602/brightness
	echo "$2" >$CLASS/green:lcd1602/brightness
	echo "$3" >$CLASS/blue:lcd1602/brightness
}

is_at_full() {
	has colour '255 255 255'
	for led in "$SYS"/device/leds/*; do
		same "$(cat "$led/brightness" "$led/max_brightness" | xargs)" "$MAX $MAX"
	done
	echo 0 >"$LED/brightness"
	eventually has lit 0
	echo "$MAX" >"$LED/brightness"
	eventually has colour '255 255 255'
	unbind_all
	has lit 0
}

test_each_is_at_full_from_boot_and_off_after_unbind() {
	MAX=255 for_each is_at_full $DIMMERS
	MAX=1 for_each is_at_full $SWITCHES plate_clone plate_mono
}

dims() {
	for level in 128 64 254; do
		echo $level >"$LED/brightness"
		eventually is_near $level $level $level
	done
	echo 1 >"$LED/brightness"
	eventually is_near 1 1 1
}

test_each_dimmer_is_linear() {
	for_each dims $DIMMERS
}

test_a_pwm_stays_enabled_at_zero() {
	use pwm
	has pwm '1 200000 200000'
	echo 51 >"$LED/brightness"
	eventually has pwm '1 40000 200000'
	unbind_all
	has pwm '1 0 200000'
}

mixes() {
	set_colour 255 128 0
	eventually is_near 255 128 0
	echo 128 >"$LED/brightness"
	eventually is_near 128 64 0
	set_colour 0 0 200
	eventually is_near 0 0 100
}

switches_colours() {
	set_colour 1 0 0
	eventually has colour '255 0 0'
	set_colour 0 0 1
	send 'blue'
	eventually has colour '0 0 255'
	echo 0 >"$LED/brightness"
	eventually has lit 0
	set_colour 0 1 0
	echo 1 >"$LED/brightness"
	eventually has colour '0 255 0'
	shows 'blue|'
}

test_a_colour_gets_its_share_of_the_backlight() {
	for_each mixes $COLOUR_CHIPS
	for_each switches_colours colours plate
}

names() {
	(cd "$SYS$1/device/leds" && echo *)
}

test_the_names_of_the_leds() {
	use waveshare_rgb
	same "$(names)" 'blue:lcd1602 green:lcd1602 lcd1602::backlight red:lcd1602'
	use rgb_label
	same "$(names -door)" 'blue:door green:door lcd1602-door::backlight red:door'
	use mono_label
	same "$(names -hall)" 'hall lcd1602-hall::backlight'
	echo 100 >$CLASS/hall/brightness
	eventually has level 100
}

blinks_over_text() {
	echo timer >"$LED/trigger"
	echo 20 | tee "$LED/delay_on" >"$LED/delay_off"
	sim count
	for i in 1 2 3 4 5 6 7 8; do
		send "\f$i$i$i$i$i$i$i$i\n$i"
		sleep 0.05
	done
	shows '88888888|8'
	[ "$(state light_outs)" -ge 5 ]

	echo lcd-sim >"$LED/trigger"
	for brightness in 255 0 255; do
		echo $brightness >$TRIGGER
		eventually has level $brightness
	done
	holds "$SYS/recoveries" 0
}

test_triggers_also_from_an_interrupt() {
	for_each blinks_over_text $KINDS
}

obeys_the_bell_and_the_escapes() {
	sim count
	send '\a'
	eventually has light_outs 1
	eventually has colour '255 255 255'

	send '\033[L-' /dev/lcd
	eventually has lit 0
	holds "$LED/brightness" 0
	send '\033[L*' /dev/lcd
	eventually has colour '255 255 255'
	sleep 4.5
	has lit 0
	send '\033[L+' /dev/lcd
	eventually has colour '255 255 255'
}

test_the_bell_and_the_escapes() {
	for kind in $KINDS; do for_each obeys_the_bell_and_the_escapes "${kind}_lcd"; done
}

test_the_bell_leaves_the_level_and_the_colour() {
	use grove_v4
	set_colour 255 0 128
	echo 100 >"$LED/brightness"
	eventually is_near 100 0 50
	send '\a'
	sleep 1
	has light_outs 1
	is_near 100 0 50
}

# All at once, since each suspend takes long. The PWMs refuse it unless they are disabled.
test_suspend_puts_each_out_and_resume_brings_it_back() {
	for name in $KINDS; do
		use $name
		sim count
		sim sleepless-pwm
	done
	suspend_and_resume
	for name in $KINDS; do
		echo "on $name:"
		look_at $name
		eventually has colour '255 255 255'
		[ "$(state light_outs)" -ge 1 ]
	done
	look_at pwm
	has pwm '1 200000 200000'
}

retains() {
	echo kept >"$LCD"
	[ ! -e $CLASS/red:lcd1602 ] || echo 0 >$CLASS/red:lcd1602/brightness
	sleep 0.1
	colour=$(state colour)
	unbind_all
	sleep 0.1
	shows 'kept|'
	has lit 1
	has colour "$colour"
}

test_retain_state_shutdown_at_unbind() {
	for_each retains waveshare_rgb_kept grove_v5_kept dfrobot_v2_kept waveshare_kept \
		dfrobot_mono_kept pwm_kept colours_kept plate_kept
}

comes_back() {
	echo 200 >"$LED/brightness"
	[ ! -e $CLASS/red:lcd1602 ] || set_colour 255 0 128
	send text
	sleep 0.1
	colour=$(state colour)

	sim count
	sleep 5
	has light_changes 0
	for fault in brown-out light-brown-out board-unplugged; do
		sim $fault
		sleep 1.5
		sim mend
		sleep 2.2
		shows 'text|'
		has colour "$colour"
	done
}

test_a_chip_is_steady_and_comes_back_after_a_power_loss() {
	for_each comes_back $CHIPS
}

test_a_chip_starts_as_another_program_left_it() {
	for name in $CHIPS; do
		look_at $name
		sim leave 0
		MAX=255 for_each is_at_full $name
	done
}

costs_one_line() {
	for level in 0 100 255; do
		echo $level >"$LED/brightness"
		send "\f\a$level"
		sleep 5
		shows "$level|"
	done
	holds "$SYS/status" write-only
}

test_a_missing_chip_costs_one_line_and_no_text() {
	use no_chip
	costs_one_line
	logged_at_most 2
	logged 'light'
}

fails_and_returns() {
	forget_log
	sim deaf-light
	costs_one_line
	logged_at_most 1
	logged 'light'
	echo 128 >"$LED/brightness"
	sleep 0.1
	sim mend
	eventually is_near 128 128 128
}

test_a_failing_chip_costs_one_line_and_no_text() {
	for_each fails_and_returns waveshare_rgb dfrobot_mono
}

test_an_unplugged_board_is_only_absent() {
	use grove_v5
	echo timer >"$LED/trigger"
	echo 20 | tee "$LED/delay_on" >"$LED/delay_off"
	forget_log
	sim board-unplugged
	sleep 3
	logged 'panel absent'
	logged_at_most 1
}

test_an_escape_and_the_brightness_keep_their_order() {
	use plain_charlcd plain
	for order in 'L- 1' 'L+ 0'; do
		python3 - "$LED/brightness" "${order% *}" "${order#* }" <<-'EOF'
			import os, sys
			node = os.open("/dev/lcd", os.O_WRONLY | os.O_NONBLOCK)
			brightness = os.open(sys.argv[1], os.O_WRONLY)
			os.write(node, b"\033[" + sys.argv[2].encode())
			os.write(brightness, sys.argv[3].encode())
		EOF
		sleep 0.1
		holds "$LED/brightness" "${order#* }"
		has lit "${order#* }"
	done
}
