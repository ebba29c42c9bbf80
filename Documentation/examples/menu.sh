#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# menu.sh ITEM...: Up and Down move, and Select prints the item and ends.
exec 3<>"/dev/$(cat /sys/class/misc/lcd1602/tty)"
saved=$(stty -g <&3)
trap 'stty "$saved" <&3' EXIT
trap exit INT TERM
# A read ends after ten seconds, since drawing again keeps lcd1602-status aside.
stty -icanon -icrnl min 0 time 100 <&3

while printf '\f> %s\n  %s' "$1" "$2" >&3; do
	# Up and Down type ESC [ A and ESC [ B, and Select types CR.
	case $(dd bs=3 count=1 <&3 2>/dev/null) in
	*A) for _ in $(seq 2 $#); do set -- "$@" "$1" && shift; done ;;
	*B) set -- "$@" "$1" && shift ;;
	?) printf '\f' >&3 && echo "$1" && exit ;;
	esac
done
exit 1
