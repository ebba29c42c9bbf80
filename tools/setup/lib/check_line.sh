# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034,SC2153 # the files share these variables
# --check on a display's line of the boot configuration.

# check_overlay NAME
check_overlay() {
	local file kept

	file=$(overlay_prefixes | head -n 1)$1.dtbo
	kept=$(flash_kernel_prefix)
	if [ ! -f "$file" ]; then
		problem "The overlay is not installed: there is no $file." "$REINSTALL"
	elif [ -f "$(overlay_source)/$1.dtbo" ] && ! cmp -s "$file" "$(overlay_source)/$1.dtbo"; then
		problem "The overlay $file is from another version." "$REINSTALL"
	elif [ "$kept" ] && [ ! -f "$kept$1.dtbo" ]; then
		problem "The next kernel update will lose the overlay, which is not in $kept." \
			"$REINSTALL"
	fi
}

# check_loaded FILE:LINE SPEC
check_loaded() {
	local device log

	find_device "$2"
	device=$DEVICE
	runs_old_module && return
	if is_running "$2"; then
		! is_read "$2" || ! grep -qx write-only "$ATTRIBUTES/status" ||
			say "Note: the backpack of $1 answers, and the module behind it does not." \
				"    If no text shows, the pin map is wrong. Run: sudo lcd1602-setup"
		log=$(differences "$2")
		[ -z "$log" ] || differs "The display does not run as $1 says." "$log" \
			"Reboot to get what is saved, or save what you want with: sudo lcd1602-setup"
	elif [ ! -e "$device" ] && [ ! -d /proc/device-tree/__symbols__ ]; then
		problem "The overlay of $1 is not loaded." \
			"Reboot. If you have, the cause is that this kernel's devicetree has no" \
			"labels (__symbols__), which overlays need: use a newer kernel."
	elif [ ! -e "$device" ]; then
		differs "The overlay of $1 is not loaded." \
			"Reboot. If you have, see what the firmware said: sudo vclog --msg"
	elif [ -e "$device/driver" ]; then
		problem "The driver $(basename "$(readlink "$device/driver")") has the address of $1." \
			"Take out the overlay that loads it, or give the display another address."
	elif has_module "$(uname -r)"; then
		check_refusal "$1" "$2" "$device"
	fi
}

# check_refusal FILE:LINE SPEC DEVICE: for a device that has no driver.
check_refusal() {
	local log

	log=$(differences "$2")
	if [ "$log" ]; then
		differs "The device of $1 has no driver, and is not yet as the line says." "$log" "Reboot."
		return
	fi
	log=$(driver_log "${3##*/}" | grep -v 'probe.*failed\|: /dev/lcd1602' | tail -n 1)
	case $log in
	*"cannot claim"*) problem "A pin of $1 is in use by another driver:" "$log" \
		"Give the display another pin, or take out the overlay that has it." ;;
	'') if [ -d /sys/module/lcd1602 ]; then
		problem "The driver has not taken the display of $1, and the log does not say why." \
			"Reboot, and run this again with sudo."
	else
		problem "The driver has not taken the display of $1." "Load it: sudo modprobe lcd1602"
	fi ;;
	*) problem "The driver refused the display of $1:" "$log" \
		"Correct the parameter that it names." ;;
	esac
}

has_i2c_vc() {
	settings | grep -qE ' (always|maybe) [^ ]* dtparam (i2c_vc|i2c0)(=(on|1|y|yes|true))?$'
}

# runs_from_boot SPEC
runs_from_boot() {
	[ -z "$IMAGE" ] && is_running "$1" && ! loaded_at "$1" >/dev/null
}

# check_bus FILE:LINE SPEC: a bus on which the firmware has put the display is right.
check_bus() {
	local given target

	spec_gives "$2" i2c-path || return 0
	given=$FOUND
	! runs_from_boot "$2" || return 0
	if ! target=$(translate_bus "$given"); then
		problem "i2c-path=$given in $1 names no I2C bus." "$(list_buses)"
	elif [ "$target" != "$given" ]; then
		problem "i2c-path=$given in $1 is not that bus's alias or path." "Write i2c-path=$target."
	elif target=$(fleeting_bus "$2"); then
		differs "The bus of $1 was loaded by hand." "Add this before that line: dtoverlay=$target"
	elif needs_i2c_vc "$2" && ! has_i2c_vc; then
		problem "Before the Pi 5, the bus of $1 is off without dtparam=i2c_vc=on." \
			"Add that line to $SOURCE, and reboot."
	fi
}

# check_line FILE:LINE SPEC. A fault in the line is the cause of whatever else is wrong.
check_line() {
	local fault address before=$PROBLEMS

	check_overlay "${2%%,*}"
	address=$(spec_get "$2" addr 0x)
	case $address in
	0[xX]* | 3[2-9] | 5[6-9] | 6[0-3]) ;;
	*) problem "addr=$address in $1 is not read as hex." "Write addr=0x$address." ;;
	esac
	check_bus "$1" "$2"
	fault=$(pin_clashes "$2" "$1")
	[ -z "$fault" ] || problem "$fault"

	if fault=$(headphone_clash "$2"); then
		if jack_has_the_pwm; then problem "$fault"; else say "Note: $fault"; fi
	fi

	[ -z "$IMAGE" ] || return 0
	! find_device "$2" || SAVED="$SAVED $DEVICE"
	if [ "$PROBLEMS" = "$before" ] || is_running "$2"; then
		check_loaded "$1" "$2"
	fi
}
