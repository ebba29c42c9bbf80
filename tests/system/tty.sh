# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# /dev/ttyLCDn.

TTY=/dev/ttyLCD0

test_each_display_has_one_of_its_size() {
	use plain
	use four_rows
	same "$(cat "$SYS/tty" "$SYS-1/tty" | xargs)" 'ttyLCD0 ttyLCD1'
	same "$(stty -F $TTY size), $(stty -F /dev/ttyLCD1 size)" '2 16, 4 20'
	same "$(readlink -f /sys/class/tty/ttyLCD1/device)" "$(readlink -f "$SYS-1/device")"
	echo second >/dev/ttyLCD1
	shows 'second|||'

	exec 3>$TTY
	stty -F $TTY rows 24 cols 80
	same "$(stty -F $TTY size)" '2 16'
}

test_termios_settings_keep_the_dialect() {
	use plain
	# As on a serial port, they outlast an unbind, and a killed LCDd may have left its own.
	stty -F $TTY sane
	# stty reads the settings back, and fails if they were not all taken.
	for settings in '115200 cs7 parenb cstopb crtscts -clocal' raw '-opost -onlcr' sane; do
		# shellcheck disable=SC2086
		stty -F $TTY $settings
		send '\fa\nb\n' $TTY
		shows 'a|b'
		send '\377\376\f\0c\0\n\0\n\001\r\0\n\0' $TTY
		holds "$SYS/row1" 'Ċ'
	done
}

test_low_bytes_are_no_glyphs() {
	use plain
	echo 000a1f1f0e040000 | tee "$SYS/glyph0" "$SYS/glyph1" >"$SYS/glyph7"
	send 'a\0\001\006\ab\357\200\201' $TTY
	same "$(state lit)" 0
	shows "ab$HEART|"
}

test_every_close_drains() {
	use backpack
	send 'caf\351' $TTY
	holds "$SYS/row0" café

	exec 3>$TTY
	send '\fwhile it is open' $TTY
	shows 'while it is open|'
	printf '\fwith no close' >&3
	sleep 0.2
	shows 'with no close|'
}

test_a_later_write_elsewhere_takes_effect_later() {
	use backpack
	exec 3>$TTY
	for round in $(seq 10); do
		printf '\f' >&3
		echo "Title $round" >"$SYS/row0"
		printf '\033[2Hold' >&3
		send '\033[2;2Hn'
		printf '\033[2;9H' >&3
		echo '1 4' >"$SYS/position"
		printf '\033[?25h' >&3
		echo 0 >"$SYS/cursor"
		printf '!' >&3
		holds "$SYS/row1" 'ond !'
		sleep 0.1
		shows "Title $round|ond !"
	done
}

test_a_row_after_a_curses_refresh() {
	use plain
	keep_tty_settings
	TERM=lcd1602 lcdcurses title >$TTY
	shows 'Title|curses'
}

test_system_calls() {
	use plain
	lcdcalls tty
}

# Run a script as a service runs, in a session with no terminal, while
# another writer has the tty open. Succeeds if that one can still write.
spares_other_writers() {
	exec 3>$TTY
	setsid sh -c "$1" 3>&- &
	wait $!
	printf '\fstill here' >&3
}

test_a_service_can_read_it_without_hanging_up_others() {
	use plain
	if spares_other_writers "stty size <$TTY"; then fail 'the hazard has gone'; fi
	spares_other_writers "stty size <$TTY >$TTY 2>&1 & wait"
	spares_other_writers "{ stty size; read -r -t 1 key; } <$TTY >$TTY & wait"
	eventually shows 'still here|'
}

test_a_flood() {
	use backpack
	seq 30000 >$TTY
	shows '29999|30000'
}

test_an_absent_panel_holds_no_writer_up() {
	use readable
	sim unplugged
	seq 2000 >$TTY
	holds "$SYS/status" absent
	sim mend
	sleep 3
	shows '1999|2000'
}
