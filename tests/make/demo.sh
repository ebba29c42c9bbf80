#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make demo [CMD=command] [SIZE=16x2] [WIRING=4bit] [PICTURE=once|svg]
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/qemu/guest.sh
. "$TOP/tests/qemu/guest.sh"
# shellcheck source=tests/run/lib.sh
. "$TOP/tests/run/lib.sh"

# For tests/qemu/dts/demo.dts. Those that start with -DBITS can have a second E line.
declare -A WIRINGS=(
	[4bit]='-DBITS=4' [4bit-readable]='-DBITS=4 -DREAD'
	[8bit]='-DBITS=8' [8bit-readable]='-DBITS=8 -DREAD'
	[pwm]='-DBITS=4 -DDIMMED' [rgb]='-DBITS=4 -DRGB'
	[ws0010]=-DOLED [ws0010-readable]='-DOLED -DREAD'
	[i2c]=-DI2C [i2c-readable]=-DI2C [mcp23008]=-DMCP23008 [pi-plate]=-DPI_PLATE
	[aip31068]=-DAIP31068 [st7032]=-DST7032 [us2066]=-DUS2066
	[waveshare-rgb]='-DCHIP="pca9633" -DPRODUCT="waveshare,lcd1602-rgb"'
	[waveshare]='-DCHIP="sn3193-waveshare" -DPRODUCT="waveshare,lcd1602-i2c"'
	[grove-rgb]='-DCHIP="pca9632" -DPRODUCT="seeed,grove-lcd-rgb-v4"'
	[grove-rgb-v5]='-DCHIP="sgm31323" -DPRODUCT="seeed,grove-lcd-rgb-v5"'
	[dfrobot-rgb]='-DCHIP="pca9633" -DPRODUCT="dfrobot,lcd1602-rgb-v1"'
	[dfrobot-rgb-v2]='-DCHIP="chip-at-2d" -DPRODUCT="dfrobot,lcd1602-rgb-v2"'
	[dfrobot-mono]='-DCHIP="sn3193-dfrobot" -DPRODUCT="dfrobot,lcd1602-v1.1"'
)

size=${SIZE:-16x2}
wiring=${WIRING:-4bit}
[[ $size =~ ^([1-9]|[1-3][0-9]|40)x([1-4])$ ]] ||
	die "SIZE is columns x rows, from 1x1 to 40x4, such as 20x4"
[ -n "${WIRINGS[$wiring]-}" ] ||
	die "WIRING is one of: $(printf '%s\n' "${!WIRINGS[@]}" | sort | xargs)"
read -ra board <<<"-DCOLS=${size%x*} -DROWS=${size#*x} ${WIRINGS[$wiring]}"
[ $((${size/x/*})) -le 80 ] || [[ ${WIRINGS[$wiring]} == -DBITS* ]] ||
	die "a $size has two controllers, which WIRING=$wiring cannot have"
[ -n "${DEMO_COMMAND-}" ] || [ -t 0 ] ||
	die "the demo's shell needs a terminal; without one, give CMD='...'"

need_packages "${GUEST_PACKAGES[@]}"
kdir=$("$TOP/tests/kernel/kernel.sh" image "$SERIES")
root=$BUILD/demo/root

say "Building the driver and the simulated $size panel"
guest_root "$root" "$kdir"
guest_simulator "$root" "$kdir"
guest_board "$BUILD/demo/board.dtb" demo 1 "${board[@]}"
for program in lcdview lcdkeys; do
	guest_program "$root/bin/$program" "$TOP"/tests/guest/{"$program",util}.c
done
guest_install "$root" i2c-tools python3-minimal
add_lcd1602_run "$root"
dynamic_program "$root/bin/old-program" "$TOP"/tests/run/{old_program,backpack}.c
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
