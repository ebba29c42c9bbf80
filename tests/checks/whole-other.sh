#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The whole-system check on a board that has no config.txt: the README's commands, and the
# boot that follows. The logs are in build/whole-other.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/whole/machine.sh
. "$TOP/tests/whole/machine.sh"

# This board's firmware applies no overlay.
load_tree() {
	root=$work/board
	guest_board "$root.dtb" ../../whole/other-board 1
}

new_machine whole-other
mdeltree -i "$work/boot.img" ::config.txt ::overlays
for name in first second; do
	boot other_${name}_boot
	system_results "whole, with no config.txt ($name boot)"
done
