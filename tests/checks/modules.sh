#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Each module that the manual says works, from its line of config.txt to the text
# and the light on its simulated glass, on Debian's kernel with nothing added.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/qemu/system.sh
. "$TOP/tests/qemu/system.sh"
# shellcheck source=tests/overlay/build.sh
. "$TOP/tests/overlay/build.sh"

need_packages python3
here=$TOP/tests/overlay
work=$BUILD/modules
export PYTHONDONTWRITEBYTECODE=1

every_result_came() {
	[ "$(grep -cE '^(not )?ok - ' "$log")" = "$(wc -l <"$root/modules")" ]
}

system_guest modules stock 1
# What Debian lacks is not loaded. Only the light chips with a node of their own ask for it.
mv "$root"/preload/extra-* "$root"
cp "$here/glass.sh" "$root"

build_overlays "$work"
for name in own-light i2c-mux; do dtc -q -O dtb -o "$work/$name.dtbo" "$here/$name.dts"; done
quietly "${VIRT[@]}" -M "dumpdtb=$root.dtb"
"$here/modules.py" "$TOP/Documentation/modules.rst" "$work" "$root.dtb" >"$root/modules"

system_run "load; . /glass.sh; try_modules /modules; try_multiplexer" -icount shift=3,sleep=off
system_results modules
check "modules: the guest reports every result" every_result_came
for text in mux0/text:Left mux1/text:Right; do
	check "modules: the recipe's lines for a multiplexer show ${text#*:}" grep "panel-$text|\$" "$log"
done
