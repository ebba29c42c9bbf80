# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The installed lcd1602-setup in the guest, on tests/qemu/dts/setup.dts: finding a
# display and correcting its line. The tests run in this order.

# shellcheck source=tests/setup/guest-lib.sh
. /tests/guest-lib.sh

# The guest has booted from what lcd1602-setup --root wrote.
test_image_boots_to_a_working_display() {
	/bin/sh -c 'i2cdetect -V' 2>&1 | grep '^i2cdetect version'
	setup '' --check
	said "/dev/lcd1602-image on 3-0027: columns=20 rows=4 status=ok"
	echo before >/dev/lcd1602-image
	declines "shows no text" 5 label=image --size 20x4 --address 27 mjkdz i2c-path=i2c3
	look_at mjkdz
	shows 'before|||'
	setup '' --yes label=image --size 20x4 --address 27 mjkdz i2c-path=i2c3
	greets mjkdz /dev/lcd1602-image
}

test_change_to_what_the_firmware_applied_needs_a_reboot() {
	bind 3-0027
	setup '' --yes --address 27 i2c-path=i2c3
	said "A reboot is needed"
	holds /sys/class/misc/lcd1602-image/columns 20
	declines "The running and the saved set-up differ" '' --check
	said "The size is 20x4 now, and 16x2 in the line"
	echo '[pi4]' >$CONFIG
	declines "lcd1602-image has no line any more" '' --check
}

test_two_backpacks_on_a_bus_that_is_off() {
	plug 27 3f
	declines "both 0x27 and 0x3f answer" '' --yes
	untouched 20 27 3e 3f
	bus_off
	declines "both 0x27 and 0x3f answer" '' --yes
	said "Switching the I2C bus on"
}

test_backpack_at_0x3f() {
	plug 3f
	setup '' --yes --size 20x4
	configured lcd1602-i2c,columns=20,rows=4,addr=0x3f
	said "echo Hello > /dev/lcd1602"
	greets 3f
	untouched 20 3e
}

test_second_run_and_remove() {
	plug 27 3f
	setup '' --yes --address 3f
	echo deaf-expander >$SIM/panel-27/control
	setup '' --yes --size 20x4
	configured lcd1602-i2c,columns=20,rows=4,addr=0x3f
	greets 3f
	setup '' --remove
	holds $CONFIG '[pi4]'
	[ ! -e "$LCD" ]
}

test_no_backpack_but_a_stranger() {
	plug 3c 3e
	declines "these answer: 0x20." '' --yes
	declines "nothing answers at 0x27" '' --yes --address 27
	declines "nothing is set up" 6
	said "1) a backpack at 0x20"
	untouched 20 3c 3e
}

test_address_that_a_driver_holds_is_left_alone() {
	plug 27 3f
	echo dummy 0x27 >$BUS/new_device
	trap 'echo 0x27 >$BUS/delete_device' EXIT
	declines "held by the driver dummy" '' --yes --address 27
	setup '' --yes
	configured lcd1602-i2c,addr=0x3f
	untouched 20 27
}

test_owner_picks_one_of_two_and_corrects_size_and_rom() {
	plug 27 3f
	setup '3 16x2 3 20x4 1 2'
	configured lcd1602-i2c,addr=0x3f,columns=20,rows=4,rom=a02
	greets 3f
	untouched 20 27
	setup '3 1 2'
	configured lcd1602-i2c,addr=0x3f,columns=20,rows=4,rom=a02
}

test_picture_stays_while_the_owner_looks() {
	plug 27
	setup '' --yes --address 27
	exec 3>"$LCD"
	printf '\033[?1602hDoorbell' >&3
	setup '' --check
	said "hides the shared screen of /dev/lcd1602"
	: >/tmp/said
	# shellcheck disable=SC2094 # the answers wait for the question
	{
		until grep -q 'What do you see\|^lcd1602-setup:' /tmp/said; do sleep 0.1; done
		cat $SIM/panel-27/text >/tmp/seen
		printf '1\n1\n'
	} | lcd1602-setup --address 27 >>/tmp/said 2>&1
	holds /tmp/seen '[1 <5c><b1><ff> 16x2 ---]|[2 Hello ------]'
	look_at 27
	shows 'Doorbell|'
	exec 3>&-
	greets 27
}

test_blank_display_leads_through_contrast_and_pin_maps() {
	plug 26
	look_at 26
	sim excuse
	setup '1 2 2 1 1' --address 26 write_only
	said "Turn the trimmer"
	configured lcd1602-i2c,mjkdz,addr=0x26,write_only

	: >/tmp/loads
	declines "shows no text" '1 2 2 2 2 2' --address 26 write_only label=new
	same "$(cut -d ' ' -f 2 /tmp/loads | sed s/=true// | xargs)" \
		"addr=0x26 mjkdz electrofun joyit mjkdz"
}

test_st7032_is_never_read_and_its_booster_stays_off() {
	plug 3e
	setup '2 7 n 2 n 12 1'
	configured lcd1602-st7032,aqm1602,contrast=12
	untouched 20
	greets 3e
	same "$(state booster)" 0

	plug
	declines "nothing answers at 0x3e" '' --yes --st7032
	[ ! -e "$LCD" ]
}

test_us2066_is_picked_by_its_owner_and_never_read() {
	plug 3c
	setup '4 4 1 16x2 n 1'
	configured lcd1602-us2066,addr=0x3c,columns=16,rows=2
	untouched 20
	greets 3c
}

test_pi_plate_gets_no_byte_that_is_meant_for_another_chip() {
	plug 21
	declines "reads as an MCP23017" '' --yes --address 21
	said pi_plate
	declines "reads as an MCP23017" '2 5 16x2'
	untouched 20 21
	setup '2 6 1 1'
	configured lcd1602-i2c,pi_plate,addr=0x21
	greets 21
}

test_pi_plate_that_a_library_has_used() {
	local iocon

	for iocon in 160 32; do
		plug 21
		look_at 21
		sim iocon $iocon
		declines "reads as an MCP23017" '' --yes --address 21
		said pi_plate
		holds /tmp/loads ''
	done
	setup '' --yes --address 21 pi_plate
	greets 21
	plug 27
	declines "reads as a PCF8574" '' --yes --address 27 adafruit
}

test_light_is_driven_only_as_the_module_that_is_named() {
	plug
	look_at dfrobot
	sim count
	setup '' --yes --aip31068 i2c-path=i2c5
	same "$(state light_messages)" 0
	setup '3 4 8 1 1' --aip31068 i2c-path=i2c5
	said "light's chip does not answer"
	configured lcd1602-aip31068,dfrobot_mono,i2c-path=i2c5
	greets dfrobot
	same "$(state lit)" 1
	setup '' --check
	said "lcd1602::backlight=255"
	declines "0x6b is held by the driver lcd1602, for a display's light" '' --yes i2c-path=i2c5
}

test_pwm_is_refused_where_the_headphone_jack_has_it() {
	plug 27
	echo dtparam=audio=on >$CONFIG
	declines "dtparam=audio=off" '' --yes --address 27 pwm
}

test_direct_wiring() {
	plug
	set -- --gpio pin_rs=8 pin_en=10 pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7
	declines "nothing is set up" n "$@"
	[ ! -e "$LCD" ]
	bus_off
	shift
	setup '7 16x2 y 1 1' "$@"
	loaded lcd1602
	greets gpio
}

test_system_that_cannot_load_overlays() {
	plug 27
	mv /usr/bin/dtoverlay /tmp
	trap 'mv /tmp/dtoverlay /usr/bin' EXIT
	setup '' --yes
	said "A reboot is needed"
	configured lcd1602-i2c,addr=0x27
	declines "is not loaded" '' --check
	untouched 20 27
}

test_check_says_what_does_answer() {
	plug 3e 3f
	echo dtoverlay=lcd1602-i2c >$CONFIG
	dtoverlay lcd1602-i2c addr=0x27
	declines "Nothing answers at address 0x27" '' --check
	said "these answer: 0x20 0x3f."
	untouched 20 3e 3f
}

test_check_sees_permissions_and_repairs() {
	plug 27
	setup '' --yes --address 27
	chgrp gpio "$LCD"
	chmod 660 "$LCD"
	SUDO_USER=member setup '' --check
	SUDO_USER=stranger declines "usermod -aG gpio" '' --check
	! su stranger -c 'lcd1602-setup --check' >/tmp/said || fail "a stranger has no problem"
	said "usermod -aG gpio"

	look_at 27
	echo 50 >"$SYS/refresh_ms"
	for _ in $(seq 50); do
		[ "$(cat "$SYS/recoveries")" -lt 5 ] || break
		sim brown-out
		sleep 0.3
	done
	declines "keeps being repaired" '' --check
}

test_check_without_the_module() {
	plug
	rmmod lcd1602
	trap 'insmod /lcd1602.ko' EXIT
	declines "no lcd1602 module for Linux $(uname -r)" '' --check
	declines "no lcd1602 module" '' --yes --address 27
}
