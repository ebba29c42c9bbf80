# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Each boot layout, and rewriting its files.

# shellcheck source=tests/setup/trees-lib.sh
. "$TOP/tests/setup/trees-lib.sh"

test_raspberry_pi_os() {
	raspberry_pi_os dtparam=audio=on '[cm5]' otg_mode=1
	cp $CONFIG ../original
	setup --yes --address 3f --size 20x4
	is $CONFIG dtparam=audio=on '[cm5]' otg_mode=1 '[all]' \
		dtoverlay=lcd1602-i2c,addr=0x3f,columns=20,rows=4
	cmp ../original $CONFIG.lcd1602.bak
	has_overlays boot/firmware/overlays
	setup --check
	setup --remove
	cmp ../original $CONFIG
}

test_older_raspberry_pi_os() {
	mkdir boot
	echo gpu_mem=16 >boot/config.txt
	setup --yes --gpio
	is boot/config.txt gpu_mem=16 '[all]' dtoverlay=lcd1602
	has_overlays boot/overlays
}

test_boot_partition_not_mounted() {
	raspberry_pi_os
	rm $CONFIG
	refuses "Mount the boot partition" --yes --gpio
}

test_ubuntu() {
	ubuntu
	setup --yes --address 27
	is $CONFIG '[all]' os_prefix=current/ '[tryboot]' os_prefix=new/ '[all]' \
		dtoverlay=lcd1602-i2c,addr=0x27
	has_overlays boot/firmware/current/overlays
	has_overlays boot/firmware/new/overlays
	has_overlays etc/flash-kernel/dtbs/overlays
	[ ! -e boot/firmware/overlays ]
	setup --check
	rm -r etc/flash-kernel/dtbs
	refuses "next kernel update will lose the overlay" --check
	mv boot/firmware/current/overlays boot/firmware
	mkdir boot/firmware/current/overlays
	touch boot/firmware/current/overlays/README
	refuses "there is no $PWD/boot/firmware/current/overlays/lcd1602-i2c.dtbo" --check
}

test_prefixes_follow_the_firmware() {
	raspberry_pi_os os_prefix=other/ overlay_prefix=extra/
	mkdir -p boot/firmware/{other/,}extra
	setup --yes --gpio
	# With no README among its own, the firmware takes the shared overlays.
	has_overlays boot/firmware/extra
}

test_debian() {
	debian
	setup --yes --address 0x3F
	is $CUSTOM '[all]' dtoverlay=lcd1602-i2c,addr=0x3f
	has_overlays boot/firmware/overlays
	cp $CONFIG ../now
	regenerate
	cmp ../now $CONFIG
	gives lcd1602-i2c,addr=0x27 --yes --address 27
	setup --check
	setup --remove
	[ ! -s $CUSTOM ]
	is $CONFIG '# Do not modify this file!' enable_uart=1 upstream_kernel=1
	echo dtoverlay=lcd1602-i2c >>$CONFIG
	refuses "Put its line in $PWD/$CUSTOM" --check
}

test_64_bit_kernel_on_a_32_bit_system() {
	raspberry_pi_os
	setup --yes --gpio
	package dpkg armhf
	kernel 6.6.51+rpt-rpi-v7l updates/dkms/lcd1602.ko.xz
	kernel 6.6.51+rpt-rpi-v8
	refuses "Install the 64-bit Raspberry Pi OS" --check
	touch boot/firmware/kernel7l.img
	refuses "add arm_64bit=0" --check
	echo arm_64bit=0 >>$CONFIG
	setup --check
}

test_kernel_without_the_module() {
	raspberry_pi_os
	setup --yes --gpio
	package dpkg arm64
	kernel 6.6.51+rpt-rpi-v8
	refuses "apt install linux-headers-6.6.51+rpt-rpi-v8" --check
	kernel 6.6.51+rpt-rpi-v8 build/Makefile
	refuses "dkms autoinstall" --check
	kernel 6.6.60-v8+
	refuses "6.6.60-v8+ came from rpi-update" --check
	! grep linux-headers ../output || fail "named a package that does not exist"
}

test_second_run_replaces_only_its_own_lines() {
	local other=('dtoverlay=lcd1602-i2c,addr=0x26' dtparam=label=other)

	raspberry_pi_os "${other[@]}"
	setup --yes --address 27 label=first
	echo gpu_mem=16 >>$CONFIG
	setup --yes --address 3f
	is $CONFIG "${other[@]}" '[all]' dtoverlay=lcd1602-i2c,addr=0x3f gpu_mem=16
	contents >../before
	setup --yes --address 3f
	contents | diff ../before -
	refuses "config.txt:1 has the address 0x26" --yes --address 26
	refuses "has the label other" --yes --address 27 label=other
	setup --remove
	is $CONFIG "${other[@]}" gpu_mem=16
	contents >../before
	setup --remove
	contents | diff ../before -
}

test_later_lines_keep_their_section() {
	raspberry_pi_os '[pi4]' arm_boost=1
	setup --yes --gpio
	echo gpu_mem=16 >>$CONFIG
	setup --remove
	is $CONFIG '[pi4]' arm_boost=1 '[all]' gpu_mem=16
}

test_edited_block_loses_no_line() {
	raspberry_pi_os
	setup --yes --address 27
	sed -i 's/^# lcd1602-setup: end/dtparam=spi=on\ndtoverlay=lcd1602,label=mine/' $CONFIG
	setup --remove
	is $CONFIG '' dtparam=spi=on dtoverlay=lcd1602,label=mine
}

test_line_endings_and_encodings() {
	raspberry_pi_os
	printf '\357\273\277dtparam=spi=on\r\n# caf\351\r\n[pi4]\r\narm_boost=1' >$CONFIG
	refuses "in use by SPI" --yes --gpio pin_rs=8
	setup --yes --gpio
	setup --yes --address 27
	is $CONFIG $'\357\273\277dtparam=spi=on\r' $'# caf\351\r' $'[pi4]\r' $'arm_boost=1\r' \
		$'[all]\r' $'dtoverlay=lcd1602-i2c,addr=0x27\r'
	! grep -av $'\r$' $CONFIG || fail "mixed line endings"
	printf 'gpu_mem=16' >$CONFIG
	setup --yes --gpio
	is $CONFIG gpu_mem=16 '[all]' dtoverlay=lcd1602
	: >$CONFIG
	gives lcd1602 --yes --gpio
	echo gpu_mem=16 | iconv -t UTF-16 >$CONFIG
	refuses UTF-16 --yes --gpio
	printf 'gpu_mem=16\r[pi4]\r' >$CONFIG
	refuses "CR alone" --yes --gpio
}

test_long_lines_are_continued() {
	local pins=pin_rs=25,pin_en=24,pin_en2=16,pin_d4=23,pin_d5=17,pin_d6=18,pin_d7=22
	local rest=label=a-label-of-thirty-two-characters,refresh_ms=1000,oscillator_hz=100000,charlcd

	raspberry_pi_os
	setup --yes --gpio --size 40x4 $pins $rest
	! grep '.\{99\}' $CONFIG || fail "a line is too long"
	setup --check
	said "dtoverlay=lcd1602,columns=40,rows=4,$pins,$rest "
	setup --remove
	is $CONFIG ''
	echo "dtoverlay=lcd1602,$pins,$rest" >$CONFIG
	refuses "reads only 98" --check
}

test_file_is_replaced_whole() {
	raspberry_pi_os gpu_mem=16
	chmod 600 $CONFIG
	ln $CONFIG ../old
	setup --yes --gpio
	is ../old gpu_mem=16
	[ "$(stat -c %a $CONFIG)" = 600 ]
	# With no room for the new file, the old one stays.
	mkdir -p $CONFIG.lcd1602-new/full
	cp $CONFIG ../before
	! "$STAGE/usr/sbin/lcd1602-setup" --root . --yes --address 27 || fail "claimed success"
	cmp ../before $CONFIG
}

# The limit on a file's size stops first an overlay, and then the backup of config.txt.
test_full_partition_is_left_as_it_was() {
	local kilobytes

	for kilobytes in 1 64; do
		raspberry_pi_os "$(yes '# a comment' | head -n 8000)"
		rmdir boot/firmware/overlays
		(ulimit -f $kilobytes && refuses "Is that file system full?" --yes --address 27)
	done
}

test_link_out_of_the_image_is_refused() {
	raspberry_pi_os
	echo gpu_mem=16 >../outside
	ln -sf "$PWD/../outside" $CONFIG
	refuses "is not within" --yes --gpio
	is ../outside gpu_mem=16
}

test_check_reads_lines_written_by_hand() {
	raspberry_pi_os
	refuses "No display is set up" --check
	raspberry_pi_os dtoverlay=lcd1602-i2c
	refuses "overlay is not installed" --check
	echo old >boot/firmware/overlays/lcd1602-i2c.dtbo
	refuses "from another version" --check
	cp "$STAGE"/usr/share/lcd1602/overlays/* boot/firmware/overlays
	setup --check
	raspberry_pi_os dtoverlay=lcd1602-i2c,addr=27
	refuses "Write addr=0x27" --check
	raspberry_pi_os '[none]' dtoverlay=lcd1602-i2c
	refuses "config.txt:2 is under [none]" --check
}

test_owners_line_is_taken_over() {
	local second=(dtoverlay=lcd1602-i2c 'dtparam=addr=0x26,label=b')

	raspberry_pi_os dtoverlay=lcd1602-i2c dtparam=display_width=20,audio=on,charlcd \
		dtparam=label=a "${second[@]}"
	refuses "add --take-over" --yes --address 27
	refuses "add --take-over" --address 27 <<<n
	setup --address 27 charlcd=off <<<y
	is $CONFIG dtparam=audio=on "${second[@]}" '[all]' dtoverlay=lcd1602-i2c,addr=0x27,columns=20,label=a

	raspberry_pi_os 'include lcd.txt'
	printf '%s\r\n' dtoverlay=lcd1602,pin_rs=25,rom=none gpu_mem=16 >boot/firmware/lcd.txt
	gives lcd1602,pin_en=24,pin_rs=25 --yes --take-over --gpio pin_en=24
	is boot/firmware/lcd.txt $'gpu_mem=16\r'
}

test_owners_line_is_taken_over_on_debian() {
	debian
	printf '%s\n' gpu_mem=16 dtoverlay=lcd1602-i2c,addr=0x3f >$CUSTOM
	regenerate
	setup --yes --take-over --address 3f
	is $CUSTOM gpu_mem=16 '[all]' dtoverlay=lcd1602-i2c,addr=0x3f
	cp $CONFIG ../now
	regenerate
	cmp ../now $CONFIG
}

test_later_dtparam_is_not_the_displays() {
	raspberry_pi_os
	setup --yes --address 27
	echo dtparam=audio=on >>$CONFIG
	setup --check
	said "dtoverlay=lcd1602-i2c,addr=0x27 ("
}
