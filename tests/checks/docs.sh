#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The manual reads whole in a checkout, on a git host and as HTML, with no dead link.
# It names every attribute and example, and stays within its length.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

need_packages python3-sphinx
cd "$TOP"

MOST_WORDS=20600

# Each attribute of the ABI file with its access, as in "row[0-3] RW".
abi_attributes() {
	awk '/^What:/ { sub(/.*\//, ""); names[++n] = $0 }
		n && match($0, /\((RO|RW|WO)\)/) {
			while (n) print names[n--], substr($0, RSTART + 1, 2) }' Documentation/ABI/testing/* |
		sort
}

manuals_attributes() {
	# shellcheck disable=SC2016 # the backquotes are the manual's
	sed -n 's/^``\(.*\)`` *\(RO\|RW\|WO\) .*/\1 \2/p' Documentation/sysfs.rst | sort
}

driver_attributes() {
	sed -n 's/^\(ATTRIBUTE\|TEXT_ATTRIBUTE\|static BIN_ATTR_RW\)(\([a-z_]*\).*/\2/p' \
		"$DRIVER"/interface/*.c | sort -u
}

abi_file_is_complete() {
	[ -n "$(driver_attributes)" ] &&
		diff <(driver_attributes) <(abi_attributes | sed 's/[[ ].*//' | sort -u)
}

# orbital.py is kept only for those who already use it.
examples_are_linked() {
	diff <(find Documentation/examples -maxdepth 1 -type f ! -name orbital.py -printf '%f\n' | sort) \
		<(grep -ho '<examples/[^>]*' Documentation/*.rst | cut -d/ -f2 | sort -u)
}

manual_is_short() {
	local words

	words=$(cat Documentation/*.rst | LC_ALL=C.UTF-8 wc -w)
	echo "it has $words words"
	[ "$words" -le $MOST_WORDS ]
}

unit_is_valid() {
	local output

	output=$(systemd-analyze verify Documentation/examples/*.service 2>&1) &&
		! grep lcd1602 <<<"$output"
}

rm -rf "$BUILD/html"
check "each page is plain reStructuredText, and its links and the README's work" \
	tests/docs/manual.py tree "$TOP"
check "Sphinx builds the manual without a warning" \
	sphinx-build -W --keep-going -q Documentation "$BUILD/html"
check "the links work in the HTML" tests/docs/manual.py html "$BUILD/html"
check "the ABI file lists the driver's attributes" abi_file_is_complete
check "the manual's table has the ABI file's attributes" diff <(abi_attributes) <(manuals_attributes)
check "the manual links to each example" examples_are_linked
check "the manual has at most $MOST_WORDS words" manual_is_short
if command -v systemd-analyze >/dev/null; then
	check "systemd accepts the example unit" unit_is_valid
else
	skip "systemd accepts the example unit" "systemd is not installed"
fi
