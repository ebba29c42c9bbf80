#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The KUnit suites, in an arm64 guest.
set -euo pipefail
# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/qemu/guest.sh
. "$TOP/tools/qemu/guest.sh"

need_packages "${GUEST_PACKAGES[@]}"
kdir=$("$TOP/tools/kernel.sh" plain "$SERIES")
root=$BUILD/kunit/root
log=$BUILD/kunit/console.log

built=$(guest_module "$kdir" kunit)
guest_root "$root" "$kdir"
cp "$built/lcd1602-kunit.ko" "$root"
echo 'insmod /lcd1602-kunit.ko' >"$root/run.sh"
GUEST_ARGS=kunit.enable=1 guest_run "$root" "$kdir" </dev/null |
	tr -d '\r' >"$log"

# One result for each case and each parameter, which KTAP indents under a suite.
awk '
	/^    # Subtest: / { suite = $3; suites++ }
	/^        # Subtest: / { name = $3 ", "; nested = 1 }
	/^ +(not )?ok [0-9]+/ {
		inner = /^        /
		if (!inner && nested) { nested = 0; name = ""; next }
		verdict = $1 == "ok" ? "ok" : "not ok"
		sub(/^ +(not )?ok [0-9]+ (- )?/, "")
		print verdict " - kunit " suite ": " name $0
		if (verdict != "ok") printf "%s", detail
		detail = ""
	}
	/FAILED/ { lines = 5 }
	lines > 0 { lines--; detail = detail "# " $0 "\n" }
	END { if (!suites) print "not ok - kunit: no suite ran" }
' "$log"
guest_verdict kunit "$log"
