# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# What the overlays and the driver accept. The firmware passes over a wrong
# parameter in silence, so each is checked here, before anything is changed.

# The switches that name the controller of a parallel module.
CONTROLLERS="ws0010 st7066u ks0066 splc780d"

# set_number NAME VALUE MIN MAX. The firmware would read a leading 0 as octal.
set_number() {
	is_number "$2" "$3" "$4" || die "$1 must be a number from $3 to $4, not \"$2\"."
	set -- "$1" "${2#"${2%%[!0]*}"}"
	spec_set "$1" "${2:-0}"
}

# set_word NAME VALUE CHOICES
set_word() {
	case $2 in
	'' | *' '*) ;;
	*) is_among "$2" "$3" && spec_set "$1" "$2" && return ;;
	esac
	die "$1 must be one of: $3. It is \"$2\"."
}

# set_name NAME VALUE LENGTH PUNCTUATION
set_name() {
	if ! is_number ${#2} 1 "$3" || [ "$(printf %s "$2" | tr -d "A-Za-z0-9$4" | wc -c)" != 0 ]; then
		die "$1 must be 1 to $3 letters, digits or any of \"$4\". It is \"$2\"."
	fi
	spec_set "$1" "$2"
}

# set_switch NAME VALUE
set_switch() {
	case $2 in
	on | 1 | y | yes | true) spec_set "$1" ;;
	off | 0 | n | no | false)
		spec_unset "$1"
		SWITCHED_OFF="${SWITCHED_OFF-} $1"
		# The one switch that a board's name may have turned on.
		[ "$1" != bl_active_low ] || spec_set "$1" 0
		;;
	*) die "$1 must be on or off, not \"$2\"." ;;
	esac
}

# parse_address TEXT: always hex, as i2cdetect prints it.
parse_address() {
	case ${1#0[xX]} in
	[0-7][0-9a-fA-F]) printf '0x%02x\n' "0x${1#0[xX]}" ;;
	*) return 1 ;;
	esac
}

set_address() {
	local address

	address=$(parse_address "$1") ||
		die "\"$1\" is not an I2C address. Give two hex digits, such as 0x27 or 3f."
	spec_set addr "$address"
}

is_size() {
	is_number "${1%%[xX]*}" 1 40 && is_number "${1#*[xX]}" 1 4 && [ "$1" != "${1#*[xX]}" ]
}

set_size() {
	is_size "$1" || die "\"$1\" is not a size. Give columns (1 to 40) and rows (1 to 4)," \
		"such as 16x2 or 20x4."
	set_number columns "${1%%[xX]*}" 1 40
	set_number rows "${1#*[xX]}" 1 4
}

# set_parameter NAME[=VALUE]
set_parameter() {
	local name=${1%%=*} value=''

	[ "$name" = "$1" ] || value=${1#*=}
	case $name in
	'' | *' '*) false ;;
	*) is_among "$name" "$PARAMETERS" ;;
	esac || die "no overlay has the parameter \"$name\". See overlays.rst in the manual."

	case $name in
	addr) set_address "$value" ;;
	columns | display_width) set_number columns "$value" 1 40 ;;
	rows | display_height) set_number rows "$value" 1 4 ;;
	pin_*) set_number "$name" "$value" 0 27 ;;
	buffer_width) set_number "$name" "$value" 1 64 ;;
	contrast) set_number "$name" "$value" 0 255 ;;
	oscillator_hz) set_number "$name" "$value" 20000 2000000 ;;
	refresh_ms) set_number "$name" "$value" 0 3600000 ;;
	font_height) set_word "$name" "$value" "8 11" ;;
	row_layout) set_word "$name" "$value" "split linear" ;;
	rom) set_word "$name" "$value" "a00 a02 0b 0d 0e cyrillic us2066-c" ;;
	label) set_name "$name" "$value" 32 _.+- ;;
	node_name) set_name "$name" "$value" 31 @_.+- ;;
	i2c-path) set_name "$name" "$value" 81 /@_.+- ;;
	"$1") set_switch "$name" on ;;
	*) set_switch "$name" "$value" ;;
	esac
}

# Prints why the size cannot work with the other parameters, if it cannot.
size_fault() {
	local columns rows layout=linear width

	columns=$(spec_columns "$SPEC")
	rows=$(spec_rows "$SPEC")
	[ "${columns}x$rows" != 16x1 ] || layout="split"
	spec_find "$SPEC" row_layout $layout
	layout=$FOUND
	spec_find "$SPEC" buffer_width "$columns"
	width=$FOUND

	if [ "$rows" -gt 2 ] && [ "$columns" -gt 20 ] &&
		! is_among pin_en2 "$(parameters_of "${SPEC%%,*}")"; then
		say "with 3 or 4 rows, that controller has at most 20 columns."
	elif spec_gives "$SPEC" pin_en2; then
		[ "$rows" -gt 2 ] || say "pin_en2 is for a module of 3 or 4 rows."
	elif [ "$rows" -gt 2 ] && [ "$columns" -gt 20 ]; then
		say "a ${columns}x$rows module has a second E line: give its pin with pin_en2=N."
	elif [ "$rows" -gt 2 ] && ! is_number "$width" "$columns" $((40 - columns)); then
		say "buffer_width must be from $columns to $((40 - columns)) at this size."
	fi
	if [ "$layout" = split ] && [ $((rows > 1 || columns % 2)) = 1 ]; then
		say "row_layout=split needs one row of an even width."
	elif [ "$(spec_get "$SPEC" font_height)" = 11 ] && [ "$rows,$layout" != 1,linear ]; then
		say "font_height=11 needs one row, and row_layout=linear."
	fi
}

check_names() {
	local overlay=${SPEC%%,*} known item

	known=$(parameters_of "$overlay")
	for item in $(spec_items "$SPEC"); do
		is_among "${item%%=*}" "$known" ||
			die "${item%%=*} is not a parameter of the overlay $overlay."
	done
	case $(spec_preset "$SPEC") in
	*"$NL"*) die "name only one of: $(spec_preset "$SPEC" | xargs)" ;;
	esac
}

check_pins() {
	local fault pins=header_pins last=27

	is_wired "$SPEC" || pins=spec_pins last=7
	fault=$($pins "$SPEC" | awk -v last=$last '
		$2 > last { print $1 " must be from 0 to " last " on a backpack."; exit }
		$2 in user { print user[$2] " and " $1 " are both pin " $2 "."; exit }
		{ user[$2] = $1 }')
	[ -z "$fault" ] || die "$fault"
	if [ $last = 27 ] && spec_has "$SPEC" bus_readable; then
		spec_gives "$SPEC" pin_rw || die "bus_readable needs pin_rw."
	fi
}

check_board() {
	local colour count=0

	if board_fact "$SPEC" pins && [ "$FOUND" = fixed ]; then
		case $SPEC in
		*,pin_* | *,bl_active_low*) die "the pins of $(spec_preset "$SPEC") cannot be changed." ;;
		esac
	fi
	! spec_has "$SPEC" keyboard || board_fact "$SPEC" buttons ||
		die "keyboard is for a board with buttons:" "$(list_products_with buttons on)"
	for colour in red green blue; do
		! spec_gives "$SPEC" pin_$colour || count=$((count + 1))
	done
	[ $((count % 3)) = 0 ] || die "give all of pin_red, pin_green and pin_blue, or none."
}

check_address() {
	local address ranges

	! is_wired "$SPEC" || return 0
	address=$(spec_address "$SPEC")
	if ! is_backpack "$SPEC"; then
		# An address translator may move a module.
		[ "${SPEC%%,*}" != lcd1602-aip31068 ] || refuse_light_address "$address"
		is_number $((0x$address)) 8 119 || die "0x$address is a reserved address."
	elif ! can_be_at "$SPEC" "$address"; then
		board_fact "$SPEC" at
		ranges=$(say "${FOUND#* }" | sed 's/ / or /g; s/\(..\)-/0x\1 to 0x/g')
		die "that backpack is at $ranges, not at 0x$address."
	elif [ "$address" = 3e ] && ! spec_has "$SPEC" write_only; then
		die "0x3e is usually a module with no backpack, which a read can hang." \
			"Give --aip31068 or --st7032. If it is a backpack, add write_only."
	fi
}

# A WS0010 has the font tables in one chip, and two of them need eight data lines.
check_ws0010() {
	local name tables="a00 cyrillic"

	for name in ${CONTROLLERS#ws0010}; do
		! spec_has "$SPEC" "$name" || die "name only one of: ws0010 $name"
	done
	[ "$(spec_get "$SPEC" font_height)" != 11 ] || die "a WS0010 has no font_height=11."
	! spec_pins "$SPEC" | grep -q ^pin_d0 || tables="$tables 0e 0b"
	is_among "$(spec_get "$SPEC" rom a00)" "$tables" ||
		die "rom must be one of these on that WS0010: $tables. 0e and 0b need 8bit."
}

check_controller() {
	! spec_has "$SPEC" ws0010 || check_ws0010
	! spec_gives "$SPEC" contrast || set_number contrast "$FOUND" 0 "$(most_contrast)"
}

most_contrast() {
	board_fact "$SPEC" contrast && say "$FOUND"
}

check_spec() {
	check_names
	check_board
	check_pins
	check_address
	check_controller
	[ -z "$(size_fault)" ] || die "$(size_fault)"
}
