#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# packages.sh PACKAGE...: print a cached directory that holds these arm64
# packages, unpacked. Of their dependencies it has only the shared libraries and
# the core of Python, whose names change from one Debian to the next.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/kernel/archive.sh
. "$TOP/tests/kernel/archive.sh"

FOLLOWED='z?lib.*[0-9][a-z]?|libsystemd-shared|(lib)?python3.*-minimal'

fetch() {
	local names

	archive_update
	say "Fetching arm64 packages for the guest: $*"
	mapfile -t names < <(archive_closure arm64 "$FOLLOWED" "$@")
	archive_unpack "$dir" "${names[@]/%/:arm64}"
	rm -rf "$dir"/usr/share/{doc,info,locale,man} "$dir"/usr/lib/*/gconv
}

dir=$ARCHIVE/guest-$1-$(digest <<<"$*")
once "$dir" fetch "$@"
echo "$dir"
