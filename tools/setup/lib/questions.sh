# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034,SC2153 # the files share these variables
# The questions that complete SPEC.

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
	[ -z "$YES" ] || die "graphic displays also live at 0x3c and 0x3d, so it picks neither." \
		"Give --address 3c, which is the usual one, or --address 3d."
	menu "Which address has it? A graphic display may be at the other." \
		3c "0x3c, the usual one (SA0 low)" 3d "0x3d (SA0 high)"
	set_address "$ANSWER"
}
