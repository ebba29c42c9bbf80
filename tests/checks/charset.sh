#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The character tables and the font sheet are what their sources give, and
# ordinary sentences stay legible.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/host/host.sh
. "$TOP/tests/host/host.sh"

need_packages python3 python3-pil
export PYTHONDONTWRITEBYTECODE=1
generate=$TOP/tools/charset/generate.py
SKIPPED=77

for table in font rom compose spelling zero_width; do
	name="tables/$table.h is up to date"
	status=0
	reason=$("$generate" --check --only "$table" 2>&1) || status=$?
	if [ $status = $SKIPPED ]; then
		skip "$name" "$reason"
	else
		check "$name" "$generate" --check --only "$table"
	fi
done
check "the font sheet is up to date" "$TOP/tools/charset/sheet.py" --check

host_library "$BUILD/charset"
legibility=$BUILD/charset/legibility
"${host_cc[@]}" -I "$TOP/tests/host" -o "$legibility" "$TOP/tests/charset/legibility.c"

for goal in russian:99 ukrainian:99 greek:99 vietnamese:99 hebrew:75; do
	language=${goal%:*} percent=${goal#*:}
	for set in tuning fresh; do
		status=0
		figures=$("$legibility" a00 "$percent" \
			<"$TOP/tests/charset/sentences/$set/$language.txt") || status=$?
		check "$language, $set set, needs $percent%: $figures" test $status = 0
	done
done
