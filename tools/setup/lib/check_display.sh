# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034,SC2153 # the files share these variables
# --check on the displays that run.

# check_answer DIR: for a display whose status is absent.
check_answer() {
	local device bus answers="Run this with sudo, and with i2c-tools, to see what does answer."

	device=$(basename "$(readlink -f "$1/device")")
	if [ ! -e "$I2C_DEVICES/$device" ]; then
		problem "The module of ${1##*/} does not answer." \
			"Check its power and wires. With bus_readable, R/W must not be grounded."
		return
	fi
	bus=${device%-*}
	if ! is_module_device "$1/device" && held_chip_answers "$bus" "${device##*-00}"; then
		problem "The backpack at 0x${device##*-00} answers, and the module behind it does not." \
			"Check its soldering. To try the other pin maps, run: sudo lcd1602-setup"
		return
	fi
	! can_scan "$bus" || answers=$(what_answers "$bus" 08 77)
	problem "Nothing answers at address 0x${device##*-00}." "$answers" \
		"If the display is among those, run: sudo lcd1602-setup" \
		"If not, check its power, and whether SDA and SCL are swapped."
}

# A few repairs come from plugging and unplugging.
MANY_REPAIRS=5

# check_repairs DIR. It watches for a while if there have been any.
check_repairs() {
	local before after

	before=$(cat "$1/recoveries")
	[ "$before" = 0 ] || [ "$before" -ge $MANY_REPAIRS ] || sleep 3
	after=$(cat "$1/recoveries")
	[ "$after" = "$before" ] && [ "$after" -lt $MANY_REPAIRS ] && return
	problem "The panel of ${1##*/} keeps being repaired: $after times since it was set up." \
		"The cause is noise, a loose wire or a weak supply. Shorten the wires, and put" \
		"100 nF across the module's supply. A reboot starts the count again."
}

# check_permission NODE: for the user behind sudo, or the one who runs this.
check_permission() {
	local user group

	user=$(id -un 2>/dev/null) || return 0
	if [ "$(id -u)" = 0 ]; then
		user=${SUDO_USER:-root}
		[ "$user" != root ] || return 0
		# su would also fail for reasons of its own, such as PAM's rules.
		setpriv --reuid="$user" --regid="$(id -g "$user")" --init-groups test -w "$1" && return
	else
		[ ! -w "$1" ] || return 0
	fi

	group=$(stat -c %G "$1")
	if [ "$group" = root ]; then
		problem "You have no permission to use $1: the udev rule has not given it a group." \
			"$REINSTALL"
	elif is_among "$group" "$(id -nG "$user")"; then
		problem "You have no permission to use $1 until you log in again."
	else
		problem "You have no permission to use $1." \
			"Join its group, and log in again: sudo usermod -aG $group \"\$USER\""
	fi
}

# plain_file_advice FILE
plain_file_advice() {
	say "$1 is a regular file, so writing to it succeeds and shows nothing." \
		"A program wrote there before the display had appeared. Make it wait for the device," \
		"as troubleshooting.rst in the manual says. Then remove the file, and reboot: sudo rm $1"
}

check_nodes() {
	local node

	for node in /dev/lcd1602 /dev/lcd1602-* /dev/ttyLCD[0-9]* /dev/lcd; do
		[ ! -f "$node" ] || problem "$(plain_file_advice "$node")"
	done
}

# check_light DIR
check_light() {
	local led leds='' log

	for led in "$1"/device/leds/*; do
		[ ! -e "$led" ] || leds="$leds ${led##*/}=$(cat "$led/brightness")"
	done
	[ -z "$leds" ] || fact Light "${leds# }"
	log=$(light_fault "$1")
	[ -z "$log" ] || problem "The light of ${1##*/} does not answer:" "$log" \
		"The line may name another module than yours. Run: sudo lcd1602-setup"
}

# check_saved DIR: a display that the next boot will not bring back.
check_saved() {
	local device index spec

	[ "$BOOT" ] || return 0
	for device in $SAVED; do
		[ ! "$device" -ef "$1/device" ] || return 0
	done
	while read -r index spec; do
		is_among "${spec%%,*}" "$OVERLAYS" || continue
		find_device "$spec"
		[ "$DEVICE" -ef "$1/device" ] || continue
		differs "/dev/${1##*/} was loaded by hand, as overlay $index: $spec" \
			"It has no line, so it is gone after a reboot. To keep it, run: sudo lcd1602-setup"
		return
	done <<-END
	$(loaded_overlays)
	END
	! is_from_our_overlay "$1/device" ||
		differs "/dev/${1##*/} has no line any more, so it is gone after a reboot."
}

# check_display DIR
check_display() {
	local name value state=''

	for name in columns rows status rom refresh_ms recoveries contrast tty; do
		[ ! -r "$1/$name" ] || { read -r value <"$1/$name" && state="$state $name=$value"; }
	done
	fact Display "/dev/${1##*/} on $(basename "$(readlink -f "$1/device")"):$state"
	if [ "$(cat "$1/status")" = absent ]; then check_answer "$1"; else check_repairs "$1"; fi
	check_light "$1"
	check_saved "$1"
	[ -f "/dev/${1##*/}" ] || check_permission "/dev/${1##*/}"
}

check_displays() {
	local dir

	for dir in /sys/class/misc/lcd1602*; do
		[ -e "$dir/status" ] || continue
		DISPLAYS=$((DISPLAYS + 1))
		check_display "$dir"
	done
	check_nodes
	[ -z "$(driver_log)" ] || say "" "The driver's last messages:" "$(driver_log | sed 's/^/    /')"
}
