#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make demo [CMD=command] [SIZE=16x2] [WIRING=4bit] [PICTURE=once|svg]
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/qemu/guest.sh
. "$TOP/tests/qemu/guest.sh"

size=${SIZE:-16x2}
wiring=${WIRING:-4bit}
[[ $size =~ ^([1-9]|[1-3][0-9]|40)x([1-4])$ ]] ||
	die "SIZE is columns x rows, from 1x1 to 40x4, such as 20x4"
board=(-DCOLS="${size%x*}" -DROWS="${size#*x}")
case $wiring in
4bit | 4bit-readable) ;;
8bit | 8bit-readable) board+=(-DBITS=8) ;;
i2c | i2c-readable | mcp23008)
	[ "${size#*x}" -le 2 ] || [ "${size%x*}" -le 20 ] ||
		die "a $size needs a second E line, which the simulated backpack lacks"
	;;&
i2c | i2c-readable) board+=(-DI2C) ;;
aip31068 | st7032)
	[ $((${size/x/*})) -le 80 ] || die "an $wiring has 80 cells, too few for a $size"
	;&
mcp23008) board+=(-D"${wiring^^}") ;;
*) die "WIRING is 4bit, 8bit or i2c, with or without -readable after it," \
	"or mcp23008, aip31068 or st7032" ;;
esac
[[ $wiring != *-readable ]] || board+=(-DREAD)
[ -n "${DEMO_COMMAND-}" ] || [ -t 0 ] ||
	die "the demo's shell needs a terminal; without one, give CMD='...'"

need_packages "${GUEST_PACKAGES[@]}"
kdir=$("$TOP/tests/kernel/kernel.sh" image "$SERIES")
root=$BUILD/demo/root

say "Building the driver and the simulated $size panel"
guest_root "$root" "$kdir"
guest_simulator "$root" "$kdir"
guest_board "$BUILD/demo/board.dtb" demo 1 "${board[@]}"
guest_program "$root/bin/lcdview" "$TOP"/tests/guest/{lcdview,util}.c
cp -r "$TOP/kunit/sim/cgrom-a00.txt" "$TOP/Documentation/examples" "$root"
cp "$TOP/tests/qemu/demo-run.sh" "$root/run.sh"

GUEST_ARGS="loglevel=1 PICTURE=${PICTURE:-once}"
if [ -t 1 ]; then
	read -r lines columns < <(stty size </dev/tty)
	GUEST_ARGS+=" LINES=$lines COLUMNS=$columns"
else
	GUEST_ARGS+=" NO_COLOR=1 COLUMNS=100"
fi
GUEST_TIMEOUT=0

if [ -n "${DEMO_COMMAND-}" ]; then
	printf '%s\n' "$DEMO_COMMAND" >"$root/command"
	# Leave with the command's own status.
	guest_run "$root" "$kdir" -dtb "$BUILD/demo/board.dtb" </dev/null | awk '
		BEGIN { status = 1 }
		{ sub(/\r$/, "") }
		/^guest exit status: / { status = $4; next }
		!/^reboot: / { print; fflush() }
		END { exit status }'
else
	# The picture sits above a scrolling region, which must not outlive it.
	trap 'printf "\033[r\033[999H"' EXIT
	guest_run "$root" "$kdir" -dtb "$BUILD/demo/board.dtb"
fi
