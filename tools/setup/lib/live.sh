# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034,SC2153 # the files share these variables
# Bringing a display up on the running system, and taking it down again.
#
# Each change is noted before it is made, so that restore_system can undo it
# wherever the command ends.

# The spec on trial, its device and the display's attributes.
LOADED='' TRIAL_DEVICE='' DISPLAY_DIR=''
# The specs and devices that made room for it, the dtparam that switched its bus
# on, and the modules that were not loaded.
DISPLACED='' SWITCHED='' ABSENT_MODULES=''
# For --remove: the dtparam that a run has left loaded for its display.
SWITCH_NOTE=/run/lcd1602-setup.dtparam
FROM_FIRMWARE="The display's old settings came from the firmware, and last until the next boot."

ignore_signals() {
	trap '' HUP INT QUIT PIPE TERM
}

guard_system() {
	local module

	for module in lcd1602 i2c_dev; do
		[ -d /sys/module/$module ] || ABSENT_MODULES="$ABSENT_MODULES $module"
	done
	trap restore_system EXIT
	trap 'ignore_signals; exit 130' HUP INT QUIT PIPE TERM
}

restore_system() {
	local item

	ignore_signals
	uncover_screen
	end_trial
	switch_bus_back
	for item in $DISPLACED; do
		case $item in
		/*) say "${item##*/}" >"${item%/*}/bind" ;;
		*) load_overlay "$item" ;;
		esac
	done
	for item in $ABSENT_MODULES; do
		[ ! -d "/sys/module/$item" ] || rmmod "$item" 2>/dev/null
	done
	DISPLACED='' ABSENT_MODULES=''
}

keep_display() {
	trap - EXIT
	[ -z "$SWITCHED" ] || say "$SWITCHED" 2>/dev/null >$SWITCH_NOTE
}

load_overlay() {
	local IFS=,

	# shellcheck disable=SC2086 # a word for each parameter
	overlay_tool dtoverlay $1
}

# unload_overlay SPEC: the last one that was loaded as exactly that, if there is one.
unload_overlay() {
	local index

	index=$(loaded_overlays | awk -v spec="$1," '
		BEGIN { gsub(/=true,/, ",", spec) }
		$2 "," == spec { found = $1 }
		END { print found }')
	[ -z "$index" ] || overlay_tool dtoverlay -r "$index"
}

switch_bus_on() {
	local parameter=i2c_vc=on

	bus_is_on "$SPEC" && return
	case $(header_bus "$SPEC") in
	i2c1) parameter=i2c_arm=on ;;
	i2c0) ;;
	*) needs_i2c_vc "$SPEC" || return ;;
	esac
	[ -z "$SWITCHED" ] && command -v dtparam >/dev/null && can_load_overlays || return
	# One that is loaded already has not helped, and is not ours to unload.
	! loaded_overlays | grep -q " dtparam,$parameter\$" || return
	say "Switching the I2C bus on."
	SWITCHED=dtparam,$parameter
	overlay_tool dtparam $parameter && within_5_seconds bus_is_on "$SPEC"
}

switch_bus_back() {
	[ -z "$SWITCHED" ] || unload_overlay "$SWITCHED"
	SWITCHED=
}

# After --remove. An overlay that came later may rely on the bus.
release_bus() {
	[ -f $SWITCH_NOTE ] || return 0
	read -r SWITCHED <$SWITCH_NOTE
	rm $SWITCH_NOTE
	[ "$(loaded_overlays | tail -n 1 | cut -d ' ' -f 2)" != "$SWITCHED" ] || switch_bus_back
}

end_trial() {
	[ -z "$LOADED" ] || unload_overlay "$LOADED" || return
	LOADED='' TRIAL_DEVICE='' DISPLAY_DIR=''
}

# warn_of_later INDEX: dtoverlay can only unload from the end of its list.
warn_of_later() {
	local later

	later=$(loaded_overlays |
		awk -v after="$1" '$1 > after + 0 && $2 !~ /^dtparam,/ { print "    " $2 }')
	[ "$later" ] || return 0
	say "Warning: unloading the display also loads these later overlays anew. A display" \
		"among them goes blank, and programs that have it open must start again." "$later"
	[ "$YES" ] || [ ! -t 0 ] || agrees "Go on?" || die "nothing is changed."
}

# displace OTHER: make room for SPEC. What the firmware applied cannot be unloaded,
# but it can give up its name and its pins, unless it is the very device that is wanted.
displace() {
	local loaded driver

	if loaded=$(loaded_at "$1"); then
		warn_of_later "${loaded%% *}"
		overlay_tool dtoverlay -r "${loaded%% *}" && DISPLACED="${loaded#* } $DISPLACED"
	elif share_a_place "$1" "$SPEC"; then
		! is_running "$1"
	elif is_running "$1"; then
		driver=$(readlink -f "$DEVICE/driver")
		DISPLACED="$driver/${DEVICE##*/} $DISPLACED"
		say "${DEVICE##*/}" >"$driver/unbind"
	fi
}

# The displays whose lines SPEC replaces, and any in its own place. A signal must
# not come between unloading one and noting that.
make_room() {
	local other status=0 stopped=''

	trap 'stopped=yes' HUP INT QUIT TERM
	displace "$SPEC" || status=1
	for other in $TAKEN $OLD; do
		[ "$stopped" ] || [ $status != 0 ] || share_a_place "$other" "$SPEC" ||
			displace "$other" || status=1
	done
	trap 'ignore_signals; exit 130' HUP INT QUIT TERM
	[ -z "$stopped" ] || { ignore_signals && exit 130; }
	return $status
}

# kernel_said LINE: what the kernel has logged after that line, if anything.
kernel_said() {
	dmesg 2>/dev/null | LAST=$1 awk '
		{ line[++count] = $0 }
		$0 == ENVIRON["LAST"] { count = 0 }
		END {
			if (count)
				print "The kernel said:"
			for (i = count > 8 ? count - 7 : 1; i <= count; i++)
				print "    " line[i]
		}'
}

# The parameters of SPEC on which an old dtoverlay fails: those that move a
# fragment or add pins to one.
awkward_parameters() {
	local names='i2c-path|pwm'

	! is_wired "$SPEC" || names='8bit|pwm|pin_(d[0-3]|rw|bl|en2|red|green|blue)'
	say "$SPEC" | tr , '\n' | sed 's/=.*//' | grep -xE "$names" | xargs
}

# Load SPEC in place of the spec on trial. Says why and fails where that takes a reboot.
start_trial() {
	local mark existed=''

	end_trial || die "cannot unload the overlay on trial, so nothing is set up."
	modprobe lcd1602 2>/dev/null
	! find_device "$SPEC" || existed=yes
	mark=$(dmesg 2>/dev/null | tail -n 1)
	LOADED=$SPEC
	if ! load_overlay "$SPEC"; then
		LOADED=
		[ -z "$existed" ] || { say "$FROM_FIRMWARE" && return 1; }
		[ "$(awkward_parameters)" ] ||
			die "the overlay was refused, so nothing is set up." "$(kernel_said "$mark")"
		say "dtoverlay could not load the display now. Its versions from before March 2025" \
			"fail on parameters that are right at boot, such as: $(awkward_parameters)."
		return 1
	fi
	if ! within_5_seconds is_running "$SPEC"; then
		[ -z "$existed" ] || { say "$FROM_FIRMWARE" && return 1; }
		is_wired "$SPEC" || bus_is_on "$SPEC" ||
			die "the bus did not come on, so nothing is set up." "$(kernel_said "$mark")"
		die "the driver did not take the display, so nothing is set up." "$(kernel_said "$mark")"
	fi
	DISPLAY_DIR=$ATTRIBUTES TRIAL_DEVICE=$DEVICE
}

# Show SPEC instead of whatever runs now, or say why that takes a reboot.
switch_to_spec() {
	uncover_screen
	DISPLAY_DIR=
	if [ "$LOADED" ]; then
		start_trial
		return
	elif ! can_load_overlays; then
		say "This system cannot load an overlay while it runs."
	elif ! make_room || is_running "$SPEC"; then
		say "$FROM_FIRMWARE"
	else
		start_trial
		return
	fi
	return 1
}

# Whether SPEC is what runs already, and no other display has to go.
runs_already() {
	local other

	is_running "$SPEC" || return
	for other in $TAKEN $OLD; do
		mean_the_same "$other" "$SPEC" || return
	done
	[ -z "$(differences "$SPEC")" ]
}

# Leaves DISPLAY_DIR empty where the display can only come with a reboot.
try_display() {
	! mean_the_same "$OLD" "$SPEC" || SPEC=$OLD
	is_wired "$SPEC" || need_address
	if runs_old_module; then
		say "The driver's last version is still running."
	elif spec_gives "$SPEC" i2c-path && ! find_bus "$SPEC"; then
		say "The bus comes with the next boot."
	elif runs_already; then
		is_running "$SPEC" && DISPLAY_DIR=$ATTRIBUTES
		cover_screen
		judge_picture
	else
		switch_to_spec && judge_picture
	fi
}
