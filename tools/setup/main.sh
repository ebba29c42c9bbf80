#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source-path=SCRIPTDIR/lib
# lcd1602-setup: from a display that is plugged in to text on it.
#
# The display is one overlay line, $SPEC, such as "lcd1602-i2c,addr=0x3f". The
# options begin it, questions complete it, a test picture corrects it, and only
# then is it written to the boot configuration, in place of $OLD.
set -u
export LC_ALL=C PATH="$PATH:/usr/sbin:/sbin"
SHARE=$(dirname "$(dirname "$(readlink -f "$0")")")/share/lcd1602
LIB=$SHARE/setup

. "$LIB/talk.sh"
. "$LIB/boot.sh"
. "$LIB/spec.sh"
. "$LIB/catalogue.sh"
. "$LIB/parameters.sh"
. "$LIB/options.sh"
. "$LIB/config.sh"
. "$LIB/kernel.sh"
. "$LIB/pins.sh"
. "$LIB/bus.sh"
. "$LIB/choose.sh"
. "$LIB/live.sh"
. "$LIB/picture.sh"
. "$LIB/check.sh"

need_boot_partition() {
	[ "$IMAGE" ] || [ "$(id -u)" = 0 ] || die "this needs root: sudo lcd1602-setup"
	find_boot || die "there is no config.txt in $ROOT/boot/firmware or $ROOT/boot." \
		"Mount the boot partition there. A board that is not a Raspberry Pi needs" \
		"a devicetree node instead: see devicetree.rst in the manual."
	! storage_obstacle >/dev/null || die "$(storage_obstacle)"
	need_editable_config
	OLD=$(own_spec)
}

set_up() {
	need_boot_partition
	[ "$IMAGE" ] || has_module "$(uname -r)" || die "$(module_advice "$(uname -r)")"
	choose_display
	check_spec
	refuse_clashes
	[ "${SPEC%%,*}" != lcd1602 ] || confirm_wiring

	install_overlays || die "cannot copy the overlays to $BOOT"
	[ "$IMAGE" ] || try_display
	write_config "$SPEC"
	keep_display

	if [ "$IMAGE" ]; then
		say "The display starts at the next boot of that system."
		[ -d "$ROOT/var/lib/dkms/lcd1602" ] ||
			say "It also needs the driver, which DKMS does not have there yet."
	elif [ "$DISPLAY_DIR" ]; then
		take_picture_down
		say "The display is ready. Try: echo Hello > /dev/${DISPLAY_DIR##*/}"
	else
		say "A reboot is needed. If nothing shows after it, run: sudo lcd1602-setup --check"
	fi
}

remove() {
	need_boot_partition
	write_config ""
	[ -z "$OLD" ] || [ "$IMAGE" ] || unload_overlay "$OLD" ||
		[ -z "$(display_dir "$OLD")" ] || say "The display stays until the next boot."
}

read_options "$@"
case $ACTION in
set_up) set_up ;;
remove) remove ;;
check) check_system ;;
esac
