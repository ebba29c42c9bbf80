#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The terminal dialect against libvterm and the terminfo database, on the host.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/host/host.sh
. "$TOP/tests/host/host.sh"

need_packages libvterm-dev libncurses-dev ncurses-base ncurses-bin
host_library "$BUILD/vterm"
"${host_cc[@]}" -o "$BUILD/vterm/compare" "$TOP/tests/host/vterm_compare.c" -lvterm
"${host_cc[@]}" -o "$BUILD/vterm/sweep" "$TOP/tests/host/terminfo_sweep.c" -ltinfo

# The strings that a program sends, without those that describe keys and replies.
sweep() {
	infocmp -1 -x "$1" | sed -n 's/^\t\([^=]*\)=.*/\1/p' |
		grep -Evx 'k.*|lf[0-9]+|acsc|u[68]|xm|xr|rv' | "$BUILD/vterm/sweep" "$1"
}

for size in 8x1 8x2 16x1 16x2 16x4 20x4 40x2 40x4; do
	check "libvterm agrees on 2000 random streams, $size" \
		"$BUILD/vterm/compare" "${size%x*}" "${size#*x}" 2000
done
for name in linux xterm-256color screen vt100; do
	check "no capability of $name leaves junk or swallows text" sweep $name
done
