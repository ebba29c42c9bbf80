#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make deb: build the packages in build/deb, or in DEB_DIR. The standard output is the path
# of the driver's package alone, for scripts.
set -euo pipefail
# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/install/common.sh
. "$TOP/tools/install/common.sh"

need_packages build-essential debhelper dh-dkms device-tree-compiler ncurses-bin python3
version=$(dkms_setting PACKAGE_VERSION)
[ "$(dpkg-parsechangelog -l "$TOP/debian/changelog" -S Version)" = "$version" ] ||
	die "debian/changelog does not start with $version, the version in dkms.conf"

# dpkg-buildpackage writes in the tree and beside it, so it gets a copy.
out=$(realpath -m "${DEB_DIR:-$BUILD/deb}")
tree=$out/lcd1602-$version
rm -rf "$tree"
mkdir -p "$tree"
cd "$TOP"
cp -r --parents Makefile debian dts Documentation tools "$DRIVER" "$tree"
linked_files | xargs -r -d '\n' cp -r --parents -t "$tree"

cd "$tree"
say "Building the packages"
quietly dpkg-buildpackage --build=binary --no-sign
say "lcd1602-run is in $out/lcd1602-run_${version}_$(dpkg-architecture -q DEB_HOST_ARCH).deb"
echo "$out/lcd1602-dkms_${version}_all.deb"
