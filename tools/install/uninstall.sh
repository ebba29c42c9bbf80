#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make uninstall: undo make install. With DESTDIR, only remove the files there.
set -euo pipefail
# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/install/common.sh
. "$TOP/tools/install/common.sh"

if [ -n "${DESTDIR-}" ]; then
	remove_files "$DESTDIR"
	exit
fi

need_own_system uninstall
need_lasting_storage
remove_module
if [ -x /usr/libexec/lcd1602/setup ]; then
	/usr/libexec/lcd1602/setup remove
fi
remove_files ""
echo "lcd1602 is uninstalled."
[ ! -d /sys/module/lcd1602 ] || echo "The loaded module runs until the next boot."
