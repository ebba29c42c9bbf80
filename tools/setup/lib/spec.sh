# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A spec is what follows "dtoverlay=": an overlay's name, then its parameters.

# spec_find SPEC NAME [DEFAULT]: sets FOUND to the last value given, or to "on"
# for a bare switch. It spares the subshell of spec_get, which a Pi Zero feels.
spec_find() {
	local rest="$1,"

	FOUND=${3-}
	while :; do
		case $rest in
		*",$2="* | *",$2,"*) rest=${rest#*",$2"} ;;
		*) return 0 ;;
		esac
		case $rest in
		,*) FOUND=on ;;
		=*) FOUND=${rest%%,*} && FOUND=${FOUND#=} ;;
		esac
	done
}

spec_get() {
	spec_find "$@"
	say "$FOUND"
}

# spec_gives SPEC NAME [DEFAULT]
spec_gives() {
	spec_find "$@"
	[ "$FOUND" ]
}

# spec_has SPEC NAME: the switch is on.
spec_has() {
	spec_find "$@"
	is_among "$FOUND" "on 1 y yes true"
}

# is_wired SPEC: straight to the GPIO pins.
is_wired() {
	[ "${1%%,*}" = lcd1602 ]
}

is_backpack() {
	[ "${1%%,*}" = lcd1602-i2c ]
}

# is_read SPEC: a backpack whose module the driver tries to read. Pins that are
# given may have taken the place of R/W.
is_read() {
	board_fact "$1" chip && [ "$FOUND" = PCF8574 ] && ! spec_has "$1" write_only &&
		{ [ "$1" = "${1#*,pin_}" ] || spec_gives "$1" pin_rw; }
}

spec_preset() {
	local name

	for name in $PRESETS; do
		! spec_has "$1" "$name" || say "$name"
	done
}

# find_address SPEC: sets ADDRESS to two hex digits. The firmware reads a bare number as decimal.
find_address() {
	spec_gives "$1" addr || { board_fact "$1" at && FOUND=0x${FOUND%% *}; }
	case $FOUND in
	0x[0-9a-f][0-9a-f]) ADDRESS=${FOUND#0x} ;;
	*) ADDRESS=$(printf %02x "$FOUND" 2>/dev/null) ;;
	esac
}

spec_address() {
	find_address "$1"
	say "$ADDRESS"
}

spec_columns() {
	board_fact "$1" size || FOUND=16
	spec_find "$1" display_width "${FOUND%x*}"
	spec_get "$1" columns "$FOUND"
}

spec_rows() {
	spec_find "$1" display_height 2
	spec_get "$1" rows "$FOUND"
}

# spec_pins SPEC: a line "PARAMETER PIN" for each GPIO or expander pin that it needs.
spec_pins() {
	local spec=$1 signal

	board_fact "$spec" pins && [ "$FOUND" != fixed ] || return 0
	# shellcheck disable=SC2086 # a word for each pin
	set -- $FOUND
	case $spec in
	*,pin_d[0-3]=*) set -- "$@" 22 23 24 25 ;;
	*) ! spec_has "$spec" 8bit || set -- "$@" 22 23 24 25 ;;
	esac
	for signal in rs en d4 d5 d6 d7 d0 d1 d2 d3 en2 rw bl red green blue; do
		! spec_gives "$spec" "pin_$signal" "${1-}" || say "pin_$signal $FOUND"
		[ $# = 0 ] || shift
	done
}

# spec_items SPEC: its parameters, one a line, each once and under its usual name.
spec_items() {
	say "$1" | awk -F , '{
		for (i = 2; i <= NF; i++) {
			sub(/^display_width=/, "columns=", $i)
			sub(/^display_height=/, "rows=", $i)
			split($i, half, "=")
			if (!(half[1] in item))
				order[++count] = half[1]
			item[half[1]] = $i
		}
		for (i = 1; i <= count; i++)
			print item[order[i]]
	}'
}

# spec_meaning SPEC: the same for two that differ only in order, spelling or defaults.
spec_meaning() {
	local address=''

	is_wired "$1" || address=,addr=$(spec_address "$1")
	say "${1%%,*}"
	spec_items "$1,columns=$(spec_columns "$1"),rows=$(spec_rows "$1")$address" |
		sed -E 's/=(on|1|y|yes|true)$//; s/=(off|n|no|false)$/=0/' | sort
}

# mean_the_same SPEC SPEC
mean_the_same() {
	[ "$1" != "$2" ] || return 0
	[ "${1%%,*}" = "${2%%,*}" ] && [ "$(spec_meaning "$1")" = "$(spec_meaning "$2")" ]
}

# The rest change SPEC, in which no name stands twice.

spec_unset() {
	case $SPEC, in
	*",$1="* | *",$1,"*) SPEC=$(say "$SPEC," | sed "s/,$1\(=[^,]*\)\{0,1\},/,/; s/,$//") ;;
	esac
}

# spec_set NAME [VALUE]. A preset goes first, since it overwrites what is before it.
spec_set() {
	local overlay=${SPEC%%,*}

	spec_unset "$1"
	if is_among "$1" "$PRESETS"; then
		SPEC=$overlay,$1${SPEC#"$overlay"}
	else
		SPEC=$SPEC,$1${2:+=$2}
	fi
}

spec_set_overlay() {
	SPEC=$1${SPEC#"${SPEC%%,*}"}
}
