#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A stand-in for Raspberry Pi's dtoverlay, and for dtparam when it has that name.
# It keeps the list of overlays. The program dtoverlay-kernel does the rest:
#
#   dtoverlay-kernel load INDEX FILE.dtbo|dtparam [NAME=VALUE...]
#   dtoverlay-kernel unload INDEX
#
# Both only ever concern the end of the list, and fail if the kernel refuses.
# DTOVERLAY_VERSION is the year and month of the version to act as.
set -eu

# A line "NAME FILE PARAMETER..." for each overlay.
LIST=/tmp/.dtoverlays
VERSION=${DTOVERLAY_VERSION:-202606}

error() {
	echo "* $*" >&2
	exit 1
}

# Sets COUNT.
count() {
	COUNT=0
	while read -r _; do COUNT=$((COUNT + 1)); done <$LIST
}

# is_mangled NAME PARAMETER: an old version makes of it what no kernel takes.
is_mangled() {
	case $1,${2%%=*} in
	*,i2c-path) [ "$VERSION" -lt 202503 ] ;;
	lcd1602,8bit | lcd1602,pin_d[0-3] | lcd1602,pin_rw | lcd1602,pin_bl | lcd1602,pin_en2)
		[ "$VERSION" -lt 202401 ]
		;;
	*) false ;;
	esac
}

# push NAME FILE PARAMETER...
push() {
	local name=$1

	shift
	count
	dtoverlay-kernel load $COUNT "$@" || error "Failed to apply overlay '${COUNT}_$name' (kernel)"
	echo "$name $*" >>$LIST
}

# add NAME PARAMETER...
add() {
	local name=$1 file=$folder/$1.dtbo parameter

	shift
	count
	[ "$name" != dtparam ] || file=dtparam
	[ "$file" = dtparam ] || [ -f "$file" ] || error "Failed to read '$file'"
	for parameter; do
		shift
		[ "$parameter" != "${parameter%%=*}" ] || parameter=$parameter=true
		! is_mangled "$name" "$parameter" ||
			error "Failed to apply overlay '${COUNT}_$name' (kernel)"
		set -- "$@" "$parameter"
	done
	push "$name" "$file" "$@"
}

# remove [INDEX | NAME]: the later ones go too, and are then loaded again.
remove() {
	local index last later line

	count
	last=$((COUNT - 1))
	case ${1-} in
	'') index=$last ;;
	*[!0-9]*) index=$(awk -v name="$1" '$1 == name { n = NR } END { print n - 1 }' $LIST) ;;
	*) index=$1 ;;
	esac
	if [ "$index" -lt 0 ] || [ "$index" -gt $last ]; then
		error "Overlay '${1-}' is not loaded"
	fi

	later=$(tail -n +$((index + 2)) $LIST)
	while [ $last -ge "$index" ]; do
		dtoverlay-kernel unload $last || error "Failed to remove overlay $last"
		sed -i '$d' $LIST
		last=$((last - 1))
	done
	[ -z "$later" ] || echo "$later" | while read -r line; do
		# shellcheck disable=SC2086 # a word for each parameter
		push $line
	done
}

list() {
	local index=0 name parameters

	[ -s $LIST ] || { echo "No overlays loaded" && return; }
	echo "Overlays (in load order):"
	while read -r name _ parameters; do
		echo "$index:  $name${parameters:+  $parameters}"
		index=$((index + 1))
	done <$LIST
}

folder='' action=add
while [ $# -gt 0 ]; do
	case $1 in
	-d) folder=$2 && shift ;;
	-l) action=list ;;
	-r) action=remove ;;
	-*) error "unknown option '$1'" ;;
	*) break ;;
	esac
	shift
done
for usual in /boot/firmware/overlays /boot/overlays; do
	[ "$folder" ] || [ ! -d $usual ] || folder=$usual
done
[ "$folder" ] || error "Failed to find overlays directory"
[ $action = list ] || [ "$(id -u)" = 0 ] || error "Must be run as root"
[ -e $LIST ] || (umask 022 && : >$LIST)

[ "${0##*/},$action" != dtparam,add ] || set -- dtparam "$@"
$action "$@"
