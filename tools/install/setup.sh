#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The steps that are more than unpacking files, for both make install and the
# Debian package. Installed as /usr/libexec/lcd1602/setup.
set -eu

OVERLAYS=/usr/share/lcd1602/overlays

# Where there are both, /boot holds only a note that points to /boot/firmware.
boot_partition() {
	for dir in /boot/firmware /boot; do
		if [ -f "$dir/config.txt" ] || [ -d "$dir/overlays" ]; then
			echo "$dir"
			return
		fi
	done
}

# There is no udev to talk to in a chroot, and the next boot does the same.
apply_udev_rule() {
	udevadm control --reload 2>/dev/null || return 0
	for device in /sys/bus/platform/drivers/lcd1602/*/driver; do
		[ -e "$device" ] || continue
		udevadm trigger --action=change --parent-match="${device%/driver}" || :
	done
}

# Copies, since the partition is FAT and dpkg cannot upgrade files there.
copy_overlays() {
	mkdir -p "$boot/overlays"
	cp "$OVERLAYS"/*.dtbo "$boot/overlays"
}

next_steps() {
	user=${SUDO_USER:-root}

	echo
	if [ -n "$boot" ]; then
		cat <<-END
		lcd1602 is installed. Add one of these lines to $boot/config.txt:

		    dtoverlay=lcd1602-i2c    (an I2C backpack at 0x27; for 0x3F add ,addr=0x3f)
		    dtoverlay=lcd1602        (GPIO: RS 20, E 21, DB4-DB7 6 13 19 26, R/W to ground)

		For a 20x4 module add ,columns=20,rows=4 to the line. Then reboot, and try:

		    echo Hello > /dev/lcd1602
		END
	else
		cat <<-END
		lcd1602 is installed, but there is no config.txt in /boot/firmware or /boot.
		On a Raspberry Pi, copy the files in $OVERLAYS to overlays/
		on the boot partition and add dtoverlay=lcd1602-i2c or dtoverlay=lcd1602 to its
		config.txt. On another board, add a "gpio-lcd1602" node to the devicetree.
		END
	fi
	if [ "$user" != root ] && ! id -nG "$user" | tr ' ' '\n' | grep -qx gpio; then
		printf '\nTo use the display without sudo: sudo usermod -aG gpio %s\n' "$user"
	fi
	if ! modinfo -k "$(uname -r)" lcd1602 >/dev/null 2>&1; then
		cat <<-END

		The running kernel has no lcd1602 module. Boot one that "dkms status" lists, or
		install linux-headers-$(uname -r) and run: sudo dkms autoinstall
		END
	fi
}

configure() {
	getent group gpio >/dev/null || groupadd --system gpio
	[ -z "$boot" ] || copy_overlays
	apply_udev_rule
	next_steps
}

# The group stays, since other software and the users' accounts may rely on it.
remove() {
	[ -n "$boot" ] || return 0
	for overlay in "$OVERLAYS"/*.dtbo; do
		rm -f "$boot/overlays/${overlay##*/}"
	done
	if grep -qs '^dtoverlay=lcd1602' "$boot/config.txt"; then
		echo "Delete the dtoverlay=lcd1602 lines from $boot/config.txt."
	fi
}

PATH=$PATH:/usr/sbin:/sbin
boot=$(boot_partition)
case ${1-} in
configure) configure ;;
remove) remove ;;
*)
	echo "usage: $0 configure|remove" >&2
	exit 2
	;;
esac
