#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# clone.sh REPOSITORY HEADERS-6.12: make install, inside sandbox.sh.
set -euo pipefail
# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../../lib.sh"
# shellcheck source=tools/install/test/expect.sh
. "$TOP/tools/install/test/expect.sh"

# The repository is the developer's, and this is root.
printf '[safe]\ndirectory = *\n' >gitconfig
GIT_CONFIG_GLOBAL=$PWD/gitconfig git clone -q "file://$1" clone
newer=$2
# The 6.1 headers are for make install to fetch, so take those that Debian has now.
meta=linux-headers-$(dpkg --print-architecture)
quietly apt-get -q update
older=/usr/src/$(apt-cache depends "$meta" | grep -o 'linux-headers-[0-9].*')
# Raspberry Pi OS before Bookworm
echo dtoverlay=lcd1602 >/boot/config.txt

needs_root() {
	fails setpriv --reuid=nobody --regid=nogroup --clear-groups --inh-caps=+dac_override \
		--ambient-caps=+dac_override make -C clone install && said "needs root"
}

needs_headers() {
	add_kernel /usr/src/linux-headers-5.15.0 && mkdir /usr/src/linux-headers-5.15.0 &&
		touch /usr/src/linux-headers-5.15.0/Makefile &&
		fails make -C clone install KVER=5.15.0 && said "no headers" && has_nothing
}

fetches_headers() {
	dpkg --purge --force-depends "${older##*/}" "$meta" &&
		logged make -C clone install KVER="$(release_of "$older")" &&
		said /boot/config.txt && said dtoverlay=lcd1602-i2c && has_module "$older"
}

runs_again() {
	add_kernel "$newer" && make -C clone install KVER="$(release_of "$newer")" &&
		has_module "$older" && has_module "$newer"
}

clone_is_clean() {
	! git -C clone status --short --ignored | grep .
}

uninstalls() {
	logged make -C clone uninstall && said /boot/config.txt && has_nothing
}

check "install: make install asks for root" needs_root
check "install: make install stops if no kernel is new enough" needs_headers
check "install: make install fetches missing headers and builds for 6.1" fetches_headers
check "install: make install runs again, and builds for 6.1 and 6.12" runs_again
check "install: make install brings overlays, rule, group and terminfo" has_files /boot
check "install: make install leaves nothing of root's in the clone" clone_is_clean
check "install: make uninstall leaves nothing" uninstalls
check "install: make uninstall runs again" make -C clone uninstall
