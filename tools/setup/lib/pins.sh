# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2153 # the other files set those variables
# The header's GPIO pins: who else has them, and how to wire a module to them.
# Raspberry Pi's kernels let a driver take a pin from I2C, SPI, I2S or the UART.

# header_pins SPEC: a line "PARAMETER PIN" for each GPIO pin, but for those of a bus.
header_pins() {
	! is_wired "$1" || spec_pins "$1"
}

# Each of the next three prints lines in the form that pins.awk describes. The
# running system does not say which bus a pin belongs to, so that is "any".

configured_pins() {
	local where spec

	settings | awk -f "$LIB/pins.awk"
	other_displays | while read -r where spec; do
		[ "$where" = "${1-}" ] || header_pins "$spec" | sed "s|.* \(.*\)|\1 - - the display in $where|"
	done
}

# The pin controller remembers an owner even after the pin was taken from it.
# A hog is only its own default for a pin.
muxed_pins() {
	cat /sys/kernel/debug/pinctrl/*.gpio-pinctrl-*/pinmux-pins 2>/dev/null | awk '
		$1 == "pin" && / function / && !/\(HOG\)/ {
			owner = $4 == "device" ? $5 : $4
			print $2, (owner ~ /i2c/ ? "any" : "-"), "- the device " owner
		}'
}

# This also sees what the firmware has set up, as in " 2: a0 pu | hi // GPIO2 = SDA1".
alternate_pins() {
	pinctrl get 0-27 2>/dev/null | awk '$2 ~ /^a[0-9]$/ {
		print $1 + 0, ($NF ~ /^S(DA|CL)/ ? "any" : "-"), "- the function " $NF
	}'
}

# pin_clashes SPEC [FILE:LINE]: each of its pins that is in use, and the cure.
pin_clashes() {
	local bus=''

	is_wired "$1" || bus=$(header_bus "$1")
	{
		header_pins "$1" | sed 's/^/want /'
		configured_pins "${2-}"
		[ "$IMAGE" ] || { muxed_pins; alternate_pins; }
	} | awk -v bus="$bus" -f "$LIB/clash.awk"
}

print_wiring() {
	say "" "Wire the module like this, with the power off. Go by the names on it." ""
	spec_pins "$SPEC" | sed 's/^pin_//' | awk -v oled="$(spec_get "$SPEC" ws0010)" '
		function row(signal, to) { printf "  %-16s %s\n", signal, to }
		BEGIN {
			split("27 28 3 5 7 29 31 26 24 21 19 23 32 33 8 10 36 11 12 35 38 40 " \
			      "15 16 18 22 37 13", header)
			name["rs"] = "RS"; name["en"] = "E"; name["en2"] = "E2"; name["rw"] = "R/W"
			name["bl"] = "backlight switch"
			row("VSS", "ground, header pin 6")
			if (oled) {
				row("VDD", "3.3 V, header pin 1 (5 V only behind a level shifter)")
			} else {
				row("VDD", "5 V, header pin 2 (a 3.3 V module: header pin 1)")
				row("V0", "the wiper of a 10k potentiometer between VDD and ground")
			}
		}
		{
			row($1 in name ? name[$1] : "DB" substr($1, 2),
			    "GPIO " $2 ", header pin " header[$2 + 1] \
			    ($1 == "rw" ? ", and 2.2k to ground" : ""))
			wired[$1] = 1
		}
		END {
			if (!("rw" in wired))
				row("R/W", "ground; never leave it open")
			if (oled)
				exit
			row("A", "VDD, through 220 ohms")
			row("K", "bl" in wired ? "the transistor of the backlight switch" : "ground")
		}'
	say ""
}

confirm_wiring() {
	print_wiring
	if spec_has "$SPEC" bus_readable; then
		say "With bus_readable the module drives the pins. See the warning in wiring.rst."
		[ "$YES" ] || agrees "Is it a 3.3 V module, or behind a level shifter?" ||
			die "leave bus_readable out for this module."
	fi
	[ "$YES$IMAGE" ] || agrees "Is it wired like that?" ||
		die "nothing is set up. For other pins, give them as in pin_rs=25."
}
