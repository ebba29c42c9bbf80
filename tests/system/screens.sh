# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Screens of their own, with real processes and real timers.

FRONT='\033[?1602h' STANDBY='\033[?1603h'
LONG=abcdefghijklmnopqrstuvwxyz

# to DESCRIPTOR TEXT: one write, with printf's escapes.
to() {
	# shellcheck disable=SC2059
	printf "$2" >&"$1"
}

# holder TEXT [NODE]: start a process that writes the text and keeps the file open.
holder() {
	# shellcheck disable=SC2016
	sh -c 'printf "$0" && exec sleep 1000' "$1" >"${2:-$LCD}" &
	# shellcheck disable=SC2064
	trap "kill -9 $! 2>/dev/null || :" EXIT
	sleep 0.3
}

test_a_notice_over_a_scrolling_title() {
	use backpack
	echo $LONG >"$SYS/row0"
	echo 'Door shut' >"$SYS/row1"
	sleep 1.5
	shows 'cdefghijklmnopqr|Door shut'

	exec 3>"$LCD"
	to 3 "${FRONT}Doorbell"
	holds "$SYS/screen" "front $$"
	sim count
	echo 0 >"$SYS/refresh_ms"
	echo 'Door OPEN' >"$SYS/row1"
	sleep 3
	shows 'Doorbell|'
	has writes 0
	same "$(head -c 8 "$LCD") $(cat "$SYS/row0")" "Doorbell $LONG"

	exec 3>&-
	shows 'cdefghijklmnopqr|Door OPEN'
	holds "$SYS/screen" shared
	sleep 0.5
	shows 'defghijklmnopqrs|Door OPEN'
}

test_a_row_by_escape_scrolls_and_keeps_its_place() {
	use plain
	echo 2000 >"$SYS/scroll_step_ms"
	exec 3>"$LCD"
	to 3 "$FRONT"
	for time in 9:57 9:58 9:59 10:00 10:01; do
		to 3 "\033]1602;row1=$LONG $time\a"
		sleep 0.9
	done
	shows '|cdefghijklmnopqr'
	holds "$SYS/row1" ''
}

test_the_longest_row_by_escape() {
	use plain
	python3 -c 'print("\U0001f600" * 1024)' >/tmp/text
	send "\033]1602;row0=$(cat /tmp/text)\033\\\\"
	cmp /tmp/text "$SYS/row0"
	send "\033]1602;row0=$(printf %01025d 0)\a"
	cmp /tmp/text "$SYS/row0"
}

test_only_an_edit_ends_a_standby_screen() {
	use plain_charlcd plain
	echo $LONG >"$SYS/row1"
	exec 3>"$LCD"
	to 3 "${STANDBY}idle"
	send '\a\033[H\033[?25l\033]1602;glyph2=000a1f1f0e040000\a'
	echo 000a1f1f0e040000 >"$SYS/glyph0"
	echo '0 1' >"$SYS/position"
	echo a02 >"$SYS/rom"
	sleep 2
	shows 'idle|'
	holds "$SYS/screen" "standby $$"
	[ "$(cat "$SYS/idle_ms")" -ge 2000 ]

	for edit in "$LCD \033[K" "$LCD \040" "$SYS/row0 \n" '/dev/lcd x' '/dev/ttyLCD0 x'; do
		to 3 "$STANDBY"
		sleep 1
		shows 'idle|'
		send "${edit#* }" "${edit% *}"
		holds "$SYS/screen" shared
		[ "$(cat "$SYS/idle_ms")" -lt 500 ]
	done
}

test_idle_counts_from_the_binding() {
	use plain
	sleep 2
	idle=$(cat "$SYS/idle_ms")
	[ "$idle" -ge 2000 ] && [ "$idle" -lt 3000 ]
}

test_a_killed_holder_gives_the_display_back() {
	use backpack
	echo live >"$LCD"
	for node in "$LCD" /dev/ttyLCD0; do
		holder "${FRONT}mine" "$node"
		shows 'mine|'
		holds "$SYS/screen" "front $!"
		kill -9 $!
		wait $! || :
		shows 'live|'
	done
}

test_a_stopped_holder_can_be_sent_away() {
	use plain
	echo live >"$LCD"
	holder "${FRONT}stuck"
	kill -STOP $!
	refused 'Invalid argument' "$SYS/screen" front
	shows 'stuck|'
	echo shared >"$SYS/screen"
	shows 'live|'
	holds "$SYS/screen" shared
}

test_the_tty_is_one_file() {
	use plain
	echo live >"$LCD"
	exec 3>/dev/ttyLCD0
	send "${FRONT}one" /dev/ttyLCD0
	send ' two' /dev/ttyLCD0
	shows 'one two|'
	exec 3>&-
	shows 'live|'
}

test_dev_lcd_has_only_the_shared_screen() {
	use plain_charlcd plain
	exec 3>/dev/lcd
	to 3 "$FRONT"
	holds "$SYS/screen" shared
}

test_the_display_keeps_its_own_switches() {
	use plain
	exec 3>"$LCD" 4>"$LCD"
	to 3 "${FRONT}hidden"
	to 4 "${FRONT}shown"
	echo 0 >"$SYS/display"
	to 4 '\033cagain'
	shows '|'
	holds "$SYS/display" 0
	echo 1 >"$SYS/display"
	sim brown-out
	echo 1 >"$SYS/reset"
	shows 'again|'

	to 3 '\a'
	has lit 0
	eventually has lit 1
}

test_a_hidden_writer_gets_no_error_from_an_absent_panel() {
	use readable
	exec 3>"$LCD" 4>"$LCD"
	to 3 "${FRONT}hidden"
	to 4 "${FRONT}shown"
	sim unplugged
	if to 4 x; then fail 'the shown screen got no error'; fi
	to 3 ' still'
	echo shared too >"$SYS/row0"
	sim mend
	exec 4>&-
	shows 'hidden still|'
}

test_screen_and_idle_ms_can_be_polled() {
	use plain
	python3 - "$LCD" "$SYS" <<-'EOF'
		import os, select, sys
		files = {os.open(f"{sys.argv[2]}/{name}", os.O_RDONLY): name for name in ("screen", "idle_ms")}
		poll = select.poll()
		for file in files:
		    poll.register(file, select.POLLPRI)
		def woken_by(node, text):
		    for file in files:
		        os.pread(file, 64, 0)
		    os.write(node, text)
		    return sorted(files[file] for file, _ in poll.poll(200))
		own, shared = (os.open(sys.argv[1], os.O_WRONLY) for _ in range(2))
		assert woken_by(own, b"\033[?1603h") == ["screen"]
		assert woken_by(own, b"text\033[?1603h") == []
		assert woken_by(shared, b"x") == ["idle_ms", "screen"]
		assert woken_by(shared, b"x") == ["idle_ms"]
		assert woken_by(shared, b"\033[H") == []
	EOF
}

test_whoever_opened_the_file_pays_for_its_screen() {
	use plain
	mkdir -p /tmp/cgroup
	[ -e /tmp/cgroup/cgroup.procs ] || mount -t cgroup2 none /tmp/cgroup
	echo +memory >/tmp/cgroup/cgroup.subtree_control
	mkdir /tmp/cgroup/opener /tmp/cgroup/writer
	python3 - "$LCD" <<-'EOF'
		import os, sys
		def move_to(group):
		    with open(f"/tmp/cgroup/{group}/cgroup.procs", "w") as file:
		        file.write("0")
		def charged(group):
		    return int(open(f"/tmp/cgroup/{group}/memory.stat").read().split("\nslab ")[1].split()[0])
		move_to("opener")
		files = [os.open(sys.argv[1], os.O_WRONLY | os.O_NONBLOCK) for _ in range(900)]
		move_to("writer")
		before = charged("opener")
		for file in files:
		    os.write(file, b"\033[?1602h\033]1602;row0=" + b"x" * 1000 + b"\a")
		assert charged("opener") - before > 900 * 1500, charged("opener") - before
		assert charged("writer") < 900 * 200, charged("writer")
	EOF
}

test_the_controller_and_the_count_of_offs() {
	use plain_charlcd plain
	use split
	use us
	same "$(cat "$SYS/controller" "$SYS-1/controller" "$SYS-2/controller" | xargs)" \
		'hit,hd44780 sunplus,splc780d wisechip,us2066'
	holds "$SYS/light_offs" 0
	echo 0 >"$LED/brightness"
	eventually holds "$SYS/light_offs" 1
	send '\033[L-' /dev/lcd
	send '\a\033[L+' /dev/lcd
	holds "$SYS/light_offs" 2
}
