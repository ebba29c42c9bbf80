#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make fuzz [FUZZ_SECONDS=600]: fuzz each parser in turn, and then lcd1602-run. The corpus is
# kept under build/fuzz, so each run goes on from the last.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/host/host.sh
. "$TOP/tests/host/host.sh"
# shellcheck source=tests/run/lib.sh
. "$TOP/tests/run/lib.sh"

dir=$BUILD/fuzz
seconds=${FUZZ_SECONDS:-600}

# fuzz NAME TITLE COMMAND...
fuzz() {
	say "Fuzzing $2 for $seconds s"
	mkdir -p "$dir/$1.corpus"
	# Long enough to get past the limit of a control string.
	"${@:3}" -max_total_time="$seconds" -max_len=4400 "$dir/$1.corpus" 2>"$dir/$1.log" ||
		{ tail -n 40 "$dir/$1.log" && die "the $1 fuzzer found something"; }
	tail -n 1 "$dir/$1.log"
}

build_fuzzers "$dir"
build_run_fuzzer "$dir"
for name in "${FUZZ_TARGETS[@]}"; do
	fuzz "$name" "the $name parser" run_fuzzer "$dir" "$name"
done
fuzz run lcd1602-run fuzz_run "$dir"
