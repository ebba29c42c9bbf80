#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Print the build directory of one of Debian's stock kernels, fetching it first
# if need be. It is named linux-headers-RELEASE. SERIES is as in series.sh.
#
#   headers.sh amd64|arm64|armhf SERIES
#
# The packages are unpacked in the cache. Installing them would bring a kernel
# image into /boot, and is not possible for a foreign architecture.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/kernel/archive.sh
. "$TOP/tests/kernel/archive.sh"

[ $# = 2 ] || die "usage: headers.sh amd64|arm64|armhf SERIES"
series=$("$TOP/tests/kernel/series.sh" "$2")
root=$ARCHIVE/headers-$series-$1

once "$root" unpack_headers "$root" "$series" "$1"
need_kbuild "$root/build"
need_packages pahole
realpath "$root/build"
