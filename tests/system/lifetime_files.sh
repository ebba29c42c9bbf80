# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Writing to every file that a display owns, while it is unbound.

# Write to each of the files in turn, for as long as /tmp/go is there.
pester() {
	local file round=0

	while [ -e /tmp/go ]; do
		round=$((round + 1))
		for file; do
			case $file in
			*/trigger) echo timer ;;
			*/uevent) echo change ;;
			*/screen) echo shared ;;
			*/inhibited) echo $((round % 2)) ;;
			*) echo 1 ;;
			esac >"$file" || :
		done
		: >>"/tmp/pestered/$(echo "$1" | tr / _)"
	done 2>/dev/null
}

# The nodes are opened once, since a redirection would make a file in place of a missing one.
pester_node() {
	while [ -e /tmp/go ]; do
		# These are 24 bytes, which is the size of an input event.
		printf '\033[?1602hmine\a\033[?1602lab\n' || :
		: >>"/tmp/pestered/${1##*/}"
	done >"$1" 2>/dev/null
}

all_are_pestered() {
	[ "$(find /tmp/pestered -type f | wc -l)" = "$1" ]
}

goes_while_pestered() {
	local device dev folder writers=0

	device=$(readlink -f "$SYS/device")
	rm -rf /tmp/pestered
	mkdir /tmp/pestered
	: >/tmp/go
	trap 'rm -f /tmp/go' EXIT
	for folder in "$device"/leds/* "$device"/misc/* "$device"/tty/* "$device"/input/*; do
		[ -e "$folder" ] || continue
		# A trigger brings files of its own.
		[ ! -e "$folder/trigger" ] || echo timer >"$folder/trigger"
		# shellcheck disable=SC2046
		pester $(find "$folder" -type f -perm -200) &
		writers=$((writers + 1))
	done
	for dev in "$device"/misc/*/dev "$device"/tty/*/dev "$device"/input/*/event*/dev; do
		[ -e "$dev" ] || continue
		pester_node "/dev/$(sed -n 's/^DEVNAME=//p' "${dev%dev}uevent")" &
		writers=$((writers + 1))
	done
	until all_are_pestered $writers; do sleep 0.2; done

	unbind_all
	rm /tmp/go
	wait
	# A timer trigger that had outlived its LED would fire within this time.
	sleep 0.6
	has lit 0
	[ ! -e "$LED" ] && [ ! -e "$SYS" ]
}

test_unbind_during_writes_to_every_file() {
	for_each goes_while_pestered plate four_rows pcf
}
