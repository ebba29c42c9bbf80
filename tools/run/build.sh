#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# build.sh OUTPUT: compile the library with $CC, $CPPFLAGS, $CFLAGS and $LDFLAGS.
set -eu
[ $# = 1 ] || { echo "usage: build.sh OUTPUT" >&2 && exit 2; }
mkdir -p "$(dirname "$1")"

# Threads and dlsym() have libraries of their own before glibc 2.34.
# shellcheck disable=SC2086 # each variable is a list of words
exec ${CC:-cc} -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 ${CPPFLAGS-} \
	${CFLAGS--O2} -fPIC -fvisibility=hidden -shared -static-libgcc -pthread \
	-Wl,-z,now,-z,defs,-z,nodelete,--as-needed,--exclude-libs,ALL ${LDFLAGS-} \
	-o "$1" "$(dirname "$0")"/*.c -ldl
