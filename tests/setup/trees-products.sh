# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What there is to choose: the options, the questions, and the catalogue behind them.

# shellcheck source=tests/setup/trees-lib.sh
. "$TOP/tests/setup/trees-lib.sh"

CATALOGUE=$STAGE/usr/share/lcd1602/setup/catalogue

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

test_size_is_taken_as_people_type_it() {
	raspberry_pi_os
	gives lcd1602,columns=20,rows=4 --yes --gpio --size '20 X 4'
	gives lcd1602,columns=16,rows=4 <<<$'3\n16\n1604'
	said '"16" is not a size'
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
	a board with buttons|--address 27 autorepeat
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

test_version_and_report() {
	local version

	version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"$/\1/p' "$TOP/tools/install/dkms.conf")
	[ "$("$STAGE/usr/sbin/lcd1602-setup" --version)" = "lcd1602-setup $version" ]
	raspberry_pi_os dtoverlay=lcd1602-i2c,rows=9
	setup --report
	said "lcd1602:   $version"
	said "dtoverlay=lcd1602-i2c,rows=9 (config.txt:1"
	said "rows must be"
	refuses "--report takes no description" --report --gpio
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
