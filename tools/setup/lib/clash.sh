# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2153 # the other files set those variables
# What SPEC cannot share with the rest of the boot configuration, and taking over
# a line that the owner wrote for the same display. That line's spec is TAKEN.

# is_same_display OTHER: it has SPEC's address or one of its pins. Where SPEC has
# only the default pins, the owner may also mean one that is wired otherwise.
is_same_display() {
	if is_wired "$SPEC" && is_wired "$1"; then
		[ "${SPEC#*,pin_}" = "$SPEC" ] && [ -z "$YES" ] && return
		{ spec_pins "$SPEC"; spec_pins "$1"; } | cut -d ' ' -f 2 | sort | uniq -d | grep -q .
	else
		share_a_place "$SPEC" "$1"
	fi
}

# inherit OTHER: those of its parameters that SPEC neither gives nor rules out.
inherit() {
	local item name known

	known=$(parameters_of "${SPEC%%,*}")
	for item in $(spec_items "$1"); do
		name=${item%%=*}
		is_among "$name" "$known" || continue
		! is_among "$name" "addr i2c-path $SWITCHED_OFF" || continue
		! spec_gives "$SPEC" "$name" || continue
		! is_among "$name" "$PRESETS" || [ -z "$(spec_preset "$SPEC")" ] || continue
		if (set_parameter "$item") 2>/dev/null; then
			set_parameter "$item"
		else
			say "Leaving out $item, which is not valid."
		fi
	done
}

offer_to_take_over() {
	local entry

	for entry in $OTHER_DISPLAYS; do
		is_same_display "${entry#*|}" || continue
		if [ -z "$TAKE_OVER" ]; then
			[ -z "$YES" ] || return 0
			say "" "${entry%%|*} has a line for this display: dtoverlay=${entry#*|}"
			accepts "Take that line over, with its settings?" || continue
		fi
		TAKEN=${entry#*|}
		load_settings
		inherit "$TAKEN"
		return
	done
}

# display_clashes: a sentence for each thing that another display has already.
display_clashes() {
	local where other label

	spec_find "$SPEC" label
	label=$FOUND
	for other in $OTHER_DISPLAYS; do
		where=${other%%|*} other=${other#*|}
		if ! is_wired "$SPEC" && share_a_place "$SPEC" "$other"; then
			say "the display in $where has the address 0x$(spec_address "$SPEC") already." \
				"To set that display up anew, add --take-over."
		elif [ "$label" ] && [ "$label" = "$(spec_get "$other" label)" ]; then
			say "the display in $where has the label $label already. Give another."
		elif spec_has "$SPEC" charlcd && spec_has "$other" charlcd; then
			say "the display in $where has charlcd already, and only one can."
		fi
	done
}

refuse_clashes() {
	local clashes

	clashes=$(display_clashes)
	[ -z "$clashes" ] || die "$clashes"
	clashes=$(pin_clashes "$SPEC")
	case $clashes in
	'') ;;
	*"the display in"*) die "$clashes" "If that is this same display, add --take-over." ;;
	*) die "$clashes" ;;
	esac
	spec_has "$SPEC" pwm && clashes=$(headphone_clash "$SPEC") || return 0
	! jack_has_the_pwm || die "$clashes"
	say "Warning: $clashes"
}
