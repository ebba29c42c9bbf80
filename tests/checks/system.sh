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
	local packages=(ncurses-bin lcdproc procps python3-minimal)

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

	cp -r "$TOP"/Documentation/{examples,*.rst} "$root"
	guest_program "$root/bin/count" "$root/examples/count.c"
}

if [ $# = 0 ]; then
	mapfile -t files < <(basename -s .sh "$TOP"/tests/system/*.sh | grep -v '^lib$\|^lifetime')
	set -- "${files[@]}"
fi
need_packages ncurses-base ncurses-bin
system_guest system stock 1 lcdcalls lcdkeys lcdrandom
add_mainline
add_programs

# Four displays stay bound, for the simulator to look at during shutdown.
# The tty of one is flooded to the end.
system_run "load; run_tests $(printf '/tests/%s.sh ' "$@")
	use plain; use kept; echo gone >/dev/lcd1602; echo kept >/dev/lcd1602-front_door
	use pcf; echo gone >/dev/lcd1602-1; use pcf_kept; echo kept >/dev/lcd1602-kept
	setsid yes >/dev/ttyLCD0 2>&1 & sleep 0.1" \
	-icount shift=3,sleep=off
system_results system
for name in plain pcf; do
	check "system shutdown: text and light go off on $name" \
		grep -Fx "lcd-sim panel-$name at shutdown: lit=0 [|]" "$log"
done
for name in kept pcf_kept; do
	check "system shutdown: retain-state-shutdown keeps them on $name" \
		grep -Fx "lcd-sim panel-$name at shutdown: lit=1 [kept|]" "$log"
done
