#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# stage.sh ROOT [LIBRARY]: lay out lcd1602-run under ROOT. With no LIBRARY, it compiles one.
set -euo pipefail
[ $# = 1 ] || [ $# = 2 ] || { echo "usage: stage.sh ROOT [LIBRARY]" >&2 && exit 2; }
here=$(dirname "$0")
library=${2-}
umask 022

if [ -z "$library" ]; then
	work=$(mktemp -d)
	trap 'rm -rf "$work"' EXIT
	library=$work/liblcd1602-run.so
	"$here/build.sh" "$library"
fi
install -D -m 644 "$library" "$1/usr/lib/lcd1602/liblcd1602-run.so"
install -D -m 755 "$here/main.py" "$1/usr/bin/lcd1602-run"
