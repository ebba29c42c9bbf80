#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The parts of lcd1602-status that need no display. The check "whole" runs the service.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

need_packages python3 mpd mpc
cd "$TOP/tests/status"
export PYTHONPATH=$TOP/tools/status PYTHONDONTWRITEBYTECODE=1

for file in *_test.py; do
	sed -n 's/^    def test_\(.*\)(self.*/\1/p' "$file" | while read -r name; do
		check "status ${file%_test.py}: $name" python3 -m unittest "${file%.py}.Test.test_$name"
	done
done
