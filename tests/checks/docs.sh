#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The manual builds, and keeps up with the driver.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

need_packages python3-sphinx
cd "$TOP"

documented_attributes() {
	sed -n 's,^What:.*/,,p' Documentation/ABI/testing/* | sed 's/\[.*//' | sort -u
}

driver_attributes() {
	sed -n 's/^\(ATTRIBUTE\|TEXT_ATTRIBUTE\|static BIN_ATTR_RW\)(\([a-z_]*\).*/\2/p' "$DRIVER"/interface/*.c | sort -u
}

attributes_are_documented() {
	[ -n "$(driver_attributes)" ] && diff <(driver_attributes) <(documented_attributes)
}

readme_links_exist() {
	grep -o '](\([^)]*\))' README.md | tr -d '])(' | xargs ls
}

unit_is_valid() {
	local output

	output=$(systemd-analyze verify Documentation/examples/*.service 2>&1) &&
		! grep lcd1602 <<<"$output"
}

check "Sphinx builds the manual without a warning" \
	sphinx-build -W --keep-going -q -E Documentation "$BUILD/html"
check "the ABI file lists the driver's attributes" attributes_are_documented
check "the README's links lead to files" readme_links_exist
if command -v systemd-analyze >/dev/null; then
	check "systemd accepts the example unit" unit_is_valid
else
	skip "systemd accepts the example unit" "systemd is not installed"
fi
