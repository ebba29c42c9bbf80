# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# lcd1602-setup in the guest, with its config.txt taken away. What takes udev is in
# tests/checks/whole-other.sh.

# shellcheck source=tests/setup/guest-lib.sh
. /tests/guest-lib.sh

RULE=/etc/udev/rules.d/61-lcd1602-display.rules

# other_board ADDRESS...
other_board() {
	plug "$@"
	rm $CONFIG
	trap 'lcd1602-setup --remove >/dev/null; : >$CONFIG' EXIT
}

test_failed_change_brings_the_display_back() {
	other_board 3f
	declines "Mount the boot partition" '' --yes
	setup '' --yes --bus 1 --size 20x4 rom=a02
	said "udev is not running"
	cp $RULE /tmp/rule
	declines "shows no text" 5 --size 16x2
	cmp $RULE /tmp/rule
	holds "$SYS/rom" a02
	greets 3f
	echo 0x3f >$BUS/delete_device
	declines "adds lcd2004 as 1-003f, and no device is there" '' --check
}

test_pin_map_is_found_and_another_drivers_address_is_left_alone() {
	other_board 26 27
	echo dummy 0x27 >$BUS/new_device
	declines "held by the driver dummy" '' --yes --bus 1 --address 27
	echo 0x27 >$BUS/delete_device
	look_at 26
	sim excuse
	setup '1 1 1' --bus i2c-1 --address 26
	grep -F '"gy-i2clcd 0x26"' $RULE
	greets 26
	untouched 20 27
}
