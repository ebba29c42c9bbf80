#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Print a cached Debian arm64 root with systemd and udev, making it first if need
# be. The packages are only unpacked, since their scripts cannot run on this
# machine. What the guest needs of those scripts is done here.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/kernel/archive.sh
. "$TOP/tests/kernel/archive.sh"

PACKAGES=(systemd systemd-sysv udev kmod libkmod2 mount util-linux libc-bin sudo libpam-modules
	bash dash coreutils diffutils findutils grep gzip mawk sed make ncurses-bin procps
	acl device-tree-compiler i2c-tools iproute2 python3)
FOLLOWED='z?lib.*[0-9][a-z]?|libsystemd-shared|(lib)?python3.*'
# Of what Debian starts at boot, only these: each unit costs the guest a second.
STARTED='systemd-(journald|udevd|udev-trigger|modules-load)|sys-kernel-debug'

unpack() {
	local names

	archive_update
	mapfile -t names < <(archive_closure arm64 "$FOLLOWED" "${PACKAGES[@]}")
	archive_unpack "$PWD" "${names[@]/%/:arm64}" ncurses-base
	rm -rf usr/share/{doc,info,locale,man} usr/lib/*/gconv usr/lib/udev/hwdb.d
	mkdir -p boot/firmware dev home/pi proc root run sys tmp var/{log,tmp}
	ln -s ../run var/run
	ln -s dash usr/bin/sh 2>/dev/null || [ -e usr/bin/sh ]
	ln -s mawk usr/bin/awk
	# The host's Python is that of the same Debian.
	python3 -m compileall -q -s "$PWD" -p / usr/lib/python3.*
}

trim_units() {
	find usr/lib/systemd/system/*.wants -type l -regextype posix-extended \
		! -regex ".*/($STARTED)[^/]*|.*/(local-fs|basic)\.target" -delete
	find usr/lib/systemd/system-generators -type f ! -name systemd-fstab-generator -delete
	ln -sf multi-user.target usr/lib/systemd/system/default.target
}

# As on Raspberry Pi OS, the first user is in gpio and has sudo with no password.
add_accounts() {
	printf '%s:/bin/bash\n' root:x:0:0::/root pi:x:1000:1000::/home/pi \
		nobody:x:65534:65534::/ >etc/passwd
	printf '%s\n' root:x:0: tty:x:5: disk:x:6: lp:x:7: kmem:x:15: dialout:x:20: cdrom:x:24: \
		tape:x:26: audio:x:29: video:x:44: input:x:101: render:x:102: kvm:x:103: sgx:x:104: \
		i2c:x:996: gpio:x:997:pi pi:x:1000: nogroup:x:65534: >etc/group
	printf '%s: files\n' passwd group hosts >etc/nsswitch.conf
	printf '%s required pam_permit.so\n' auth account session |
		tee etc/pam.d/other >etc/pam.d/sudo
	echo 'pi ALL=(ALL) NOPASSWD: ALL' >etc/sudoers.d/pi
}

name_machine() {
	echo raspberrypi >etc/hostname
	echo 127.0.0.1 localhost raspberrypi >etc/hosts
	echo 16021602160216021602160216021602 >etc/machine-id
	cp /etc/os-release usr/lib
	printf '%s defaults 0 0\n' '/dev/vdb /boot/firmware vfat' 'tmpfs /tmp tmpfs' >etc/fstab
}

make_root() {
	say "Making a Debian root for the guest, only once"
	rm -rf "$dir/root"
	mkdir "$dir/root"
	cd "$dir/root"
	umask 022
	unpack
	trim_units
	add_accounts
	name_machine
}

need_packages python3
dir=$ARCHIVE/whole-$(digest <"$0")
once "$dir" make_root
echo "$dir/root"
