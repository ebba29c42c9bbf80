#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source-path=SCRIPTDIR/../setup/lib
# The steps that are more than unpacking files, for both make install and the
# Debian package. Installed as /usr/libexec/lcd1602/setup.
set -u
export LC_ALL=C PATH="$PATH:/usr/sbin:/sbin"
STATUS_SWITCH=/usr/libexec/lcd1602/status-switch
SHARE=/usr/share/lcd1602 ROOT='' IMAGE=''
# make install asks about the kernel before it has installed anything.
LIB=${LCD1602_LIB:-$SHARE/setup}

. "$LIB/talk.sh"
. "$LIB/boot.sh"
. "$LIB/kernel.sh"

# There is no udev to talk to in a chroot, and the next boot does the same.
apply_udev_rule() {
	local device

	udevadm control --reload 2>/dev/null || return 0
	for device in /sys/class/misc/lcd1602*/device; do
		[ ! -e "$device" ] ||
			udevadm trigger --action=change --parent-match="$(readlink -f "$device")"
	done
}

next_step() {
	if ! has_module "$(uname -r)"; then
		say "lcd1602 is installed, but cannot work with the running kernel." \
			"$(module_advice "$(uname -r)")" ""
	elif [ -d /sys/module/lcd1602 ]; then
		say "lcd1602 is installed. The module that is loaded runs until the next boot."
	else
		say "lcd1602 is installed."
	fi

	if [ -z "$BOOT" ]; then
		cat <<-END
		There is no config.txt in /boot/firmware or /boot. On a Raspberry Pi, mount the
		boot partition and run: sudo lcd1602-setup
		On another board, add a node to the devicetree: see devicetree.rst in the manual.
		END
	elif grep -q '^dtoverlay=lcd1602' "$CONFIG"; then
		say "The display in $CONFIG stays as it is. Reboot, and it uses this version."
	else
		say "To set up a display, run: sudo lcd1602-setup"
	fi
}

configure() {
	local user="${SUDO_USER:-root}"

	getent group gpio >/dev/null || groupadd --system gpio || exit
	storage_obstacle >&2
	[ -z "$BOOT" ] || install_overlays || exit
	apply_udev_rule
	echo
	next_step
	$STATUS_SWITCH upgraded
	if [ "$user" != root ] && ! is_among gpio "$(id -nG "$user")"; then
		say "To use the display without sudo: sudo usermod -aG gpio $user"
	fi
}

# The group stays, since other software and the users' accounts may rely on it.
remove() {
	$STATUS_SWITCH off / >/dev/null
	[ "$BOOT" ] || return 0
	storage_obstacle >&2
	remove_overlays || exit
	if grep -qs '^dtoverlay=lcd1602' "$SOURCE"; then
		say "Delete the dtoverlay=lcd1602 lines from $SOURCE, with their dtparam lines."
	fi
}

find_boot
case ${1-} in
configure) configure ;;
remove) remove ;;
kernel) kernel_obstacle "$2" ;;
storage) storage_obstacle ;;
*)
	echo "usage: $0 configure | remove | kernel RELEASE | storage" >&2
	exit 2
	;;
esac
