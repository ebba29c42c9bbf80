#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# unshare --mount sandbox.sh COMMAND...
# Run a command with a /dev and a /sys/class of its own, which have no bus and no display.
set -euo pipefail

if [ "$(readlink /proc/self/ns/mnt)" = "$(readlink "/proc/$PPID/ns/mnt")" ]; then
	echo "error: run this under unshare --mount" >&2
	exit 1
fi

# The new /dev is put together where the new /sys/class will be.
mount -t tmpfs -o mode=755 dev /sys/class
for node in null zero urandom; do
	touch /sys/class/$node
	mount --bind /dev/$node /sys/class/$node
done
mkdir /sys/class/pts
mount -t devpts -o newinstance,ptmxmode=666 pts /sys/class/pts
ln -s pts/ptmx /sys/class/ptmx
mount --no-mtab --move /sys/class /dev
mount -t tmpfs class /sys/class
LCD1602_SANDBOX=yes exec "$@"
