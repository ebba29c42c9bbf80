#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# stage.sh ROOT: lay out the files of an installation under ROOT, except the command
# lcd1602-run and its library, which needs a compiler: see tools/run/stage.sh.
# Nothing is written to the checkout, which may not belong to the caller.
set -euo pipefail
# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/install/common.sh
. "$TOP/tools/install/common.sh"

[ $# = 1 ] || die "usage: stage.sh ROOT"
root=$(realpath -m "$1")
usr=$root/usr
umask 022
cd "$TOP"

src=$usr/src/lcd1602-$(dkms_setting PACKAGE_VERSION)
install -D -m 644 -t "$src" tools/install/dkms.conf
(cd "$DRIVER" && find . -type f \( -name Makefile -o -name '*.[ch]' \) ! -name '*.mod.c' \
	-exec cp --parents --no-preserve=mode -t "$src" {} +)
install -D -m 644 -t "$usr/lib/udev/rules.d" tools/install/60-lcd1602.rules
install -D -m 755 tools/install/node.sh "$usr/libexec/lcd1602/node"
dkms_setting PACKAGE_VERSION | install -D -m 644 /dev/stdin "$usr/share/lcd1602/version"

install -D -m 644 -t "$usr/share/lcd1602/status" tools/status/*.{py,conf}
chmod 755 "$usr/share/lcd1602/status/main.py"
mkdir -p "$usr/bin"
ln -sf ../share/lcd1602/status/main.py "$usr/bin/lcd1602-status"
install -D -m 755 tools/status/switch.sh "$usr/libexec/lcd1602/status-switch"
install -D -m 644 -t "$usr/lib/systemd/system" tools/status/lcd1602-status.service
install -D -m 755 tools/install/settings.sh "$usr/libexec/lcd1602/settings"
tools/install/settings.sh "$root"

tools/install/manual.sh "$usr"

mkdir -p "$usr/share/terminfo"
tic -x -o "$usr/share/terminfo" tools/install/lcd1602.terminfo

# Make cannot name a target whose path has a space, as ROOT may.
overlays=$(mktemp -d)
trap 'rm -rf "$overlays"' EXIT
make -s dtbs DTBO_DIR="$overlays"
install -D -m 644 -t "$usr/share/lcd1602/overlays" "$overlays"/*.dtbo

tools/setup/stage.sh "$usr"
