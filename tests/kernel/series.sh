#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Print Linux series, such as 6.12, for which this Debian has a kernel.
#
#   series.sh                 the oldest and the newest, or the only one
#   series.sh oldest|newest   that one
#   series.sh NUMBER          the number, if Debian has that series
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/kernel/archive.sh
. "$TOP/tests/kernel/archive.sh"

[ -e "$ARCHIVE/kernels" ] || archive_update
mapfile -t all < <(grep -oE '^[0-9]+\.[0-9]+' "$ARCHIVE/kernels" | uniq)

case ${1-} in
'') printf '%s\n' "${all[0]}" "${all[-1]}" | uniq ;;
oldest) echo "${all[0]}" ;;
newest) echo "${all[-1]}" ;;
*)
	[[ " ${all[*]} " == *" $1 "* ]] || die "this Debian has no Linux $1, only: ${all[*]}"
	echo "$1"
	;;
esac
