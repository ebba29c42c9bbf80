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

ask_address() {
	until ask "The backpack's address, usually 0x27 or 0x3f, or 0x20 for Adafruit's:" &&
		parse_address "$ANSWER" >/dev/null; do :; done
	use_backpack "$ANSWER"
}

# ask_product QUESTION LINE...
ask_product() {
	local question=$1 line

	shift
	for line; do
		shift
		set -- "$@" "$line" "$(product_name "$line")"
	done
	menu "$question" "$@"
	spec_set_overlay "${ANSWER%,*}"
	[ "$ANSWER" = "${ANSWER%,*}" ] || spec_set "${ANSWER#*,}"
}

# ask_module [LINE...]
ask_module() {
	say "" "Go by the name on the board. Waveshare's I2C Module and DFRobot's V1.1 look alike" \
		"on the bus, and as a Waveshare the DFRobot's light gets four times its current."
	# shellcheck disable=SC2046 # a word for each product
	[ $# -gt 0 ] || set -- $(products menu module)
	ask_product "Which module is it?" "$@"
}

# Nothing tells an owner's module from another at its address but the owner.
name_module() {
	[ -z "$(spec_preset "$SPEC")" ] || return 0
	# shellcheck disable=SC2046 # a word for each product
	set -- $(products_of "${SPEC%%,*}")
	if [ "$YES$IMAGE" ]; then
		say "If the module is one of these, its light stays off until you add its name:"
		list_products "$@"
	else
		ask_module "$@"
	fi
}

# A backpack that is not the usual one at its usual address may have another
# expander, which the usual one's bytes would throw into disorder.
name_backpack() {
	local address

	[ -z "$YES$(spec_preset "$SPEC")" ] && [ "$SPEC" != "$OLD" ] && [ "${SPEC#*,pin_}" = "$SPEC" ] ||
		return 0
	address=$(spec_address "$SPEC")
	is_shared_by_chips "$address" || return 0
	if [ "$address" = "$(spec_address lcd1602-i2c)" ]; then
		[ -z "$IMAGE" ] && bus_is_on "$SPEC" && can_scan "$BUS" &&
			[ "$(chip_at "$BUS" "$address")" ] || return 0
	fi
	# shellcheck disable=SC2046 # a word for each board
	ask_product "Which board is at 0x$address? If it bears none of these names, pick the first." \
		$(backpacks_at "$address")
}

# ask_oled ADDRESS...: as for ask_kind.
ask_oled() {
	# shellcheck disable=SC2046 # a word for each product
	ask_product "Which OLED is it?" $(products menu oled)
	! needs_finding || ask_kind "$@"
}

# ask_kind ADDRESS...: those at which there may be a backpack.
ask_kind() {
	local address text found="$*"

	find_address lcd1602-i2c,pi_plate
	for address; do
		shift
		text="a backpack at 0x$address"
		[ "$address" != "$ADDRESS" ] || text="$text, or a Pi Plate"
		set -- "$@" "$address" "$text"
	done
	[ "$found" ] || set -- backpack "a backpack: a small I2C board behind the module; or a Pi Plate"
	is_backpack "$SPEC" || set -- "$@" \
		module "an I2C module with no backpack (Waveshare, Grove, DFRobot, Akizuki)" \
		gpio "a module wired straight to the GPIO pins" \
		oled "a character OLED, which glows and has no backlight (WS0010, US2066)"
	[ -z "$found" ] || set -- "$@" backpack "a backpack at another address"

	menu "Which is your display? Nothing is written to a device until you pick it." "$@" \
		none "none of these"
	# shellcheck disable=SC2086 # a word for each address
	case $ANSWER in
	backpack) ask_address ;;
	module) ask_module ;;
	gpio) spec_set_overlay lcd1602 ;;
	oled) ask_oled $found ;;
	none) die "nothing is set up." ;;
	*) resume_backpack "$ANSWER" || use_backpack "$ANSWER" ;;
	esac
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

ask_size() {
	until ask "How many columns and rows has it, such as 16x2 or 20x4?" 16x2 &&
		is_size "$ANSWER"; do :; done
	set_size "$ANSWER"
}

# The booster's input is rated to 3.5 V, so only the owner's word turns it on.
ask_supply() {
	spec_has "$SPEC" 3v3 && return
	if [ "$YES" ]; then
		say "The booster stays off. If the module's supply is 3.3 V, add 3v3, or nothing shows."
	else
		say "At 3.3 V an ST7032 needs its booster. At 5 V the booster would damage it."
		! agrees "Is the module's supply 3.3 V (header pin 1 or 17)?" || spec_set 3v3
	fi
}

# The regulator that 5 V logic needs is off by default.
ask_logic() {
	[ "$YES" ] || spec_has "$SPEC" 5v ||
		! agrees "Is the module's supply 5 V (header pin 2 or 4)?" || spec_set 5v
}

# Graphic displays live at the same addresses, and a scan cannot tell them apart.
ask_oled_address() {
	! spec_gives "$SPEC" addr || return 0
	[ -z "$YES" ] || die "graphic displays also live at 0x3c and 0x3d, so neither is taken by default." \
		"Give --address 3c, which is the usual one, or --address 3d."
	menu "Which address has it? A graphic display may be at the other." \
		3c "0x3c, the usual one (SA0 low)" 3d "0x3d (SA0 high)"
	set_address "$ANSWER"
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
