# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2153 # the other files set those variables
# --check: a report that is fit for a bug tracker. It holds no host name, no
# user name, no serial number and nothing that a display shows.

# A few repairs come from plugging and unplugging.
MANY_REPAIRS=5

fact() {
	printf '%-10s %s\n' "$1:" "$2"
}

# problem CAUSE CURE...
problem() {
	PROBLEMS=$((PROBLEMS + 1))
	say "" "PROBLEM: $(say "$@" | sed '2,$s/^/    /')" ""
}

check_kernels_of_image() {
	local dir release built='' lacking=''

	for dir in "$ROOT"/lib/modules/*/; do
		[ -d "$dir" ] || continue
		release=$(basename "$dir")
		if has_module "$release"; then
			fact Kernel "$release, with the module"
			built=yes
		elif kernel_obstacle "$release" >/dev/null &&
			! { is_64_bit_on_32 "$release" && config_values arm_64bit | grep -qx 0; }; then
			problem "$(module_advice "$release")"
		else
			fact Kernel "$release, without the module"
			lacking=$release
		fi
	done
	[ "$built" ] || [ -z "$lacking" ] || problem "$(module_advice "$lacking")"
}

check_kernel() {
	fact Kernel "$(uname -r) $(uname -m)"
	if ! has_module "$(uname -r)"; then
		problem "$(module_advice "$(uname -r)")"
	elif runs_old_module; then
		problem "The driver's last version is still running." "Reboot."
	fi
}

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

# differs SENTENCE...
differs() {
	problem "The running and the saved set-up differ." "$@"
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

# check_bus FILE:LINE SPEC
check_bus() {
	local given target

	spec_gives "$2" i2c-path || return 0
	given=$FOUND
	if ! target=$(translate_bus "$given"); then
		problem "i2c-path=$given in $1 names no I2C bus." "$(list_buses)"
	elif [ "$target" != "$given" ]; then
		problem "i2c-path=$given in $1 is not that bus's alias or path." "Write i2c-path=$target."
	elif target=$(fleeting_bus "$2"); then
		differs "The bus of $1 was loaded by hand." "Add this before that line: dtoverlay=$target"
	elif needs_i2c_vc "$2" && ! has_i2c_vc && ! runs_from_boot "$2"; then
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

check_config() {
	local where applies section key value

	fact Boot "${CONFIG#"$ROOT"}"
	! storage_obstacle >/dev/null || fact Storage "$(storage_obstacle | head -n 1)"
	[ -z "$(encoding_fault "$CONFIG")" ] || problem "$(encoding_fault "$CONFIG")"
	while read -r where _ applies section key value; do
		case $key,$applies in
		too-long,*) problem "The firmware reads only 98 of the $value characters of $where." \
			"Move the rest to a line of dtparam= below it." ;;
		display,never) fact Unused "dtoverlay=$value ($where)" && UNUSED="$where is under $section" ;;
		display,*)
			fact Overlay "dtoverlay=$value ($where, under $section)"
			DISPLAYS=$((DISPLAYS + 1))
			check_line "$where" "$value"
			;;
		esac
	done <<-END
	$SETTINGS
	END
	if [ "$SOURCE" != "$CONFIG" ] && [ "$DISPLAYS" -gt 0 ] &&
		! grep -qs '^[[:space:]]*\(dtoverlay=lcd1602\|include\)' "$SOURCE"; then
		problem "The next kernel update will write config.txt anew, without the display." \
			"Put its line in $SOURCE."
	fi
}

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
		su -s /bin/sh -c "test -w '$1'" "$user" </dev/null >/dev/null 2>&1 && return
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

check_system() {
	PROBLEMS=0 DISPLAYS=0 UNUSED='' SAVED=''
	REINSTALL="Run this${IMAGE:+ in that system}, and reboot: sudo /usr/libexec/lcd1602/setup configure"
	find_boot
	load_settings

	fact lcd1602 "$(cat "$SHARE/version")"
	[ "$IMAGE" ] || fact Board "$(board_model)"
	fact System "$(sed -n 's/^PRETTY_NAME="\(.*\)"/\1/p' "$ROOT/etc/os-release" 2>/dev/null)\
 $(system_architecture)"
	if [ "$IMAGE" ]; then check_kernels_of_image; else check_kernel; fi
	if [ "$BOOT" ]; then check_config; else fact Boot "no config.txt"; fi
	if status_switch is-on; then fact Service on; else fact Service off; fi
	[ "$IMAGE" ] || check_displays

	if [ "$DISPLAYS" = 0 ] && [ "$UNUSED" ]; then
		problem "The overlay is not loaded: $UNUSED, which is not for this board." \
			"Put [all] on the line before it, and reboot."
	elif [ "$DISPLAYS" = 0 ]; then
		problem "No display is set up." "Run: sudo lcd1602-setup"
	fi
	if [ "$PROBLEMS" -gt 0 ]; then
		say "Problems found: $PROBLEMS."
		return 1
	fi
	say "" "No problem found. If the display is blank, turn its contrast; if that does not" \
		"help, sudo lcd1602-setup tries the other pin maps."
}
