# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034 # the other files read these variables
# The command line.

usage() {
	cat <<-END
	Usage: lcd1602-setup [OPTION...] [NAME=VALUE | NAME]...

	Set up a character LCD on a Raspberry Pi. It asks what it cannot find out.

	  --address 0x3f  the I2C address, which is always hex; by itself, of a backpack
	  --gpio          a module wired straight to the GPIO pins
	  --aip31068      an I2C module with that controller (Waveshare, Grove, DFRobot)
	  --st7032        an I2C module with that controller (Akizuki, Midas)
	  --us2066        an I2C OLED with that controller or an SSD1311 (Newhaven, Akizuki)
	  --size 20x4     columns and rows; the default is 16x2
	  NAME=VALUE      an overlay parameter, such as rom=a02 or pin_rs=25
	  NAME            an overlay switch, such as mjkdz, waveshare_rgb, ws0010 or 3v3
	  --yes           ask nothing
	  --take-over     replace a line that you wrote for the same display
	  --status        switch on the service that shows the address, the load and a clock
	  --no-status     switch it off
	  --root DIR      set up the system image mounted at DIR, and touch no hardware
	  --check         change nothing; say what is wrong and what to do
	  --remove        take the lines that it wrote out again
	END
}

set_action() {
	[ "$ACTION" = set_up ] || [ "$ACTION" = "$1" ] || die "give only one of --check and --remove."
	ACTION=$1
}

set_status() {
	[ "${STATUS:-$1}" = "$1" ] || die "give only one of --status and --no-status."
	STATUS=$1
}

set_kind() {
	[ -z "${SPEC%%,*}" ] || [ "${SPEC%%,*}" = "$1" ] ||
		die "give only one of --gpio, --aip31068, --st7032 and --us2066."
	spec_set_overlay "$1"
}

set_root() {
	[ -d "$1" ] || die "--root: \"$1\" is not a directory."
	ROOT=$(readlink -f -- "$1")
	ROOT=${ROOT%/}
	IMAGE=yes
}

# set_parameters LIST: separated by commas, as in config.txt.
set_parameters() {
	local rest="$1,"

	while [ "$rest" ]; do
		set_parameter "${rest%%,*}"
		rest=${rest#*,}
	done
}

# set_option NAME VALUE
set_option() {
	case $1 in
	--address) set_address "$2" ;;
	--size) set_size "$2" ;;
	--root) set_root "$2" ;;
	esac
}

read_options() {
	ACTION=set_up SPEC='' ROOT='' IMAGE='' YES='' TAKE_OVER='' SWITCHED_OFF='' STATUS=''
	while [ $# -gt 0 ]; do
		case $1 in
		--address | --size | --root)
			[ $# -gt 1 ] || die "$1 needs a value."
			set_option "$1" "$2"
			shift
			;;
		--address=* | --size=* | --root=*) set_option "${1%%=*}" "${1#*=}" ;;
		--gpio) set_kind lcd1602 ;;
		--aip31068 | --st7032 | --us2066) set_kind "lcd1602-${1#--}" ;;
		--check | --remove) set_action "${1#--}" ;;
		--status) set_status on ;;
		--no-status) set_status off ;;
		--take-over) TAKE_OVER=yes ;;
		--yes | -y) YES=yes ;;
		--help | -h) usage && exit ;;
		-*) die "there is no option $1. See lcd1602-setup --help." ;;
		*) set_parameters "$1" ;;
		esac
		shift
	done

	[ "$ACTION" = set_up ] || [ -z "$SPEC" ] || die "--$ACTION takes no description of a display."
	[ "$ACTION" != check ] || [ -z "$STATUS" ] ||
		die "--check changes nothing, so it cannot switch the service."
	! is_wired "$SPEC" || ! spec_gives "$SPEC" addr ||
		die "give only one of --gpio and --address."
}
