#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The owner's whole path, on Debian with systemd and udev: the README's commands,
# typed on a terminal, and the boots that follow. The logs are in build/whole.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/whole/machine.sh
. "$TOP/tests/whole/machine.sh"

new_machine whole
for name in first second; do
	boot ${name}_boot
	system_results "whole ($name boot)"
done
