# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# An image of a board that has no config.txt.

# shellcheck source=tests/setup/trees-lib.sh
. "$TOP/tests/setup/trees-lib.sh"

RULE=etc/udev/rules.d/61-lcd1602-display.rules

has() {
	grep -qF -- "$1" $RULE || fail "the rule lacks $1: $(cat $RULE)"
}

test_rule_is_saved_changed_and_removed() {
	refuses "No display is set up" --check
	setup --yes --bus 'i2c-tiny-usb at bus 001 device 004' --address 3f --size 20x4
	has 'ATTR{name}=="i2c-tiny-usb at bus * device *", TEST!="%n-003f", ATTR{new_device}="lcd2004 0x3f"'
	setup --yes rom=a02 --status
	has '"lcd2004 0x3f"'
	has 'ATTR{rom}="a02"'
	setup --check
	said "lcd1602-i2c,columns=20,rows=4,addr=0x3f,rom=a02 on the bus"
	said "Service:   on"
	setup --bus rk3x-i2c <<<$'2\n1'
	has 'ATTR{name}=="rk3x-i2c", TEST!="%n-003e", ATTR{new_device}="lcd1602-rgb 0x3e"'
	said "drops these settings of the last set-up: columns=20 rows=4 addr=0x3f rom=a02"
	setup --remove
	[ ! -e $RULE ]
	setup --remove
}

test_what_a_rule_cannot_give_is_refused() {
	local message arguments

	while IFS='|' read -r message arguments; do
		# shellcheck disable=SC2086
		refuses "$message" --yes $arguments
	done <<-END
	give the name of its I2C bus|--address 27
	A number may change|--bus 1 --address 27
	A number may change|--bus /dev/i2c-1 --address 27
	give the name of its I2C bus|--bus " --address 27
	other-boards.rst|--bus a --gpio
	cannot set label=x or pin_bl=1|--bus a --address 27 label=x pin_bl=1
	the size 20x4 for mjkdz|--bus a --address 27 mjkdz --size 20x4
	the size 8x2 for aqm0802|--bus a aqm0802
	with --bus in place of i2c-path|--bus a --address 27 i2c-path=i2c1
	END
	raspberry_pi_os gpu_mem=16
	refuses "Here, give i2c-path" --yes --bus 1 --address 27
}

test_check_reads_an_edited_rule() {
	setup --yes --bus a --address 27 rom=a02
	sed -i s/a02/a03/ $RULE
	refuses "rom must be one of" --check
	sed -i 's/lcd1602 0x27/lcd1603 0x27/' $RULE
	refuses "adds no display" --check
}

# See tools/setup/lean.py.
test_check_imports_no_slow_module() {
	setup --yes --bus a --address 27 rom=a02
	python3 -BES -X importtime "$STAGE/usr/sbin/lcd1602-setup" --root . --check 2>../output
	said "| commands.check"
	! grep -E '\| +(re|typing|enum|collections)$' ../output || fail "imported a slow module"
}

test_kernel_advice_is_not_a_pis() {
	setup --yes --bus a --address 27
	kernel 6.6.44-current-sunxi64
	refuses "apt install linux-headers-current-sunxi64" --check
	kernel 6.9.0+
	refuses "no lcd1602 module" --check
	! grep -E 'raspi|rpi' ../output || fail "gave advice for a Pi"
}
