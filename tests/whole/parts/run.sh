# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # machine.sh sets $tree
# The guest has no compiler, so the library of lcd1602-run waits in /compiled. old-program uses it.

# shellcheck source=tests/run/lib.sh
. "$TOP/tests/run/lib.sh"

run_compiled=$(run_library aarch64-linux-gnu-gcc)
install -D -m 644 -t "$tree/compiled" "$run_compiled"
dynamic_program "$tree/usr/bin/old-program" "$TOP"/tests/run/{old_program,backpack}.c
