#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make test [ONLY="kunit system"]: run the scripts of tests/checks, several at a
# time, and count their result lines. Each one's output is kept in build/results.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

results=$BUILD/results
# These start first, so that no core is left idle at the end.
SLOWEST=(lifetime whole install portability oldest system kunit setup lint waits run-guest)

run_check() {
	local out=$results/$1.txt start=$SECONDS status=0

	"$TOP/tests/checks/$1.sh" >"$out" </dev/null || status=$?
	if [ $status != 0 ] || ! grep -qE '^(not )?ok ' "$out"; then
		echo "not ok - $1 did not run to its end (exit status $status)" >>"$out"
	fi
	grep -E '^(not ok |# |ok .* # SKIP)' "$out" || true
	echo "$1: $(count "$out") ($((SECONDS - start)) s)"
}

count() {
	awk '/^not ok / { failed++ } /^ok .* # SKIP/ { skipped++; next } /^ok / { passed++ }
		END { printf "%d passed, %d failed%s\n", passed, failed,
			skipped ? ", " skipped " skipped" : "" }' "$@"
}

if [ -n "${ONLY-}" ]; then
	read -ra checks <<<"$ONLY"
	# A check that is run by itself takes ONLY for a choice among its own tests.
	unset ONLY
else
	mapfile -t checks < <({
		printf '%s\n' "${SLOWEST[@]}"
		basename -s .sh "$TOP"/tests/checks/*.sh
	} | awk '!seen[$0]++')
fi
for name in "${checks[@]}"; do
	[ -x "$TOP/tests/checks/$name.sh" ] || die "there is no tests/checks/$name.sh"
done

rm -rf "$results"
mkdir -p "$results"
for name in "${checks[@]}"; do
	# One more than there are cores, since guests sleep and downloads wait.
	while [ "$(jobs -r | wc -l)" -gt "$(nproc)" ]; do wait -n; done
	run_check "$name" &
done
wait

count "$results"/*.txt
! grep -q '^not ok ' "$results"/*.txt
