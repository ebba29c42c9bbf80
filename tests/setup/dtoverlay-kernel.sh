#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# What dtoverlay.sh needs of a kernel, for a guest whose own cannot load an overlay.
#
# An I2C display comes through new_device, so of its parameters only the bus, the
# address and either the board or the size have an effect. The GPIO display is
# bound, and so is the simulated bus that a dtparam switches on. Every load is
# noted in /tmp/loads, and /tmp/on-load and /tmp/on-unload run first if they exist.
set -eu

TREE=/sys/firmware/devicetree/base
PLATFORM=/sys/bus/platform/drivers
# Lines "FILE TEXT": writing those takes the overlay out again.
UNDO=/tmp/.dtoverlay-$2

refuse() {
	echo "OF: overlay: $*" >/dev/kmsg
	exit 1
}

# switch_on PANEL...: the first is the bus, and takes the others with it when it goes.
switch_on() {
	local panel

	[ ! -e "$PLATFORM/lcd-sim/$1" ] || return 0
	for panel; do
		echo "$panel" >$PLATFORM/lcd-sim/bind
	done
	echo "$PLATFORM/lcd-sim/unbind $1" >>"$UNDO"
}

load_dtparam() {
	case $1 in
	i2c_arm=on) switch_on panel-27 panel-20 panel-21 panel-26 panel-3c panel-3e panel-3f ;;
	i2c_vc=on) switch_on i2c0mux:i2c@0 ;;
	*) exit 1 ;;
	esac
}

# find_target PATH: sets BUS. The kernel knows paths and aliases, but no labels.
find_target() {
	local path=$1 alias=${1%%/*}

	if [ "$alias" ]; then
		[ -f "$TREE/aliases/$alias" ] || refuse "path '$1' not found"
		path=$(tr -d '\0' <"$TREE/aliases/$alias")${1#"$alias"}
	fi
	[ -d "$TREE$path" ] || refuse "path '$1' not found"
	for BUS in /sys/bus/i2c/devices/i2c-*; do
		[ ! "$BUS/of_node" -ef "$TREE$path" ] || return 0
	done
	BUS=
}

# name_of LINE: what new_device calls that product, if it is one.
name_of() {
	sed -n "s/^$1 *| is=\([^, ]*\).*/\1/p" /usr/share/lcd1602/setup/catalogue
}

load_on_i2c() {
	local name=${1#lcd1602-} path=/panel-27 addr columns=16 rows=2 parameter
	local overlay=$1 board=

	case " $* " in
	*" pi_plate=true "* | *" adafruit=true "*) addr=0x20 ;;
	" lcd1602-i2c "*) addr=0x27 ;;
	" lcd1602-us2066 "*) addr=0x3c ;;
	*) addr=0x3e ;;
	esac
	for parameter; do
		case $parameter in
		i2c-path=*) path=${parameter#*=} ;;
		addr=*) addr=${parameter#*=} ;;
		columns=*) columns=${parameter#*=} ;;
		rows=*) rows=${parameter#*=} ;;
		*=true) board=${board:-$(name_of "$overlay,${parameter%=*}")} ;;
		esac
	done
	[ "$name" != i2c ] || name=$(printf 'lcd%02d%02d' "$columns" "$rows")
	find_target "$path"
	# A node on a bus that stays off, or at an address that is taken, gets no device.
	if [ "$BUS" ] && echo "${board:-$name} $addr" 2>/dev/null >"$BUS/new_device"; then
		echo "$BUS/delete_device $addr" >>"$UNDO"
	fi
}

load() {
	local name

	name=$(basename "$1" .dtbo)
	shift
	echo "$name $*" >>/tmp/loads
	: >"$UNDO"
	case $name in
	dtparam) load_dtparam "$@" ;;
	lcd1602)
		echo lcd1602@a >$PLATFORM/lcd1602/bind
		echo "$PLATFORM/lcd1602/unbind lcd1602@a" >"$UNDO"
		;;
	lcd1602-*) load_on_i2c "$name" "$@" ;;
	esac
}

unload() {
	local file text

	while read -r file text; do
		echo "$text" 2>/dev/null >"$file" || :
	done <"$UNDO"
	rm "$UNDO"
}

action=$1
shift 2
[ ! -e "/tmp/on-$action" ] || sh "/tmp/on-$action"
"$action" "$@"
