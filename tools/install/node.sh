#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# node SUBSYSTEM NAME: make /dev/NAME agree with the kernel. Installed as
# /usr/libexec/lcd1602/node, for the udev rule.
#
# A root script that writes to a display before it is there makes a regular file,
# and the kernel then makes no node. Nor does it remove a node that was made here.
set -eu
node=/dev/$2 numbers=/sys/class/$1/$2/dev

if [ ! -e "$numbers" ]; then
	[ ! -c "$node" ] || rm -f "$node"
	exit
fi

IFS=: read -r major minor <"$numbers"
if [ ! -c "$node" ] || [ "$(stat -c %t:%T "$node")" != "$(printf %x:%x "$major" "$minor")" ]; then
	# In one step, or a script that keeps writing would make its file again.
	mknod -m 600 "/dev/.$2.new" c "$major" "$minor"
	mv -f "/dev/.$2.new" "$node"
fi
