# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # machine.sh sets $tree
# The library of lcd1602-run. The guest has no compiler, so it waits in /compiled.

# shellcheck source=tests/run/lib.sh
. "$TOP/tests/run/lib.sh"

run_compiled=$(run_library aarch64-linux-gnu-gcc)
install -D -m 644 -t "$tree/compiled" "$run_compiled"
