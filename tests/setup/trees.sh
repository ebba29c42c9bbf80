# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcd1602-setup --root on each boot layout, as a directory tree. Each test_
# function runs in an empty directory, and stops at its first error. $STAGE is
# an installation.

CONFIG=boot/firmware/config.txt
CUSTOM=etc/default/raspi-firmware-custom
CATALOGUE=$STAGE/usr/share/lcd1602/setup/catalogue
# Lines in which each parameter changes one thing that --check compares.
CHANGED=(
	'lcd1602,display_width=20,pin_rs=4,ws0010,rom=cyrillic,charlcd,bus_readable,refresh_ms=0'
	'lcd1602-i2c,mjkdz,pin_en2=7,ks0066,write_only,label=a,retain_state,oscillator_hz=60000'
	'lcd1602-i2c,rows=1,row_layout=linear,font_height=11,buffer_width=20,pin_d4=3,pin_bl=4'
	'lcd1602-i2c,pi_plate,keyboard,pwm'
	'lcd1602-st7032,aqm0802,3v3,contrast=40'
	'lcd1602-us2066,nhd0216,5v,contrast=200'
)

fail() {
	echo "$*"
	[ ! -e ../output ] || cat ../output
	exit 1
}

setup() {
	"$STAGE/usr/sbin/lcd1602-setup" --root . "$@" >../output 2>&1 || fail "failed: $*"
}

said() {
	grep -qF -- "$1" ../output || fail "did not say: $1"
}

contents() {
	find . -type f -exec cksum {} + -o -print | sort
}

# refuses MESSAGE ARGUMENT...: and changes nothing.
refuses() {
	local before

	before=$(contents)
	! "$STAGE/usr/sbin/lcd1602-setup" --root . "${@:2}" >../output 2>&1 || fail "took: ${*:2}"
	said "$1"
	[ "$before" = "$(contents)" ] || fail "changed something: ${*:2}"
}

# is FILE LINE...: its lines, less those of the block's marks.
is() {
	diff <(printf '%s\n' "${@:2}") <(grep -av '^# lcd1602-setup: ' "$1")
}

# gives LINE ARGUMENT...
gives() {
	setup "${@:2}"
	diff <(echo "dtoverlay=$1") <(grep '^dtoverlay=lcd1602' $CONFIG)
}

has_overlays() {
	diff -r -x README "$STAGE/usr/share/lcd1602/overlays" "$1"
}

# raspberry_pi_os LINE...
raspberry_pi_os() {
	mkdir -p boot/firmware/overlays
	echo 'The file you are looking for has moved to /boot/firmware/config.txt' >boot/config.txt
	printf '%s\n' "$@" >$CONFIG
}

ubuntu() {
	mkdir -p boot/firmware/{current,new}/overlays etc/flash-kernel
	touch boot/firmware/{current,new}/overlays/README
	printf '%s\n' '[all]' os_prefix=current/ '[tryboot]' os_prefix=new/ >$CONFIG
}

debian() {
	mkdir -p boot/firmware etc/default
	regenerate
}

# What Debian's raspi-firmware does for each new kernel.
regenerate() {
	printf '%s\n' '# Do not modify this file!' enable_uart=1 upstream_kernel=1 >$CONFIG
	[ ! -e $CUSTOM ] || cat $CUSTOM >>$CONFIG
}

# kernel RELEASE [FILE]
kernel() {
	mkdir -p "lib/modules/$1"
	[ $# = 1 ] || install -D /dev/null "lib/modules/$1/$2"
}

# package NAME ARCHITECTURE
package() {
	mkdir -p var/lib/dpkg
	printf '%s\n' "Package: $1" 'Status: install ok installed' "Architecture: $2" 'Version: 1' \
		'Maintainer: none' 'Description: none' '' >>var/lib/dpkg/status
}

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

test_another_bus_comes_after_its_overlay() {
	raspberry_pi_os gpu_mem=16
	setup --yes --address 27
	echo dtoverlay=i2c3 >>$CONFIG
	setup --yes --address 27 i2c-path=i2c3
	is $CONFIG gpu_mem=16 dtoverlay=i2c3 '[all]' dtoverlay=lcd1602-i2c,addr=0x27,i2c-path=i2c3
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

test_link_out_of_the_image_is_refused() {
	raspberry_pi_os
	echo gpu_mem=16 >../outside
	ln -sf "$PWD/../outside" $CONFIG
	refuses "is not within" --yes --gpio
	is ../outside gpu_mem=16
}

test_parameters_are_written_as_the_firmware_reads_them() {
	raspberry_pi_os
	gives lcd1602-i2c,addr=0x27 --yes addr=27
	gives lcd1602-i2c,mjkdz,addr=0x20,bl_active_low=0 --yes --address=0X20 bl_active_low=off mjkdz
	gives lcd1602-i2c,addr=0x27 --yes --address 27 mjkdz=off
	gives lcd1602-i2c,adafruit --yes adafruit
	gives lcd1602,pin_rs=10,columns=8,rows=2 --yes --gpio pin_rs=010 --size 08X2
	gives lcd1602-aip31068,grove_rgb --yes grove_rgb
	gives lcd1602-i2c,addr=0x3e,write_only --yes --address 3e write_only
}

test_booster_needs_the_owners_word() {
	raspberry_pi_os
	gives lcd1602-st7032,aqm0802 --yes aqm0802
	gives lcd1602-st7032,aqm0802 aqm0802 <<<''
	gives lcd1602-st7032 --yes --st7032 3v3=off
	gives lcd1602-st7032,aqm0802,3v3 aqm0802 <<<y
	gives lcd1602-st7032,3v3,contrast=40 --yes --st7032 3v3 contrast=40
}

test_questions() {
	raspberry_pi_os
	refuses "no answer" </dev/null
	refuses "nothing is set up" <<<5
	gives lcd1602-i2c,addr=0x3f,columns=20,rows=4 <<<$'9\n1\nwhat\n3F\r\n20\n20 x 4'
	gives lcd1602-aip31068,waveshare <<<$'2\n2'
	gives lcd1602-st7032,aqm1602,addr=0x3e --address 3e <<<$'2\n7\nn'
	gives lcd1602,columns=16,rows=2 <<<$'3\n'
}

test_bad_input_changes_nothing() {
	local message arguments

	raspberry_pi_os
	while IFS='|' read -r message arguments; do
		# shellcheck disable=SC2086
		refuses "$message" --yes $arguments
	done <<-'END'
	cannot look for a backpack|
	no option --colour|--colour
	needs a value|--address
	not an I2C address|--address 0x127
	not an I2C address|--address zz
	not at 0x63|--address 63
	not at 0x3f|--address 3f adafruit
	--aip31068 or --st7032|--address 3e
	only one of --gpio and --address|--gpio --address 27
	only one of --check and --remove|--check --remove
	only one of --status and|--status --no-status
	cannot switch the service|--check --status
	takes no description|--remove --gpio
	not a size|--gpio --size 16
	not a size|--gpio --size 41x2
	not a size|--gpio --size 16x0
	second E line|--gpio --size 40x4
	3 or 4 rows|--gpio pin_en2=16
	one row|--gpio row_layout=split
	one row|--gpio --size 16x1 font_height=11
	buffer_width must be from 20 to 20|--gpio --size 20x4 buffer_width=40
	no overlay has the parameter "colums"|--gpio colums=20
	not a parameter of the overlay lcd1602.|--gpio mjkdz
	not a parameter of the overlay lcd1602-aip31068|--aip31068 3v3
	name only one|--address 27 mjkdz joyit
	from 0 to 27|--gpio pin_rs=40
	from 0 to 27|--gpio pin_rs
	from 0 to 7|--address 27 pin_rs=8
	both pin 21|--gpio pin_rs=21
	both pin 22|--gpio 8bit pin_bl=22
	needs pin_rw|--gpio bus_readable
	at most 20 columns|--us2066 --address 3c --size 40x4
	Give --address 3c|--us2066
	from 0 to 63|--st7032 contrast=64
	from 0 to 255|--us2066 --address 3c contrast=256
	0e and 0b need 8bit|--gpio ws0010 rom=0b
	on that WS0010|--gpio 8bit ws0010 rom=a02
	only one of: ws0010 ks0066|--address 27 ws0010 ks0066
	dfrobot_mono    DFRobot|--address 6b
	cannot be changed|pi_plate pin_rs=1
	not at 0x3f|pi_plate --address 3f
	a board with buttons|--address 27 keyboard
	give all of|--gpio pin_red=12 pin_blue=16
	pin_bl and pwm are both pin 12|--gpio pwm pin_bl=12
	pin_d5 and pin_green are both|--gpio pin_red=12 pin_green=13 pin_blue=16
	rom must be one of|--gpio rom=a01
	on or off|--gpio charlcd=maybe
	label must be|--gpio label=a;b
	END
	refuses "label must be" --yes --gpio $'label=a\nkernel=b'
	refuses "not a directory" --root missing --yes --gpio
}

test_pins_in_use_are_refused() {
	local line pin user

	while read -r line pin user; do
		raspberry_pi_os "$line"
		refuses "GPIO $pin (pin_bl) is in use by $user" --yes --gpio pin_rs=5 pin_en=12 \
			pin_d6=16 "pin_bl=$pin"
	done <<-END
	dtparam=audio=on,i2c_arm=on 2 I2C
	dtparam=i2c 3 I2C
	dtparam=spi=on 7 SPI
	dtparam=i2s=on 18 I2S
	enable_uart=1 14 the UART
	dtoverlay=hifiberry-dac 21 an I2S sound card
	dtoverlay=w1-gpio,gpiopin=17 17 1-Wire
	dtoverlay=lcd1602-i2c 3 an I2C display
	dtoverlay=lcd1602,pin_rs=4 4 the display in config.txt:1
	END
	raspberry_pi_os 'include extra.txt'
	echo dtparam=i2c_arm=on >boot/firmware/extra.txt
	refuses "extra.txt:1" --yes --gpio pin_rs=2 pin_en=3
}

test_free_pins_are_taken_and_their_wiring_printed() {
	raspberry_pi_os '#dtparam=i2c_arm=on' dtparam=spi=on dtparam=spi=off '[none]' enable_uart=1
	gives lcd1602,pin_rs=2,pin_en=8,pin_d7=14 --yes --gpio pin_rs=2 pin_en=8 pin_d7=14
	said "RS               GPIO 2, header pin 3"
	said "DB4              GPIO 6, header pin 31"
	said "DB7              GPIO 14, header pin 8"
	said "R/W              ground"
	setup --check
	echo dtparam=i2c_arm=on >>$CONFIG
	refuses "GPIO 2 (pin_rs) is in use by I2C" --check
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

# inside SCRIPT ARGUMENT...: shell code that has the command's own functions.
inside() {
	# shellcheck disable=SC2016 # for that shell to expand
	LIB=$STAGE/usr/share/lcd1602/setup sh -c 'for part in talk spec catalogue parameters running; do
		. "$LIB/$part.sh"; done
		'"$1" - "${@:2}"
}

# A switch needs no code. Any other new parameter must be given its range.
test_knows_every_parameter_that_has_a_value() {
	local name

	# shellcheck disable=SC2013 # each is one word
	for name in $(grep -ho '^ *\(\* - \)\?``[a-z0-9_-]*=[A-Z]' "$TOP/Documentation/overlays.rst" |
		sed 's/.*``//; s/=.*//' | sort -u); do
		# shellcheck disable=SC2016
		! inside 'SPEC=; set_parameter "$1=,"' "$name" 2>../output || fail "$name takes anything"
		! grep 'on or off\|no overlay has' ../output || fail "$name has no range"
	done
	[ "$name" ]
}

test_bus_is_named_as_the_firmware_needs_it() {
	raspberry_pi_os dtoverlay=i2c-gpio dtparam=bus=7
	gives lcd1602-i2c,addr=0x27,i2c-path=i2c1 --yes --address 27 i2c-path=i2c_arm
	gives lcd1602-i2c,addr=0x27,i2c-path=/i2c@7 --yes --address 27 i2c-path=7
	gives lcd1602-i2c,addr=0x27,i2c-path=i2c1/mux@70/i2c@3 --yes --address 27 i2c-path=i2c1/mux@70/i2c@3
	refuses "i2c-path=/i2c@7" --yes --address 27 i2c-path=i2c8
	echo dtoverlay=lcd1602-i2c,i2c-path=i2c7 >>$CONFIG
	refuses "Write i2c-path=/i2c@7" --check
}

test_bus_0_gets_its_switch() {
	raspberry_pi_os gpu_mem=16
	setup --yes --address 27 i2c-path=i2c_vc
	is $CONFIG gpu_mem=16 '[all]' dtparam=i2c_vc=on dtoverlay=lcd1602-i2c,addr=0x27,i2c-path=i2c0
	setup --check
	setup --yes --address 27
	is $CONFIG gpu_mem=16 '[all]' dtoverlay=lcd1602-i2c,addr=0x27
	raspberry_pi_os dtoverlay=lcd1602-i2c,i2c-path=i2c0
	refuses "without dtparam=i2c_vc=on" --check
}

test_pins_of_the_bus_are_checked() {
	local line path message

	while read -r line path message; do
		raspberry_pi_os dtparam=i2c_arm=on dtoverlay=i2c-rtc dtoverlay=i2c-gpio,bus=7 "$line"
		refuses "$message" --yes --address 27 "i2c-path=$path"
	done <<-END
	dtoverlay=gpio-shutdown i2c1/mux@70/i2c@0 (dtoverlay=gpio-shutdown in config.txt:4)
	dtoverlay=w1-gpio,gpiopin=2 i2c1 free pin with gpiopin=N
	dtoverlay=i2c3,pins_2_3 i2c1 in use by I2C bus 3
	dtoverlay=unknown,gpio_pin=1 i2c0 in use by the overlay unknown
	dtoverlay=gpio-key,gpio=23 i2c7 GPIO 23 (the I2C bus)
	END
	raspberry_pi_os dtparam=i2c_arm=on dtoverlay=i2c-rtc dtoverlay=gpio-shutdown dtparam=gpio_pin=17
	gives lcd1602-aip31068 --yes --aip31068
	echo dtoverlay=gpio-poweroff >>$CONFIG
	refuses "GPIO 26 (pin_d7) is in use by the overlay gpio-poweroff" --yes --gpio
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

test_oleds() {
	raspberry_pi_os
	gives lcd1602,ws0010,columns=16,rows=2 <<<$'4\n1\n'
	said "3.3 V, header pin 1"
	gives lcd1602-i2c,ws0010,addr=0x3f,columns=20,rows=4 <<<$'4\n2\n1\n3f\n20x4'
	gives lcd1602-us2066,nhd0216,addr=0x3d,5v <<<$'4\n3\n2\ny'
	gives lcd1602-us2066,addr=0x3c,contrast=200 --yes --us2066 --address 3c contrast=200
	gives lcd1602-i2c,mjkdz,ws0010,addr=0x27 --yes ws0010 mjkdz --address 27
}

# Each row of the manual's table that has a line, as "LINE TEXT".
manuals_modules() {
	# shellcheck disable=SC2016 # the backquotes are the manual's
	awk '/^   \* - /, /^$/ { sub(/^ +/, ""); printf "%s%s", /^\* - / ? "\n" : " ", $0 }' \
		"$TOP/Documentation/modules.rst" | sed -n 's/^\* - \(.*\) - ``\(lcd1602[^`]*\)``.*/\2 \1/p'
}

test_manuals_table_agrees_with_the_catalogue() {
	local line text light

	manuals_modules | sed -E 's/ .*//; s/,([a-z0-9_]+=[^,]*|3v3|5v)//g' | sort -u >../manual
	sed -n 's/^\(lcd1602[^ ]*\) *|.*/\1/p' "$CATALOGUE" | sort | diff - ../manual
	while read -r line light; do
		text=$(manuals_modules | grep "^$line ")
		[[ $text == *0x$light* ]] || fail "the manual does not have $line's light at 0x$light"
	done < <(sed -n 's/^\(lcd1602[^ ]*\) *|.*light=\(..\).*/\1 \2/p' "$CATALOGUE")
	[ "$text" ]
}

# So --check sees no difference where there is none, and the catalogue's names,
# addresses and pins are those of the overlays.
test_nodes_of_the_overlays_read_as_their_lines() {
	local line node lines

	mapfile -t lines < <(manuals_modules | cut -d ' ' -f 1)
	lines+=("${CHANGED[@]}")
	"$TOP/tests/setup/unpack.py" "$STAGE/usr/share/lcd1602/overlays" . "${lines[@]}"
	# shellcheck disable=SC2016 # for that shell to expand
	inside 'for line; do
		node_differences "$line" "$line"
		is_wired "$line" || unlike "$line" "$(cells "$line/reg")" $((0x$(spec_address "$line")))
	done' "${lines[@]}" | diff /dev/null -
	for line in "${CHANGED[@]}"; do
		# shellcheck disable=SC2016
		inside 'node_differences "$1" "${1%%,*}"' "$line" >../output
		node=${line//[^,]/}
		[ "$(wc -l <../output)" = ${#node} ] || fail "not one sentence for each parameter: $line"
	done
}

test_boards_with_lights_are_named_by_the_owner() {
	raspberry_pi_os
	gives lcd1602-aip31068 --yes --aip31068
	said "light stays off"
	gives lcd1602-aip31068,dfrobot_mono <<<$'2\n11'
	said "four times its current"
	gives lcd1602-i2c,pi_plate,addr=0x20 <<<$'1\n20\n6'
	gives lcd1602-i2c,pi_plate,keyboard --yes keyboard pi_plate
	gives lcd1602,pin_red=12,pin_green=16,pin_blue=17 --yes --gpio pin_red=12 pin_green=16 pin_blue=17
	said "green            GPIO 16, header pin 36"
}

test_pwm_knows_its_rivals() {
	local line message

	while read -r line message; do
		raspberry_pi_os "$line"
		refuses "$message" --yes --address 27 pwm
	done <<-END
	dtoverlay=gpio-fan GPIO 12 (pwm) is in use by the overlay gpio-fan
	dtoverlay=pwm The PWM (pwm) is in use by the overlay pwm
	dtoverlay=audremap,pins_18_19 The PWM (pwm) is in use by the overlay audremap
	dtoverlay=lcd1602,pwm,label=a GPIO 12 (pwm) is in use by the display in config.txt:1
	END
	raspberry_pi_os dtparam=audio=on
	gives lcd1602,pwm --yes --gpio pwm
	said "the headphone jack (dtparam=audio=on in config.txt:1)"
	said "GPIO 12, header pin 32"
	echo dtparam=audio=off >>$CONFIG
	setup --check
	! grep headphone ../output || fail "the jack is off"
}

test_status_service_is_switched_only_when_asked() {
	local link=etc/systemd/system/multi-user.target.wants/lcd1602-status.service

	raspberry_pi_os gpu_mem=16
	setup --status
	[ -L $link ]
	is $CONFIG gpu_mem=16
	setup --yes --gpio
	[ -L $link ]
	setup --remove --no-status
	[ ! -L $link ]
	setup --gpio </dev/null
	said "Switch the status service on?"
	[ ! -L $link ]
	setup --gpio <<<y
	[ -L $link ]
	gives lcd1602-i2c,addr=0x27 --yes --address 27 --no-status
	[ ! -L $link ]
}
