#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Concurrency and lifetime, on two CPUs with KASAN, UBSAN, lockdep and kmemleak.
# An argument picks the file tests/system/lifetime_NAME.sh.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/qemu/system.sh
. "$TOP/tests/qemu/system.sh"

system_guest lifetime debug 2 lcdcalls lcdfiles lcdkeys lcdstress
# Each unbind waits for several grace periods, and there are hundreds.
GUEST_ARGS=rcupdate.rcu_expedited=1
system_run "load; run_tests /tests/lifetime${1:+_$1}*.sh; grep debug_locks: /proc/lockdep_stats"
system_results debug
check "debug: lockdep was still watching at the end" grep -E '^ debug_locks: +1$' "$log"
