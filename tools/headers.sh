#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Print the build directory of one of Debian's stock kernels, fetching it first
# if need be. It is named linux-headers-RELEASE.
#
#   headers.sh amd64|arm64|armhf 6.1|6.12
#
# The packages are unpacked in the cache. Installing them would bring a kernel
# image into /boot, and is not possible for a foreign architecture.
set -euo pipefail
# shellcheck source=tools/lib.sh
. "$(dirname "$0")/lib.sh"

[ $# = 2 ] || die "usage: headers.sh amd64|arm64|armhf SERIES"
arch=$1
series=$2
root=$CACHE/headers/$series
link=$root/$arch
host=$(dpkg --print-architecture)

# Private lists keep the host's apt set-up as it is.
apt=(-q -o "Dir::State::Lists=$CACHE/headers/lists" -o Dir::State::status=/dev/null
	-o "Dir::Cache=$CACHE/headers" -o "APT::Architectures=$host,amd64,arm64,armhf"
	-o Dir::Cache::pkgcache=pkgcache.bin -o Acquire::Languages=none -o Debug::NoLocking=1)

# depends PACKAGE PATTERN: the dependency whose name matches.
depends() {
	LC_ALL=C apt-cache "${apt[@]}" depends "$1" | grep Depends: | grep -o "$2" | sed -n 1p
}

# unpack NAME ARCH: unless another architecture has already brought it.
unpack() {
	[ ! -e "$1.complete" ] || return 0
	quietly apt-get "${apt[@]}" download "$1:$2"
	dpkg-deb -x "$1"_*.deb .
	rm "$1"_*.deb
	touch "$1.complete"
}

fetch() {
	local meta=linux-headers-$series-${arch/armhf/armmp} package

	# The default kernel's packages have no series in their names.
	[ "$series" != 6.1 ] || meta=${meta/-6.1/}
	say "Fetching Debian's Linux $series headers for $arch"
	if [ -z "$(find "$CACHE/headers" -maxdepth 1 -name updated -mmin -60)" ]; then
		quietly apt-get "${apt[@]}" update
		touch "$CACHE/headers/updated"
	fi
	package=$(depends "$meta:$arch" 'linux-headers-[0-9][^:>]*') ||
		die "Debian has no $meta for $arch"

	cd "$root"
	unpack "$package" "$arch"
	unpack "$(depends "$package:$arch" 'linux-headers-.*-common')" all
	unpack "$(depends "$package:$arch" 'linux-kbuild-[^:>]*')" "$host"
	sed -i "s| /usr/src/| $root/usr/src/|" "usr/src/$package/Makefile"
	ln -sfn "usr/src/$package" "$link"
}

need_packages make gcc-12 libelf1 libssl3 pahole
mkdir -p "$root" "$CACHE/headers/lists/partial"
(
	flock 9
	[ -e "$link" ] || fetch
) 9>"$CACHE/headers.lock"
realpath "$link"
