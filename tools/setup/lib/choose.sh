# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2153 # the other files set those variables
# Completing SPEC: which kind of display, at which address, of what size.

# A module with no backpack may be at the address that was given.
is_shared_address() {
	spec_find "$SPEC" addr
	case $FOUND in
	0x3e) ;;
	0x3[cd]) [ -z "$IMAGE" ] ;;
	*) false ;;
	esac
}

# refuse_light_address ADDRESS: i2cdetect shows it beside the display's own. Boards
# that share one may need different currents, so the address never picks one.
refuse_light_address() {
	[ "$(products light "$1")" ] || return 0
	die "0x$1 is the light of a module, not its display. Give the module's name instead:" \
		"$(list_products_with light "$1")"
}

# What the parameters give away, when no option has named the kind.
infer_overlay() {
	local preset

	[ -z "${SPEC%%,*}" ] || return 0
	preset=$(spec_preset "$SPEC" | head -n 1)
	if [ "$preset" ]; then
		spec_set_overlay "$(overlay_of "$preset")"
	elif [ -z "$YES" ] && is_shared_address; then
		ask_kind "$(spec_address "$SPEC")"
	elif spec_gives "$SPEC" addr; then
		refuse_light_address "${FOUND#0x}"
		spec_set_overlay lcd1602-i2c
	fi
}

# held_backpacks BUS: the addresses of those that the driver has, and that are there.
held_backpacks() {
	local status

	for status in "$I2C_DEVICES/$1"-00[23]?/misc/lcd1602*/status; do
		[ -e "$status" ] || continue
		grep -qvx absent "$status" || continue
		status=${status%/misc/*}
		! is_module_device "$status" || continue
		say "${status##*-00}"
	done
}

# candidates BUS: the backpack addresses that answer, and those of displays that run.
# Without questions, another line's display counts only where there is nothing else.
candidates() {
	local free held last=none

	free=$(scan_for_backpacks "$1")
	held=$(held_backpacks "$1")
	! is_backpack "$OLD" || ! find_device "$OLD" || [ "$BUS" != "$1" ] || last=$ADDRESS
	if [ "$TAKE_OVER" ] && [ "$YES" ] && [ "$held" ]; then
		free=
	elif [ "$YES" ]; then
		case $held,$free in
		*$last*,*) held=$last ;;
		*,*27* | *,*3f*) held= ;;
		esac
	fi
	say "$free" "$held" | sort -u
}

use_backpack() {
	spec_set_overlay lcd1602-i2c
	set_address "$1"
	find_address "$SPEC"
	[ "$ADDRESS" != 3e ] || spec_set write_only
}

# The backpack of the last run starts from what that run found out.
resume_backpack() {
	[ -z "$SPEC" ] && is_backpack "$OLD" && share_a_place "$OLD" "lcd1602-i2c,addr=0x$1" && SPEC=$OLD
}

# choose_alone ADDRESS...: other devices live at the other addresses.
choose_alone() {
	case " $* " in
	*" 27 "*"3f "*) die "both 0x27 and 0x3f answer. Say which with --address." ;;
	*" 27 "*) use_backpack 27 ;;
	*" 3f "*) use_backpack 3f ;;
	*) die "no free backpack answers at 0x27 or 0x3f." "$(what_answers "$BUS" 20 3f)" \
		"Check the power, SDA and SCL, or give --address, --gpio, --aip31068 or --st7032." ;;
	esac
}

find_display() {
	local found='' clashes=''

	spec_find "$SPEC" i2c-path
	[ "$IMAGE" ] || clashes=$(pin_clashes "lcd1602-i2c${FOUND:+,i2c-path=$FOUND}")
	if [ "$clashes" ]; then
		[ -z "$YES" ] || die "$clashes"
		say "A display on I2C cannot work here." "$clashes"
	elif [ -z "$IMAGE" ] && switch_bus_on && bus_is_on "$SPEC" && can_scan "$BUS"; then
		found=$(candidates "$BUS")
		[ "$found$YES" ] || say "$(what_answers "$BUS" 20 3f)" \
			"No free backpack answers. If you have one, check its power, SDA and SCL."
	elif [ "$YES" ]; then
		[ "$IMAGE" ] || say "The bus is off until a reboot, or i2c-tools is not installed." >&2
		die "cannot look for a backpack. Give --address, --gpio, --aip31068 or --st7032."
	elif [ -z "$IMAGE" ]; then
		say "Cannot look for a backpack: the bus is off, or i2c-tools is not installed."
	fi
	# shellcheck disable=SC2086 # a word for each address
	if [ "$YES" ]; then choose_alone $found; else ask_kind $found; fi
}

# The board's name sets another default address than the overlay's.
has_own_address() {
	[ "$(spec_address "$SPEC")" != "$(spec_address "${SPEC%%,*}")" ]
}

needs_finding() {
	[ "${SPEC%%,*}" ] || return 0
	is_backpack "$SPEC" && ! spec_gives "$SPEC" addr && ! { [ "$YES" ] && has_own_address; }
}

choose_display() {
	local found=''

	resolve_bus
	infer_overlay
	! needs_finding || { find_display; found=yes; }
	[ "${SPEC%%,*}" != lcd1602-us2066 ] || ask_oled_address
	# The scan's bus would have two of the pins.
	! is_wired "$SPEC" || switch_bus_back
	offer_to_take_over
	if [ "${SPEC%%,*}" = lcd1602-aip31068 ]; then
		[ "$found" ] || name_module
	elif is_backpack "$SPEC" && [ -z "$TAKEN" ]; then
		if [ "$found" ] || [ -z "$IMAGE" ]; then name_backpack; fi
	fi
	if [ "$found" ] && [ -z "$YES$TAKEN$(spec_get "$SPEC" columns)$(spec_get "$SPEC" rows)" ]; then
		board_fact "$SPEC" size || ask_size
	fi
	case ${SPEC%%,*} in
	lcd1602-st7032) ask_supply ;;
	lcd1602-us2066) ask_logic ;;
	esac
}
