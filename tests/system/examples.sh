# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The files of Documentation/examples.

# shellcheck source=tests/system/manual.sh
. /tests/manual.sh

test_clock() {
	use plain
	date -s '2026-12-20 12:00:00'
	timeout 3 /examples/clock.sh || :
	grep -x '12:00:0[23]|Sun 20 Dec 2026' "$PANEL/text" || shows 'a clock'
}

test_bar() {
	use plain
	for step in 14:10 15:18 17:1c 18:1e; do
		/examples/bar.sh "${step%:*}"
		row=${step#*:}
		shows "${step%:*}%|<ff><ff><$row$row$row$row$row$row$row$row>"
	done
}

test_glyph() {
	use plain
	/examples/glyph.sh
	shows '<0e1b11111f1f1f00> 50%|'
}

test_song() {
	use plain
	/examples/song.sh Traditional 'Twinkle, Twinkle, Little Star'
	sleep 1.45
	shows 'Traditional|Twinkle, Twinkle'
}

test_c() {
	use plain
	count
	shows 'Counting|1000'
}

test_python() {
	use plain
	python3 /examples/hello.py &
	until grep -q Python "$PANEL/text"; do
		kill -0 $!
		sleep 0.2
	done
	sleep 1.5
	shows "I $HEART Python|Gr<f5><e2>e! 9"
	wait $!
	shows "I $HEART Python|Gr<f5><e2>e! 1"
}

# Python flushes each line only if it writes to a tty.
test_python_on_the_tty() {
	use plain
	python3 -c 'import os, time; print("21 C"); time.sleep(1); os._exit(0)' >/dev/ttyLCD0
	shows '21 C|'
}

test_centred_text() {
	use four_rows
	python3 /examples/centre.py 'Grüße to you, displays of twenty columns'
	shows '   Gr<f5><e2>e to you,| displays of twenty|      columns|'
	python3 /examples/centre.py "$(seq 100 121)"
	shows '      120 121|||'
}

test_the_calls_of_python_libraries() {
	use plain
	# Each picture gets one look, and a refresh borrows the cursor.
	echo 0 >"$SYS/refresh_ms"
	sed "/^[a-z].*) *# /a print(Path('$PANEL/text').read_text().rstrip('\\\\n'))" \
		/examples/from_rplcd.py >/tmp/calls.py
	same "$(python3 /tmp/calls.py)" "Hello|
Hello|
Hello|
Hello|
Hello|   $HEART
Hello|Hi
Hello   Hi|Hi
ello   Hi|i
ello   Hi|i
<_>ello   Hi|i
<_><#>ello   Hi|i
<_><#>|
|
|"
	until_true lit 0
}

test_the_menu_keeps_long_names_in_their_rows() {
	use plate
	echo before >"$SYS/row0"
	/examples/menu.sh 'Internet radio stations' 'Grüße an die Nachbarn' Off >/tmp/choice &
	until_true glass '> Internet radio|  Gr<f5><e2>e an die N'
	echo meanwhile >"$SYS/row1"
	sim press down 60
	until_true glass '> Gr<f5><e2>e an die N|  Off'
	sim press select 60
	wait $!
	holds /tmp/choice 'Grüße an die Nachbarn'
	until_true glass 'before|meanwhile'
}

test_light() {
	use plain
	for step in 0:0 1:1 0:0 100:1; do
		/examples/light.sh "${step%:*}"
		sleep 0.2
		same "$(state lit)" "${step#*:}"
	done
}
