# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The commands of the manual's page on sharing a display, taken from the page itself. A
# second program writes to the shared screen meanwhile.

# shellcheck source=tests/system/manual.sh
. /tests/manual.sh

TOP_BAR='<1f1f000000000000>' BOTTOM_BAR='<0000000000001f1f>' BOTH_BARS='<1f1f000000001f1f>'

a_title_scrolls() {
	until_true glass ".*by itself.*|$1"
	until_true glass "A long title scr|$1"
}

# notice FILE WORDS PICTURE: it covers a scrolling title, and loses nothing.
notice() {
	echo 'Door shut' >"$SYS/row1"
	follow "$1" "$2" &
	until_true glass "$3"
	echo 'Door OPEN' >"$SYS/row1"
	glass '.*|'
	wait $!
	a_title_scrolls 'Door OPEN'
}

cron_job() {
	mkdir -p /var/spool/cron/crontabs
	grep -q ^root: /etc/passwd || echo 'root:x:0:0::/:/bin/sh' >>/etc/passwd
	block sharing.rst loadavg >/var/spool/cron/crontabs/root
	date -s '2026-12-20 12:00:57'
	crond -f &
	until_true glass '.*|Load [0-9]*\.[0-9][0-9]'
	kill $!
	wait $! || :
	a_title_scrolls 'Load .*'
}

menu() {
	follow sharing.rst menu.py 2>/tmp/choice &
	until_true glass '> Tea|  Coffee'
	echo "$TERM" >"$SYS/row1"
	sim press down 60
	until_true glass '  Tea|> Coffee'
	sim press select 60
	wait $!
	holds /tmp/choice Coffee
	# These pictures have no cursor, although curses ends by asking for one.
	a_title_scrolls "$TERM"
}

big_digits() {
	zero_top="<ff>$TOP_BAR<ff>" zero_bottom="<ff>$BOTTOM_BAR<ff>"
	echo 000a1f1f0e040000 >"$SYS/glyph1"
	printf '\001\n' >"$SYS/row1"
	follow sharing.rst big.sh &
	until_true glass "$zero_top<a5>$zero_top $BOTH_BARS$BOTH_BARS<ff>|$zero_bottom<a5>$zero_bottom $BOTTOM_BAR$BOTTOM_BAR<ff>"
	until_true glass ".* $TOP_BAR<ff>|.* $BOTTOM_BAR<ff>$BOTTOM_BAR"
	wait $!
	a_title_scrolls "$HEART"
}

sending_a_screen_away() {
	start sh -c 'printf "\033[?1602hStuck"; exec sleep 600' >"$LCD"
	until_true glass 'Stuck|'
	same "$(follow sharing.rst 'echo shared')" "front $!"
	a_title_scrolls "$HEART"
}

test_the_page_from_top_to_bottom() {
	use plate
	cd /examples || return
	echo 'A long title scrolls by itself' >"$SYS/row0"
	cron_job
	notice sharing.rst Doorbell 'Doorbell|'
	notice sharing.rst washing '.*has finished.*|'
	export TERM=xterm-256color
	menu
	big_digits
	sending_a_screen_away
}

test_the_readmes_notice() {
	use plain
	echo 'A long title scrolls by itself' >"$SYS/row0"
	sed -n '/^## One display/,/^## /s/^{ printf/   &/p' /README.md >/tmp/readme
	notice tmp/readme Doorbell 'Doorbell|'
}

# The manual's troubleshooting page explains this, and gives this cure.
test_the_cursor_that_curses_leaves_on() {
	use plate
	TERM=lcd1602 /examples/menu.py Tea <>/dev/ttyLCD0 >&0 2>/dev/null &
	until_true glass '> Tea|'
	sim press select 60
	wait $!
	until_true glass '.*<_>.*'
	echo 0 >"$SYS/cursor"
	if glass '.*<_>.*'; then fail 'the cursor is still on'; fi
}
