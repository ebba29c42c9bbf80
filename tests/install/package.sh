#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# package.sh WORK HEADERS: the life of the package, inside sandbox.sh.
set -euo pipefail
WORK=$1
headers=$2
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/install/expect.sh
. "$TOP/tests/install/expect.sh"

deb=$WORK/deb/lcd1602-dkms_${VERSION}_all.deb
boot=/boot/firmware

# With no kernel yet, so that nothing is built.
installs_on_ubuntu() {
	mkdir -p $boot/{current,new}/overlays && touch $boot/{current,new}/overlays/README &&
		printf '%s\n' os_prefix=current/ '[tryboot]' os_prefix=new/ >$boot/config.txt &&
		logged dpkg -i "$deb" && said "run: sudo lcd1602-setup" &&
		has_files $boot/current/overlays && has_overlays $boot/new/overlays &&
		has_overlays /etc/flash-kernel/dtbs/overlays && test ! -e $boot/overlays
}

purges_on_ubuntu() {
	mv $boot/current $boot/old && mv $boot/new $boot/current &&
		dpkg --purge lcd1602-dkms && has_nothing
}

upgrades_package() {
	dpkg -i "$WORK/$1/build/deb/lcd1602-dkms_$1_all.deb" &&
		upgrades package "$1" $boot dpkg -i "$deb" && has_module "$headers"
}

is_left_alone() {
	fails make -C "$TOP" "$1" && said "apt remove lcd1602-dkms" && has_files $boot/overlays
}

purges() {
	dpkg --purge lcd1602-dkms && has_nothing && test -e $boot/overlays/other.dtbo
}

check "install: the package puts the overlays where Ubuntu reads and keeps them" installs_on_ubuntu
check "install: installing the package again keeps the service's settings" \
	keeps_settings dpkg -i "$deb"
check "install: purging the package on Ubuntu leaves nothing" purges_on_ubuntu

# Raspberry Pi OS
rm -rf $boot /etc/flash-kernel
mkdir -p $boot/overlays
touch /boot/config.txt $boot/{config.txt,overlays/other.dtbo}
add_kernel "$headers"

if [ -d "$WORK/0.1.0" ]; then
	check "install: the package upgrades 0.1.0, and leaves the owner's files alone" \
		upgrades_package 0.1.0
	check "install: purging the upgraded package leaves nothing" purges
	check "install: the package upgrades 0.2.0, and leaves the owner's files alone" \
		upgrades_package 0.2.0
else
	check "install: the package installs" dpkg -i "$deb"
fi
check "install: the package builds a module that loads for every display" has_module "$headers"
check "install: the package brings overlays, commands, unit, rule, group and terminfo" \
	has_files $boot/overlays
check "install: make install keeps off the package's files" is_left_alone install
check "install: make uninstall keeps off the package's files" is_left_alone uninstall
check "install: purging the package leaves nothing" purges
