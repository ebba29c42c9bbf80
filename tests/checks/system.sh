#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The driver from user space, on a real devicetree. Arguments pick files of
# tests/system by name.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/kernel/archive.sh
. "$TOP/tests/kernel/archive.sh"
# shellcheck source=tests/qemu/system.sh
. "$TOP/tests/qemu/system.sh"

add_programs() {
	local name dev=$BUILD/system/ncurses lib=usr/lib/aarch64-linux-gnu
	local packages=(ncurses-bin lcdproc procps pv python3-minimal rsync)

	! archive_has lcd4linux:arm64 || packages+=(lcd4linux libjpeg62-turbo)
	guest_install "$root" "${packages[@]}"
	echo 'nobody:x:65534:65534::/:/bin/false' >"$root/etc/passwd"
	tic -x -o "$root/usr/share/terminfo" "$TOP/tools/install/lcd1602.terminfo"
	for name in linux xterm-256color screen vt100; do
		infocmp -x $name | tic -x -o "$root/usr/share/terminfo" -
	done

	guest_install "$dev" libncurses-dev
	guest_program "$root/bin/lcdcurses" "$TOP"/tests/guest/{lcdcurses,util}.c \
		-idirafter "$dev/usr/include" "$dev/$lib"/lib{ncurses,tinfo}.a
}

# The pages, and the programs that their commands use. Of Python's library that is curses.
add_the_manual() {
	local python library

	cp -r "$TOP"/Documentation/{examples,*.rst} "$TOP/README.md" "$root"
	guest_program "$root/bin/count" "$root/examples/count.c"
	guest_install "$root" libfribidi-bin libncursesw6

	python=$(basename "$root"/usr/lib/python3.*)
	library=$("$TOP/tests/qemu/packages.sh" "lib$python-stdlib")
	(cd "$library" && cp -r --parents "usr/lib/$python"/{curses,lib-dynload/_curses.*} "$root")
}

# left WHAT GLASS NAME...: those panels were left so, after the guest's $ending.
left() {
	local name

	for name in "${@:3}"; do
		check "system $ending: $1 on $name" \
			grep -Fx "lcd-sim panel-$name at shutdown: $2" "$log"
	done
}

# run ENDING FILE...: boot, run those tests, and end with displays bound.
run() {
	local ending=$1 file files=

	for file in "${@:2}"; do files+=" /tests/$file.sh"; done
	GUEST_ARGS=ENDING=$ending system_run "load; run_tests$files
		. /tests/shutdown.sh; prepare_the_end '${PLAIN[*]}' '${KEPT[*]}' '${WITH_MESSAGE[*]}'" \
		-icount shift=3,sleep=off
	if [ "$ending" = poweroff ]; then system_results system; else guest_verdict "system $ending" "$log"; fi

	left 'text and light go off' 'lit=0 [|]' "${PLAIN[@]}"
	left 'retain-state-shutdown keeps them' 'lit=1 [kept|]' "${KEPT[@]}"
	if [ "$ending" = reboot ]; then
		left 'there is no poweroff_message' 'lit=0 [|]' "${WITH_MESSAGE[@]}"
	else
		left 'poweroff_message stays' 'lit=1 [Safe at 21<df>C|to unplug]' "${WITH_MESSAGE[@]}"
	fi
	check "system $ending: the Plate is left in bank 0" \
		grep '^lcd-sim panel-plate was left with .* iocon [0-7].$' "$log"
}

PLAIN=(plain pcf pwm colours plate waveshare_rgb waveshare grove_v5 dfrobot_v2 dfrobot_mono us)
KEPT=(kept {pcf,pwm,colours,plate,waveshare_rgb,waveshare,grove_v5,dfrobot_v2,dfrobot_mono}_kept)
WITH_MESSAGE=(readable mcp pwm_pcf grove_v4 plate_mono)

if [ $# = 0 ]; then
	mapfile -t files < <(basename -s .sh "$TOP"/tests/system/*.sh | grep -v '^lib$\|^lifetime')
	set -- "${files[@]}"
fi
need_packages ncurses-base ncurses-bin
system_guest system stock 1 lcdcalls lcdkeys lcdrandom

# While the guest is still small, and so boots quickly.
if [[ " $* " == *" shutdown "* ]]; then
	run halt
	run reboot
fi
add_mainline
add_programs
add_the_manual
run poweroff "$@"
