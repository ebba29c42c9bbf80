#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# stage.sh USR: lay out lcd1602-setup under USR.
set -euo pipefail
usr=$1
home=$usr/share/lcd1602/setup
cd "$(dirname "$0")"

install -D -m 755 ../install/setup.sh "$usr/libexec/lcd1602/setup"
install -D -m 644 -t "$home" catalogue ./*.py
for package in */__init__.py; do
	install -D -m 644 -t "$home/${package%/*}" "${package%/*}"/*.py
done
chmod 755 "$home/main.py"
mkdir -p "$usr/sbin"
ln -sf ../share/lcd1602/setup/main.py "$usr/sbin/lcd1602-setup"
