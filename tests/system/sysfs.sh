# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The attributes and the LED.

LONG='abcdefghijklmnopqrstuvwxyz'

# bad ATTRIBUTE VALUE CAUSE
bad() {
	before=$(cat "$SYS/$1")
	sleep 1 # the log is rate-limited
	forget_log
	refused 'Invalid argument' "$SYS/$1" "$2"
	holds "$SYS/$1" "$before"
	logged "$1: .*$3"
}

test_switches_share_their_state_with_escapes() {
	use plain
	same "$(cat "$SYS/display" "$SYS/cursor" "$SYS/blink" | xargs)" '1 0 0'
	send ab
	send 'on\r\n' "$SYS/cursor"
	echo y >"$SYS/blink"
	shows 'ab<_><#>|'
	send '\033[?25l'
	holds "$SYS/cursor" 0
	echo 0 >"$SYS/display"
	shows '|'
	echo 1 >"$SYS/display"
	shows 'ab<#>|'
}

test_position() {
	use plain
	send 'a\nb\n'
	send '0 15\r\n' "$SYS/position"
	send X
	shows 'a              X|b'
	send '\033[2;4H'
	holds "$SYS/position" '1 3'
}

test_a_glyph_updates_its_cells() {
	use plain
	send 'a\002b\357\200\202'
	shows 'a b|'
	holds "$SYS/glyph2" ''
	echo '{0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00};' >"$SYS/glyph2"
	shows "a${HEART}b$HEART|"
	holds "$SYS/glyph2" '0x00 0x0a 0x1f 0x1f 0x0e 0x04 0x00 0x00'
	holds "$SYS/position" '0 4'
	echo >"$SYS/glyph2"
	shows 'a b|'
}

test_bad_values_change_nothing() {
	use plain
	echo 000a1f1f0e040000 >"$SYS/glyph0"
	bad glyph0 '0 0 0 32 0 0 0 0' 'five bits'
	bad glyph0 '10 11 12 13 14 15 16 17' 'hex or decimal'
	bad glyph0 '1 2 3' '7 or 8 rows'
	bad glyph0 'a = {1,2,3,4,5,6,7}; b = {1,2,3,4,5,6,7};' two
	bad cursor maybe '0 or 1'
	bad position '2 0' outside
	bad position '0 16' outside
	bad position 1 'a row and a column'
	bad position '1 1 1' 'a row and a column'
	bad position '-1 0' 'a row and a column'
	bad rom a01 ROM
	bad rom "$LONG$LONG" 'too long'
	bad refresh_ms -1 milliseconds
	bad scroll_step_ms 3600001 milliseconds
	bad scroll_pause_ms 1s milliseconds
	bad row0 "$(printf %01025d 0)" '1024 characters'
}

test_the_rom_redraws_at_once() {
	use plain
	send 'ä'
	shows '<e1>|'
	send 'a02\r\n' "$SYS/rom"
	shows '<e4>|'
	holds "$SYS/rom" a02
}

test_a_row_leaves_the_cursor_alone() {
	use plain
	send 'ab\nold text\033[1;3H'
	echo '5°' >"$SYS/row1"
	send c
	shows 'abc|5<df>'
	holds "$SYS/row0" abc
	holds "$SYS/row1" '5°'
	echo >"$SYS/row1"
	shows 'abc|'
}

test_a_marquee_scrolls_until_its_row_changes() {
	use plain
	holds "$SYS/scroll_step_ms" 400
	echo 0 >"$SYS/scroll_pause_ms"
	echo $LONG >"$SYS/row0"
	shows 'abcdefghijklmnop|'
	sleep 1
	shows 'cdefghijklmnopqr|'
	holds "$SYS/row0" $LONG

	# Neither another row nor the same text again disturbs it.
	send '\033[2Hx'
	echo $LONG >"$SYS/row0"
	sleep 0.4
	shows 'defghijklmnopqrs|x'

	echo 0 >"$SYS/scroll_step_ms"
	sleep 2
	shows 'defghijklmnopqrs|x'
	echo 2000 >"$SYS/scroll_step_ms"
	sleep 3
	shows 'efghijklmnopqrst|x'

	send '\033[H!'
	sleep 5
	shows '!fghijklmnopqrst|x'
}

test_each_marquee_rests_at_its_start() {
	use plain
	holds "$SYS/scroll_pause_ms" 1000
	echo $LONG >"$SYS/row0"
	sleep 0.7
	echo $LONG >"$SYS/row1"
	shows 'abcdefghijklmnop|abcdefghijklmnop'
	sleep 0.5
	shows 'bcdefghijklmnopq|abcdefghijklmnop'
}

test_a_marquee_survives_a_running_time_and_form_feeds() {
	use plain
	echo 2000 >"$SYS/scroll_step_ms"
	for time in 9:57 9:58 9:59 10:00 10:01; do
		send '\f'
		echo "$LONG $time" >"$SYS/row0"
		sleep 1
	done
	shows 'cdefghijklmnopqr|'
	holds "$SYS/row0" "$LONG 10:01"
}

test_the_longest_marquee() {
	use plain
	printf '%01023dé' 0 >/tmp/text
	cat /tmp/text >"$SYS/row1"
	holds "$SYS/row1" "$(cat /tmp/text)"
}

test_no_timer_runs_while_nothing_scrolls() {
	use plain
	echo 10 >"$SYS/scroll_step_ms"
	echo 0 >"$SYS/scroll_pause_ms"
	echo $LONG >"$SYS/row0"
	busy=$(worker_switches)
	sleep 10
	[ $(($(worker_switches) - busy)) -gt 500 ]

	echo short >"$SYS/row0"
	idle=$(worker_switches)
	sleep 10
	# The kernel has a little work of its own.
	[ $(($(worker_switches) - idle)) -lt 50 ]
}

test_the_backlight_is_an_led() {
	use backpack
	echo text >"$LCD"
	echo 0 >"$LED/brightness"
	sleep 0.1
	same "$(state lit)" 0

	echo timer >"$LED/trigger"
	same "$(for i in $(seq 10); do
		echo "$i" >"$SYS/row1"
		state lit
		sleep 0.2
	done | sort -u | xargs)" '0 1'
	echo last >"$SYS/row1"
	shows 'text|last'
}
