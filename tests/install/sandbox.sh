#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# unshare --mount sandbox.sh DIR COMMAND...
# Run a command on this system less its kernels, with every change to /usr, /etc,
# /var and /boot kept in memory. It starts in DIR, which is in memory too.
set -euo pipefail

if [ "$(readlink /proc/self/ns/mnt)" = "$(readlink "/proc/$PPID/ns/mnt")" ]; then
	echo "error: run this under unshare --mount" >&2
	exit 1
fi

mount -t tmpfs scratch "$1"
cd "$1"
shift
for dir in usr etc var; do
	mkdir -p "layers/$dir"/{upper,work}
	mount -t overlay overlay "/$dir" \
		-o "lowerdir=/$dir,upperdir=layers/$dir/upper,workdir=layers/$dir/work"
done

resolver=$(cat /etc/resolv.conf 2>/dev/null) || :
mkdir -p /usr/lib/modules
for dir in /boot /usr/lib/modules /var/lib/dkms /run/udev /run/systemd; do
	[ ! -d "$dir" ] || mount -t tmpfs -o mode=755 empty "$dir"
done
# systemd is out of sight, but its resolver may be the way to the mirror.
[ -e /etc/resolv.conf ] || { rm -f /etc/resolv.conf && echo "$resolver" >/etc/resolv.conf; }
LCD1602_SANDBOX=yes exec "$@"
