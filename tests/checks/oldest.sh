#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The system tests again, on the oldest series that this Debian has.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

oldest=$("$TOP/tests/kernel/series.sh" oldest)
if [ "$oldest" = "$("$TOP/tests/kernel/series.sh" "$SERIES")" ]; then
	skip "system tests on an older series" "this Debian has none before Linux $oldest"
	exit
fi

SERIES=$oldest LCD1602_BUILD=$BUILD/oldest "$TOP/tests/checks/system.sh" "$@" |
	sed -E "s/^(not )?ok - /&Linux $oldest /"
