#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# menu.sh ITEM...: Up and Down move, and Select prints the item and ends.
exec 3<>"/dev/$(cat /sys/class/misc/lcd1602/tty)"
saved=$(stty -g <&3)
trap 'printf "\033[?1602l" >&3; stty "$saved" <&3' EXIT
trap exit INT TERM
stty -icanon -icrnl min 1 time 0 <&3

# Take a screen of our own, which no other program can spoil, and stop lines wrapping.
printf '\033[?1602h\033[?7l' >&3

# Write each name, and then insert two cells before it. That pushes the end of a long name
# off the row. The chosen name comes last, in case the display has only one row.
while printf '\033[%sH\033[K%s\r\033[2@%s' 2 "$2" '' 1 "$1" '>' >&3; do
	# Up and Down type ESC [ A and ESC [ B, and Select types CR.
	case $(dd bs=3 count=1 <&3 2>/dev/null) in
	*A) for _ in $(seq 2 $#); do set -- "$@" "$1" && shift; done ;;
	*B) set -- "$@" "$1" && shift ;;
	?) printf '%s\n' "$1" && exit ;;
	esac
done
exit 1
