# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# lcd1602-setup in the guest: it saves no line that it could know to be dead, it
# leaves nothing behind, and --check never blames the wrong thing.

# shellcheck source=tests/setup/guest-lib.sh
. /tests/guest-lib.sh

MUX=i2c4/mux@70/i2c@3

test_label_and_bus_number_are_translated() {
	local number

	plug 27
	setup '' --yes --address 27 i2c-path=i2c_arm
	configured lcd1602-i2c,addr=0x27,i2c-path=i2c1
	number=$(cd /sys/bus/platform/devices/*mux@70:i2c@3 && echo i2c-*)
	setup '' --yes "i2c-path=i2c${number#i2c-}"
	configured "lcd1602-i2c,i2c-path=$MUX,addr=0x27"
	greets i2c4:mux@70:i2c@3

	sed -i 's/i2c-path=[^,]*/i2c-path=i2c_arm/' $CONFIG
	declines "Write i2c-path=i2c1" '' --check
	never_said vclog
}

test_path_that_is_no_bus_is_refused() {
	local path

	plug 27
	for path in i2c17 i2c4/mux@70/i2c@4 /pwm; do
		declines "i2c-path=$path names no I2C bus" '' --yes --address 27 i2c-path=$path
	done
	said "i2c-path=$MUX for bus"
	echo dtoverlay=i2c-gpio,bus=17 >$CONFIG
	setup '' --yes --address 27 i2c-path=i2c17
	said "A reboot is needed"
	configured lcd1602-i2c,addr=0x27,i2c-path=/i2c@11
}

test_bus_that_is_only_loaded_by_hand_is_refused() {
	plug
	touch /tmp/i2c-mux.dtbo
	dtoverlay -d /tmp i2c-mux pca9548
	declines "dtoverlay=i2c-mux,pca9548" '' --yes --address 27 i2c-path=$MUX
	echo dtoverlay=i2c-mux,pca9548 >$CONFIG
	setup '' --yes --address 27 i2c-path=$MUX
	configured lcd1602-i2c,addr=0x27,i2c-path=$MUX
}

test_bus_0_is_switched_on_and_off_again() {
	plug
	echo i2c0mux:i2c@0 >"$DRIVERS/lcd-sim/unbind"
	setup '' --yes i2c-path=i2c0
	grep -qx dtparam=i2c_vc=on $CONFIG
	greets i2c0mux:i2c@0
	setup '' --remove
	holds $CONFIG '[pi4]'
	loaded
}

test_bus_whose_pin_is_taken_stays_off() {
	plug 27
	bus_off
	echo dtoverlay=gpio-shutdown >$CONFIG
	declines "gpio_pin=N" '' --yes
	holds /tmp/loads ''
	echo dtoverlay=lcd1602-i2c >>$CONFIG
	declines "gpio-shutdown" '' --check
	said "Problems found: 1."
}

test_overlay_that_the_kernel_refuses_is_not_saved() {
	plug 27
	echo 'echo "OF: overlay: no room" >/dev/kmsg; exit 1' >/tmp/on-load
	declines "OF: overlay: no room" '' --yes --address 27
}

test_wrong_pin_map_is_named() {
	plug 26
	look_at 26
	sim excuse
	declines "answers, and the module behind it does not" '' --yes --address 26
	said "Run this again with mjkdz"
	never_said "held by"
	setup '1 1 1' --address 26
	configured lcd1602-i2c,mjkdz,addr=0x26
	greets 26
}

test_backpack_that_cannot_read_its_module_is_set_up() {
	plug 27
	look_at 27
	sim excuse
	sim reads ones
	trap 'echo reads right >$SIM/panel-27/control' EXIT
	setup '' --yes
	said "grounds R/W"
	said pi_plate
	never_said "is ready"
	configured lcd1602-i2c,addr=0x27
	greets 27
	setup '' --check
	said "the module behind it does not"
}

test_boot_partition_without_the_usual_folder() {
	plug 27
	bus_off
	mv /boot/firmware/overlays /boot/firmware/extra
	trap 'mv /boot/firmware/extra /boot/firmware/overlays' EXIT
	echo overlay_prefix=extra/ >$CONFIG
	setup '3 20x2 1 1' --address 27
	loaded dtparam lcd1602-i2c
	holds "$SYS/columns" 20
	setup '' --remove
	loaded
}

# Each unloading sends the signal to all that the terminal would reach.
test_second_interrupt_does_not_stop_the_rollback() {
	plug 27
	bus_off
	echo 'kill -INT 0' >/tmp/on-unload
	echo '[ ! -s /tmp/loads ] || kill -INT 0' >/tmp/on-load
	declines "Switching the I2C bus on" '1 1' --address 27
	never_said "What do you see"
	grep -q ^lcd1602-i2c /tmp/loads
}

test_old_dtoverlay_leaves_it_to_the_next_boot() {
	plug 27
	DTOVERLAY_VERSION=202502 setup '' --yes --address 27 i2c-path=i2c1
	said "before March 2025"
	said "A reboot is needed"
	configured lcd1602-i2c,addr=0x27,i2c-path=i2c1
	loaded
}

test_owners_line_is_taken_over_while_it_runs() {
	plug 27
	echo dtoverlay=lcd1602-i2c,display_width=20 >$CONFIG
	dtoverlay lcd1602-i2c display_width=20
	setup '2 y 3 16x2 1 1'
	configured lcd1602-i2c,addr=0x27,columns=16,rows=2
	loaded lcd1602-i2c
	greets 27
}

test_later_display_is_warned_of_and_checked() {
	plug 27 3f
	setup '' --yes --address 27
	dtoverlay lcd1602-i2c addr=0x3f columns=20 rows=4
	declines "lcd1602-1 was loaded by hand" '' --check
	said "Problems found: 1."
	setup '' --remove
	head -n 3 /tmp/said | grep -q 'lcd1602-i2c,addr=0x3f'
	said "goes blank"
	loaded lcd1602-i2c
}

test_storage_that_would_not_keep_it() {
	plug 27
	mount -o bind /boot /boot
	mount -o remount,bind,ro /boot
	trap 'umount /boot' EXIT
	declines "mounted read-only" '' --yes
	echo 'quiet overlayroot=tmpfs' >/tmp/cmdline
	mount -o bind /tmp/cmdline /proc/cmdline
	trap 'umount /boot /proc/cmdline' EXIT
	declines "overlayroot=tmpfs" '' --yes
	untouched 27
}

test_check_knows_a_regular_file_for_a_node() {
	plug 27
	trap 'rm -f /dev/lcd1602 /dev/ttyLCD0' EXIT
	echo early | tee /dev/lcd1602 >/dev/ttyLCD0
	setup '' --yes
	never_said "is ready"
	look_at 27
	shows '|'
	declines "/dev/lcd1602 is a regular file" '' --check
	said "/dev/ttyLCD0 is a regular file"
	said "Problems found: 2."
}
