# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034,SC2153 # the files share these variables
# Correcting SPEC by what the owner sees.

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
	switch_to_spec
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

has_trimmer() {
	{ is_wired "$SPEC" || is_backpack "$SPEC"; } && ! spec_has "$SPEC" ws0010
}

# For a display that shows no text: the contrast first, then the other pin maps.
correct_blank() {
	if [ "${SPEC%%,*}" = lcd1602-st7032 ]; then
		correct_contrast
	elif [ -z "$TRIED" ] && has_trimmer; then
		TRIED=contrast
		say "" "At the wrong contrast a working display looks dead. Turn the trimmer or the" \
			"potentiometer slowly from end to end, and stop at text or at faint boxes." \
			"A 5 V module shows nothing on 3.3 V, and a backpack's light needs its jumper."
	elif ! is_backpack "$SPEC" || ! next_board; then
		give_up
	fi
}

give_up() {
	die "the display shows no text, so nothing is set up." \
		"Check its supply and each wire. troubleshooting.rst in the manual goes by symptom." \
		"$(! has_trimmer || say "If it is an OLED, run this again and pick that.")"
}

# A backpack's switch may work the other way, and a module may have another light chip.
can_correct_light() {
	[ "${SPEC%%,*}" != lcd1602-aip31068 ] || return 0
	is_backpack "$SPEC" && ! spec_has "$SPEC" ws0010 && board_fact "$SPEC" pins && [ "$FOUND" != fixed ]
}

correct_light() {
	local preset

	if ! is_backpack "$SPEC"; then
		preset=$(spec_preset "$SPEC")
		[ -z "$preset" ] || spec_unset "$preset"
		# shellcheck disable=SC2046 # a word for each product
		ask_module $(products_of "${SPEC%%,*}")
	elif spec_has "$SPEC" bl_active_low; then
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
	! can_correct_light || set -- "$@" dark "that picture, but the light is off"
	menu "What do you see?" "$@" stop "something else: give up"
}

# Returns with the right picture, or with a SPEC that only a reboot can show.
judge_picture() {
	local shown

	TRIED=
	draw_picture
	judge_status
	[ "$DISPLAY_DIR" ] || return
	TRIED=
	[ -z "$(light_fault "$DISPLAY_DIR")" ] ||
		say "" "The light's chip does not answer. The module may be another than the one named."
	describe_picture
	if [ "$YES" ]; then
		say "" "If it does not, turn the contrast, or run lcd1602-setup without --yes."
		[ ! -t 1 ] || sleep 3
		return
	fi

	while shown=$SPEC && ask_picture; do
		case $ANSWER in
		right) break ;;
		blank) correct_blank ;;
		size) correct_size ;;
		dark) correct_light ;;
		stop) give_up ;;
		esac
		[ "$SPEC" = "$shown" ] || switch_to_spec || return
		draw_picture
		describe_picture
	done
	# A display that has no power would be set up for nothing.
	[ "$(cat "$DISPLAY_DIR/status")" != absent ] ||
		die "the driver still gets no answer from the display, so nothing is set up."
	board_fact "$SPEC" rom || ask_rom
}
