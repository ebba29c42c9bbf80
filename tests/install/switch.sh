#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# switch.sh WORK HEADERS: from make install to the package and back, inside sandbox.sh.
set -euo pipefail
WORK=$1
headers=$2
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/install/expect.sh
. "$TOP/tests/install/expect.sh"

make_install() {
	make -C "$1" install KVER="$(release_of "$headers")"
}

# The purge shows that no file of the make install was left beside the package's.
replaces_earlier_release() {
	make_install "$WORK/$1" && upgrades switch "$1" /boot/firmware install_package &&
		has_module "$headers" && purges
}

replaces_this_release() {
	keeps_settings install_package && has_module "$headers"
}

# An owner who tidies up later must not lose the settings.
replaces_package() {
	edit_settings && dpkg --remove lcd1602-run lcd1602-dkms && make_install "$TOP" &&
		has_module "$headers" && purge_package && has_edited_settings &&
		has_commands && test ! -e /var/lib/dpkg/info/lcd1602-dkms.list
}

replaces_earlier_package() {
	install_package "$1" && replaces_package
}

# No command may stay behind that neither dpkg nor make uninstall would remove.
replaces_with_driver_alone() {
	logged dpkg -i "$WORK"/deb/lcd1602-dkms_*.deb && said "Install the package lcd1602-run" &&
		has_edited_settings && purges
}

add_boot_partition
add_kernel "$headers"
for release in "${EARLIER[@]}"; do
	check "install: the package replaces a make install of $release, unattended" \
		replaces_earlier_release "$release"
done

# The packages that have no settings leave nothing behind when they are removed.
if [ -d "$WORK/0.3.0" ]; then
	check "install: make install keeps the settings of the package of 0.3.0, also at a later purge" \
		replaces_earlier_package 0.3.0
else
	check "install: make install works" make_install "$TOP"
fi
check "install: the package replaces a make install of this release, unattended" \
	replaces_this_release
check "install: make install keeps the settings of this package, also at a later purge" \
	replaces_package
check "install: the driver's package alone replaces a make install, and a purge leaves nothing" \
	replaces_with_driver_alone
