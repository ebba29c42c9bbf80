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
PREFIX=$(readlink -f "$0")
PREFIX=${PREFIX%/*/*}
SHARE=$PREFIX/share/lcd1602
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
. "$LIB/target.sh"
. "$LIB/bus.sh"
. "$LIB/running.sh"
. "$LIB/differences.sh"
. "$LIB/questions.sh"
. "$LIB/choose.sh"
. "$LIB/clash.sh"
. "$LIB/address.sh"
. "$LIB/live.sh"
. "$LIB/picture.sh"
. "$LIB/answer.sh"
. "$LIB/correct.sh"
. "$LIB/service.sh"
. "$LIB/check_line.sh"
. "$LIB/check_display.sh"
. "$LIB/check.sh"

need_root() {
	[ "$IMAGE" ] || [ "$(id -u)" = 0 ] || die "this needs root: sudo lcd1602-setup"
}

need_boot_partition() {
	need_root
	find_boot || die "there is no config.txt in $ROOT/boot/firmware or $ROOT/boot." \
		"Mount the boot partition there. A board that is not a Raspberry Pi needs" \
		"a devicetree node instead: see devicetree.rst in the manual."
	! storage_obstacle >/dev/null || die "$(storage_obstacle)"
	need_editable "$SOURCE"
	[ "$SOURCE" = "$CONFIG" ] || need_editable "$CONFIG"
	load_settings
}

say_what_is_next() {
	if [ "$IMAGE" ]; then
		say "The display starts at the next boot of that system."
		[ -d "$ROOT/var/lib/dkms/lcd1602" ] ||
			say "It also needs the driver, which DKMS does not have there yet."
		! grep -qs overlayroot=tmpfs "$BOOT/cmdline.txt" ||
			say "That system has overlayroot=tmpfs: install the driver with that off."
	elif [ -z "$DISPLAY_DIR" ]; then
		say "A reboot is needed. If nothing shows after it, run: sudo lcd1602-setup --check"
	elif [ -f "/dev/${DISPLAY_DIR##*/}" ]; then
		say "$(plain_file_advice "/dev/${DISPLAY_DIR##*/}")"
	else
		say "The display is ready. Try: echo Hello > /dev/${DISPLAY_DIR##*/}"
	fi
}

set_up() {
	local file

	need_boot_partition
	[ "$IMAGE" ] || has_module "$(uname -r)" || die "$(module_advice "$(uname -r)")"
	[ "$IMAGE" ] || guard_system
	choose_display
	check_spec
	refuse_clashes
	for file in $TAKEN_FROM; do need_editable "$BOOT/$file"; done
	! is_wired "$SPEC" || confirm_wiring
	[ "$IMAGE" ] || try_display

	ignore_signals
	install_overlays || die "cannot copy the overlays to $BOOT. Is it full?"
	write_config "$SPEC"
	if [ "$DISPLAY_DIR" ]; then
		keep_display
		take_picture_down
	elif [ -z "$IMAGE" ]; then
		restore_system
		trap - EXIT
	fi
	trap - HUP INT QUIT PIPE TERM
	say_what_is_next
	settle_status
}

remove() {
	local loaded=''

	need_boot_partition
	[ -z "$OLD" ] || [ "$IMAGE" ] || ! loaded=$(loaded_at "$OLD") || warn_of_later "${loaded%% *}"
	ignore_signals
	write_config ""
	[ "$OLD" ] && [ -z "$IMAGE" ] || return 0
	[ -z "$loaded" ] || overlay_tool dtoverlay -r "${loaded%% *}"
	release_bus
	! is_running "$OLD" || say "The display stays until the next boot."
}

read_options "$@"
! is_only_about_status || ACTION=status
case $ACTION in
set_up) set_up ;;
status) switch_status_alone ;;
remove) remove && { [ -z "$STATUS" ] || status_switch "$STATUS"; } ;;
check) check_system ;;
esac
