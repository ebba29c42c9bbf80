# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The test picture, and correcting SPEC by what the owner sees.

# Each row has its number, and brackets in its first and last cells. The three
# @ stand for codes on which every ROM differs from the others.
picture() {
	awk -v columns="$(cat "$DISPLAY_DIR/columns")" -v rows="$(cat "$DISPLAY_DIR/rows")" 'BEGIN {
		for (row = 1; row <= rows; row++) {
			text = "[" row " " (row == 1 ? "@@@ " columns "x" rows : "Hello") " "
			while (length(text) < columns)
				text = text "-"
			print substr(text, 1, columns - 1) "]"
		}
	}'
}

# with_symbols A B C
with_symbols() {
	sed "s/@/$1/; s/@/$2/; s/@/$3/"
}

show_picture() {
	local row=0 line

	# U+F05C, U+F0B1 and U+F0FF show the codes 5C, B1 and FF as they are.
	picture | with_symbols "$(printf '\357\201\234')" "$(printf '\357\202\261')" \
		"$(printf '\357\203\277')" | while IFS= read -r line; do
		say "$line" >"$DISPLAY_DIR/row$row"
		row=$((row + 1))
	done 2>/dev/null
	say "" "The display should show this, with three symbols in place of ???:" ""
	picture | with_symbols '?' '?' '?' | sed 's/^/    /'
}

# The owner's first echo must find a blank screen, and udev done with the node.
take_picture_down() {
	udevadm settle --timeout=5 2>/dev/null
	[ ! -c "/dev/${DISPLAY_DIR##*/}" ] || printf '\033c' >"/dev/${DISPLAY_DIR##*/}"
} 2>/dev/null

ask_rom() {
	menu "Which are the three symbols?" \
		a00 "¥ ア █   yen, a Japanese letter, a full block" \
		a02 "\\ ± ÿ   backslash, plus-minus, y with two dots" \
		0b "\\ ¨ P   backslash, two dots, P in inverse" \
		0e "¥ ± █   yen, plus-minus, a full block" \
		cyrillic "¢ Я █   cent, a mirrored R, a full block" \
		unknown "none of these"
	[ "$ANSWER" != unknown ] && [ "$ANSWER" != "$(cat "$DISPLAY_DIR/rom")" ] || return 0
	spec_set rom "$ANSWER"
	# The attribute would do for now, but then the overlay would not match its line.
	switch_to_spec >/dev/null && show_picture >/dev/null
}

correct_size() {
	local before=$SPEC

	if [ "$(spec_columns "$SPEC")x$(spec_rows "$SPEC")" = 16x1 ] &&
		agrees "Does only the left half work?"; then
		if [ "$(spec_get "$SPEC" row_layout)" = linear ]; then
			spec_unset row_layout
		else
			spec_set row_layout linear
		fi
		return
	fi
	ask_size
	[ "$(size_fault)" ] || return 0
	say "That cannot work: $(size_fault)"
	SPEC=$before
}

correct_contrast() {
	say "An ST7032 has no trimmer. Its contrast is $(cat "$DISPLAY_DIR/contrast") now."
	spec_has "$SPEC" 3v3 || ask_supply
	until ask "Which contrast, from 0 to 63? About 32 suits 3.3 V, and 10 suits 5 V:" &&
		is_number "$ANSWER" 0 63; do :; done
	set_number contrast "$ANSWER" 0 63
}

# Fails when every board has been tried. Pins that were given are the owner's word.
# It goes on from the present one, so it also gets through them a reboot at a time.
next_board() {
	local board line order

	case $SPEC in
	*,pin_*) return 1 ;;
	esac
	board=$(spec_preset "$SPEC")
	TRIED="$TRIED ${board:-usual}"
	board_fact "$SPEC" chip
	order=$(backpacks_at "$(spec_address "$SPEC")" "$FOUND" | sed 's/^[^,]*$/usual/; s/.*,//' | xargs)
	order="$order $order"
	for line in ${order#*"${board:-usual}"}; do
		! is_among "$line" "$TRIED" || continue
		[ -z "$board" ] || spec_unset "$board"
		[ "$line" = usual ] || spec_set "$line"
		say "Trying another pin map: $line."
		return 0
	done
	return 1
}

# For a display that shows no text: the contrast first, then the other pin maps.
correct_blank() {
	if [ "${SPEC%%,*}" = lcd1602-st7032 ]; then
		correct_contrast
	elif [ -z "$TRIED" ] && [ "${SPEC%%,*}" != lcd1602-aip31068 ]; then
		TRIED=contrast
		say "" "At the wrong contrast a working display looks dead. Turn the trimmer or the" \
			"potentiometer slowly from end to end, and stop at text or at faint boxes." \
			"A 5 V module shows nothing on 3.3 V, and a backpack's light needs its jumper."
	elif [ "${SPEC%%,*}" != lcd1602-i2c ] || ! next_board; then
		give_up
	fi
}

give_up() {
	die "the display shows no text, so nothing is set up." \
		"Check its supply and each wire. troubleshooting.rst in the manual goes by symptom."
}

correct_light() {
	if spec_has "$SPEC" bl_active_low; then
		spec_set bl_active_low 0
	elif ! spec_gives "$SPEC" bl_active_low && board_fact "$SPEC" low; then
		spec_set bl_active_low 0
	else
		spec_set bl_active_low
	fi
}

ask_picture() {
	set -- right "that picture, with a bracket at both ends of every row" \
		blank "nothing, black boxes or garbage" \
		size "text, but it is cut off, out of order or too small for the display"
	[ "${SPEC%%,*}" != lcd1602-i2c ] || set -- "$@" dark "that picture, but the light is off"
	menu "What do you see?" "$@" stop "something else: give up"
}

# Returns with the right picture, or with a SPEC that only a reboot can show.
judge_picture() {
	local shown

	TRIED=
	while :; do
		show_picture
		shown=$SPEC
		if [ "$(cat "$DISPLAY_DIR/status")" = absent ] && [ "$YES" ]; then
			[ "${SPEC%%,*}" = lcd1602 ] || nothing_answers
			give_up
		fi
		[ -z "$YES" ] || break
		[ "$(cat "$DISPLAY_DIR/status")" != absent ] ||
			say "" "The driver gets no answer from it. Check the power and the wires."
		ask_picture
		case $ANSWER in
		right) break ;;
		blank) correct_blank ;;
		size) correct_size ;;
		dark) correct_light ;;
		stop) give_up ;;
		esac
		[ "$SPEC" = "$shown" ] || switch_to_spec || return
	done

	if [ "$YES" ]; then
		say "" "If it does not, turn the contrast, or run lcd1602-setup without --yes."
		[ ! -t 1 ] || sleep 3
	elif [ "${SPEC%%,*}" != lcd1602-st7032 ]; then
		ask_rom
	fi
}
