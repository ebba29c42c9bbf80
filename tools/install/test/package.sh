#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# package.sh DEB HEADERS...: the life of the package, inside sandbox.sh.
set -euo pipefail
# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../../lib.sh"
# shellcheck source=tools/install/test/expect.sh
. "$TOP/tools/install/test/expect.sh"

deb=$1
shift
for headers; do add_kernel "$headers"; done
# Raspberry Pi OS from Bookworm on
mkdir -p /boot/firmware/overlays
touch /boot/config.txt /boot/firmware/{config.txt,overlays/other.dtbo}

installs() {
	logged dpkg -i "$deb" && said /boot/firmware/config.txt && said dtoverlay=lcd1602-i2c
}

is_left_alone() {
	fails make -C "$TOP" "$1" && said "apt remove lcd1602-dkms" && has_files /boot/firmware
}

purges() {
	dpkg --purge lcd1602-dkms && has_nothing && test -e /boot/firmware/overlays/other.dtbo
}

check "install: the package installs, and prints the config.txt line" installs
for headers; do
	check "install: the package builds the module for $(release_of "$headers")" has_module "$headers"
done
check "install: the package brings overlays, rule, group and terminfo" has_files /boot/firmware
check "install: make install keeps off the package's files" is_left_alone install
check "install: make uninstall keeps off the package's files" is_left_alone uninstall
check "install: purging the package leaves nothing" purges
