#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcd1602-run on the host, with a mock display. The check "run-guest" has the real driver.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/run/lib.sh
. "$TOP/tests/run/lib.sh"

need_packages gcc libc6-dev python3 mount
COMPILER=gcc
LIBRARY=$(run_library gcc)
export LIBRARY PROGRAMS=$BUILD/run/host
rm -rf "$PROGRAMS"
add_lcd1602_run "$PROGRAMS/root"
add_spellings "$PROGRAMS"
cd "$TOP/tests/run"
dynamic_program "$PROGRAMS/process" process.c backpack.c
dynamic_program "$PROGRAMS/old-program" old_program.c backpack.c
echo 'int main(void) { return 0; }' | gcc -static -o "$PROGRAMS/static" -x c -

private=(unshare --mount)
[ "$(id -u)" = 0 ] || private+=(--map-root-user)
if "${private[@]}" true 2>/dev/null; then
	"${private[@]}" ./sandbox.sh python3 -B results.py library_test command_test
else
	skip "run: the library and the command" "this system allows no private mount namespace"
fi

build_run_fuzzer "$BUILD/fuzz-short"
check "fuzzing lcd1602-run, 30000 seeded runs" \
	fuzz_run "$BUILD/fuzz-short" -seed=1602 -runs=30000 -len_control=0 -max_len=512 -verbosity=0
