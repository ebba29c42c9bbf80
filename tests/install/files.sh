#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# files.sh WORK: what the packages in WORK/deb hold, beside what make install lays out.
# WORK/unpacked has the files of both.
set -euo pipefail
WORK=$1
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/install/common.sh
. "$TOP/tools/install/common.sh"

VERSION=$(dkms_setting PACKAGE_VERSION)
root="$WORK/a root"
unpacked=$WORK/unpacked

# Debian 12's asks for an init script, but the service needs systemd for its user and its
# confinement. An override in the package would be an error for Debian 13's, which does not ask.
lintian_is_silent() {
	local tag=package-supports-alternative-init-but-no-init.d-script options=()

	[ ! -e /usr/share/lintian/tags/p/$tag.tag ] || options=(--suppress-tags "$tag")
	lintian --pedantic --display-info --fail-on error,warning,info,pedantic "${options[@]}" \
		"$WORK"/deb/*.deb
}

# list DIR: without Debian's changelogs and copyright files.
list() {
	find "$1" -path '*/share/doc/lcd1602-*' -prune -o ! -type d -printf '%m %P\n' | sort
}

# The postinst makes the file under /etc.
destdir_has_the_same_files() {
	make -C "$TOP" install DESTDIR="$root" && diff <(list "$root/usr") <(list "$unpacked/usr") &&
		diff -r {"$root","$unpacked"}/usr/share/doc/lcd1602 &&
		cmp "$TOP/tools/status/lcd1602-status.conf" "$root/etc/lcd1602-status.conf"
}

destdir_loses_them() {
	make -C "$TOP" uninstall DESTDIR="$root" && diff /dev/null <(list "$root")
}

# Whatever lies in the driver's folder is a source, unless a build has made it.
has_whole_source() {
	diff -r -x Kconfig -x dkms.conf -x '.*' --exclude='*.'{o,ko,mod,mod.c} \
		-x Module.symvers -x modules.order "$TOP/$DRIVER" "$unpacked/usr/src/lcd1602-$VERSION"
}

only_run_has_machine_code() {
	dpkg-deb -x "$WORK"/deb/lcd1602-dkms_*.deb "$WORK/driver" &&
		! grep -rlaP '\A\x7fELF' "$WORK/driver" && grep -rlaP '\A\x7fELF' "$unpacked"
}

versions_agree() {
	dpkg-parsechangelog -l "$TOP/debian/changelog" -S Version | grep -xF "$VERSION" &&
		grep -E '^#define' "$TOP/$DRIVER/version.h" | grep -F "\"$VERSION\"" &&
		grep -xF "$VERSION" "$unpacked/usr/share/lcd1602/version"
}

commands_give_the_release() {
	local command

	for command in "$unpacked"/usr/{bin/lcd1602-{run,status},sbin/lcd1602-setup}; do
		"$command" --version | grep -xF "${command##*/} $VERSION" || return
	done
}

check "install: lintian has nothing to say" lintian_is_silent
check "install: DESTDIR gets the packages' files" destdir_has_the_same_files
check "install: make uninstall takes them from DESTDIR again" destdir_loses_them
check "install: DKMS gets the driver's whole source" has_whole_source
check "install: the driver's package has no machine code" only_run_has_machine_code
check "install: version.h, dkms.conf and debian/changelog name the same release" versions_agree
check "install: the three commands give that release with --version" commands_give_the_release
