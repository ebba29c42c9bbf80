# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The examples of the manual, as they are printed there.

test_clock() {
	use plain
	date -s '2026-12-20 12:00:00'
	timeout 3 /examples/clock.sh || :
	grep -x '12:00:0[23]|Sun 20 Dec 2026' "$PANEL/text" || shows 'a clock'
}

test_status() {
	use plain
	echo 48312 >/tmp/temp
	ip address add 192.0.2.7/32 dev lo scope global
	SENSOR=/tmp/temp timeout 1 sh -e /examples/status.sh || :
	ip address del 192.0.2.7/32 dev lo
	shows '192.0.2.7|CPU 48.3<df>C'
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

test_big_clock() {
	use plain
	date -s '2026-12-20 12:47:00'
	timeout 2 /examples/bigclock.sh || :
	same "$(sed 's/<1f1f0*>/T/g; s/<0*1f1f>/B/g; s/<1f1f0*1f1f>/D/g; s/<[1f]*>/F/g' \
		"$PANEL/text")" 'TF  DDF.FBF TTF|BFB FBB.  F   F'
}

test_light() {
	use plain
	echo 'a text that is wider than the row' >"$SYS/row1"
	timeout 12 /examples/light.sh 3 &
	sleep 2
	same "$(state lit)" 1
	sleep 3
	same "$(state lit)" 0
	echo news >"$LCD"
	sleep 2
	same "$(state lit)" 1
	sleep 3
	same "$(state lit)" 0
	wait
}
