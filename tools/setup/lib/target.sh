# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034,SC2153 # the files share these variables
# Which I2C bus a spec aims at. The kernel and the firmware take a path, an alias,
# or an alias and the rest of a path. Owners also give labels and bus numbers.

TREE=/proc/device-tree
I2C_DEVICES=/sys/bus/i2c/devices
# Those of the Pi 3, 4 and 5 together, since an image may boot on any.
ALIASES="i2c0 i2c1 i2c2 i2c3 i2c4 i2c5 i2c6 i2c10 i2c11 i2c12 i2c20 i2c21"

# tree_string PROPERTY: sets FOUND. The shell drops the NUL at its end.
tree_string() {
	FOUND=
	[ -f "$TREE/$1" ] && { read -r FOUND <"$TREE/$1" || [ "$FOUND" ]; }
}

# find_node TARGET: sets NODE to its path in the running tree, as the kernel finds it.
find_node() {
	local first=${1%%/*}

	FOUND=
	[ -z "$first" ] || tree_string "aliases/$first" || return
	NODE=$FOUND${1#"$first"}
	[ -d "$TREE$NODE" ]
}

# find_bus SPEC: sets NODE. With no i2c-path, the overlays go by the label i2c1.
find_bus() {
	spec_gives "$1" i2c-path || tree_string __symbols__/i2c1 || FOUND=i2c1
	find_node "$FOUND"
}

# find_adapter PATH: sets BUS to the number of that bus, unless it is off.
find_adapter() {
	local adapter

	for adapter in "$I2C_DEVICES"/i2c-*; do
		[ "$adapter/of_node" -ef "$TREE$1" ] && BUS=${adapter##*-} && return
	done
	return 1
}

# bus_is_on SPEC: sets BUS to its number.
bus_is_on() {
	if find_bus "$1"; then
		find_adapter "$NODE"
	else
		! spec_gives "$1" i2c-path && [ -e "$I2C_DEVICES/i2c-1" ] && BUS=1
	fi
}

# node_of_adapter NUMBER
node_of_adapter() {
	local node

	[ -d "$I2C_DEVICES/i2c-$1/of_node" ] || return
	node=$(readlink -f "$I2C_DEVICES/i2c-$1/of_node")
	say "${node#"$(readlink -f $TREE)"}"
}

# target_of PATH: by an alias where there is one, since paths differ between models.
target_of() {
	local alias

	for alias in "$TREE"/aliases/i2c[0-9]*; do
		tree_string "aliases/${alias##*/}" || continue
		case $1 in
		"$FOUND" | "$FOUND"/*) say "${alias##*/}${1#"$FOUND"}" && return ;;
		esac
	done
	say "$1"
}

# is_bus PATH: whether it is on or not.
is_bus() {
	[ -d "$TREE$1" ] || return
	case /$(target_of "$1") in
	*/i2c | */i2c[0-9] | */i2c[0-9][0-9]) ;;
	*) case ${1##*/} in i2c@*) ;; *) find_adapter "$1" ;; esac ;;
	esac
}

# The path of each bus that an i2c-gpio line of the boot configuration makes.
gpio_buses() {
	local spec

	for spec in $(other_overlays i2c-gpio); do
		printf '/i2c@%x\n' "$(spec_get "$spec" bus 0)" 2>/dev/null
	done
}

# translate_running FIRST REST
translate_running() {
	local node

	if [ -z "$1" ]; then
		node=
	elif node=$(node_of_adapter "${1#i2c}"); then
		:
	elif [ "$(translate_gpio_bus "$1" "$2")" ]; then
		return 1
	elif tree_string "aliases/$1" || tree_string "__symbols__/$1"; then
		node=$FOUND
	else
		return 1
	fi
	is_bus "$node$2" || return
	if find_node "$1$2" && [ "$NODE" = "$node$2" ]; then say "$1$2"; else target_of "$node$2"; fi
}

# translate_gpio_bus FIRST REST
translate_gpio_bus() {
	local bus

	for bus in $(gpio_buses); do
		case $1,$2 in
		# A line that gives no number gets any that is free.
		i2c0,*) ;;
		"i2c$((0x${bus#*@})),"* | i2c_gpio,*) say "$bus$2" && return ;;
		",$bus" | ",$bus"/*) say "$2" && return ;;
		esac
	done
	return 1
}

# translate_for_image FIRST REST. Any overlay may add a path, so those are trusted.
translate_for_image() {
	case $1 in
	i2c_arm) say "i2c1$2" ;;
	i2c_vc) say "i2c0$2" ;;
	'') say "$2" ;;
	*) is_among "$1" "$ALIASES" && say "$1$2" ;;
	esac
}

# translate_coming_mux FIRST REST: a channel of a multiplexer that has a line, but is not loaded.
translate_coming_mux() {
	local spec mux

	for spec in $(other_overlays i2c-mux); do
		mux=$(printf '/mux@%x' "$(spec_get "$spec" addr 0x70)" 2>/dev/null)
		case $2 in
		"$mux"/i2c@[0-7]) find_node "$1" && [ ! -d "$TREE$NODE$mux" ] && say "$1$2" && return ;;
		esac
	done
	return 1
}

# translate_bus TEXT: prints what i2c-path must be for it, or fails.
translate_bus() {
	local text=${1#/dev/} first rest

	first=${text%%/*}
	rest=${text#"$first"}
	rest=${rest%/}
	! is_number "${first#i2c-}" 0 999 || first=i2c${first#i2c-}
	if [ "$IMAGE" ]; then
		translate_gpio_bus "$first" "$rest" || translate_for_image "$first" "$rest"
	else
		translate_running "$first" "$rest" || translate_gpio_bus "$first" "$rest" ||
			translate_coming_mux "$first" "$rest"
	fi
}

list_buses() {
	local adapter alias node

	if [ "$IMAGE" ]; then
		say "A Raspberry Pi has some of these: $ALIASES." \
			"i2c1 is on header pins 3 and 5. Give any other bus by its devicetree path."
		gpio_buses | sed 's/.*/The bus of an i2c-gpio line is i2c-path=&./'
		return
	fi
	say "The buses are:"
	for adapter in "$I2C_DEVICES"/i2c-*; do
		node=$(node_of_adapter "${adapter##*-}") || continue
		say "    i2c-path=$(target_of "$node") for bus ${adapter##*-}, $(cat "$adapter/name")"
	done
	for alias in "$TREE"/aliases/i2c[0-9]*; do
		! find_node "${alias##*/}" || find_adapter "$NODE" ||
			say "    i2c-path=${alias##*/}, which is off"
	done
}

# fleeting_bus SPEC: prints the overlay that its bus comes from, if it was only loaded by hand.
fleeting_bus() {
	local name

	spec_find "$1" i2c-path
	case $FOUND in
	*/mux@*) name=i2c-mux ;;
	/i2c@*) name=i2c-gpio ;;
	*) return 1 ;;
	esac
	[ -z "$IMAGE" ] && [ -z "$(other_overlays $name)" ] &&
		loaded_overlays | cut -d ' ' -f 2 | grep -E "^$name(,|$)"
}

resolve_bus() {
	local given target

	spec_gives "$SPEC" i2c-path || return 0
	given=$FOUND
	target=$(translate_bus "$given") || die "i2c-path=$given names no I2C bus." "$(list_buses)"
	if [ "$target" != "$given" ]; then
		say "The devicetree calls that bus $target, so the line gets i2c-path=$target."
		set_parameter "i2c-path=$target"
	fi
	! target=$(fleeting_bus "$SPEC") ||
		die "that bus was loaded by hand, and will be gone at the next boot." \
			"First add this to $SOURCE: dtoverlay=$target"
}

# needs_i2c_vc SPEC: before the Pi 5, these buses are channels of a multiplexer
# that is off. An image may boot on any model, and the setting harms none.
needs_i2c_vc() {
	spec_gives "$1" i2c-path || return
	case $FOUND/ in
	i2c0/* | */i2c0mux/*) ! is_pi_5 ;;
	i2c10/*) [ "$IMAGE" ] || { find_bus "$1" && [ "$NODE" != "${NODE#*/i2c0mux/}" ]; } ;;
	*) false ;;
	esac
}

# header_bus SPEC: the bus itself, without the channel of a multiplexer on it.
header_bus() {
	local target

	spec_find "$1" i2c-path i2c1
	target=$FOUND
	[ "$IMAGE" ] || [ "$target" = "${target#/}" ] || target=$(target_of "$target")
	say "${target%%/mux@*}"
}
