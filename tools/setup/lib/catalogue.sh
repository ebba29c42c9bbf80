# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034 # the other files read these variables
# What there is to set up: the products of the file "catalogue", and the overlays
# and their parameters, which installing has copied from the overlays themselves.

# Rows of "LINE|,FACTS,|NAME". A product's facts follow those that it inherits.
CATALOGUE=$(awk -F ' *[|] *' '
	/^(#|$)/ { next }
	{ line[++count] = $1; facts[$1] = $2; name[$1] = $3 }
	END {
		for (i = 1; i <= count; i++) {
			overlay = key = line[i]
			inherits = sub(/,.*/, "", overlay) && facts[key] !~ /(^|,)controller(,|$)/
			print key "|," (inherits ? facts[overlay] "," : "") facts[key] ",|" name[key]
		}
	}' "$LIB/catalogue")

# The switches that name a product, of which a line can have one.
PRESETS=
while IFS='|' read -r line facts _; do
	case $line,$facts in
	*,controller,*) ;;
	*,*,,*) PRESETS="$PRESETS${line#*,} " ;;
	esac
done <<-END
$CATALOGUE
END

OVERLAYS='' PARAMETERS=''
while read -r overlay names; do
	OVERLAYS="$OVERLAYS$overlay " PARAMETERS="$PARAMETERS$names "
done <"$LIB/parameters"

# parameters_of OVERLAY
parameters_of() {
	sed -n "s/^$1 //p" "$LIB/parameters"
}

# board_fact SPEC KEY: sets FOUND, and fails if no row of that spec has the fact.
board_fact() {
	local IFS="$NL" overlay="${1%%,*}" row line facts=''

	for row in $CATALOGUE; do
		case $row in
		"$overlay|"*) row=${row#*|} && facts=${row%|*}$facts ;;
		"$overlay,"*)
			line=${row%%|*}
			! spec_has "$1" "${line#*,}" || { row=${row#*|} && facts=$facts${row%|*}; }
			;;
		esac
	done
	spec_gives "$facts" "$2"
}

# products KEY VALUE: the LINE of each that has this fact.
products() {
	local IFS="$NL" row

	for row in $CATALOGUE; do
		spec_find "${row#*|}" "$1"
		[ "$FOUND" != "$2" ] || say "${row%%|*}"
	done
}

# products_of OVERLAY
products_of() {
	say "$CATALOGUE" | cut -d '|' -f 1 | grep -E "^$1(,|$)"
}

# product_name LINE
product_name() {
	local IFS="$NL" row

	for row in $CATALOGUE; do
		[ "${row%%|*}" != "$1" ] || say "${row##*|}"
	done
}

# list_products LINE...: for a message, each with the word that chooses it.
list_products() {
	local line

	for line; do
		case $line in
		*,*) printf '    %-15s %s\n' "${line#*,}" "$(product_name "$line")" ;;
		esac
	done
}

# list_products_with KEY VALUE
list_products_with() {
	# shellcheck disable=SC2046 # a word for each product
	list_products $(products "$@")
}

# is_module_device DIR: the I2C device is that of a product with no backpack.
is_module_device() {
	local name

	read -r name <"$1/name"
	name=$(products is "$name")
	[ "$name" ] && ! is_backpack "$name"
}

# overlay_of PRESET
overlay_of() {
	say "$CATALOGUE" | sed -n "s/,$1|.*//p"
}

# can_be_at SPEC ADDRESS: in two hex digits.
can_be_at() {
	local range

	board_fact "$1" at || return
	for range in $FOUND; do
		[ $((0x$2 < 0x${range%-*} || 0x$2 > 0x${range#*-})) = 1 ] || return 0
	done
	return 1
}

# backpacks_at ADDRESS [CHIP]: the LINE of each board that can be there.
backpacks_at() {
	local line

	for line in $(products menu backpack); do
		board_fact "$line" chip
		[ "$FOUND" != "${2:-$FOUND}" ] || ! can_be_at "$line" "$1" || say "$line"
	done
}

# is_shared_by_chips ADDRESS: boards with more than one kind of expander can be there.
is_shared_by_chips() {
	local line usual

	board_fact lcd1602-i2c chip
	usual=$(products chip "$FOUND")
	for line in $(products menu backpack); do
		case $NL$usual$NL in
		*"$NL$line$NL"*) ;;
		*) ! can_be_at "$line" "$1" || return 0 ;;
		esac
	done
	return 1
}
