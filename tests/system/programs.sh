# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Other people's programs, on the device and on the tty.

export TERM=lcd1602

test_tput_and_clear() {
	use plain
	same "$(tput cols) $(tput lines) $(tput -T lcd1602-20x4 cols)" '16 2 20'
	echo old text >"$LCD"
	# Not busybox's own clear.
	/usr/bin/clear >"$LCD"
	shows '|'
	{
		tput cup 1 2
		printf abcdef
		tput cub 3
		tput el
		tput home
		tput cvvis
	} >"$LCD"
	shows '<_><#>|  abc'
	tput civis >"$LCD"
	shows '|  abc'
}

test_an_ncurses_program() {
	use readable
	lcdcurses >"$LCD"
	holds "$LCD" '┌──────────────┐
└──────────────┘'
	unbind_all

	# The display's size wins over that of the terminal it is started from.
	use four_rows
	stty -F /dev/console rows 24 cols 80
	lcdcurses >/dev/ttyLCD0 2>/dev/console
	holds "$SYS/row1" '│                  │'
}

test_ncurses_under_the_users_own_term() {
	use four_rows
	for name in linux xterm-256color screen vt100; do
		TERM=$name tput reset >/dev/ttyLCD0 2>&1
		TERM=$name lcdcurses >/dev/ttyLCD0
		holds "$SYS/row3" '└──────────────────┘'
	done
}

test_padding() {
	use plain
	echo 000a1f1f0e040000 >"$SYS/glyph0"
	{ tput -T vt100 clear; echo clean; } >/dev/ttyLCD0
	shows 'clean|'
}

# It draws on the alternate screen, for the size of its standard error.
test_watch() {
	use plain
	echo before >"$LCD"
	# Newer versions read keys, and give up at the end of their input.
	TERM=xterm-256color /usr/bin/watch -t echo 0123456789abcdefWRAP <>/dev/ttyLCD0 >&0 2>&0 &
	comes_to_show '0123456789abcdef|WRAP'
	kill $!
	wait $!
	echo 0 >"$SYS/cursor" # which some versions leave on
	shows 'before|'
}

test_lcd4linux() {
	command -v lcd4linux >/dev/null || skip "this Debian has no lcd4linux"
	use plain
	mkdir -p /var/lock
	cp /examples/lcd4linux.conf /etc
	chmod 600 /etc/lcd4linux.conf
	lcd4linux -F -q &
	comes_to_show '     Linux|Load  *[0-9]*\.[0-9][0-9]'
	kill $!
	wait $!
}

# Its vt100 model sends a colon for the digit when it goes to that column.
test_lcd4linux_changes_the_tenth_column() {
	command -v lcd4linux >/dev/null || skip "this Debian has no lcd4linux"
	use plain
	mkdir -p /var/lock
	echo 123456789a >/tmp/value
	sed "s,uname('sysname'),file::readline('/tmp/value'\, 1),; s/align 'C'/update 500/" \
		/examples/lcd4linux.conf >/etc/lcd4linux.conf
	chmod 600 /etc/lcd4linux.conf
	lcd4linux -F -q &
	comes_to_show '123456789a|Load .*'
	printf 123456789b 1<>/tmp/value
	comes_to_show '123456789b|Load .*'
	kill $!
	wait $!
}

test_lcdproc() {
	use plain
	ip link set lo up
	LCDd -f -c /examples/LCDd.conf >/dev/ttyLCD0 &
	server=$!
	sleep 2
	{
		printf '%s\n' hello 'screen_add s' 'screen_set s -priority foreground' \
			'widget_add s a string' 'widget_set s a 1 1 "From LCDproc"' \
			'widget_add s b string' 'widget_set s b 1 2 "up to the corner"'
		sleep 3
		cp "$PANEL/text" /tmp/seen
		kill $server
	} | nc 127.0.0.1 13666
	wait $server
	holds /tmp/seen 'From LCDproc|up to the corner'
}
