#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The KUnit suites, as a module on a stock kernel. tests/make/kunit.sh builds them in.
# $KUNIT_FILTER is a glob that picks suites by name.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/qemu/guest.sh
. "$TOP/tests/qemu/guest.sh"

need_packages "${GUEST_PACKAGES[@]}" python3 jq
kdir=$("$TOP/tests/kernel/kernel.sh" stock "$SERIES")
source=$("$TOP/tests/kernel/kernel.sh" source "$SERIES")
root=$BUILD/kunit/root
log=$BUILD/kunit/console.log
json=$BUILD/kunit/results.json

# The suites' verdict, with what kunit.py has to say about any failure.
parse() {
	python3 -B "$source/tools/testing/kunit/kunit.py" parse --json="$json" "$log" |
		grep -vF '[PASSED]'
}

built=$(guest_module "$kdir" kunit)
guest_root "$root" "$kdir"
cp "$built/lcd1602-kunit.ko" "$root"
echo "insmod /lcd1602-kunit.ko 'filter=${KUNIT_FILTER:-*}'" >"$root/run.sh"
guest_run "$root" "$kdir" </dev/null | tr -d '\r' >"$log"

rm -f "$json"
check "kunit: kunit.py finds every result, and no failure" parse
# One result for each case and each parameter.
jq -r 'def results($path):
		(.test_cases[] | ($path + " " + .name) as $name |
			{PASS: "ok - \($name)", SKIP: "ok - \($name) # SKIP"}[.status] // "not ok - \($name)"),
		(.sub_groups[] | results($path + " " + .name + ":"));
	results("kunit")' "$json"
guest_verdict kunit "$log"
