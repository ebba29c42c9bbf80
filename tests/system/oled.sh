# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The WS0010 and US2066, on tests/qemu/dts/oleds.dtsi.

WS0010S='ws ws_read ws_eight ws_pcf ws_blind'

works_as_any_display() {
	echo 000a1f1f0e040000 >"$SYS/glyph1"
	send 'Hello\001\nŵ'
	case $(cat "$PANEL/text") in
	"Hello$HEART|<"????????????????">") ;;
	*) fail "no drawn glyph in $(cat "$PANEL/text")" ;;
	esac
	holds "$SYS/row1" ŵ

	send '\fover the tty' "/dev/$(cat "$SYS/tty")"
	echo 0 >"$SYS/scroll_pause_ms"
	echo 1000 >"$SYS/scroll_step_ms"
	echo '0123456789abcdefgh' >"$SYS/row1"
	sleep 1.5
	shows 'over the tty|123456789abcdefg'
}

test_text_glyphs_marquees_and_the_tty() {
	# shellcheck disable=SC2086 # a list
	for_each works_as_any_display $WS0010S us
}

stays_dark() {
	send 'worn\033[?25h'
	echo 0 >"$SYS/display"
	sim count
	send ' out'
	sleep 3
	shows '|'
	has visible 0
	echo 1 >"$SYS/display"
	send '\033[?25l'
	shows 'worn out|'
}

test_display_off_is_fully_dark() {
	for_each stays_dark ws ws_read ws_pcf us
}

test_the_refresh_is_off_on_a_ws0010_that_is_not_read() {
	for kind in ws:0 ws_eight:0 ws_blind:0 ws_read:1000 ws_pcf:1000 us:1000; do
		use "${kind%:*}"
		same "${kind%:*}:$(cat "$SYS/refresh_ms")" "$kind"
		unbind_all
	done
}

is_refreshed_unseen() {
	send 'café'
	echo 1000 >"$SYS/refresh_ms"
	sim neighbour 93000
	sim count
	sleep 8
	sim neighbour 0
	[ "$(state writes)" -gt 0 ]
	same "$(state visible) $(state ram_changes)" '0 0'
}

test_a_refresh_cannot_be_seen() {
	for_each is_refreshed_unseen ws_read ws_pcf us us_one us_three us_four
}

# KUnit has every state. These are half a byte pending with the converter off,
# and graphics mode; and on a US2066 two arguments pending.
test_it_starts_as_another_program_left_it() {
	for name in $WS0010S us; do
		for left in 41 19; do
			look_at "$name"
			sim leave $left
			use "$name"
			echo "$name $left" >"$LCD"
			shows "$name $left|"
			unbind_all
		done
	done
}

heals() {
	echo 000a1f1f0e040000 >"$SYS/glyph1"
	rom=$(state rom)
	for fault in lost-pulse flipped-bit scrambled-cgram wrong-mode wrong-mode wrong-mode \
		wrong-mode wrong-mode brown-out; do
		echo "$fault"
		send '\f'
		sim $fault 4
		# A WS0010 takes half a second to come back, which is longer than a write waits.
		send 'one\001\ntwo' || same $fault brown-out
		sleep 3
		# These can change a US2066's ROM, which only a start selects.
		case $1:$fault in us:wrong-mode | us:brown-out)
			[ "$(state rom)" = "$rom" ] || echo 1 >"$SYS/reset" ;;
		esac
		shows "one$HEART|two"
		has rom "$rom"
	done
}

test_it_heals_by_default() {
	for_each heals ws_read ws_pcf us
}

test_reset_repairs_a_ws0010_that_is_not_read() {
	use ws
	send kept
	for fault in stray-pulse wrong-mode wrong-mode brown-out; do
		sim $fault
		echo 1 >"$SYS/reset"
		shows 'kept|'
	done
}

test_rom_chooses_the_font_table_of_a_ws0010() {
	use ws_eight
	has rom 0b
	send text
	for rom in a00 0e cyrillic 0b; do
		echo $rom >"$SYS/rom"
		has rom $rom
		shows 'text|'
	done
	refused 'Invalid argument' "$SYS/rom" a02
	unbind_all

	for name in ws ws_pcf; do
		use $name
		has rom a00
		send Ж
		echo cyrillic >"$SYS/rom"
		has rom cyrillic
		shows '<a3>|'
		for rom in 0e 0b; do refused 'Invalid argument' "$SYS/rom" $rom; done
		unbind_all
	done
}

test_a_us2066_has_one_to_four_rows() {
	use us_one
	send 0123456789abcdef
	shows 0123456789abcdef
	unbind_all
	use us_three
	send 'a\nb\n0123456789c'
	shows 'a|b|0123456789c'
	has contrast 200
	unbind_all
	use us_four
	send '0123456789abcdefghijK\nc\n≥≤é'
	shows '0123456789abcdefghij|K|c|<f9><fa><82>'
	has rom us2066-c
}

test_the_contrast_of_a_us2066() {
	use us
	holds "$SYS/contrast" 127
	send text
	for contrast in 0 255 120; do
		echo $contrast >"$SYS/contrast"
		has contrast $contrast
	done
	refused 'Invalid argument' "$SYS/contrast" 256
	sim brown-out
	sleep 3
	has contrast 120
	echo 1 >"$SYS/reset"
	shows 'text|'
	has i2c_reads 0
}
