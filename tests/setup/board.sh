# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A guest on tests/qemu/dts/setup.dts that boots from a config.txt. Source tests/lib.sh first.

# shellcheck source=tests/qemu/system.sh
. "$TOP/tests/qemu/system.sh"

# The lines of the simulated module on GPIO, as parameters.
# shellcheck disable=SC2034 # for the scripts that source this
SIMULATED_PINS=pin_rs=8,pin_en=10,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7

# board_guest NAME
board_guest() {
	need_packages python3
	BOARD=setup system_guest "$1" stock 1
}

# apply_config BOOT: the overlay lines of that boot partition, to the guest's tree.
apply_config() {
	local lines

	mapfile -t lines < <(sed -n 's/^dtoverlay=//p' "$1/config.txt")
	PYTHONDONTWRITEBYTECODE=1 "$TOP/tests/overlay/firmware.py" "$root.dtb" "$root.dtb" \
		"$1/overlays" "${lines[@]}"
}
