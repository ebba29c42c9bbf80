# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The commands of the manual's pages, taken from the pages themselves. recipes.sh and
# sharing.sh do the same for their pages, with the helpers at the top of this file.

# block FILE WORDS: the first indented block of that file that holds these words.
block() {
	awk -v words="$2" '
		/^   / || /^$/ { text = text substr($0, 4) "\n"; next }
		index(text, words) { exit }
		{ text = "" }
		END { gsub(/^\n+|\n+$/, "", text); print text; exit !index(text, words) }' "/$1"
}

# follow FILE WORDS: run that block in this shell, as a reader would.
follow() {
	commands=$(block "$@")
	eval "$commands"
}

# until_true COMMAND...: for a program that takes a while.
until_true() {
	for _ in $(seq 200); do
		if "$@" >/dev/null; then return; fi
		sleep 0.2
	done
	fail "never: $*; the panel shows $(cat "$PANEL/text")"
}

glass() {
	grep -qx "$1" "$PANEL/text"
}

lit() {
	[ "$(state lit)" = "$1" ]
}

# Whatever a test starts with this ends with the test.
start() {
	"$@" &
	started="$! ${started-}"
	trap 'kill $started; wait' EXIT
}

# Busybox's shell would run its own command of that name.
# shellcheck disable=SC2317 # the page calls it
hostname() {
	printf '%s' "$addresses"
}

test_the_page_on_text_from_top_to_bottom() {
	use plain
	follow text.rst Kitchen
	until_true glass 'Kitchen 21<df>C|.*by itself.*'

	true >row0
	glass 'Kitchen 21<df>C|.*'
	for addresses in 192.168.100.100 ''; do
		follow text.rst hostname
		glass "$addresses|.*"
	done

	follow text.rst 'First row'
	shows 'First row|Second row'

	export HOME=/tmp
	printf 'one\ntwo\n\n\n' >~/message.txt
	cat ~/message.txt >"$LCD"
	shows '|'
	follow text.rst message.txt
	shows 'one|two'

	mkdir -p /mnt
	dd if=/dev/zero of="$HOME/backup.tar" bs=1000 count=50
	follow text.rst 'pv -f'
	shows 'one|[========>] 100%'
	follow text.rst rsync
	until_true glass 'one|.*50,000 100%.*'

	follow text.rst '> glyph1'
	glass "I $HEART Linux|.*"
}

test_the_page_on_the_light_from_top_to_bottom() {
	use waveshare_rgb
	echo text >"$SYS/row0"
	follow light.rst trigger
	for level in 0 1 0; do until_true lit $level; done
	follow light.rst red:
	eventually has colour '128 50 0'
	sleep 2 # the blinking has ended
	has colour '128 50 0'
	shows 'text|'
	unbind_all

	use us
	echo text >"$SYS/row0"
	follow light.rst /display
	shows '|'
	echo 1 >"$SYS/display"
	shows 'text|'
}

# This guest has no udev. The check "whole" sees that udev makes the link.
test_the_program_that_reads_the_buttons() {
	use plate
	ln -sf "$(basename "$SYS"/device/input/input*/event*)" /dev/input/lcd1602-buttons
	start python3 -c "$(block buttons.rst struct)" >/tmp/presses
	until_true sh -c "ls -l /proc/$!/fd | grep input/event"
	pressed=
	for button in up down left right select; do
		sim press $button 60
		pressed="$pressed$button "
		until_true grep -x $button /tmp/presses
	done
	same "$(xargs </tmp/presses) " "$pressed"
}

test_the_page_on_characters_from_top_to_bottom() {
	use plain
	cd /tmp || return
	echo 'אב 12' >message.txt
	LC_ALL=C.UTF-8 follow characters.rst 'fribidi --'
	holds "$SYS/row0" '           12 בא'
	glass ' *12 <[0-9a-f]*><[0-9a-f]*>|'
	follow characters.rst '\\134'
	shows '<5c><b1><ff>|'
	follow characters.rst 'echo a02'
	holds "$SYS/rom" a02
	shows '<5c><b1><ff>|'
}

# Busybox's shell would run its own command of that name. Each call ends once it has drawn.
# shellcheck disable=SC2317 # the page calls it
watch() {
	trap 'kill $watch; wait' EXIT
	# A background job has /dev/null for its input, on which newer versions end.
	exec 3<&0
	/usr/bin/watch "$@" <&3 &
	watch=$!
	until_true glass '..:..:..|'
	echo drawn >>/tmp/watched
}

test_the_page_on_the_terminal_from_top_to_bottom() {
	use plain
	export TERM=xterm-256color
	for words in 'stty -F' '& wait'; do
		(follow terminal.rst "$words") </dev/console
	done >/tmp/size
	holds /tmp/size '2 16'
	same "$(xargs </tmp/watched)" 'drawn drawn'
	echo 0 >"$SYS/cursor"
	eval "$(block terminal.rst 'tput -T lcd1602 clear' | grep tput)"
	shows '|    ready'
	unbind_all

	use four_rows
	eval "$(block terminal.rst 'LINES=4' | sed -n 's/ program / lcdcurses /p')"
	holds "$SYS/row3" '└──────────────────┘'
}
