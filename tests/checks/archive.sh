#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The choice of a kernel, with the real apt on a mock of Debian's archive. An upload
# arrives there in parts: by architecture, and the signed packages last.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

work=$BUILD/archive
rm -rf "$work"
mkdir -p "$work"/{mirror,sources}
echo "deb [trusted=yes] file:${work// /%20}/mirror ./" >"$work/sources/mock.list"
printf 'Dir::Etc::%s "%s";\n' sourcelist /dev/null sourceparts "$work/sources" >"$work/apt.conf"
export APT_CONFIG=$work/apt.conf CACHE=$work/cache
# shellcheck source=tests/kernel/archive.sh
. "$TOP/tests/kernel/archive.sh"

# package NAME ARCH [DEPENDENCY]
package() {
	printf '%s\n' "Package: linux-$1" "Architecture: $2" "Version: 1" \
		${3:+"Depends: linux-$3 (= 1)"} "Description: mock" ""
}

# headers ABI FLAVOUR...
headers() {
	local flavour

	package "headers-$1-common" all
	for flavour in "${@:2}"; do
		package "headers-$1-$flavour" "$(sed 's/.*-//; s/armmp/armhf/' <<<"$flavour")" \
			"headers-$1-common"
	done
}

{
	# Replaced, but for the signed packages
	package headers-6.12-arm64 arm64 headers-6.12.9+deb12-arm64
	package image-6.12-arm64 arm64 image-6.12.9+deb12-arm64
	package image-6.12.9+deb12-arm64 arm64
	# Not signed yet
	headers 6.12.10+deb12 arm64 amd64
	package image-6.12.10+deb12-arm64-unsigned arm64
	# Whole
	headers 6.1.0-9 arm64 armmp amd64
	package image-6.1.0-9-arm64 arm64
	# Not built for 32-bit ARM yet
	headers 6.1.0-10 arm64 cloud-arm64 amd64
	package image-6.1.0-10-arm64 arm64
	package image-6.1.0-10-arm64-unsigned arm64
	package image-6.1.0-10-cloud-arm64 arm64
	# Not built for arm64 yet, and without an image
	headers 6.1.0-11 amd64
	headers 6.1.0-12 arm64
} >"$work/mirror/Packages"
quietly archive_update

# prints TEXT COMMAND...
prints() {
	diff <(echo "$1") <("${@:2}" 2>&1 | paste -sd ' ')
}

check "archive: a kernel counts if it has headers and an image" \
	prints "6.1.0-9 6.1.0-10 6.12.10+deb12" cat "$ARCHIVE/kernels"
check "archive: a metapackage that names replaced headers is passed over" \
	prints 6.12.10+deb12-arm64 kernel_release 6.12 arm64
check "archive: a series gets its own newest release" \
	prints 6.1.0-10-amd64 kernel_release 6.1 amd64
check "archive: an architecture that lags gets the release before" \
	prints 6.1.0-9-armmp kernel_release 6.1 armhf
check "archive: one that has no release of the series is named" \
	prints "error: this Debian has no Linux 6.12 for armhf" kernel_release 6.12 armhf
check "archive: the signed image comes first" \
	prints linux-image-6.1.0-10-arm64 image_package 6.1.0-10-arm64
check "archive: the unsigned image stands in for it" \
	prints linux-image-6.12.10+deb12-arm64-unsigned image_package 6.12.10+deb12-arm64
