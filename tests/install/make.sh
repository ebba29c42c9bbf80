#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The sandbox's /usr/bin/make. DKMS builds the same sources for the same kernel again and again,
# so this keeps the module of the first build and gives it to the others. This release's module
# is kept for one run of the check, and those of the earlier releases in the cache.
set -euo pipefail
make=/usr/uncached/make

[[ " $* " =~ \ -C\ ([^ ]+)\ M=(/var/lib/dkms/lcd1602/([^/]+)/build)\ .*modules\ $ ]] ||
	exec $make "$@"
headers=$(realpath "${BASH_REMATCH[1]}") build=${BASH_REMATCH[2]} version=${BASH_REMATCH[3]}

key=$(cd "$build" && {
	echo "$headers ${*#-j*}"
	find . -type f ! -name make.log -exec sha256sum {} + | sort
} | sha256sum | cut -c1-16)
if [ -d "$WORK/$version" ]; then
	# DKMS strips the debugging information, which takes much of a build's time.
	kept=$WORK/$version/modules/$key.ko options=(KCFLAGS=-g0 CONFIG_DEBUG_INFO_BTF_MODULES=)
else
	kept=$WORK/modules/$key.ko options=()
fi

if [ ! -e "$kept" ]; then
	$make "$@" "${options[@]}"
	install -D -m 644 "$build/lcd1602.ko" "$kept.new"
	mv "$kept.new" "$kept"
fi
cp "$kept" "$build/lcd1602.ko"
