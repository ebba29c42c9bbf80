#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The Debian package and make install, each run for real on a throw-away view of
# this system that has a Raspberry Pi's boot partition and Debian's headers.
set -euo pipefail
# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/install/common.sh
. "$TOP/tools/install/common.sh"

need_packages build-essential debhelper dh-dkms device-tree-compiler ncurses-bin \
	lintian dkms kmod git
work=$BUILD/install
rm -rf "$work"
mkdir -p "$work/scratch"
host=$(dpkg --print-architecture)
headers=("$("$TOP/tools/headers.sh" "$host" 6.1)" "$("$TOP/tools/headers.sh" "$host" 6.12)")
deb=$work/deb/lcd1602-dkms_$(dkms_setting PACKAGE_VERSION)_all.deb

# A repository of the files as they are now, committed or not.
snapshot() {
	mkdir "$work/origin"
	(cd "$TOP" && cp -r --parents .gitignore Makefile dts tools "$DRIVER" "$work/origin")
	git -C "$work/origin" init -q
	git -C "$work/origin" add .
	git -C "$work/origin" -c user.name=test -c user.email=test@example.invalid \
		-c commit.gpgsign=false commit -qm snapshot
}

# list DIR: without the package's documentation.
list() {
	(cd "$1" && find . -path ./usr/share/doc -prune -o ! -type d -printf '%m %p\n' | sort)
}

destdir() {
	local root="$work/a root"

	make -C "$TOP" install DESTDIR="$root" &&
		dpkg-deb -x "$deb" "$work/unpacked" &&
		diff <(list "$root") <(list "$work/unpacked") &&
		make -C "$TOP" uninstall DESTDIR="$root" &&
		diff /dev/null <(list "$root")
}

check "install: make deb builds a package" make -C "$TOP" deb DEB_DIR="$work/deb"
check "install: lintian has nothing to say" \
	lintian --pedantic --display-info --fail-on error,warning,info,pedantic "$deb"
check "install: DESTDIR gets the package's files, and loses them again" destdir

snapshot
sandbox=(as_root unshare --mount "$TOP/tools/install/test/sandbox.sh" "$work/scratch")
if reason=$("${sandbox[@]}" true 2>&1); then
	"${sandbox[@]}" "$TOP/tools/install/test/package.sh" "$deb" "${headers[@]}"
	"${sandbox[@]}" "$TOP/tools/install/test/clone.sh" "$work/origin" "${headers[1]}"
else
	skip "install: the package, installed" "no private mounts here: ${reason%%$'\n'*}"
	skip "install: make install, from a clone" "no private mounts here"
fi
