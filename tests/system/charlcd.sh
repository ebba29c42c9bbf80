# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# /dev/lcd, side by side with mainline's hd44780.ko.

# All but '*', whose effect depends on the time, and the font and line count.
COMMANDS='DDDdCcBb+-llllrrrrLLLRRRkkkI'

# side_by_side NAME PANEL SEED COMMANDS [FIRST]
side_by_side() {
	use_mainline "$2"
	lcdrandom "$3" "$4" "${5-}" >/tmp/mainline
	unbind_all
	sim count

	use "$1" "$2"
	# A read-back would borrow the cursor for a moment.
	echo 0 >"$SYS/refresh_ms"
	lcdrandom "$3" "$4" "${5-}" >/tmp/ours
	unbind_all

	cmp /tmp/mainline /tmp/ours ||
		fail "$(diff -U 3 /tmp/mainline /tmp/ours | awk '!/^[-+]/ || n[substr($0, 1, 1)]++ < 2' | head)"
	[ "$(sed 's/.* => //' /tmp/ours | sort -u | wc -l)" -gt 100 ]
}

test_a_16x2() {
	side_by_side plain_charlcd plain 1 $COMMANDS
}

test_a_20x4() {
	side_by_side four_rows four_rows 2 $COMMANDS
}

test_a_40x2() {
	side_by_side wide_charlcd wide 3 $COMMANDS
}

test_changing_the_line_count() {
	side_by_side plain_charlcd plain 4 "${COMMANDS}nnNNN"
}

test_a_16x1() {
	side_by_side tall_charlcd tall 5 $COMMANDS
}

test_a_16x1_with_the_tall_font() {
	side_by_side tall_charlcd tall 6 "${COMMANDS%I}" "$(printf '\033[LF')"
}

test_the_light_glows_for_four_seconds() {
	use four_rows
	send '\033[L-' /dev/lcd
	holds "$LED/brightness" 0
	send '\033[L*' /dev/lcd
	sleep 3
	same "$(state lit)" 1
	sleep 2
	same "$(state lit)" 0
}

test_both_nodes_share_one_screen() {
	use four_rows
	send 'é ' "$LCD"
	send 'raw\337\033[LC' /dev/lcd
	holds "$SYS/cursor" 1
	holds "$SYS/position" '0 6'
	send '\033[?25l\033[H\033[Lnew' "$LCD"
	shows 'new|<02040e111f100e00> raw<df>||'
}
