#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Installing, upgrading from each earlier release, and removing. Name parts to run only those:
#
#   files      what the packages and DESTDIR hold, and the version in each place
#   package    the Debian packages
#   checkout   make install and make uninstall
#   switch     from either way to the other
#   service    a guest with systemd upgrades while the status service runs, and reboots
#
# The middle three run for real, through DKMS, on a throw-away view of this system that has a
# Raspberry Pi's boot partition and Debian's headers. A guest then boots what they upgraded.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/install/common.sh
. "$TOP/tools/install/common.sh"
# shellcheck source=tests/whole/machine.sh
. "$TOP/tests/whole/machine.sh"
# shellcheck source=tests/kernel/archive.sh
. "$TOP/tests/kernel/archive.sh"
# shellcheck source=tests/install/releases.sh
. "$TOP/tests/install/releases.sh"

WORK=$BUILD/install
VERSION=$(dkms_setting PACKAGE_VERSION)

# Scripts take the path of the driver's package from the standard output.
make_deb() {
	make -s --no-print-directory -C "$TOP" deb DEB_DIR="$WORK/deb" >"$WORK/printed" &&
		diff "$WORK/printed" - <<<"$WORK/deb/lcd1602-dkms_${VERSION}_all.deb" &&
		diff <(cd "$WORK/deb" && ls -- *.deb) - <<-END
		lcd1602-dkms_${VERSION}_all.deb
		lcd1602-run_${VERSION}_$HOST_ARCH.deb
		END
}

need_debs() {
	local deb

	[ ! -d "$WORK/deb" ] || return 0
	check "install: make deb builds the two packages" make_deb
	for deb in "$WORK"/deb/*.deb; do dpkg-deb -x "$deb" "$WORK/unpacked"; done
}

# sandboxed SCRIPT ARG...
sandboxed() {
	local sandbox=(as_root unshare --mount "$TOP/tests/install/sandbox.sh" "$WORK/scratch")
	local reason headers

	if ! reason=$("${sandbox[@]}" true 2>&1); then
		skip "install: $part" "no private mounts here: ${reason%%$'\n'*}"
		return
	fi
	headers=$("$TOP/tests/kernel/headers.sh" "$HOST_ARCH" "$SERIES")
	"${sandbox[@]}" "$TOP/tests/install/$1.sh" "$WORK" "$headers" "${@:2}"
	as_root chown -R --reference="$CACHE" "$CACHE"/{ccache,release-*} "$WORK" 2>/dev/null || :
}

part_files() {
	need_debs
	"$TOP/tests/install/files.sh" "$WORK"
}

part_package() {
	need_debs
	sandboxed package
}

part_checkout() {
	local release

	need_debs
	# A repository of the files as they are now, committed or not.
	mkdir "$WORK/origin"
	(cd "$TOP" &&
		cp -r --parents .gitignore Makefile Documentation dts tools "$DRIVER" "$WORK/origin")
	git -C "$WORK/origin" init -q
	git -C "$WORK/origin" add .
	git -C "$WORK/origin" -c user.name=test -c user.email=test@example.invalid \
		-c commit.gpgsign=false commit -qm snapshot

	# make install fetches these headers, so take a release that Debian has now.
	archive_update
	release=$(kernel_release "$("$TOP/tests/kernel/series.sh" oldest)" "$HOST_ARCH")
	sandboxed clone "$release"
}

part_switch() {
	need_debs
	sandboxed switch
}

# tests/whole/parts/upgrade.sh installs the earlier release.
part_service() {
	local name

	[ -d "$WORK/0.3.0" ] || return 0
	UPGRADE_FROM=$WORK/0.3.0 new_machine install/service
	mcopy -D o -s -i "$work/boot.img" "$work"/firmware/* ::
	for name in before after; do
		boot upgrade_$name
		system_results "install ($name the reboot)"
	done
}

# Fetching the headers may have brought a kernel's files, which do not count.
same_boot_partitions() {
	local dir

	for dir in "$WORK"/upgraded/*; do
		diff -r -x other.dtbo "$1/overlays" "$dir/overlays" || return
		# The config.txt of 0.1.0 lacks only what the set-up commands added.
		[[ $dir == *-0.1.0 ]] || diff "$1/config.txt" "$dir/config.txt" || return
	done
}

# All upgrades must leave the same overlays and lines, so one boot speaks for them.
boot_upgraded() {
	check "install: the upgrades leave the same boot partition" same_boot_partitions "$1"
	board_guest install/guest
	apply_config "$1"
	system_run 'insmod /lcd-sim.ko; insmod /lcd1602.ko
		echo wired >/dev/lcd1602-wired; echo backpack >/dev/lcd1602; echo desk >/dev/lcd1602-desk
		grep . /sys/kernel/debug/lcd-sim/panel-*/text'
	check "install: after the upgrade, the backpack line of 0.1.0 shows text" \
		grep -F 'panel-3f/text:backpack|' "$log"
	check "install: after the upgrade, the GPIO line of 0.1.0 shows text" \
		grep -F 'panel-gpio/text:wired|' "$log"
	check "install: after the upgrade, the line that 0.2.0 and 0.3.0 wrote shows text" \
		grep -F 'panel-mjkdz/text:desk|' "$log"
	guest_verdict install "$log"
}

[ $# -gt 0 ] || set -- files package checkout switch service
for part; do
	declare -F "part_$part" >/dev/null || die "there is no part $part"
done

need_packages build-essential debhelper dh-dkms device-tree-compiler ncurses-bin \
	lintian dkms kmod git i2c-tools python3 ccache man-db acl
rm -rf "$WORK"
mkdir -p "$WORK"/{scratch,upgraded} "$CACHE/ccache"
ln -s "$CACHE/ccache" "$WORK"
if has_history; then
	add_releases "$WORK"
else
	skip "install: upgrading from the earlier releases" "the git history with them is missing"
fi

for part; do
	"part_$part"
done
for upgraded in "$WORK"/upgraded/*-0.3.0; do
	[ ! -d "$upgraded" ] || boot_upgraded "$upgraded"
	break
done
