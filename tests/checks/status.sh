#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcd1602-status on the host: its settings, layouts, commands and dimming, when it takes
# its turn, and its page for a real mpd. Then, in a small guest, another program writes at
# the worst moments. The check "whole" runs the service under systemd.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/status/guest.sh
. "$TOP/tests/status/guest.sh"

need_packages python3 mpd mpc
export PYTHONPATH=$TOP/tools/status:$TOP/tests/status PYTHONDONTWRITEBYTECODE=1

for file in "$TOP"/tests/status/*_test.py; do
	unit=$(basename "$file" .py)
	sed -n 's/^    def test_\(.*\)(self.*/\1/p' "$file" | while read -r name; do
		check "status ${unit%_test}: $name" python3 -m unittest "$unit.Test.test_$name"
	done
done

status_guest status
printf '%s\n' 'step_aside = 1' 'page_seconds = 1' >"$root/etc/lcd1602-status.conf"
cp "$TOP/tests/status/moments.py" "$root"
# shellcheck disable=SC2016 # for the guest
status_run 'echo 0 >$SYS/refresh_ms; lcd1602-status & sleep 5
	python3 /moments.py $PANEL; kill $!; wait'
system_results status
