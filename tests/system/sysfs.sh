# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The attributes and the LED.

LONG='abcdefghijklmnopqrstuvwxyz'

# bad ATTRIBUTE VALUE CAUSE
bad() {
	before=$(cat "$SYS/$1")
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

test_high_bits_are_dropped_and_logged_once() {
	use plain
	send '\000\001'
	echo '{0xFF, 0xFF, 0, 0, 0, 0, 0xFF, 0xFF}' >"$SYS/glyph0"
	python3 -u -c 'print(bytes([0xe0, 10, 31, 31, 14, 4, 0, 0]))' >"$SYS/glyph1"
	shows "<1f1f000000001f1f>$HEART|"
	logged 'high bits are dropped'
}

test_bad_values_change_nothing() {
	use plain
	echo 000a1f1f0e040000 >"$SYS/glyph0"
	bad glyph0 '0 0 0 256 0 0 0 0' 'exceeds 255.*"256"'
	bad glyph0 "Bitmap { Row1 '.....' Row2 '.*.*.' }" '"Row1".*Paste only the rows'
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

# For so many seconds, write each ATTRIBUTE=VALUE over and over.
write_bad_values() {
	for _ in $(seq "$1"); do
		for setting in $2 $2 $2; do
			if echo "${setting#*=}" >"$SYS/${setting%=*}"; then fail "it took $setting"; fi
		done 2>/dev/null
		sleep 1
	done
}

test_a_loop_of_bad_values_does_not_flood_the_log() {
	use plain
	echo 0 >"$SYS/refresh_ms"
	forget_log
	write_bad_values 10 cursor=maybe
	dmesg | grep -m 1 lcd1602 | grep 'cursor: expected 0 or 1'
	# It hides no mistake of another kind.
	write_bad_values 1 rom=a01
	dmesg | grep 'rom: not a known ROM'

	write_bad_values 45 "position=1 refresh_ms=x glyph0=1 glyph1=999 screen=x reset=x
		row0=$(printf %01025d 0) poweroff_message=$(printf %0300d 0)"
	same "$(dmesg | grep -c lcd1602)" 18

	sleep 61
	bad cursor maybe '0 or 1'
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

# pieces ATTRIBUTE TEXT...: one write for each text, on one open file.
pieces() {
	local file=$SYS/$1 text

	shift
	for text; do
		# shellcheck disable=SC2059
		printf "$text" || return
	done >"$file"
}

test_a_line_in_pieces_from_real_programs() {
	use plain
	python3 -u -c 'print("Temp 21")' >"$SYS/row0"
	python3 -u -c 'print("Wind", 5, "m/s")' >"$SYS/row1"
	shows 'Temp 21|Wind 5 m/s'
	awk 'BEGIN { printf "Up %d", 3; fflush(); print " days" }' >"$SYS/row0"
	echo 'Grüße 21°C' | dd bs=1 of="$SYS/row1" 2>/dev/null
	shows 'Up 3 days|Gr<f5><e2>e 21<df>C'
	python3 -u -c 'print("one", 1); print("two", 2)' >"$SYS/row0"
	python3 -u -c 'print("gone"); print()' >"$SYS/row1"
	shows 'two 2|'
}

test_each_piece_takes_effect_at_once() {
	use plain
	exec 3>"$SYS/row0"
	printf 'Temp ' >&3
	shows 'Temp|'
	printf 21 >&3
	shows '21|'
	printf '\r\n' >&3
	shows 'Temp 21|'
}

test_what_is_not_one_line() {
	use plain
	# Two open files
	printf old >"$SYS/row0"
	echo new >"$SYS/row0"
	printf old >"$SYS/row1"
	echo >"$SYS/row1"
	shows 'new|'
	# A seek
	python3 -c 'import os; os.write(1, b"old"); os.lseek(1, 0, 0); os.write(1, b"sought\n")' \
		>"$SYS/row0"
	# A pause
	{ printf old; sleep 1.1; printf la; printf 'te\n'; } >"$SYS/row1"
	shows 'sought|late'
	# A counter that has run for more than a second
	for end in 'done\n:done' '\n:5'; do
		{
			for i in 1 2 3 4 5; do printf %s $i; sleep 0.3; done
			printf %b "${end%:*}"
		} >"$SYS/row0"
		holds "$SYS/row0" "${end#*:}"
	done
}

test_writers_keep_their_pieces_apart() {
	use plain
	exec 3>"$SYS/row0" 4>"$SYS/row0" 5>"$SYS/row1"
	printf a >&3; printf b >&4; printf c >&5
	echo whole >"$SYS/row0"
	holds "$SYS/row0" whole
	echo B >&4
	shows 'bB|c'
	echo A >&3; echo C >&5
	shows 'aA|cC'
}

test_a_line_in_pieces_has_the_limit_of_a_row() {
	use plain
	half=$(printf %0512d 0)
	pieces row0 "$half" "$half" '\n'
	holds "$SYS/row0" "$half$half"
	if pieces row0 "$half" "$half" '1\n'; then fail 'it took 1025 characters'; fi
	logged 'row0: more than 1024 characters'
	set -- "$half" "$half" "$half"
	if pieces row0 "$@" "$@" "$@" '\n'; then fail 'it took 4608 characters'; fi
	pieces row0 "$@" "$@" "$@" 'end\n'
	shows 'end|'

	# The most bytes that a row can take, which sysfs parts from their newline
	python3 -c 'print("\U0001f600" * 1024)' >/tmp/text
	cat /tmp/text >"$SYS/row0"
	cmp /tmp/text "$SYS/row0"
}

test_unfinished_lines_hold_little_memory() {
	use plain
	same "$(python3 - "$SYS/row0" <<-'EOF'
		import os, sys
		def slab_kb():
		    return int(open("/proc/meminfo").read().split("SUnreclaim:")[1].split()[0])
		files = [os.open(sys.argv[1], os.O_WRONLY) for _ in range(500)]
		before = slab_kb()
		for file in files * 2 + files[:1] * 1000:
		    assert os.write(file, b"x" * 1000) == 1000
		print(slab_kb() - before < 200)
	EOF
	)" True
}

test_a_marquee_in_pieces_keeps_its_place() {
	use plain
	echo 2000 >"$SYS/scroll_step_ms"
	for time in 9:57 9:58 9:59 10:00 10:01; do
		pieces row0 Now ' ' $LONG ' ' $time '\n'
		sleep 0.9
	done
	shows 'w abcdefghijklmn|'
}

test_a_glyph_and_its_newline() {
	use plain
	send '\000'
	python3 -u -c 'print([0, 10, 31, 31, 14, 4, 0, 0])' >"$SYS/glyph0"
	shows "$HEART|"
	# The frames of an animation are not joined, and a second newline is an empty line.
	pieces glyph0 '{1,1,1,1,1,1,1,1}' '2 2 2 2 2 2 2 2\n'
	shows '<0202020202020202>|'
	pieces glyph0 '{1,1,1,1,1,1,1,1}' 000a1f1f0e040000 '\r\n'
	shows "$HEART|"
	pieces glyph0 000a1f1f0e040000 '\n' '\n'
	shows '|'
}

test_a_row_does_not_change_under_its_reader() {
	use plain
	same "$(stat -c %a "$SYS/row0" "$SYS/glyph0" | xargs)" '644 644'
	echo short >"$SYS/row0"
	exec 3<"$SYS/row0"
	same "$(dd bs=2 count=1 <&3 2>/dev/null)" sh
	echo 'a longer text' >"$SYS/row0"
	sleep 2
	same "$(cat <&3)" ort
	same "$(dd bs=1 skip=2 <"$SYS/row0" 2>/dev/null)" 'longer text'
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

test_setting_the_step_again_holds_nothing_up() {
	use plain
	echo $LONG >"$SYS/row0"
	sleep 0.7
	echo 400 >"$SYS/scroll_step_ms"
	sleep 0.4
	shows 'bcdefghijklmnopq|'
}

test_padding_does_not_make_a_row_scroll() {
	use plain
	echo 'IP 192.168.1.100 ' >"$SYS/row0"
	printf '%-40s\n' padded >"$SYS/row1"
	sleep 3
	shows 'IP 192.168.1.100|padded'
	holds "$SYS/row1" padded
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
	echo 0 >"$SYS/refresh_ms"
	echo 10 >"$SYS/scroll_step_ms"
	echo 0 >"$SYS/scroll_pause_ms"
	echo $LONG >"$SYS/row0"
	runs=$(worker_runs)
	[ "$runs" -gt 500 ] || fail "workers ran only $runs times while a row scrolled"

	echo short >"$SYS/row0"
	runs=$(worker_runs)
	# The kernel has a little work of its own.
	[ "$runs" -lt 50 ] || fail "workers ran $runs times while nothing scrolled"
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
