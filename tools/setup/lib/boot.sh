# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034 # the other files read these variables
# Where each system under $ROOT keeps its boot configuration and its overlays.

board_model() {
	local model=''

	[ "$IMAGE" ] || [ ! -r /proc/device-tree/model ] || read -r model </proc/device-tree/model
	say "$model"
}

is_pi_5() {
	case $(board_model) in
	*"Pi 5"* | *"Module 5"*) ;;
	*) false ;;
	esac
}

# Sets BOOT, CONFIG (what the firmware reads) and SOURCE (what an owner edits).
find_boot() {
	for BOOT in "$ROOT/boot/firmware" "$ROOT/boot"; do
		CONFIG=$BOOT/config.txt
		SOURCE=$CONFIG
		[ -f "$CONFIG" ] || continue
		# Raspberry Pi OS leaves a note of that name in /boot.
		[ "$BOOT" != "$ROOT/boot" ] ||
			! grep -qi 'moved to /boot/firmware' "$CONFIG" || continue

		# Debian's raspi-firmware writes config.txt anew, and appends this file.
		if head -n 1 "$CONFIG" | grep -q 'Do not modify this file'; then
			SOURCE=$ROOT/etc/default/raspi-firmware-custom
		fi
		return 0
	done
	BOOT='' CONFIG='' SOURCE=''
	return 1
}

# Prints why a change to this system would fail or not last, or fails.
storage_obstacle() {
	local setting='overlayroot=tmpfs|boot=overlay'

	if [ -z "$ROOT" ] && grep -qsE "(^| )($setting)" /proc/cmdline; then
		say "The overlay file system is on, so a change would be gone after the next boot." \
			"The kernel's command line has $(grep -oE "$setting" /proc/cmdline)." \
			"Switch it off under Performance Options in raspi-config, reboot, and try again."
	elif [ "$BOOT" ] && [ ! -w "$BOOT" ] && [ "$(id -u)" = 0 ]; then
		say "The boot partition $BOOT is mounted read-only. Run this, and try again:" \
			"    sudo mount -o remount,rw $BOOT"
	else
		return 1
	fi
}

# config_values KEY: in every section.
config_values() {
	sed -n "/\.\./d; s/^[[:space:]]*$1=\([^[:space:]#]*\).*/\1/p" "$CONFIG"
}

# What the firmware puts before an overlay's name, for the usual boot first.
# It takes those of an os_prefix only if there is a README among them.
overlay_prefixes() {
	local shared own prefix

	shared=$(config_values overlay_prefix | tail -n 1)
	shared=${shared:-overlays/}
	for prefix in $(config_values os_prefix); do
		own=$BOOT/$prefix$shared
		[ -d "${own%/*}" ] || continue
		[ -e "${own}README" ] || [ ! -d "$BOOT/$shared" ] || say "$BOOT/$shared"
		say "$own"
	done | grep . || say "$BOOT/$shared"
}

# Ubuntu's flash-kernel fills the overlays' folder anew for each kernel, from
# the kernel's package and from here.
flash_kernel_prefix() {
	if [ -d "$ROOT/etc/flash-kernel" ] || config_values os_prefix | grep -qx current/; then
		say "$ROOT/etc/flash-kernel/dtbs/overlays/"
	fi
}

# An image's own overlays suit its driver best.
overlay_source() {
	if [ "$ROOT" ] && [ -d "$ROOT/usr/share/lcd1602/overlays" ]; then
		say "$ROOT/usr/share/lcd1602/overlays"
	else
		say "$SHARE/overlays"
	fi
}

# Copies, since the partition is FAT and dpkg cannot upgrade files there.
install_overlays() {
	local prefix file

	{ overlay_prefixes; flash_kernel_prefix; } | while IFS= read -r prefix; do
		mkdir -p "${prefix%/*}" || return
		for file in "$(overlay_source)"/*.dtbo; do
			cmp -s "$file" "$prefix${file##*/}" || cp "$file" "$prefix${file##*/}" || return
		done
	done
}

# Also from where they have been moved since, such as Ubuntu's old/.
remove_overlays() {
	local prefix file

	{
		overlay_prefixes
		flash_kernel_prefix
		printf '%s\n' "$BOOT/overlays/" "$BOOT"/*/overlays/
	} | while IFS= read -r prefix; do
		for file in "$SHARE"/overlays/*.dtbo; do
			rm -f "$prefix${file##*/}"
		done
	done
}
