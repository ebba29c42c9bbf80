# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Messages and questions.

# shellcheck disable=SC2034 # the other files read it
NL='
'

say() {
	printf '%s\n' "$@"
}

# die LINE...: an empty one is left out.
die() {
	printf 'lcd1602-setup: ' >&2
	say "$@" | grep . >&2
	exit 1
}

# prompt QUESTION [DEFAULT]: sets ANSWER, or fails at the end of the input.
prompt() {
	printf '%s %s' "$1" "${2:+[$2] }"
	read -r ANSWER || [ "$ANSWER" ] || { echo && return 1; }
	[ -t 0 ] || say "$ANSWER"
	case $ANSWER in
	*[!0-9a-z]*) ANSWER=$(printf %s "$ANSWER" | tr -d ' \t\r' | tr '[:upper:]' '[:lower:]') ;;
	esac
	ANSWER=${ANSWER:-${2-}}
}

# ask QUESTION [DEFAULT]: for an answer that the set-up cannot do without.
ask() {
	prompt "$@" || die "no answer, so nothing is set up. To run without questions, give --yes."
}

# agrees QUESTION [HOW]: only an explicit yes counts.
agrees() {
	while "${2:-ask}" "$1 (y/n)" n; do
		case $ANSWER in
		y | yes) return 0 ;;
		n | no) return 1 ;;
		esac
	done
	return 1
}

# accepts OFFER: a script that has no answer for it declines.
accepts() {
	agrees "$1" prompt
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
	# shellcheck disable=SC2086 # a word for each key
	set -- - $keys
	shift "$ANSWER"
	ANSWER=$1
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
