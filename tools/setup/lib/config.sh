# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034,SC2153 # the files share these variables
# Reading and rewriting the boot configuration.

TAKEN=''

# The sections that are certainly for another board. An image may boot on any.
foreign_sections() {
	local early="[pi0][pi0w][pi02][pi1][pi2][pi3][pi3+][cm0][cm1][cm3][cm3+]"
	local four="[pi4][pi400][cm4][cm4s]" five="[pi5][pi500][cm5]"

	case $(board_model) in
	*"Pi 5"* | *"Module 5"*) say "$early$four" ;;
	*"Pi 4"* | *"Module 4"*) say "$early$five" ;;
	Raspberry*) say "$four$five" ;;
	esac
}

# read_settings FILE: in the form that read.awk describes.
read_settings() {
	BOOT=$BOOT FILE=$1 TAKEN=$TAKEN awk -v overlays="$OVERLAYS" -v parameters="$PARAMETERS" \
		-v foreign="$(foreign_sections)" -f "$LIB/block.awk" -f "$LIB/read.awk"
}

# Sets SETTINGS, and from those: OLD, the spec in our own block; OTHER_DISPLAYS, a
# word "FILE:LINE|SPEC" for each that somebody else set up; OTHER_OVERLAYS, the
# spec of each other overlay; and TAKEN_FROM, the files with the line that is taken.
load_settings() {
	local where owner applies key value

	SETTINGS='' OLD='' OTHER_DISPLAYS='' OTHER_OVERLAYS='' TAKEN_FROM=''
	[ -z "$BOOT" ] || SETTINGS=$(read_settings config.txt)
	while read -r where owner applies _ key value _; do
		case $owner,$applies,$key in
		own,*,display) OLD=${OLD:-$value} ;;
		taken,*) [ "${where%:*}" = config.txt ] || TAKEN_FROM="$TAKEN_FROM ${where%:*}" ;;
		*,never,*) ;;
		*,display) OTHER_DISPLAYS="$OTHER_DISPLAYS $where|$value" ;;
		*,dtoverlay) OTHER_OVERLAYS="$OTHER_OVERLAYS $value" ;;
		esac
	done <<-END
	$SETTINGS
	END
}

settings() {
	say "$SETTINGS"
}

# other_overlays NAME: the spec of each.
other_overlays() {
	local spec

	for spec in $OTHER_OVERLAYS; do
		[ "${spec%%,*}" != "$1" ] || say "$spec"
	done
}

# taken_lines FILE: their numbers.
taken_lines() {
	read_settings "$1" | sed -n 's|^/.*:\([0-9]*\) taken .*|\1|p' | xargs
}

# Prints why the firmware cannot be expected to read the file, if it cannot.
encoding_fault() {
	# The NULs as 0, the line feeds as n and the carriage returns as r.
	set -- "$1" "$(tr -cd '\0\n\r' <"$1" | tr '\0\n\r' 0nr)"
	if [ "$2" != "${2#*0}" ]; then
		say "$1 has NUL bytes, as UTF-16 does. Save it as plain ASCII or UTF-8."
	elif [ "$2" = "${2#*n}" ] && [ ${#2} -gt 1 ]; then
		say "$1 ends its lines with CR alone. Save it with LF or CR LF."
	fi
}

# need_editable FILE
need_editable() {
	case $(readlink -f "$1") in
	"$ROOT"/*) ;;
	*) die "$1 is not within $ROOT/. Is the whole system mounted there?" ;;
	esac
	[ -w "${1%/*}" ] || die "cannot write to ${1%/*}. It takes root, and a" \
		"file system that is not mounted read-only."
	[ ! -e "$1" ] || [ -z "$(encoding_fault "$1")" ] || die "$(encoding_fault "$1")"
}

# rewritten FILE SPEC
rewritten() {
	local unended=0 switch_bus=0 taken=''

	[ -z "$(tail -c 1 "$1")" ] || unended=$(($(wc -l <"$1") + 1))
	[ -z "$TAKEN" ] || taken=$(taken_lines "$1")
	! needs_i2c_vc "$2" || switch_bus=1
	awk -v parameters="$PARAMETERS" -v spec="$2" -v unended=$unended -v switch_bus=$switch_bus \
		-v taken="$taken" -f "$LIB/block.awk" -f "$LIB/write.awk" <"$1"
}

# update_file FILE SPEC: a power cut leaves either the old file or the new one.
update_file() {
	local file new old=/dev/null

	file=$(readlink -f "$1")
	new=$file.lcd1602-new
	[ ! -e "$file" ] || old=$file
	[ "$2$TAKEN" ] || grep -q '# lcd1602-setup: ' "$old" || return 0
	! rewritten "$old" "$2" | cmp -s - "$old" || return 0

	# The first copy gives the new file the old one's permissions.
	if cp "$old" "$new" && rewritten "$old" "$2" >"$new" &&
		{ [ ! -e "$file" ] || cp "$file" "$file.lcd1602.bak"; } &&
		sync "$new" && mv -f "$new" "$file"; then
		sync "${file%/*}"
		[ "$old" = /dev/null ] || say "The old file is kept as $file.lcd1602.bak."
	else
		rm -f "$new"
		die "cannot replace $file, which is as it was. Is its file system full?"
	fi
}

# write_config SPEC: an empty one only removes. On Debian the generated file
# gets what the next kernel update will give it, so one reboot is enough.
write_config() {
	local file other

	umask 022
	update_file "$SOURCE" "$1"
	[ "$SOURCE" = "$CONFIG" ] || update_file "$CONFIG" "$1"
	for file in $TAKEN_FROM; do
		update_file "$BOOT/$file" ""
	done

	[ -z "$TAKEN" ] || say "Took over: dtoverlay=$TAKEN"
	if [ "$OLD" ] && [ "$OLD" != "$1" ]; then
		say "Took out of $SOURCE: dtoverlay=$OLD"
	fi
	if [ "$1" ]; then
		say "$SOURCE has: dtoverlay=$1"
	elif [ -z "$OLD" ]; then
		say "$SOURCE has no display from lcd1602-setup."
	fi
	for other in $OTHER_DISPLAYS; do
		say "Left alone, in ${other%%|*}: dtoverlay=${other#*|}"
	done
}
