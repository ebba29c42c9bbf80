#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make kunit [FILTER=glob]: drop the project into Debian's kernel tree, and have
# kunit.py build a kernel with the suites and run it.
#
# To do the same in a tree of your own:
#
# 1. Copy drivers/auxdisplay/lcd1602/ to the same place in the tree, and copy kunit/ into it.
# 2. Add the two "source" lines of the project's Kconfig to drivers/auxdisplay/Kconfig,
#    below "if AUXDISPLAY".
# 3. Add "obj-$(CONFIG_LCD1602_KUNIT_TEST) += lcd1602/kunit/" to drivers/auxdisplay/Makefile.
# 4. Run the suites:
#
#      tools/testing/kunit/kunit.py run --arch=arm64 --cross_compile=aarch64-linux-gnu- \
#          --kunitconfig=drivers/auxdisplay/lcd1602/kunit
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/kernel/tree.sh
. "$TOP/tests/kernel/tree.sh"

CROSS=aarch64-linux-gnu-
# What kunit.py needs to read the results on QEMU's arm64 board.
CONSOLE=(EXPERT PRINTK BUG TTY SERIAL_AMBA_PL01{0,1}{,_CONSOLE})

# kunit.py leaves each option that is not named at its default. Naming them all,
# with as many as possible off, saves most of the build.
smallest_config() {
	mkdir -p "$out"
	printf 'CONFIG_%s=y\n' "${CONSOLE[@]}" | cat - "$DRIVER/kunit/.kunitconfig" >"$out/wanted.config"
	quietly make O="$out" ARCH=arm64 CROSS_COMPILE=$CROSS KCONFIG_CONFIG=smallest.config \
		KCONFIG_ALLCONFIG="$out/wanted.config" allnoconfig
}

need_packages make gcc libc6-dev gcc-aarch64-linux-gnu flex bison bc rsync python3 \
	qemu-system-arm
source=$("$TOP/tests/kernel/kernel.sh" source "$SERIES")
tree=$source-kunit
out=$tree/.kunit
exec 9>"$tree.lock"
flock 9

drop_in "$source" "$tree"
cd "$tree"
smallest_config
[ -e "$out/vmlinux" ] || say "kunit.py now builds a kernel, in silence and only once"
python3 -B tools/testing/kunit/kunit.py run --arch=arm64 --cross_compile=$CROSS \
	--kunitconfig="$DRIVER/kunit" --kunitconfig="$out/smallest.config" ${FILTER:+"$FILTER"}
