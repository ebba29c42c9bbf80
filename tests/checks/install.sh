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
# shellcheck source=tests/kernel/archive.sh
. "$TOP/tests/kernel/archive.sh"

declare -A RELEASES=([0.1.0]=3eeef72 [0.2.0]=229248b)

need_packages build-essential debhelper dh-dkms device-tree-compiler ncurses-bin \
	lintian dkms kmod git i2c-tools python3 ccache
work=$BUILD/install
rm -rf "$work"
mkdir -p "$work"/{scratch,upgraded}
mkdir -p "$CACHE/ccache"
ln -s "$CACHE/ccache" "$work"
headers=$("$TOP/tests/kernel/headers.sh" "$HOST_ARCH" "$SERIES")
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

# Debian 12's asks for an init script, but the service needs systemd for its user and its
# confinement. An override in the package would be an error for Debian 13's, which does not ask.
lintian_is_silent() {
	local tag=package-supports-alternative-init-but-no-init.d-script options=()

	[ ! -e /usr/share/lintian/tags/p/$tag.tag ] || options=(--suppress-tags "$tag")
	lintian --pedantic --display-info --fail-on error,warning,info,pedantic "${options[@]}" "$deb"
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

# make_release COMMIT DIR: as a checkout, with its package in build/deb.
make_release() {
	git -C "$TOP" archive "$1" | tar -x -C "$2"
	LCD1602_BUILD=$2/build quietly make -C "$2" deb
}

# The config.txt is one for 0.1.0. The set-up command of 0.2.0 adds to it.
old_releases() {
	local version dir

	for version in "${!RELEASES[@]}"; do
		dir=$CACHE/release-${RELEASES[$version]}
		once "$dir" make_release "${RELEASES[$version]}" "$dir"
		ln -s "$dir" "$work/$version"
	done
	printf 'dtoverlay=%s\n' lcd1602-i2c,addr=0x3f,columns=20,rows=4,bus_readable,st7066u \
		"lcd1602,$SIMULATED_PINS,label=wired" >"$work/config.txt"
}

# Fetching the headers may have brought a kernel's files, which do not count.
same_boot_partitions() {
	local version

	for version in "${!RELEASES[@]}"; do
		diff -r -x other.dtbo -x '*-[0-9].[0-9]*' "$work"/upgraded/{package,checkout}-"$version" ||
			return
	done
	diff -r "$work"/upgraded/package-0.{1,2}.0/overlays
}

# All four upgrades must leave the same overlays, so one boot speaks for them.
boot_upgraded() {
	check "install: the upgrades leave the same boot partition" same_boot_partitions
	board_guest install/guest
	apply_config "$work/upgraded/package-0.2.0"
	system_run 'insmod /lcd-sim.ko; insmod /lcd1602.ko
		echo wired >/dev/lcd1602-wired; echo backpack >/dev/lcd1602; echo desk >/dev/lcd1602-desk
		grep . /sys/kernel/debug/lcd-sim/panel-*/text'
	check "install: after the upgrade, the backpack line of 0.1.0 shows text" \
		grep -F 'panel-3f/text:backpack|' "$log"
	check "install: after the upgrade, the GPIO line of 0.1.0 shows text" \
		grep -F 'panel-gpio/text:wired|' "$log"
	check "install: after the upgrade, the line that 0.2.0 wrote shows text" \
		grep -F 'panel-mjkdz/text:desk|' "$log"
	guest_verdict install "$log"
}

check "install: make deb builds a package" make -C "$TOP" deb DEB_DIR="$work/deb"
check "install: lintian has nothing to say" lintian_is_silent
check "install: DESTDIR gets the package's files, and loses them again" destdir

snapshot
sandbox=(as_root unshare --mount "$TOP/tests/install/sandbox.sh" "$work/scratch")
if reason=$("${sandbox[@]}" true 2>&1); then
	if git -C "$TOP" rev-list --quiet --no-walk "${RELEASES[@]}" -- 2>/dev/null; then
		old_releases
	else
		skip "install: upgrading from 0.1.0 and 0.2.0" "the git history with them is missing"
	fi
	"${sandbox[@]}" "$TOP/tests/install/package.sh" "$work" "$headers"
	# make install fetches these headers, so take a release that Debian has now.
	archive_update
	release=$(kernel_release "$("$TOP/tests/kernel/series.sh" oldest)" "$HOST_ARCH")
	"${sandbox[@]}" "$TOP/tests/install/clone.sh" "$work" "$headers" "$release"
	as_root chown -R --reference="$CACHE" "$CACHE/ccache"
	[ ! -d "$work/0.1.0" ] || boot_upgraded
else
	skip "install: the package, installed" "no private mounts here: ${reason%%$'\n'*}"
	skip "install: make install, from a clone" "no private mounts here"
	skip "install: upgrading from 0.1.0 and 0.2.0" "no private mounts here"
fi
