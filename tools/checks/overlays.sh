#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The overlays and each of their parameters, on mainline's Raspberry Pi trees.
set -euo pipefail
# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/overlay/build.sh
. "$TOP/tools/overlay/build.sh"

need_packages make cpp device-tree-compiler python3
source=$("$TOP/tools/kernel.sh" source 6.12)
work=$BUILD/overlays
rm -rf "$work"
mkdir -p "$work"
export PYTHONDONTWRITEBYTECODE=1

BOARDS=(bcm2835-rpi-zero bcm2835-rpi-zero-w bcm2835-rpi-b-plus bcm2836-rpi-2-b
	bcm2837-rpi-zero-2-w bcm2837-rpi-3-b bcm2711-rpi-4-b)

every_case() {
	build_tree "$source" "$source/arch/arm/boot/dts/broadcom/$1.dts" "$work/$1.dtb" &&
		"$TOP/tools/overlay/verify.py" "$work" --base "$work/$1.dtb"
}

# The firmware drops an overlay's labels, and fdtoverlay keeps them.
as_text() {
	fdtput -r "$1" /__symbols__ && dtc -qs -O dts "$1" >"$1.txt"
}

# fdtoverlay knows nothing of parameters, but it is not ours.
like_fdtoverlay() {
	local base=$work/bcm2837-rpi-3-b.dtb

	"$TOP/tools/overlay/firmware.py" "$base" "$work/ours.dtb" "$work" "$1" &&
		fdtoverlay -i "$base" -o "$work/theirs.dtb" "$work/$1.dtbo" &&
		as_text "$work/ours.dtb" && as_text "$work/theirs.dtb" &&
		diff -I ^/memreserve/ "$work/ours.dtb.txt" "$work/theirs.dtb.txt"
}

# No Pi 5 tree with its GPIO header is at hand, so keep to labels that it has.
needs_only_label() {
	diff <(echo "$2") <(fdtget -p "$work/$1.dtbo" /__fixups__)
}

check "overlays: make dtbs has no warning" build_overlays "$work"
for board in "${BOARDS[@]}"; do
	check "overlays: parameters change only their own cells on $board" every_case "$board"
done
check "overlays: every parameter is tested and documented" \
	"$TOP/tools/overlay/verify.py" "$work" --manual "$TOP/Documentation/overlays.rst"
for name in lcd1602 lcd1602-i2c; do
	check "overlays: fdtoverlay makes the same tree of $name" like_fdtoverlay "$name"
done
check "overlays: lcd1602 needs only the label gpio" needs_only_label lcd1602 gpio
check "overlays: lcd1602-i2c needs only the label i2c1" needs_only_label lcd1602-i2c i2c1
