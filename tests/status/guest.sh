# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A small guest for lcd1602-status: busybox, Python and a 16x2 on a backpack. It has
# no disk, so its clock can skip the time in which it waits. Source tests/lib.sh first.

# shellcheck source=tests/setup/board.sh
. "$TOP/tests/setup/board.sh"

# status_guest NAME PROGRAM...
status_guest() {
	local debian

	debian=$("$TOP/tests/whole/root.sh")
	BOARD=../../whole/board SERIES=newest system_guest "$1" plain 1 "${@:2}"
	(cd "$debian" && cp -a --parents usr/bin/python3* usr/lib/{python3*,ld-*,aarch64-*} "$root")
	"$TOP/tools/install/stage.sh" "$root"
	echo dtoverlay=lcd1602-i2c >"$root/usr/share/lcd1602/config.txt"
	apply_config "$root/usr/share/lcd1602"
	cp "$TOP/tests/status/like-a-pi.sh" "$root"
}

# status_run SCRIPT: one instruction is one nanosecond.
status_run() {
	system_run ". /like-a-pi.sh; $1" -icount shift=0,sleep=off
	log_is_clean "$log" || die "the run does not count; see $log"
}
