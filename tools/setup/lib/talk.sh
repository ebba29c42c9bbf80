# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Messages and questions.

# shellcheck disable=SC2034 # the other files read it
NL='
'

say() {
	printf '%s\n' "$@"
}

# die LINE...
die() {
	printf 'lcd1602-setup: ' >&2
	say "$@" >&2
	exit 1
}

# ask QUESTION [DEFAULT]: sets ANSWER.
ask() {
	printf '%s %s' "$1" "${2:+[$2] }"
	read -r ANSWER || [ "$ANSWER" ] || {
		echo
		die "no answer, so nothing is set up. To run without questions, give --yes."
	}
	[ -t 0 ] || say "$ANSWER"
	ANSWER=$(printf %s "$ANSWER" | tr -d ' \t\r' | tr '[:upper:]' '[:lower:]')
	ANSWER=${ANSWER:-${2-}}
}

# agrees QUESTION: only an explicit yes counts.
agrees() {
	while :; do
		ask "$1 (y/n)" n
		case $ANSWER in
		y | yes) return 0 ;;
		n | no) return 1 ;;
		esac
	done
}

# menu QUESTION KEY TEXT...: sets ANSWER to the key that was picked.
menu() {
	local question=$1 keys='' count=0

	shift
	say "" "$question"
	while [ $# -gt 0 ]; do
		count=$((count + 1))
		keys="$keys$1 "
		say "  $count) $2"
		shift 2
	done
	ANSWER=
	until is_number "$ANSWER" 1 $count; do
		ask "Type a number from 1 to $count:"
	done
	ANSWER=$(say "$keys" | cut -d ' ' -f "$ANSWER")
}

# is_number TEXT MIN MAX
is_number() {
	case $1 in
	'' | *[!0-9]* | ??????????*) return 1 ;;
	esac
	[ "$1" -ge "$2" ] && [ "$1" -le "$3" ]
}

# is_among WORD LIST
is_among() {
	case " $2 " in
	*" $1 "*) return 0 ;;
	esac
	return 1
}
