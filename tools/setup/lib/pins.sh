# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2153 # the other files set those variables
# The header's GPIO pins: who else has them, and how to wire a module to them.
# Raspberry Pi's kernels let a driver take a pin from I2C, SPI, I2S or the UART.

# header_pins SPEC: a line "PARAMETER PIN" for each GPIO pin, but for those of a bus.
header_pins() {
	! is_wired "$1" || spec_pins "$1"
	! spec_has "$1" pwm || say "pwm 12"
}

# Each of the next three prints lines in the form that pins.awk describes. The
# running system does not say which bus a pin belongs to, so that is "any", or
# "pwm" for a pin that the PWM has.

configured_pins() {
	local other

	[ -z "$SETTINGS" ] || settings | awk -f "$LIB/pins.awk"
	for other in $OTHER_DISPLAYS; do
		[ "${other%%|*}" = "${1-}" ] ||
			header_pins "${other#*|}" | sed "s|.* \(.*\)|\1 - - the display in ${other%%|*}|"
	done
}

# The pin controller remembers an owner even after the pin was taken from it.
# A hog is only its own default for a pin.
muxed_pins() {
	set -- /sys/kernel/debug/pinctrl/*.gpio-pinctrl-*/pinmux-pins
	[ ! -r "$1" ] || awk '
		$1 == "pin" && / function / && !/\(HOG\)/ {
			owner = $4 == "device" ? $5 : $4
			print $2, (owner ~ /i2c/ ? "any" : owner ~ /pwm/ ? "pwm" : "-"), "- the device " owner
		}' "$@"
}

# This also sees what the firmware has set up, as in " 2: a0 pu | hi // GPIO2 = SDA1".
alternate_pins() {
	command -v pinctrl >/dev/null || return 0
	pinctrl get 0-27 2>/dev/null | awk '$2 ~ /^a[0-9]$/ {
		print $1 + 0, ($NF ~ /^S(DA|CL)/ ? "any" : $NF ~ /^PWM/ ? "pwm" : "-"),
			"- the function " $NF
	}'
}

# pin_clashes SPEC [FILE:LINE]: each of its pins that is in use, and the cure.
pin_clashes() {
	local bus=''

	is_wired "$1" || bus=$(header_bus "$1")
	{
		header_pins "$1"
		configured_pins "${2-}"
		[ "$IMAGE" ] || { muxed_pins; alternate_pins; }
	} | awk -v bus="$bus" -f "$LIB/clash.awk"
}

# The headphone jack makes its sound with both channels of the PWM. This prints
# the setting that switches it on, unless the board has no jack.
headphone_setting() {
	case $(board_model) in
	*"Pi 5"* | *"Pi 400"* | *Zero* | *"Compute Module"*) return ;;
	esac
	settings | awk '
		$3 == "never" || $5 != "dtparam" || $6 !~ /^audio(=|$)/ { next }
		$6 !~ /=(off|0|n|no|false)$/ { on = "dtparam=" $6 " in " $1; next }
		$3 == "always" { on = "" }
		END { print on }'
}

# headphone_clash SPEC: prints the conflict, or fails if there is none.
headphone_clash() {
	local setting

	spec_has "$1" pwm && setting=$(headphone_setting) && [ "$setting" ] || return
	say "pwm and the headphone jack ($setting) both need the PWM." \
		"Up to the Pi 3 they cannot work together, and trouble is reported on a Pi 4." \
		"Change that to dtparam=audio=off and reboot, or leave pwm out."
}

# Whether that conflict is certain. An image may be for a Pi 5.
jack_has_the_pwm() {
	case $(board_model) in
	*"Pi 4"*) false ;;
	Raspberry*) ;;
	*) false ;;
	esac
}

print_wiring() {
	say "" "Wire the module like this, with the power off. Go by the names on it." ""
	header_pins "$SPEC" | sed 's/^pin_//' | awk -v oled="$(spec_get "$SPEC" ws0010)" '
		function row(signal, to) { printf "  %-16s %s\n", signal, to }
		BEGIN {
			split("27 28 3 5 7 29 31 26 24 21 19 23 32 33 8 10 36 11 12 35 38 40 " \
			      "15 16 18 22 37 13", header)
			name["rs"] = "RS"; name["en"] = "E"; name["en2"] = "E2"; name["rw"] = "R/W"
			name["bl"] = "backlight switch"; name["pwm"] = "backlight dimmer"
			name["red"] = "red"; name["green"] = "green"; name["blue"] = "blue"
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
			if ("red" in wired) {
				print "The colours share an anode. wiring.rst shows how to connect that."
				exit
			}
			row("A", "VDD, through 220 ohms")
			row("K", "bl" in wired || "pwm" in wired ? "the backlight'\''s transistor" : "ground")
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
