# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2153 # the other files set those variables
# What the running system has, which need not be what the boot configuration says.

# Parameters, and the properties of the node that they become.
NUMBERS="refresh_ms:refresh-ms oscillator_hz:clock-frequency buffer_width:internal-buffer-width
	font_height:font-height contrast:*,contrast"
EXPANDER_PINS="pin_rs:rs-pin pin_rw:rw-pin pin_en:enable-pin pin_en2:enable2-pin pin_d4:d4-pin
	pin_d5:d5-pin pin_d6:d6-pin pin_d7:d7-pin pin_bl:backlight-pin"
WORDS="label:label rom:character-rom row_layout:row-layout"
SWITCHES="charlcd:charlcd-compat retain_state:retain-state-shutdown write_only:write-only
	bus_readable:bus-readable 3v3:sitronix,supply-3v3 5v:wisechip,logic-5v
	nhd0216:wisechip,sequential-segments pwm:pwms keyboard:linux,keycodes"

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

# cells FILE...: the big-endian numbers of properties, one a line.
cells() {
	od -An -v -t u1 "$@" | awk '{
		for (i = 1; i < NF; i += 4)
			print (($i * 256 + $(i + 1)) * 256 + $(i + 2)) * 256 + $(i + 3)
	}'
}

# unlike NAME RUNNING SAVED
unlike() {
	[ "$2" = "$3" ] || say "$1 is ${2:-not set} now, and ${3:-not set} in the line."
}

# numbers_unlike NODE SPEC PARAMETER:PROPERTY...
numbers_unlike() {
	local node=$1 spec=$2 pair file running

	shift 2
	for pair; do
		running=
		# shellcheck disable=SC2231 # a pattern stands for the vendor
		for file in "$node"/${pair#*:}; do
			[ ! -e "$file" ] || running=$(cells "$file")
		done
		! spec_gives "$spec" "${pair%:*}" || FOUND=$(printf %d "$FOUND" 2>/dev/null)
		unlike "${pair%:*}" "$running" "$FOUND"
	done
}

# node_differences NODE SPEC: a sentence for each thing that the node has otherwise.
node_differences() {
	local pair name running saved

	unlike "The size" "$(cells "$1/display-width-chars" "$1/display-height-chars" | xargs | tr ' ' x)" \
		"$(spec_columns "$2")x$(spec_rows "$2")"
	# shellcheck disable=SC2086 # a word for each pair
	numbers_unlike "$1" "$2" $NUMBERS
	for pair in $WORDS; do
		running=
		[ ! -e "$1/${pair#*:}" ] || read -r running <"$1/${pair#*:}"
		spec_find "$2" "${pair%:*}"
		unlike "${pair%:*}" "$running" "$FOUND"
	done
	for pair in $SWITCHES; do
		running='' saved=''
		[ ! -e "$1/${pair#*:}" ] || running=on
		! spec_has "$2" "${pair%:*}" || saved=on
		unlike "${pair%:*}" "$running" "$saved"
	done

	saved=$(for name in $CONTROLLERS; do ! spec_has "$2" "$name" || say "$name"; done)
	running=$(cat "$1/compatible" "$1/controller" 2>/dev/null | tr '\0' '\n' |
		grep -oE "$(say "$CONTROLLERS" | tr ' ' '|')")
	[ "$(say "$saved" | wc -l)" != 1 ] || unlike "The controller" "$running" "$saved"

	if is_wired "$2"; then
		unlike "The set of pins" "$(cells "$1"/*-gpios | awk 'NR % 3 == 2' | sort -n | xargs)" \
			"$(spec_pins "$2" | sed -n 's/^pin_.* //p' | sort -n | xargs)"
	else
		read -r running <"$1/compatible"
		board_fact "$2" is
		unlike "The board" "${running#*,}" "$FOUND"
		# shellcheck disable=SC2086 # a word for each pair
		numbers_unlike "$1" "$2" $EXPANDER_PINS
	fi
}

# differences SPEC: how the display that runs in its place differs from it.
differences() {
	local loaded

	if loaded=$(loaded_at "$1"); then
		mean_the_same "${loaded#* }" "$1" || say "It was loaded since boot, as: ${loaded#* }"
	elif find_device "$1" && [ -d "$DEVICE/of_node" ]; then
		node_differences "$DEVICE/of_node" "$1"
	fi
}
