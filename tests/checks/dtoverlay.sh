#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The overlays in a running kernel, as the command dtoverlay loads them.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/qemu/guest.sh
. "$TOP/tests/qemu/guest.sh"
# shellcheck source=tests/overlay/build.sh
. "$TOP/tests/overlay/build.sh"

need_packages "${GUEST_PACKAGES[@]}" python3
kdir=$("$TOP/tests/kernel/kernel.sh" debug "$SERIES")
guest=$TOP/tests/overlay/guest
work=$BUILD/dtoverlay
root=$work/root
rm -rf "$work"
mkdir -p "$work"
cd "$work"
export PYTHONDONTWRITEBYTECODE=1

make_root() {
	local built

	guest_root "$root" "$kdir"
	built=$(guest_module "$kdir" tests/overlay/guest)
	cp "$built/test-board.ko" "$guest/run.sh" "$root"
	built=$(guest_module "$kdir" tests/overlay/stack)
	cp "$built/overlay-stack.ko" "$root"
	build_overlays "$work"
	mkdir "$root/cases"
	"$TOP/tests/overlay/export.py" "$work" "$root/cases"
}

make_tree() {
	quietly "${VIRT[@]}" -M dumpdtb=virt.dtb
	dtc -q -O dts virt.dtb | cat - "$guest/board.dtsi" | dtc -q -@ -O dtb -o board.dtb
}

every_result_came() {
	[ "$(grep -cE '^(not )?ok - ' log)" = "$(grep -c '^check "' "$guest/run.sh")" ]
}

make_root
make_tree
GUEST_ARGS="loglevel=1 log_buf_len=1M" guest_run "$root" "$kdir" -dtb board.dtb </dev/null |
	tr -d '\r' >log
grep -aE '^(ok|not ok|#) ' log || :
check "dtoverlay: the guest reports every result" every_result_came
guest_verdict dtoverlay log
