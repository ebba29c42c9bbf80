#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The overlays and each of their parameters, on mainline's Raspberry Pi trees.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/overlay/build.sh
. "$TOP/tests/overlay/build.sh"

need_packages make cpp device-tree-compiler python3
source=$("$TOP/tests/kernel/kernel.sh" source "$SERIES")
work=$BUILD/overlays
rm -rf "$work"
mkdir -p "$work"
export PYTHONDONTWRITEBYTECODE=1

BOARDS=(bcm2835-rpi-zero bcm2835-rpi-zero-w bcm2835-rpi-b-plus bcm2836-rpi-2-b
	bcm2837-rpi-zero-2-w bcm2837-rpi-3-b bcm2711-rpi-4-b)

verify() {
	"$TOP/tests/overlay/verify.py" "$work" "$@"
}

firmware() {
	"$TOP/tests/overlay/firmware.py" "$@"
}

# Linux 6.5 moved the trees into a folder for each maker.
every_case() {
	build_tree "$source" "$(find "$source/arch/arm/boot/dts" -name "$1.dts")" "$work/$1.dtb" &&
		verify --base "$work/$1.dtb"
}

# A parameter that deletes a property leaves the fixup of a phandle in it behind.
# The firmware has resolved that by then, but the running kernel has not.
stale_fixup_is_caught() {
	dtc -q -@ -O dtb -o "$work/stale.dtbo" - <<-END || return
	/dts-v1/; /plugin/;
	&i2c1 { expander: expander { }; lcd: lcd { rw-gpios = <&expander 1 0>; }; };
	/ { __overrides__ { grounded = <&lcd>, "rw-gpios?=0"; }; };
	END
	firmware "$work/bare.dtb" /dev/null "$work" stale,grounded &&
		firmware --run-time "$work/bare.dtb" /dev/null "$work" stale &&
		{ firmware --run-time "$work/bare.dtb" /dev/null "$work" stale,grounded 2>&1 || :; } |
		grep 'rw-gpios:0, which is gone'
}

# Loaders differ in which phandle a node keeps when a fragment is merged into it.
as_text() {
	dtc -qs -O dts "$1" | grep -vE '^/memreserve/|\sphandle = '
}

# fdtoverlay knows nothing of parameters, but it is not ours.
like_fdtoverlay() {
	local base=$work/bcm2837-rpi-3-b.dtb

	firmware "$base" "$work/ours.dtb" "$work" "$1" &&
		fdtoverlay -i "$base" -o "$work/theirs.dtb" "$work/$1.dtbo" &&
		as_text "$work/ours.dtb" >"$work/ours.txt" &&
		as_text "$work/theirs.dtb" | diff "$work/ours.txt" -
}

# No Pi 5 tree with its GPIO header is at hand, so keep to labels that it has.
needs_only_labels() {
	diff <(echo "$2") <(fdtget -p "$work/$1.dtbo" /__fixups__ | sort | xargs)
}

# A missing label fails an overlay whatever its parameters. So a tree that has what a
# plain display needs must also have what the parameter pwm does.
labels_come_together() {
	local file labels count=0

	while read -r file; do
		build_tree "$source" "$file" "$work/any.dtb" || return
		labels=$(fdtget -p "$work/any.dtb" /__symbols__ | grep -xE 'gpio|i2c1|pwm' | sort | xargs)
		case $labels in
		'gpio i2c1 pwm') count=$((count + 1)) ;;
		gpio* | i2c1*) echo "${file##*/} has only $labels" && return 1 ;;
		esac
	done < <(find "$source"/arch/arm{,64}/boot/dts -name 'bcm2*-rpi-*.dts')
	[ $count -ge ${#BOARDS[@]} ]
}

# manuals_overlay NUMBER: apply that overlay of other-boards.rst to the tree of an Orange Pi PC.
manuals_overlay() {
	awk -v wanted="$1" '/^[^ ]/ { inside = 0 } /^   \/dts-v1/ { inside = ++seen == wanted } inside' \
		"$TOP/Documentation/other-boards.rst" >"$work/display.dts"
	build_tree "$source" "$(find "$source/arch/arm/boot/dts" -name sun8i-h3-orangepi-pc.dts)" \
		"$work/orange.dtb" &&
		dtc -@ -o "$work/display.dtbo" "$work/display.dts" 2>&1 | diff /dev/null - &&
		fdtoverlay -i "$work/orange.dtb" -o "$work/merged.dtb" "$work/display.dtbo"
}

merged() {
	fdtget "$work/merged.dtb" "$@"
}

# Each line must be a pin of port A, in as many cells as that controller takes.
gpio_overlay_applies() {
	local controller pio

	manuals_overlay 1 && controller=$(merged /__symbols__ pio) || return
	pio=$(merged "$controller" phandle)
	diff <(merged "$controller" '#gpio-cells' /display compatible /display rs-gpios \
		/display enable-gpios /display data-gpios) - <<-END
	3
	gpio-lcd1602
	$pio 0 21 0
	$pio 0 20 0
	$pio 0 7 0 $pio 0 8 0 $pio 0 9 0 $pio 0 10 0
	END
}

i2c_overlay_applies() {
	local bus

	manuals_overlay 2 && bus=$(merged /__symbols__ i2c0) &&
		[ "$(merged "$bus" status "$bus/display@20" compatible | xargs)" = "okay mjkdz,gy-i2clcd" ]
}

check "overlays: the manual's overlay for GPIO pins applies to an Orange Pi" gpio_overlay_applies
check "overlays: the manual's overlay for I2C switches an Orange Pi's bus on" i2c_overlay_applies
check "overlays: make dtbs has no warning" build_overlays "$work"
for board in "${BOARDS[@]}"; do
	check "overlays: parameters change only their own cells on $board" every_case "$board"
done
build_bare_tree "$work/bare.dtb"
check "overlays: every parameter does the same at run time" verify --base "$work/bare.dtb" --run-time
check "overlays: a fixup that outlives its property fails at run time" stale_fixup_is_caught
check "overlays: a switch set to off, 0, no or false does nothing" verify --base "$work/bare.dtb" --off
check "overlays: every parameter is tested and documented" \
	verify --manual "$TOP/Documentation/overlays.rst"
check "overlays: each Raspberry Pi's tree has all of the labels or none" labels_come_together
for entry in 'lcd1602:gpio pwm' 'lcd1602-i2c:gpio i2c1 pwm' lcd1602-{aip31068,st7032,us2066}:i2c1; do
	name=${entry%:*} labels=${entry#*:}
	check "overlays: fdtoverlay makes the same tree of $name" like_fdtoverlay "$name"
	check "overlays: $name needs only $labels" needs_only_labels "$name" "$labels"
done
