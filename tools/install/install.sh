#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make install: the module through DKMS, the overlays, lcd1602-setup,
# lcd1602-status, lcd1602-run, the manual, the udev rule and terminfo.
#
#   DESTDIR=dir    only lay out the files, under dir
#   KVER=release   get headers for this kernel instead of the running one
set -euo pipefail
# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/install/common.sh
. "$TOP/tools/install/common.sh"

is_available() {
	apt-cache policy "$1" 2>/dev/null | grep 'Candidate: [0-9]' >/dev/null
}

# need_tools COMMANDS PACKAGE...: the packages where there is apt, and the commands anywhere.
need_tools() {
	local tool

	if command -v apt-get >/dev/null; then
		need_packages "${@:2}"
	fi
	for tool in $1; do
		command -v "$tool" >/dev/null || die "install $tool first"
	done
}

# The headers of this release, and the package that keeps them coming with each
# kernel upgrade: linux-headers-rpi-v8 for 6.12.25+rpt-rpi-v8, and so on.
header_packages() {
	local flavour=$1 series

	series=$(cut -d. -f1,2 <<<"$1")
	if has_package raspberrypi-kernel; then
		echo raspberrypi-kernel-headers
	fi
	echo "linux-headers-$1"
	while [[ $flavour == *-* ]]; do
		flavour=${flavour#*-}
		if has_package "linux-image-$series-$flavour"; then
			echo "linux-headers-$series-$flavour"
			return
		elif has_package "linux-image-$flavour"; then
			echo "linux-headers-$flavour"
			return
		fi
	done
}

# need_headers RELEASE: as far as the distribution has them.
need_headers() {
	local name packages=()

	[ ! -e "/lib/modules/$1/build/Makefile" ] || return 0
	command -v apt-get >/dev/null || return 0

	say "Looking for the headers of Linux $1"
	apt-get -qq update || say "The package lists may be out of date"
	for name in $(header_packages "$1"); do
		LC_ALL=C is_available "$name" || continue
		# For a while after an upload, a metapackage can name headers that are gone.
		if quietly apt-get -q --simulate --no-install-recommends install "$name"; then
			packages+=("$name")
		else
			say "Going on without $name. Try it again later: sudo apt install $name"
		fi
	done
	[ ${#packages[@]} = 0 ] || need_packages "${packages[@]}"
}

# Each supported kernel that has headers, as one SD card boots several models.
buildable_kernels() {
	local makefile release supported

	supported=$(dkms_setting BUILD_EXCLUSIVE_KERNEL)
	for makefile in /lib/modules/*/build/Makefile; do
		release=$(basename "${makefile%/build/Makefile}")
		if [[ -e $makefile && $release =~ $supported ]]; then echo "$release"; fi
	done
}

# Before anything is fetched: the other kernels' headers would only hide this.
refuse_hopeless_kernel() {
	local reason

	if reason=$(obstacle kernel "$1"); then
		die "$reason"$'\n'"To install for another kernel, give KVER=release."
	fi
}

# dpkg remembers a package that was removed, and a later purge would delete the settings
# that this installation uses. So the package is purged now, with the settings set aside.
forget_removed_package() {
	local file=/etc/lcd1602-status.conf

	[ "$(package_state lcd1602-dkms)" = config-files ] || return 0
	if [ -e $file ] || [ -L $file ]; then cp -a $file $file.kept; fi
	quietly dpkg --purge lcd1602-dkms ||
		say "Save a copy of $file before you purge the removed package lcd1602-dkms"
	if [ -e $file.kept ] || [ -L $file.kept ]; then mv $file.kept $file; fi
}

if [ -n "${DESTDIR-}" ]; then
	"$TOP/tools/install/stage.sh" "$DESTDIR"
	exec "$TOP/tools/run/stage.sh" "$DESTDIR"
fi

need_own_system install
# setup.sh, which looks for obstacles, is a Python program.
need_tools python3 python3
need_lasting_storage
wanted=${KVER:-$(uname -r)}
refuse_hopeless_kernel "$wanted"
need_tools "dkms make cc dtc tic" dkms kmod make gcc libc6-dev device-tree-compiler ncurses-bin \
	i2c-tools
need_headers "$wanted"
mapfile -t kernels < <(buildable_kernels)
[ ${#kernels[@]} -gt 0 ] ||
	die "no headers for Linux $wanted, or for any other kernel from 6.1 on." \
		"Install them (/lib/modules/$wanted/build), or upgrade the kernel."

version=$(dkms_setting PACKAGE_VERSION)
# The library is built first, so that a failure leaves the installed version as it is.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
say "Building the library of lcd1602-run"
quietly "$TOP/tools/run/build.sh" "$work/library.so" || die "could not build that library"

forget_removed_package
remove_module
remove_files ""
"$TOP/tools/install/stage.sh" /
"$TOP/tools/run/stage.sh" / "$work/library.so"
quietly dkms add -m lcd1602 -v "$version"
for release in "${kernels[@]}"; do
	say "Building lcd1602 $version for Linux $release"
	quietly dkms install -m lcd1602 -v "$version" -k "$release" ||
		die "DKMS failed for Linux $release"
done
/usr/libexec/lcd1602/setup configure
