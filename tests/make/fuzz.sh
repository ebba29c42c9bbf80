#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make fuzz [FUZZ_SECONDS=600]: fuzz each parser in turn. The corpus is kept
# under build/fuzz, so each run goes on from the last.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/host/host.sh
. "$TOP/tests/host/host.sh"

dir=$BUILD/fuzz
seconds=${FUZZ_SECONDS:-600}
build_fuzzers "$dir"
for name in "${FUZZ_TARGETS[@]}"; do
	say "Fuzzing the $name parser for $seconds s"
	mkdir -p "$dir/$name.corpus"
	# Long enough to get past the limit of a control string.
	run_fuzzer "$dir" "$name" -max_total_time="$seconds" -max_len=4400 \
		"$dir/$name.corpus" 2>"$dir/$name.log" ||
		{ tail -n 40 "$dir/$name.log" && die "the $name fuzzer found something"; }
	tail -n 1 "$dir/$name.log"
done
