# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC3045 # busybox's read has -t
# The Pi Plate and its buttons.

TTY=/dev/ttyLCD0

# Each for 60 ms, and then as long again for the contact to settle.
press() {
	for button; do
		sim press "$button" 60
		sleep 0.12
	done
}

# Record the input device's key events, as "code:value" words, until the test ends.
listen() {
	lcdkeys events >/tmp/events &
	# shellcheck disable=SC2064
	trap "kill $! ${flood-}" EXIT
	sleep 0.2
}

heard() {
	same "$(xargs </tmp/events)" "$1"
}

test_it_starts_from_any_iocon_and_leaves_bank_0() {
	for iocon in 0 32 128 160 254; do
		look_at plate
		sim iocon $iocon
		use plate
		echo "iocon $iocon" >"$LCD"
		shows "iocon $iocon|"
		has colour '255 255 255'
		holds "$SYS/status" write-only
		unbind_all
		[ $((0x$(state iocon) & 0x80)) = 0 ]
	done
}

test_it_heals_with_its_colour_and_its_buttons() {
	use plate
	listen
	holds "$SYS/refresh_ms" 1000
	echo 0 >/sys/class/leds/green:lcd1602/brightness
	echo 000a1f1f0e040000 >"$SYS/glyph1"
	for fault in lost-pulse flipped-bit brown-out expander-brown-out scrambled-cgram cut-message; do
		echo $fault
		send '\f'
		sim $fault 4
		send 'one\001\ntwo'
		sleep 2.2
		shows "one$HEART|two"
		has colour '255 0 255'
	done
	press up
	heard '544:1 544:0'
}

test_each_button_is_one_key_of_a_gamepad() {
	use plate
	holds "$SYS"/device/input/input*/name 'lcd1602 buttons'
	listen
	press up down left right select
	heard '544:1 544:0 545:1 545:0 546:1 546:0 547:1 547:0 314:1 314:0'
}

handlers() {
	sed -n '/"lcd1602 buttons"/,/^$/s/^H: Handlers=//p' /proc/bus/input/devices
}

test_the_console_gets_them_only_with_a_keyboards_codes() {
	use plate
	handlers | grep event | grep -v kbd
	unbind_all

	use plate_keys
	handlers | grep kbd
	listen
	press up down left right select
	heard '103:1 103:0 108:1 108:0 105:1 105:0 106:1 106:0 28:1 28:0'
}

is_polled() {
	sim count
	sleep 2
	[ "$(state transfers)" -gt 0 ]
}

test_they_are_polled_only_while_someone_listens() {
	use plate
	echo 0 >"$SYS/refresh_ms"
	if is_polled; then fail 'with no listener'; fi
	lcdkeys events &
	is_polled
	kill $!
	wait $! || :
	if is_polled; then fail 'after the input device was closed'; fi
	is_polled 3<$TTY
	if is_polled; then fail 'after the tty was closed'; fi
}

test_no_press_is_lost_or_doubled_during_a_flood() {
	use plate
	lcdkeys flood &
	flood=$!
	listen
	lcdkeys taps
	same "$(grep -c 545:1 /tmp/events) $(grep -c 545:0 /tmp/events) $(wc -l </tmp/events)" \
		'100 100 200'
	[ "$(state writes)" -gt 10000 ]
}

test_a_failed_read_presses_nothing() {
	use plate
	listen
	for fault in deaf-expander board-unplugged expander-brown-out stuck-sda; do
		sim $fault
		sleep 3
		sim mend
		sleep 61
		echo "after $fault:"
		heard ''
	done
	press select
	heard '314:1 314:0'
}

test_a_shell_reads_them_from_the_tty() {
	use plate
	exec 3<$TTY
	send menu
	press up down left right select
	read -r -t 5 line <&3
	same "$line" "$(printf '\033[A\033[B\033[D\033[C')"
	# Echo is off.
	shows 'menu|'

	{ sleep 0.5 && press right; } &
	read -r -t 5 -n 3 key <&3
	same "$key" "$(printf '\033[C')"
}

test_a_curses_menu() {
	use plate
	TERM=lcd1602 lcdcurses menu <>$TTY >&0 &
	eventually shows '>Tea| Coffee'
	press down
	eventually shows ' Tea|>Coffee'
	press up down select
	wait $!
	eventually shows 'Coffee it is|'
}
