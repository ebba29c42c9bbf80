# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2153 # the other files set those variables
# What the running system has, which need not be what the boot configuration says.

# overlay_tool dtoverlay|dtparam ARGUMENT...: every call needs the overlays' folder,
# which the boot partition may not have. A call that is cut short leaves the
# tool's list at odds with the kernel's.
overlay_tool() (
	tool=$1
	shift
	ignore_signals
	exec "$tool" -d "$SHARE/overlays" "$@"
)

can_load_overlays() {
	command -v dtoverlay >/dev/null && overlay_tool dtoverlay -l >/dev/null 2>&1
}

# Lines of "INDEX SPEC" for what was loaded since boot, from lines such as
# "0:  lcd1602-i2c  mjkdz=true addr=0x27".
loaded_overlays() {
	overlay_tool dtoverlay -l 2>/dev/null |
		sed -n 's/=true\( \|$\)/\1/g; s/ *$//; s/  */,/g; s/^\([0-9][0-9]*\):,/\1 /p'
}

# loaded_at SPEC: the line of loaded_overlays for the display in its place.
loaded_at() {
	local index spec

	while read -r index spec; do
		is_among "${spec%%,*}" "$OVERLAYS" && share_a_place "$spec" "$1" &&
			say "$index $spec" && return
	done <<-END
	$(loaded_overlays)
	END
	return 1
}

# find_place SPEC: sets PLACE to what no two displays can share.
find_place() {
	if is_wired "$1"; then
		spec_find "$1" pin_en 21
		PLACE="GPIO $FOUND"
		return
	fi
	find_address "$1"
	if [ -z "$IMAGE" ] && find_bus "$1"; then FOUND=$NODE; else spec_find "$1" i2c-path i2c1; fi
	PLACE="$FOUND $ADDRESS"
}

# share_a_place SPEC SPEC
share_a_place() {
	find_place "$1"
	set -- "$PLACE" "$2"
	find_place "$2"
	[ "$1" = "$PLACE" ]
}

# find_device SPEC: sets DEVICE to where it is if its overlay is loaded, and fails if it is not.
find_device() {
	DEVICE=
	if is_wired "$1"; then
		spec_find "$1" pin_en 21
		DEVICE=/sys/bus/platform/devices/lcd1602@$(printf %x "$FOUND")
	elif bus_is_on "$1"; then
		find_address "$1"
		DEVICE=$I2C_DEVICES/$BUS-00$ADDRESS
	fi
	[ -e "$DEVICE" ]
}

# is_running SPEC: the driver has taken the device. Sets DEVICE, and ATTRIBUTES to their folder.
is_running() {
	find_device "$1" || return
	for ATTRIBUTES in "$DEVICE"/misc/lcd1602*; do
		[ ! -e "$ATTRIBUTES/status" ] || return 0
	done
	return 1
}

# driver_log [DEVICE]
driver_log() {
	dmesg 2>/dev/null | grep -F lcd1602 | grep -F -- "${1:-lcd1602}" | tail -n 12
}

# light_fault DIR: the driver's word on a light chip that has failed since the
# display was last bound.
light_fault() {
	driver_log " $(basename "$(readlink -f "$1/device")"):" | awk '
		/: \/dev\/lcd1602/ { fault = early; early = ""; next }
		/the light does not work/ { fault = early = $0 }
		END { print fault }'
}

# is_from_our_overlay DEVICE: and not from new_device, or a node that the owner wrote.
is_from_our_overlay() {
	local name='' prefix

	[ -d "$1/of_node" ] && read -r name <"$1/of_node/name"
	is_among "${name:-none}" "lcd1602 lcd1602-i2c" || return
	prefix=$(overlay_prefixes | head -n 1)
	for name in $OTHER_OVERLAYS; do
		! grep -qsF "$(tr '\0' '\n' <"$1/of_node/compatible" | tail -n 1)" \
			"$prefix${name%%,*}.dtbo" || return
	done
}
