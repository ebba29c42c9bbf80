#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The guest's stand-in for Raspberry Pi's dtoverlay, since its kernel cannot load
# an overlay. An I2C display comes through new_device, so of the parameters only
# the address and the size have an effect. The GPIO display is bound. Every load
# is noted in /tmp/loads.
set -e

read -r BUS </tmp/bus
GPIO=/sys/bus/platform/drivers/lcd1602
# The one overlay that is loaded: its device, its name and its parameters.
STATE=/tmp/overlay

load() {
	local name=$1 list='' parameter addr=0x3e columns=16 rows=2

	[ ! -e $STATE ] && [ -e "/boot/firmware/overlays/$name.dtbo" ] || exit 1
	echo "$*" >>/tmp/loads
	shift
	for parameter; do
		case $parameter in
		addr=*) addr=${parameter#*=} ;;
		columns=*) columns=${parameter#*=} ;;
		rows=*) rows=${parameter#*=} ;;
		esac
		[ "$parameter" != "${parameter%=*}" ] || parameter=$parameter=true
		list="$list $parameter"
	done
	case $name in
	lcd1602) addr=lcd1602@a && echo $addr >$GPIO/bind ;;
	lcd1602-i2c) printf 'lcd%02d%02d %s\n' "$columns" "$rows" "$addr" >"$BUS/new_device" ;;
	*) echo "${name#*-} $addr" >"$BUS/new_device" ;;
	esac
	echo "$addr $name $list" >$STATE
}

unload() {
	[ "$1" = 0 ] || [ "$1" = "${loaded%% *}" ] || exit 1
	case $device in
	0x*) echo "$device" >"$BUS/delete_device" ;;
	*) echo "$device" >$GPIO/unbind ;;
	esac
	rm $STATE
}

device='' loaded=''
[ ! -e $STATE ] || read -r device loaded <$STATE
case $1,$loaded in
-l,) echo "No overlays loaded" ;;
-l,*) printf 'Overlays (in load order):\n0:  %s\n' "$loaded" ;;
-r,*) unload "$2" ;;
*) load "$@" ;;
esac
