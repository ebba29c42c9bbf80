#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The CPU time of `make` against Debian's kernel headers, beside that of release 0.3.0.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/kernel/tree.sh
. "$TOP/tests/kernel/tree.sh"

RELEASE=a302a51
ROUNDS=3
work=$BUILD/bench-build

# cpu_seconds TREE: user and system time of a build from nothing.
cpu_seconds() {
	local TIMEFORMAT='%U %S'

	quietly make -C "$1" clean
	{ time quietly make -C "$1" KDIR="$kdir" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- \
		CONFIG_DEBUG_INFO_BTF_MODULES= 2>&3; } 3>&2 2>"$work/time"
	LC_ALL=C awk '{ print $1 + $2 }' <(tr , . <"$work/time")
}

need_packages make git gcc-aarch64-linux-gnu rsync
kdir=$("$TOP/tests/kernel/kernel.sh" image "$SERIES")
rm -rf "$work"
mkdir -p "$work"/{then,now}
git -C "$TOP" archive $RELEASE Makefile "$DRIVER" | tar -x -C "$work/then"
cp "$TOP/Makefile" "$work/now"
sync_sources "$DRIVER" "$work/now/$DRIVER"

# The two take turns, and the least time of each counts, since the host may be busy.
for _ in $(seq $ROUNDS); do
	before=$(cpu_seconds "$work/then")
	now=$(cpu_seconds "$work/now")
	echo "$before $now"
done | awk -v rounds=$ROUNDS '
	NR == 1 || $1 < before { before = $1 }
	NR == 1 || $2 < now { now = $2 }
	END {
		met = NR == rounds && now <= before / 2
		print "\nThe CPU time of make on this machine, s"
		printf "  %-52s %9.1f   at most %-7.1f %s\n", sprintf("the module (0.3.0: %.1f)", before),
			now, before / 2, met ? "met" : "MISSED"
		exit !met
	}'
