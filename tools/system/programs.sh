# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Other people's programs, through the terminfo entry.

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

	# As the manual has it, for a program that is started from a real terminal.
	use four_rows
	stty -F /dev/console rows 24 cols 80
	TERM=lcd1602-20x4 COLUMNS=20 LINES=4 lcdcurses >"$LCD" 2>/dev/console
	holds "$SYS/row1" '│                  │'
}

test_lcdproc() {
	use plain
	ip link set lo up
	COLUMNS=16 LINES=2 LCDd -f -c /examples/LCDd.conf >"$LCD" &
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
