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

test_a_curses_menu_under_any_term() {
	use plate
	keep_tty_settings
	for term in lcd1602 linux xterm-256color screen vt100; do
		echo "with $term:"
		TERM=$term lcdcurses menu <>$TTY >&0 &
		eventually shows '>Tea| Coffee'
		press down
		eventually shows ' Tea|>Coffee'
		press up down select
		wait $!
		eventually shows 'Coffee it is|'
	done
}

# typed TEXT: Select ends the line, which is what the tty on descriptor 3 has been sent.
typed() {
	press select
	read -r -t 5 line <&3
	same "$(printf %s "$line" | tr '\033' E)" "$1"
}

test_application_cursor_mode() {
	use plate
	exec 3<>$TTY
	for end in '\033[?1l' '\033c' '\033[!p' close; do
		printf '\033[?1h' >&3
		press up down left right
		typed EOAEOBEODEOC
		if [ "$end" = close ]; then
			exec 3>&-
			exec 3<>$TTY
		else
			printf %b "$end" >&3
		fi
		press down
		typed 'E[B'
	done

	# The mode is the tty's own.
	send '\033[?1h'
	press down
	typed 'E[B'
}

# In this time an arrow repeats six times: after 400 ms, and then every 100 ms.
hold() {
	sim press "$1" 960
	sleep 1.1
}

test_a_held_arrow_repeats_on_the_tty_when_asked() {
	use plate
	listen
	exec 3<>$TTY
	hold up
	typed 'E[A'
	printf '\033[?8h' >&3
	hold up
	typed 'E[AE[AE[AE[AE[AE[AE[A'
	hold select
	read -r -t 5 line <&3
	press left
	typed 'E[D'
	printf '\033[?8l' >&3
	hold up
	typed 'E[A'
	if grep :2 /tmp/events; then fail 'the input device repeated too'; fi
}

test_a_held_arrow_repeats_on_the_input_device_with_autorepeat() {
	use plate_repeat
	listen
	exec 3<$TTY
	hold down
	hold select
	heard '545:1 545:2 545:2 545:2 545:2 545:2 545:2 545:0 314:1 314:0'
	read -r -t 5 line <&3
	same "$line" "$(printf '\033[B')"
}

test_the_keys_are_right_when_the_device_opens() {
	use plate
	same "$(lcdkeys down)" ''
	sim press left 60000
	sleep 0.1
	# The first is a new press. The others find one that was reported before.
	same "$(lcdkeys down) $(lcdkeys down) $(lcdkeys down 3<$TTY)" '546 546 546'
	listen
	heard ''
	sim release left
	sleep 0.1
	heard '546:0'
	same "$(lcdkeys down)" ''
}
