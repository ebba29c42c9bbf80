#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# lcd1602-run: preload the library, set a variable for each option, and become the program.
# Its other variables are local or have its name in theirs, so that none of the caller's changes.

usage() {
	cat <<'END'
Usage: lcd1602-run [OPTION...] PROGRAM [ARG...]

Run a program that was written for an I2C backpack on a display of the lcd1602
driver. With no option, it finds the display's own backpack where that really
is. For any other display, it finds the usual backpack at 0x27 on bus 1.

  --display NAME  the display, such as lcd1602-door, if there are several
  --bus N         the bus on which the program looks, as in /dev/i2c-N
  --address A     the address at which it looks, such as 0x3f
  --board NAME    the board that it was written for:
                  usual, mjkdz, electrofun, joyit, adafruit or pi_plate
  --pins RS,RW,E,DB4,DB5,DB6,DB7,LIGHT
                  the pins of a PCF8574 instead, such as 6,5,4,0,1,2,3,7:low.
                  RW and LIGHT may be -, and :low marks an active-low light.
  --version       print the version
  --help          print this

Put sudo before lcd1602-run, not after it. See man lcd1602-run for more.
END
}

tell() {
	printf 'lcd1602-run: %s\n' "$*" >&2
}

# die STATUS MESSAGE
die() {
	tell "$2"
	exit "$1"
}

# The command is USR/bin/lcd1602-run, or tools/run/main.sh in a checkout.
own_folder() {
	dirname "$(readlink -f "$0")"
}

is_checkout() {
	[ -e "$(own_folder)/../install/dkms.conf" ]
}

print_version() {
	local version

	if is_checkout; then
		version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"$/\1/p' "$(own_folder)/../install/dkms.conf")
	else
		version=$(cat "$(own_folder)/../share/lcd1602/version" 2>/dev/null) ||
			die 1 "the version is unknown, since the driver is not installed"
	fi
	echo "lcd1602-run $version"
}

# No pin may come twice.
is_pin_list() {
	local pin

	case $1 in
	[0-7],[-0-7],[0-7],[0-7],[0-7],[0-7],[0-7],[-0-7]) ;;
	[0-7],[-0-7],[0-7],[0-7],[0-7],[0-7],[0-7],[0-7]:low) ;;
	*) return 1 ;;
	esac
	for pin in 0 1 2 3 4 5 6 7; do
		case $1 in *$pin*$pin*) return 1 ;; esac
	done
}

# check_value OPTION VALUE: options.c takes the same values.
check_value() {
	case $1 in
	--display)
		case ${2#/dev/} in '' | */*) ;; *) return ;; esac
		die 2 "--display must name a display, such as lcd1602, not '$2'" ;;
	--bus)
		case $2 in '' | *[!0-9]* | ???????*) ;; *) return ;; esac
		die 2 "--bus must be the number of a bus, such as 1, not '$2'" ;;
	--address)
		case ${2#0[xX]} in 0[3-9a-fA-F] | [1-6][0-9a-fA-F] | 7[0-7]) return ;; esac
		die 2 "--address must be from 0x03 to 0x77, not '$2'" ;;
	--board)
		case $2 in usual | mjkdz | electrofun | joyit | adafruit | pi[-_]plate) return ;; esac
		case $2 in pcf8574 | mcp23008 | mcp23017) return ;; esac
		die 2 "--board must be usual, mjkdz, electrofun, joyit, adafruit or pi_plate, not '$2'" ;;
	--pins)
		is_pin_list "$2" && return
		die 2 "--pins must be eight different pins from 0 to 7, such as 0,1,2,4,5,6,7,3, not '$2'" ;;
	esac
}

# set_option OPTION VALUE. A board or pins replace both of those that were inherited.
set_option() {
	check_value "$1" "$2"
	case $1 in
	--display) export LCD1602_RUN_DISPLAY="$2" ;;
	--bus) export LCD1602_RUN_BUS="$2" ;;
	--address) export LCD1602_RUN_ADDRESS="$2" ;;
	--board) export LCD1602_RUN_BOARD="$2" && unset LCD1602_RUN_PINS ;;
	--pins) export LCD1602_RUN_PINS="$2" && unset LCD1602_RUN_BOARD ;;
	esac
}

# Sets $lcd1602_run_words to the number of words before the program.
read_options() {
	local all=$# given=

	while :; do
		case ${1-} in
		--display | --bus | --address | --board | --pins)
			[ $# -gt 1 ] || die 2 "$1 needs a value"
			set_option "$1" "$2"
			given="$given $1"
			shift ;;
		--display=* | --bus=* | --address=* | --board=* | --pins=*)
			set_option "${1%%=*}" "${1#*=}"
			given="$given ${1%%=*}" ;;
		-h | --help) usage && exit ;;
		--version) print_version && exit ;;
		--) shift && break ;;
		-*) die 2 "there is no option $1; see lcd1602-run --help" ;;
		*) break ;;
		esac
		shift
	done
	case $given in
	*--board*--pins* | *--pins*--board*) die 2 "give --board or --pins, but not both" ;;
	esac
	[ $# -gt 0 ] || die 2 "give a program to run, as in: lcd1602-run python3 script.py"
	lcd1602_run_words=$((all - $#))
}

preload() {
	local folder library=liblcd1602-run.so

	folder=$(own_folder)
	if is_checkout; then
		folder=${LCD1602_BUILD:-${folder%/*/*}/build}
		[ -r "$folder/$library" ] || die 125 "there is no $folder/$library; run make preload"
	else
		folder=${folder%/*}/lib/lcd1602
		[ -r "$folder/$library" ] || die 125 "there is no $folder/$library; install it again"
	fi
	folder=$(readlink -f "$folder")

	# The loader splits LD_PRELOAD at spaces too, but not its search path.
	case $folder in
	*:*) die 125 "the loader cannot take the colon in $folder" ;;
	*\ *) export LD_LIBRARY_PATH="$folder${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}" ;;
	*) library=$folder/$library ;;
	esac
	case :${LD_PRELOAD-}: in
	*:"$library":*) ;;
	*) export LD_PRELOAD="${LD_PRELOAD:+$LD_PRELOAD:}$library" ;;
	esac
}

# Print the file that exec will run. "command -v" would name a built-in of the shell instead.
find_program() {
	local folder rest=$PATH:

	case $1 in */*) [ -e "$1" ] && printf '%s\n' "$1"; return ;; esac
	while [ "$rest" ]; do
		folder=${rest%%:*} rest=${rest#*:}
		[ -f "${folder:-.}/$1" ] && [ -x "${folder:-.}/$1" ] &&
			printf '%s\n' "${folder:-.}/$1" && return
	done
	return 1
}

# A little-endian ELF file is static if none of its program headers has the type PT_INTERP, 3.
is_static() {
	od -An -v -t u1 -N 2048 "$1" 2>/dev/null | awk '
		function half(at) { return byte[at] + 256 * byte[at + 1] }
		{ for (i = 1; i <= NF; i++) byte[count++] = $i }
		END {
			if (byte[0] byte[1] byte[2] byte[3] byte[5] != "1276976701")
				exit 1
			wide = byte[4] == 2
			for (i = 0; i < half(wide ? 56 : 44); i++) {
				at = half(wide ? 32 : 28) + i * half(wide ? 54 : 42)
				if (at >= count || half(at) == 3 && !half(at + 2))
					exit 1
			}
		}'
}

has_capabilities() {
	[ "$(PATH=$PATH:/usr/sbin getcap "$1" 2>/dev/null)" ] && [ "$(id -u)" != 0 ]
}

# Such a program is still run, since one that it starts may get the library after all.
check_program() {
	local file

	file=$(find_program "$1") || die 127 "there is no program $1"
	if [ ! -f "$file" ] || [ ! -x "$file" ]; then die 126 "$1 is not executable"; fi
	case ${1##*/} in
	sudo | doas | pkexec)
		tell "this cannot work, since ${1##*/} drops the library; write: ${1##*/} lcd1602-run PROGRAM"
		return ;;
	esac
	if [ -u "$file" ] || [ -g "$file" ]; then
		tell "this cannot work for $1, since a set-uid or set-gid program takes no library"
	elif has_capabilities "$(readlink -f "$file")"; then
		tell "this cannot work for $1, since a program with capabilities takes no library"
	elif is_static "$file"; then
		tell "this cannot work for $1, since a statically linked program takes no library"
	fi
}

read_options "$@"
shift "$lcd1602_run_words"
check_program "$1"
preload
# BusyBox's shell would run its own applet of that name.
case $(command -v -- "$1") in */*) exec "$@" ;; esac
lcd1602_run_file=$(find_program "$1")
shift
exec "$lcd1602_run_file" "$@"
