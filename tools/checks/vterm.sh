#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The terminal dialect against libvterm, on the host.
set -euo pipefail
# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/host/host.sh
. "$TOP/tools/host/host.sh"

need_packages libvterm-dev
host_library "$BUILD/vterm"
"${host_cc[@]}" -o "$BUILD/vterm/compare" "$TOP/tools/host/vterm_compare.c" -lvterm

for size in 8x1 8x2 16x1 16x2 16x4 20x4 40x2 40x4; do
	check "libvterm agrees on 2000 random streams, $size" \
		"$BUILD/vterm/compare" "${size%x*}" "${size#*x}" 2000
done
