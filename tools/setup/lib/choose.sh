# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Completing SPEC: which kind of display, at which address, of what size.

# What the parameters give away, when no option has named the kind.
infer_overlay() {
	local preset

	[ -z "${SPEC%%,*}" ] || return 0
	preset=$(spec_preset "$SPEC" | head -n 1)
	if [ "$preset" ]; then
		spec_set_overlay "$(overlay_of "$preset")"
	elif [ "$(spec_get "$SPEC" addr)" = 0x3e ] && [ -z "$YES" ]; then
		ask_kind 3e
	elif spec_gives "$SPEC" addr; then
		spec_set_overlay lcd1602-i2c
	fi
}

# The backpack addresses that answer. That of the last run counts too, if its
# display is there, although the driver holds it.
candidates() {
	local dir

	{
		scan_for_backpacks "$1"
		if [ "${OLD%%,*}" = lcd1602-i2c ] && [ "$(bus_number "$OLD")" = "$1" ] &&
			dir=$(display_dir "$OLD") && [ "$(cat "$dir/status")" != absent ]; then
			spec_address "$OLD"
		fi
	} | sort -u
}

use_backpack() {
	spec_set_overlay lcd1602-i2c
	set_address "$1"
	[ "$(spec_address "$SPEC")" != 3e ] || spec_set write_only
}

# The backpack of the last run starts from what that run found out.
resume_backpack() {
	[ -z "$SPEC" ] && [ "${OLD%%,*}" = lcd1602-i2c ] && [ "$(place "$OLD")" = "i2c1 $1" ] &&
		SPEC=$OLD
}

ask_address() {
	until ask "The backpack's address, usually 0x27 or 0x3f:" &&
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

ask_module() {
	# shellcheck disable=SC2046 # a word for each product
	ask_product "Which module is it?" $(products menu module)
}

# ask_kind ADDRESS...: those at which there may be a backpack.
ask_kind() {
	local address

	for address; do
		shift
		set -- "$@" "$address" "a backpack at 0x$address"
	done
	[ $# -gt 0 ] || set -- backpack "a backpack: a small I2C board behind the module"
	if [ "${SPEC%%,*}" = lcd1602-i2c ]; then
		set -- "$@" none "none of these"
	else
		set -- "$@" module "an I2C module with no backpack (Waveshare, Grove, DFRobot, Akizuki)" \
			gpio "a module wired straight to the GPIO pins" none "none of these"
	fi

	menu "Which is your display? Nothing is written to a device until you pick it." "$@"
	case $ANSWER in
	backpack) ask_address ;;
	module) ask_module ;;
	gpio) spec_set_overlay lcd1602 ;;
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
	local found=''

	if [ -z "$IMAGE" ] && switch_bus_on && BUS=$(bus_number "$SPEC") && can_scan "$BUS"; then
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

# The board's name sets another default address than the overlay's.
has_own_address() {
	[ "$(spec_address "$SPEC")" != "$(spec_address "${SPEC%%,*}")" ]
}

choose_display() {
	infer_overlay
	if [ -z "${SPEC%%,*}" ] ||
		{ [ "${SPEC%%,*}" = lcd1602-i2c ] && ! spec_gives "$SPEC" addr &&
			! { [ "$YES" ] && has_own_address; }; }; then
		find_display
		if [ -z "$YES$(spec_get "$SPEC" columns)$(spec_get "$SPEC" rows)" ]; then
			board_fact "$SPEC" size || ask_size
		fi
	fi
	[ "${SPEC%%,*}" != lcd1602-st7032 ] || ask_supply
}

# place SPEC: what no two I2C displays can share.
place() {
	[ "${1%%,*}" = lcd1602 ] || say "$(spec_get "$1" i2c-path i2c1) $(spec_address "$1")"
}

# display_clashes: a sentence for each thing that another display has already.
display_clashes() {
	local where other label

	label=$(spec_get "$SPEC" label)
	other_displays | while read -r where other; do
		if [ "$(place "$SPEC")" ] && [ "$(place "$SPEC")" = "$(place "$other")" ]; then
			say "the display in $where has the address 0x$(spec_address "$SPEC") already."
		elif [ "$label" ] && [ "$label" = "$(spec_get "$other" label)" ]; then
			say "the display in $where has the label $label already."
		elif spec_has "$SPEC" charlcd && spec_has "$other" charlcd; then
			say "the display in $where has charlcd already, and only one can."
		fi
	done
}

refuse_clashes() {
	local clashes

	clashes=$(display_clashes)
	[ -z "$clashes" ] || die "$clashes" "To set that display up anew, delete its line first."
	[ "${SPEC%%,*}" = lcd1602 ] || return 0
	clashes=$(pin_clashes "$SPEC")
	[ -z "$clashes" ] || die "$clashes" "Give another pin, as in pin_rs=25, or switch that off."
}
