# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2153 # the other files set those variables
# Reading and rewriting the boot configuration.

TAKEN='' FOREIGN=''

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

# settings [FILE]: in the form that read.awk describes.
settings() {
	[ -z "$BOOT" ] || BOOT=$BOOT FILE=${1:-config.txt} TAKEN=$TAKEN awk -v overlays="$OVERLAYS" \
		-v parameters="$PARAMETERS" -v foreign="$FOREIGN" -f "$LIB/block.awk" -f "$LIB/read.awk"
}

own_spec() {
	settings | awk '$2 == "own" && $5 == "display" { print $6; exit }'
}

# A line "FILE:LINE SPEC" for each display that somebody else set up.
other_displays() {
	settings | awk '$2 == "other" && $3 != "never" && $5 == "display" { print $1, $6 }'
}

# other_overlays PATTERN: the spec of each other overlay with such a name.
other_overlays() {
	settings | awk -v name="^$1(,|$)" '$3 != "never" && $5 == "dtoverlay" && $6 ~ name { print $6 }'
}

# The files besides config.txt that hold the line that is taken over.
taken_includes() {
	[ -z "$TAKEN" ] || settings | awk '$2 == "taken" { sub(/:[0-9]+$/, "", $1); print $1 }' |
		sort -u | grep -vx config.txt
}

# taken_lines FILE: their numbers.
taken_lines() {
	[ -z "$TAKEN" ] || settings "$1" |
		sed -n 's|^/.*:\([0-9]*\) taken .*|\1|p' | xargs
}

# Prints why the firmware cannot be expected to read the file, if it cannot.
encoding_fault() {
	if [ "$(tr -cd '\0' <"$1" | wc -c)" != 0 ]; then
		say "$1 has NUL bytes, as UTF-16 does. Save it as plain ASCII or UTF-8."
	elif [ "$(wc -l <"$1")" = 0 ] && [ "$(tr -cd '\r' <"$1" | wc -c)" -gt 1 ]; then
		say "$1 ends its lines with CR alone. Save it with LF or CR LF."
	fi
}

# need_editable FILE...
need_editable() {
	local file

	for file; do
		case $(readlink -f "$file") in
		"$ROOT"/*) ;;
		*) die "$file is not within $ROOT/. Is the whole system mounted there?" ;;
		esac
		[ -w "${file%/*}" ] || die "cannot write to ${file%/*}. It takes root, and a" \
			"file system that is not mounted read-only."
		[ ! -e "$file" ] || [ -z "$(encoding_fault "$file")" ] || die "$(encoding_fault "$file")"
	done
}

# rewritten FILE SPEC
rewritten() {
	local unended=0 switch_bus=0 taken

	[ -z "$(tail -c 1 "$1")" ] || unended=$(($(wc -l <"$1") + 1))
	taken=$(taken_lines "$1")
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
	local file

	umask 022
	update_file "$SOURCE" "$1"
	[ "$SOURCE" = "$CONFIG" ] || update_file "$CONFIG" "$1"
	for file in $(taken_includes); do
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
	other_displays | while read -r where spec; do
		say "Left alone, in $where: dtoverlay=$spec"
	done
}
