# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2153 # the other files set those variables
# Whether a kernel of the system under $ROOT has the module, and if not, why.

# shellcheck source=tools/setup/lib/packages.sh
. "$LIB/packages.sh"

has_module() {
	if [ "$IMAGE" ]; then
		find "$ROOT/lib/modules/$1/" "$ROOT/usr/lib/modules/$1/" -name 'lcd1602.ko*' \
			2>/dev/null | grep -q .
	else
		{ [ "$1" = "$(uname -r)" ] && [ -d /sys/module/lcd1602 ]; } ||
			modinfo -k "$1" lcd1602 >/dev/null 2>&1
	fi
}

# Version 0.1.0 had no I2C driver, and it runs on after an upgrade.
runs_old_module() {
	[ -d /sys/bus/platform/drivers/lcd1602 ] && [ -d /sys/bus/i2c ] &&
		[ ! -d /sys/bus/i2c/drivers/lcd1602 ]
}

system_architecture() {
	if [ "$ROOT" ]; then
		dpkg-query --admindir="$ROOT/var/lib/dpkg" -W -f '${Architecture}' dpkg
	else
		dpkg --print-architecture
	fi 2>/dev/null
}

is_64_bit_on_32() {
	case $1 in
	*-v8 | *-v8[+-]* | *-2712) [ "$(system_architecture)" = armhf ] ;;
	*) return 1 ;;
	esac
}

# Raspberry Pi's packaged kernels end in "+" only where raspberrypi-kernel has them.
is_from_rpi_update() {
	case $1 in
	*+) [ -e "$ROOT/boot/firmware/.firmware_revision" ] || [ -e "$ROOT/boot/.firmware_revision" ] ||
		! has_package raspberrypi-kernel "$ROOT" ;;
	*) return 1 ;;
	esac
}

advise_32_bit() {
	local way="On a Pi 4 or older, add arm_64bit=0 to $CONFIG and reboot."

	say "This is a 32-bit system, and Linux $1 is a 64-bit kernel," \
		"for which it has neither headers nor a compiler."
	case $(board_model) in
	*"Pi 5"* | *"Module 5"*) way= ;;
	*"Pi 4"* | *"Module 4"* | '') [ -e "$BOOT/kernel7l.img" ] || way= ;;
	esac
	if [ "$way" ]; then
		say "$way" "Then install lcd1602 again. A Pi 5 needs the 64-bit Raspberry Pi OS."
	else
		say "arm_64bit=0 is no help, as there is no 32-bit kernel here for a Pi 4 or 5." \
			"Install the 64-bit Raspberry Pi OS."
	fi
}

# kernel_obstacle RELEASE: prints why no package can bring its headers, or fails.
kernel_obstacle() {
	if [ -e "$ROOT/lib/modules/$1/build/Makefile" ]; then
		return 1
	elif is_64_bit_on_32 "$1"; then
		advise_32_bit "$1"
	elif is_from_rpi_update "$1"; then
		say "Linux $1 came from rpi-update or was built by hand, so no package" \
			"has its headers. Go back to the packaged kernel and reboot:" \
			"    sudo apt install --reinstall raspi-firmware" \
			"Or put its sources at /lib/modules/$1/build, as rpi-source does." \
			"Then install lcd1602 again."
	else
		return 1
	fi
}

# module_advice RELEASE
module_advice() {
	say "There is no lcd1602 module for Linux $1."
	kernel_obstacle "$1" && return
	case $1 in
	[1-5].* | 6.0.*) say "It needs Linux 6.1 or later: upgrade the kernel." ;;
	*)
		if [ -e "$ROOT/lib/modules/$1/build/Makefile" ]; then
			say "Build it: sudo dkms autoinstall -k $1"
		else
			say "Its headers are missing: sudo apt install linux-headers-$1" \
				"If apt no longer has those, upgrade the kernel and its headers, and reboot."
		fi
		;;
	esac
}
