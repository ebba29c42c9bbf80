#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The Debian package and make install, each run for real on a throw-away view of
# this system that has a Raspberry Pi's boot partition and Debian's headers.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/install/common.sh
. "$TOP/tools/install/common.sh"
# shellcheck source=tests/setup/board.sh
. "$TOP/tests/setup/board.sh"

FIRST_RELEASE=3eeef72

need_packages build-essential debhelper dh-dkms device-tree-compiler ncurses-bin \
	lintian dkms kmod git i2c-tools
work=$BUILD/install
rm -rf "$work"
mkdir -p "$work"/{scratch,upgraded}
host=$(dpkg --print-architecture)
headers=$("$TOP/tests/kernel/headers.sh" "$host" "$SERIES")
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

# That release as a checkout and as a package, and a config.txt that was written for it.
first_release() {
	mkdir "$work/old"
	git -C "$TOP" archive $FIRST_RELEASE | tar -x -C "$work/old"
	quietly make -C "$work/old" deb
	printf 'dtoverlay=%s\n' lcd1602-i2c,addr=0x3f,columns=20,rows=4,bus_readable,st7066u \
		"lcd1602,$SIMULATED_PINS,label=wired" >"$work/config.txt"
}

# Both ways must leave the same boot partition, so one boot speaks for both.
# Fetching the headers may have brought a kernel's files, which do not count.
boot_upgraded() {
	check "install: both upgrades leave the same boot partition" \
		diff -r -x other.dtbo -x '*-[0-9].[0-9]*' "$work"/upgraded/{package,checkout}
	board_guest install/guest
	apply_config "$work/upgraded/package"
	system_run 'insmod /lcd-sim.ko; insmod /lcd1602.ko
		echo backpack >/dev/lcd1602; echo wired >/dev/lcd1602-wired
		grep . /sys/kernel/debug/lcd-sim/panel-*/text'
	check "install: after the upgrade, the old backpack line shows text" \
		grep -F 'panel-3f/text:backpack|' "$log"
	check "install: after the upgrade, the old GPIO line shows text" \
		grep -F 'panel-gpio/text:wired|' "$log"
	guest_verdict install "$log"
}

check "install: make deb builds a package" make -C "$TOP" deb DEB_DIR="$work/deb"
check "install: lintian has nothing to say" \
	lintian --pedantic --display-info --fail-on error,warning,info,pedantic "$deb"
check "install: DESTDIR gets the package's files, and loses them again" destdir

snapshot
sandbox=(as_root unshare --mount "$TOP/tests/install/sandbox.sh" "$work/scratch")
if reason=$("${sandbox[@]}" true 2>&1); then
	if git -C "$TOP" cat-file -e "$FIRST_RELEASE^{commit}" 2>/dev/null; then
		first_release
	else
		skip "install: upgrading from 0.1.0" "the git history with $FIRST_RELEASE is missing"
	fi
	"${sandbox[@]}" "$TOP/tests/install/package.sh" "$work" "$headers"
	"${sandbox[@]}" "$TOP/tests/install/clone.sh" "$work" "$headers"
	[ ! -d "$work/old" ] || boot_upgraded
else
	skip "install: the package, installed" "no private mounts here: ${reason%%$'\n'*}"
	skip "install: make install, from a clone" "no private mounts here"
	skip "install: upgrading from 0.1.0" "no private mounts here"
fi
