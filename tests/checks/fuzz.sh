#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# A short seeded pass of each fuzzer. tests/make/fuzz.sh is the long one.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/host/host.sh
. "$TOP/tests/host/host.sh"

build_fuzzers "$BUILD/fuzz-short"
for name in "${FUZZ_TARGETS[@]}"; do
	check "fuzzing the $name parser, 20000 seeded runs" \
		run_fuzzer "$BUILD/fuzz-short" "$name" -seed=1602 -runs=20000 -len_control=10 \
		-max_len=256 -verbosity=0
done
