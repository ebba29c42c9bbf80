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

boot=/boot/firmware

# With no kernel yet, so that nothing is built.
installs_on_ubuntu() {
	mkdir -p $boot/{current,new}/overlays && touch $boot/{current,new}/overlays/README &&
		printf '%s\n' os_prefix=current/ '[tryboot]' os_prefix=new/ >$boot/config.txt &&
		logged install_package && said "run: sudo lcd1602-setup" &&
		has_files $boot/current/overlays && has_overlays $boot/new/overlays &&
		has_overlays /etc/flash-kernel/dtbs/overlays && test ! -e $boot/overlays
}

purges_on_ubuntu() {
	mv $boot/current $boot/old && mv $boot/new $boot/current && purges
}

# The comments of the file that a release shipped would miss the settings that came later.
renews_unedited_settings() {
	install_package "$1" && install_package && has_shipped_settings && purges
}

# dpkg keeps the settings of a package that is only removed.
returns_after_removal() {
	install_package "$1" && edit_settings && dpkg --remove lcd1602-dkms && install_package &&
		has_edited_settings && purges
}

keeps_linked_settings() {
	ln -s /mnt/not-mounted.conf $SETTINGS && install_package &&
		[ "$(readlink $SETTINGS)" = /mnt/not-mounted.conf ] && purges
}

upgrades_package() {
	install_package "$1" && upgrades package "$1" $boot install_package && has_module "$headers"
}

is_left_alone() {
	fails make -C "$TOP" "$1" && said "apt remove lcd1602-" && has_files $boot/overlays
}

purges_ours_alone() {
	purges && test -e $boot/overlays/other.dtbo
}

check "install: with no config.txt, the package keeps and names the display's udev rule" \
	keeps_saved_rule install_package purge_package
check "install: the package puts the overlays where Ubuntu reads and keeps them" installs_on_ubuntu
check "install: installing the package again keeps the service's settings" \
	keeps_settings install_package
check "install: purging the package on Ubuntu leaves nothing" purges_on_ubuntu

rm -rf $boot /etc/flash-kernel
add_boot_partition
check "install: the package keeps settings that are a link" keeps_linked_settings
for release in "${EARLIER[@]}"; do
	[ -e "$WORK/$release/tools/status/lcd1602-status.conf" ] || continue
	check "install: the package renews the unedited settings of $release" \
		renews_unedited_settings "$release"
	check "install: the package keeps the settings of a removed $release" \
		returns_after_removal "$release"
done

add_kernel "$headers"
check "install: the package installs" install_package
check "install: the package builds a module that loads for every display" has_module "$headers"
check "install: the package brings overlays, commands, manual, unit, rule, group and terminfo" \
	has_files $boot/overlays
check "install: make install keeps off the package's files" is_left_alone install
check "install: make uninstall keeps off the package's files" is_left_alone uninstall
check "install: purging the package leaves nothing" purges_ours_alone

for release in "${EARLIER[@]}"; do
	check "install: the package upgrades $release, and leaves the owner's files alone" \
		upgrades_package "$release"
	check "install: purging the package that upgraded $release leaves nothing" purges_ours_alone
done
