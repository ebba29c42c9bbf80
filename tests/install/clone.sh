#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# clone.sh WORK HEADERS RELEASE: make install, inside sandbox.sh. It is to fetch the
# headers of RELEASE.
set -euo pipefail
WORK=$1
headers=$2
fetched=/usr/src/linux-headers-$3
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/install/expect.sh
. "$TOP/tests/install/expect.sh"

# The repository is the developer's, and this is root.
printf '[safe]\ndirectory = *\n' >gitconfig
GIT_CONFIG_GLOBAL=$PWD/gitconfig git clone -q "file://$WORK/origin" clone
host=$(dpkg --print-architecture)
meta=linux-headers-$host
# A system whose boot partition is /boot itself
touch /boot/config.txt

needs_root() {
	fails setpriv --reuid=nobody --regid=nogroup --clear-groups --inh-caps=+dac_override \
		--ambient-caps=+dac_override make -C clone install && said "needs root"
}

needs_headers() {
	add_kernel /usr/src/linux-headers-5.15.0 && mkdir /usr/src/linux-headers-5.15.0 &&
		touch /usr/src/linux-headers-5.15.0/Makefile &&
		fails make -C clone install KVER=5.15.0 && said "no headers" && has_nothing
}

refuses_rpi_update() {
	fails make -C clone install KVER=6.99.0-v8+ && said "came from rpi-update" &&
		! said linux-headers && has_nothing
}

# The system follows a kernel whose headers' metapackage names a replaced release.
strand_metapackage() {
	local mirror=/var/lib/mock-mirror
	local fields=("Architecture: $host" "Version: 99" "Maintainer: test" "Description: mock")

	mkdir -p image/DEBIAN $mirror && chmod 755 image/DEBIAN &&
		printf '%s\n' "Package: linux-image-$host" "${fields[@]}" >image/DEBIAN/control &&
		dpkg-deb -b image && dpkg -i image.deb &&
		printf '%s\n' "Package: $meta" "Depends: linux-headers-replaced" "${fields[@]}" \
			>$mirror/Packages &&
		echo "deb [trusted=yes] file:$mirror ./" >/etc/apt/sources.list.d/mock.list
}

# It ends with the module built for every kernel that has headers.
fetches_headers() {
	dpkg --purge --force-depends "${fetched##*/}" "$meta" && add_kernel "$fetched" &&
		rm "/lib/modules/$(release_of "$fetched")/build" && strand_metapackage &&
		logged make -C clone install KVER="$(release_of "$fetched")" &&
		said "sudo apt install $meta" && has_module "$fetched"
}

installs() {
	make -C clone install KVER="$(release_of "$headers")" && has_module "$headers"
}

uninstall() {
	make -C clone uninstall
}

upgrades_checkout() {
	make -C "$WORK/$1" install KVER="$(release_of "$headers")" &&
		upgrades checkout "$1" /boot installs && uninstall && rm -f $SETTINGS && has_nothing
}

runs_again() {
	rm "/lib/modules/$(release_of "$fetched")/build" && add_kernel "$headers" &&
		keeps_settings installs
}

clone_is_clean() {
	! git -C clone status --short --ignored | grep .
}

uninstalls() {
	lcd1602-setup --root / --yes --address 26 &&
		logged uninstall && said /boot/config.txt &&
		rm /boot/config.txt.lcd1602.bak $SETTINGS && has_nothing
}

check "install: make install asks for root" needs_root
check "install: make install stops if no kernel is new enough" needs_headers
add_kernel "$headers"
check "install: make install stops at a kernel from rpi-update" refuses_rpi_update
check "install: make install fetches missing headers" fetches_headers
check "install: make install builds for every kernel that has headers" has_module "$headers"
check "install: make install brings overlays, commands, manual, unit, rule, group and terminfo" \
	has_files /boot/overlays
check "install: make install runs again, and keeps the service's settings" runs_again
check "install: make install leaves nothing of root's in the clone" clone_is_clean
check "install: make uninstall leaves nothing but those settings" uninstalls
check "install: make uninstall runs again" uninstall
for release in "${EARLIER[@]}"; do
	check "install: make install upgrades $release, and leaves the owner's files alone" \
		upgrades_checkout "$release"
done
rm /boot/config.txt
check "install: with no config.txt, make install and uninstall keep and name the display's udev rule" \
	keeps_saved_rule installs uninstall
