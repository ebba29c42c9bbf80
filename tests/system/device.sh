# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Devicetree nodes, and what probe makes of them.

test_hello_on_each_wiring() {
	for name in plain readable eight inverted supplied backpack adafruit; do
		use $name
		shows '|'
		same "$(state lit)" 1
		echo Hello >"$LCD"
		echo "$name" >"$LCD"
		shows "Hello|$name"
		unbind_all
	done
}

test_probe_says_how_it_waits() {
	use plain
	logged 'lcd-plain: /dev/lcd1602: 16x2, 4-bit bus, write-only, timed waits'
	use eight
	logged 'lcd-eight: /dev/lcd1602-1: 16x2, 8-bit bus, polling the busy flag'
	use backpack_readable backpack
	logged 'lcd-backpack_readable: .* readable but slow, timed waits'
	use four_rows
	logged 'lcd-four_rows: .* 20x4, 4-bit bus, polling the busy flag'
}

test_a_20x4_wraps_to_its_second_row() {
	use four_rows
	send 0123456789abcdefghijK
	shows '0123456789abcdefghij|K||'
	holds "$SYS/columns" 20
	holds "$SYS/rows" 4
}

test_a_40x4_has_one_cursor_and_glyphs_on_both_halves() {
	use twin
	echo 000a1f1f0e040000 >"$SYS/glyph1"
	send '\001a\nb\nc\n\001d\033[?25h'
	shows "${HEART}a|b|c|${HEART}d<_>"
	send '\033[H'
	shows "<_>${HEART}a|b|c|${HEART}d"
}

test_a_16x1_is_split_by_default() {
	use split
	echo 0123456789abcdef >"$LCD"
	shows 0123456789abcdef
	[ ! -e "$SYS/row1" ]
}

test_the_tall_font() {
	use tall
	echo 1 2 3 4 5 6 7 8 9 10 11 >"$SYS/glyph3"
	holds "$SYS/glyph3" '0x01 0x02 0x03 0x04 0x05 0x06 0x07 0x08 0x09 0x0a 0x0b'
	send '0123456789\003'
	shows '0123456789<0102030405060708090a0b>'
	[ ! -e "$SYS/glyph4" ]
}

test_internal_buffer_width() {
	use narrow
	send 'a\nb\nc\nd'
	shows 'a|b|c|d'
}

test_several_displays_and_their_names() {
	use plain
	use readable
	use kept
	echo first >/dev/lcd1602
	echo second >/dev/lcd1602-1
	echo é >/dev/lcd1602-front_door
	shows '<e9>|'
	holds /sys/class/misc/lcd1602-front_door/refresh_ms 250
	holds /sys/class/leds/lcd1602-front_door::backlight/brightness 1
	look_at readable
	shows 'second|'
	look_at plain
	shows 'first|'
	[ ! -e /dev/lcd ]
}

test_a_bad_node_is_refused_by_name() {
	use kept
	use four_rows
	count=0
	for node in /sys/bus/platform/devices/bad-*; do
		node=${node##*/}
		forget_log
		if bind "$node"; then fail "$node was bound"; fi
		dmesg | sed -n "s/^lcd1602 $node: //p" | grep -e "${node#bad-*-}" ||
			fail "$node gave: $(dmesg)"
		count=$((count + 1))
	done
	same $count 21
}

test_unbind_follows_retain_state_shutdown() {
	use kept
	use plain
	echo gone >/dev/lcd1602
	echo kept >/dev/lcd1602-front_door
	unbind_all
	shows '|'
	same "$(state lit) $(state display)" '0 0'
	look_at kept
	shows 'kept|'
	same "$(state lit)" 1
}

test_the_supply_is_on_only_while_bound() {
	look_at supplied
	same "$(state powered)" 0
	use supplied
	same "$(state powered)" 1
	unbind_all
	same "$(state powered)" 0
}
