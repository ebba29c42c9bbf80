# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Displays that are I2C clients of the driver.

test_hello_on_each_kind() {
	for kind in 'pcf ok PCF8574' 'grounded write-only PCF8574' 'mcp write-only MCP23008' \
		'aip write-only AiP31068' 'st7032 write-only ST7032'; do
		# shellcheck disable=SC2086 # three words
		set -- $kind
		forget_log
		use "$1"
		logged "/dev/lcd1602: 16x2, $3, paced for 100 kHz"
		holds "$SYS/status" "$2"
		echo Hello >"$LCD"
		echo "$1" >"$LCD"
		shows "Hello|$1"
		unbind_all
		shows '|'
		same "$(state lit)" 0
	done
}

test_another_pin_map_and_a_named_controller() {
	use pcf_rows
	send 'a\nb\nc\nd'
	shows 'a|b|c|d'
	holds "$SYS/status" ok
	same "$(state lit)" 1
	echo 0 >"$LED/brightness"
	sleep 0.1
	same "$(state lit)" 0
}

test_a_backpack_states_its_expander_and_pins() {
	for kind in 'pcf pcf8574 0,1,2,4,5,6,7,3' 'pcf_rows pcf8574 6,5,4,0,1,2,3,7:low' \
		'mcp mcp23008 1,-,2,3,4,5,6,7' 'plate mcp23017 7,6,5,4,3,2,1,-'; do
		use "${kind%% *}"
		same "$(cat "$SYS/expander" "$SYS/pins" | xargs)" "${kind#* }"
		unbind_all
	done
}

states_no_expander() {
	[ -e "$SYS/status" ]
	[ ! -e "$SYS/expander" ]
	[ ! -e "$SYS/pins" ]
}

test_other_displays_state_no_expander() {
	for_each states_no_expander plain backpack aip
}

test_two_signals_cannot_share_a_pin() {
	use clash
	[ ! -e "$LCD" ]
	logged 'enable-pin: pin 2 is taken'
}

test_a_grounded_rw_is_logged_once() {
	use grounded
	echo 1 >"$SYS/reset"
	sleep 3
	logged 'cannot be read.*R/W is grounded'
}

# add_device NAME ADDRESS: on the bus that has no node. It is removed when the test ends.
add_device() {
	bus=/sys/bus/i2c/devices/i2c-$(bus_of unlisted)
	look_at unlisted
	echo 1 >/sys/bus/i2c/drivers_autoprobe
	# shellcheck disable=SC2064
	trap "echo $2 >$bus/delete_device; echo 0 >/sys/bus/i2c/drivers_autoprobe" EXIT
	echo "$1 $2" >"$bus/new_device"
}

test_new_device() {
	add_device lcd2004 0x27
	send 'a\nb\nc\nd'
	shows 'a|b|c|d'
	holds "$SYS/columns" 20
	holds "$SYS/status" ok
}

test_new_device_has_a_name_for_each_size() {
	for size in 8x1 8x2 16x1 16x2 16x4 20x2 20x4 24x2 40x2; do
		(
			add_device "$(printf lcd%02d%02d "${size%x*}" "${size#*x}")" 0x27
			same "$(cat "$SYS/columns")x$(cat "$SYS/rows")" $size
		)
	done
}

test_a_foreign_name_gives_no_size() {
	use foreign
	same "$(cat "$SYS/columns")x$(cat "$SYS/rows")" 16x2
}

test_a_wrong_address_still_gives_a_device() {
	add_device lcd1602 27
	holds "$SYS/status" absent
	refused 'Input/output error' "$LCD" text
	sleep 3
	logged 'no answer at address 0x1b: that is decimal 27.*write 0x27'
}

test_only_an_st7032_has_a_contrast() {
	use aip
	[ ! -e "$SYS/contrast" ]
	unbind_all

	use st7032
	holds "$SYS/rom" 0d
	holds "$SYS/contrast" 32
	echo 63 >"$SYS/contrast"
	same "$(state contrast) $(state booster)" '63 1'
	refused 'Invalid argument' "$SYS/contrast" 64
	echo 1 >"$SYS/reset"
	same "$(state contrast) $(state i2c_reads)" '63 0'
}

test_a_controller_on_i2c_has_the_tty_and_marquees() {
	use aip
	echo 'over the tty' >"/dev/$(cat "$SYS/tty")"
	shows 'over the tty|'
	echo 0 >"$SYS/scroll_pause_ms"
	echo 1000 >"$SYS/scroll_step_ms"
	echo '0123456789abcdefgh' >"$SYS/row1"
	sleep 1.5
	shows 'over the tty|123456789abcdefg'
}
