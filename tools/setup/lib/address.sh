# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2153 # the other files set those variables
# Making sure of SPEC's I2C address before anything is written to it.

# Whether the device at that address is a display that this command may replace.
is_ours_to_replace() {
	local other

	for other in $TAKEN $OLD; do
		! share_a_place "$other" "$SPEC" || return 0
	done
	loaded_at "$SPEC" >/dev/null || { find_device "$SPEC" && is_from_our_overlay "$DEVICE"; }
}

refuse_other_device() {
	is_ours_to_replace && return
	find_device "$SPEC"
	[ -e "$DEVICE/driver" ] ||
		die "0x$ADDRESS belongs to the device $(cat "$DEVICE/name"), so it is left alone."
	die "0x$ADDRESS is held by the driver $(holder "$BUS" "$ADDRESS"), so it is left alone."
}

nothing_answers() {
	find_device "$SPEC"
	die "nothing answers at 0x$ADDRESS, so nothing is set up." \
		"$(can_scan "$BUS" && what_answers "$BUS" 20 3f)" \
		"Check the power, SDA and SCL. For a display that you plug in later, add --root /."
}

# need_right_chip BUS ADDRESS: what is meant for one expander overwrites the
# registers of another, and can make outputs of the pins that buttons ground.
need_right_chip() {
	local chip board

	is_shared_by_chips "$2" && chip=$(chip_at "$@") && [ "$chip" ] || return 0
	board=$(spec_preset "$SPEC")
	board_fact "$SPEC" chip
	# shellcheck disable=SC2046 # a word for each board
	[ "$chip" = "$FOUND" ] ||
		die "the chip at 0x$2 reads as an $chip, and ${board:-the usual backpack} has the $FOUND." \
			"Nothing was written to it. If it is one of these, add its name:" \
			"$(list_products $(backpacks_at "$2" "$chip"))"
}

# A backpack must answer. The modules cannot be asked without a write.
need_address() {
	switch_bus_on
	bus_is_on "$SPEC" || return 0
	if find_device "$SPEC"; then
		refuse_other_device
	elif is_backpack "$SPEC" && [ "$ADDRESS" != 3e ] && can_scan "$BUS"; then
		[ "$(probe "$BUS" "$ADDRESS" "$ADDRESS")" ] || nothing_answers
		need_right_chip "$BUS" "$ADDRESS"
	fi
}
