# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2153 # the other files set those variables
# How a display that runs differs from its line.

# Parameters, and the properties of the node that they become.
NUMBERS="refresh_ms:refresh-ms oscillator_hz:clock-frequency buffer_width:internal-buffer-width
	font_height:font-height contrast:*,contrast"
EXPANDER_PINS="pin_rs:rs-pin pin_rw:rw-pin pin_en:enable-pin pin_en2:enable2-pin pin_d4:d4-pin
	pin_d5:d5-pin pin_d6:d6-pin pin_d7:d7-pin pin_bl:backlight-pin"
GPIO_PINS="rs:rs en,en2:enable d0,d1,d2,d3,d4,d5,d6,d7:data rw:rw bl:backlight red:backlight-red
	green:backlight-green blue:backlight-blue"
WORDS="label:label rom:character-rom row_layout:row-layout"
SWITCHES="charlcd:charlcd-compat retain_state:retain-state-shutdown write_only:write-only
	bus_readable:bus-readable 3v3:sitronix,supply-3v3 5v:wisechip,logic-5v
	nhd0216:wisechip,sequential-segments pwm:pwms keyboard:linux,keycodes"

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

# node_pins NODE: as spec_pins prints them. Four data lines are the upper four.
node_pins() {
	local pair

	for pair in $GPIO_PINS; do
		[ ! -e "$1/${pair#*:}-gpios" ] || cells "$1/${pair#*:}-gpios" | awk -v names="${pair%:*}" '
			NR % 3 == 2 { pin[++count] = $1 }
			END {
				split(names, name, ",")
				for (i = 1; i <= count; i++)
					print "pin_" name[i + (count == 4) * 4], pin[i]
			}'
	done
}

# wiring_differences NODE SPEC
wiring_differences() {
	local name running saved

	{ node_pins "$1" | sed 's/^/now /'; spec_pins "$2" | sed 's/^/line /'; } | awk '
		{ pin[$1, $2] = $3; names[$2] }
		END { for (name in names) print name "," pin["now", name] "," pin["line", name] }' |
		sort | while IFS=, read -r name running saved; do
			unlike "$name" "$running" "$saved"
		done

	[ -e "$1/backlight-gpios" ] || return 0
	saved=0
	! spec_has "$2" bl_active_low || saved=1
	unlike bl_active_low "$(cells "$1/backlight-gpios" | sed -n 3p)" $saved
}

# backpack_differences NODE SPEC. A board's name may overwrite the pins before it.
backpack_differences() {
	local pair running='' saved='' before=''

	read -r running <"$1/compatible"
	board_fact "$2" is
	unlike "The board" "${running#*,}" "$FOUND"

	for pair in $(spec_preset "$2"); do before=${2%",$pair"*}; done
	for pair in $EXPANDER_PINS; do
		spec_gives "$before" "${pair%:*}" || numbers_unlike "$1" "$2" "$pair"
	done

	! spec_gives "$before" bl_active_low || return 0
	running=
	[ ! -e "$1/backlight-flags" ] || running=$(cells "$1/backlight-flags")
	! spec_gives "$2" bl_active_low || saved=0
	! spec_has "$2" bl_active_low || saved=1
	unlike bl_active_low "$running" "$saved"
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

	if is_wired "$2"; then wiring_differences "$@"; else backpack_differences "$@"; fi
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
