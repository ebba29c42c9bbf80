# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034,SC2153 # the files share these variables
# What the driver can tell of the display on trial: whether its module answers.

is_mute() {
	case $(cat "$DISPLAY_DIR/status") in
	ok) false ;;
	absent) true ;;
	*) is_read "$SPEC" ;;
	esac
}

backpack_answers() {
	is_backpack "$SPEC" || return
	[ "$(cat "$DISPLAY_DIR/status")" != absent ] ||
		{ find_device "$SPEC" && held_chip_answers "$BUS" "$ADDRESS"; }
}

# Succeeds with SPEC on the first other pin map with which the module answers.
find_pin_map() {
	local first=$SPEC

	while next_board; do
		switch_to_spec || die "cannot try the other pin maps, so nothing is set up."
		draw_picture
		is_mute || return 0
	done
	TRIED=
	[ "$SPEC" = "$first" ] || { SPEC=$first && switch_to_spec && draw_picture; }
	return 1
}

other_maps() {
	board_fact "$SPEC" chip
	# shellcheck disable=SC2046 # a word for each board
	list_products $(backpacks_at "$(spec_address "$SPEC")" "$FOUND")
}

# A wrong pin map and a grounded R/W look alike, until another map gets an answer.
explain_mute_module() {
	local board

	say "" "The backpack at 0x$(spec_address "$SPEC") answers, and the module behind it does not."
	if loaded_at "$SPEC" >/dev/null && find_pin_map; then
		board=$(spec_preset "$SPEC")
		[ -z "$YES" ] || die "the module answers with another pin map, so nothing is set up." \
			"Run this again with ${board:-no name of a board}, or without --yes."
		say "The module answers with that one."
	elif [ "$YES" ] && [ "$(cat "$DISPLAY_DIR/status")" = absent ]; then
		die "nothing is set up. Check the module's supply and its soldering." \
			"Or name another pin map, or give pin_rs and the rest:" "$(other_maps)"
	else
		say "That is no fault on a board that grounds R/W. If no text shows, check the" \
			"soldering, or try another pin map:" "$(other_maps)"
	fi
}

# What the driver can tell, before the owner is asked.
judge_status() {
	is_mute || return 0
	if backpack_answers; then
		explain_mute_module
	elif [ -z "$YES" ]; then
		say "" "The driver gets no answer from it. Check the power and the wires."
	elif is_wired "$SPEC"; then
		give_up
	else
		nothing_answers
	fi
}
