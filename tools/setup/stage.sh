#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# stage.sh USR: lay out lcd1602-setup under USR, which already has the overlays.
set -euo pipefail
usr=$1
cd "$(dirname "$0")"

install -D -m 755 ../install/setup.sh "$usr/libexec/lcd1602/setup"
install -D -m 755 main.sh "$usr/sbin/lcd1602-setup"
install -D -m 644 -t "$usr/share/lcd1602/setup" lib/*
for file in "$usr"/share/lcd1602/overlays/*.dtbo; do
	echo "$(basename "$file" .dtbo) $(fdtget -p "$file" /__overrides__ | xargs)"
done >"$usr/share/lcd1602/setup/parameters"
