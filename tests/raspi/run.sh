# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The guest's side of tests/checks/raspi.sh. Nothing here loads the module.

check() {
	local name=$1 output

	shift
	if output=$("$@" 2>&1); then
		echo "ok - raspi: $name"
	else
		echo "not ok - raspi: $name"
		echo "$output" | sed 's/^/# /'
	fi
}

# Have decode.py print the pictures. The pause lets the byte leave the UART.
snapshot() {
	printf '\036\n'
	sleep 0.2
}

as() {
	su "$1" -c "$2"
}

# refused USER COMMAND...: each one fails for want of permission.
refused() {
	local user=$1 command

	shift
	for command; do
		as "$user" "$command" 2>&1 | grep 'Permission denied' && continue
		echo "not refused: $command"
		return 1
	done
}

boot_udev() {
	mkdir -p /run/udev
	/lib/systemd/systemd-udevd --daemon &&
		udevadm trigger --action=add --subsystem-match=platform &&
		udevadm settle
}

autoloads() {
	! test -e /sys/module/lcd1602 && boot_udev >/tmp/udev.log 2>&1 &&
		test -c /dev/lcd1602 -a -c /dev/lcd1602-wide -a -c /dev/lcd && return
	cat /tmp/udev.log
	dmesg | tail
	return 1
}

uses_trigger() {
	as member "echo timer >$led/trigger" && udevadm settle &&
		as member "echo 100 >$led/delay_on" &&
		refused stranger "echo 200 >$led/delay_on" &&
		as member "echo none >$led/trigger"
}

# has_tty NAME: for the group alone, and marked for ModemManager to pass over.
has_tty() {
	local tty

	tty=/dev/$(cat "/sys/class/misc/$1/tty")
	[ "$(stat -c '%a %G' "$tty")" = "660 gpio" ] && as member ": >$tty" &&
		refused stranger "echo x >$tty" &&
		udevadm info "$tty" | grep ID_MM_DEVICE_IGNORE=1
}

# Only the I2C devices are new, so it is for them that udev loads the module.
autoloads_for_i2c() {
	/sbin/rmmod lcd1602 && insmod /lcd-sim.ko && udevadm settle &&
		test -c /dev/lcd1602-backpack -a -c /dev/lcd1602-rgb -a -c /dev/lcd1602-plate
}

# shares NAME
shares() {
	as member "echo text >/dev/$1 && echo row >/sys/class/misc/$1/row1" &&
		refused stranger "echo x >/dev/$1" "cat /sys/class/misc/$1/row1" && has_tty "$1"
}

# shares_lights ADDRESS COUNT
shares_lights() {
	local light count=0

	for light in /sys/bus/i2c/devices/*-00"$1"/leds/*; do
		as member "echo 0 >$light/brightness" &&
			refused stranger "echo 1 >$light/brightness" || return
		count=$((count + 1))
	done
	[ $count = "$2" ]
}

shares_buttons() {
	local node

	node=/dev/input/$(basename /sys/class/misc/lcd1602-plate/device/input/input*/event*)
	test -c "$node" && as member ": <$node" && refused stranger ": <$node"
}

# Nothing in config.txt tells of it, so only the pin controller can.
setup_refuses_i2c_pins() {
	! lcd1602-setup --yes --gpio pin_rs=2 pin_en=3 >/tmp/said 2>&1 && cat /tmp/said &&
		grep 'GPIO 3 (pin_en) is in use by the device' /tmp/said &&
		! grep 'pin_d[4-7]' /tmp/said && test ! -s /boot/config.txt
}

# Mainline's charlcd calls its node /dev/lcd too.
spares_charlcd() {
	/sbin/rmmod lcd1602 && insmod /charlcd.ko && insmod /hd44780_common.ko &&
		insmod /hd44780.ko && udevadm settle &&
		test -c /dev/lcd && refused member 'echo x >/dev/lcd'
}

attributes=/sys/class/misc/lcd1602-wide
led=/sys/class/leds/lcd1602-wide::backlight

check "udev loads the module from the devicetree" autoloads
snapshot

check "the group gpio can write to the node" as member \
	'echo Hello, world >/dev/lcd1602 && echo 21.5°C >/dev/lcd1602'
check "the group gpio can read the node" as member 'grep Hello /dev/lcd1602'
check "the group gpio can write to /dev/lcd" as member 'printf "through /dev/lcd" >/dev/lcd'
check "the group gpio can use the attributes" as member "cd $attributes &&
	echo 000a1f1f0e040000 >glyph1 && echo third row >row2 && grep third row2 &&
	echo 3 18 >position && printf '\\001!' >/dev/lcd1602-wide && echo 1 >reset"
check "the group gpio can use a trigger and the files it adds" uses_trigger
check "the group gpio can switch the backlight" as member \
	"echo 1 >$led/brightness && echo 0 >$led/brightness"
check "the group gpio cannot forge events" refused member \
	"echo add >$attributes/uevent" "echo add >$led/uevent"
check "others cannot use the nodes" refused stranger \
	'echo x >/dev/lcd1602' 'cat /dev/lcd1602' 'echo x >/dev/lcd1602-wide' 'echo x >/dev/lcd'
check "others cannot use the attributes" refused stranger \
	"echo x >$attributes/row0" "cat $attributes/row0" "echo 1 >$attributes/reset"
check "others cannot use the backlight" refused stranger \
	"echo 1 >$led/brightness" "echo timer >$led/trigger"
check "the tty is for the group gpio, and not for ModemManager" has_tty lcd1602-wide
snapshot

check "udev loads the module for displays on I2C" autoloads_for_i2c
check "a backpack is for the group gpio" shares lcd1602-backpack
check "so is its backlight" shares_lights 27 1
check "an AiP31068 module is for the group gpio" shares lcd1602-rgb
check "so are its light and the three colours" shares_lights 3e 4
check "a Pi Plate's lights are for the group gpio" shares_lights 20 4
check "so are its buttons" shares_buttons
check "lcd1602-setup refuses the pins of the I2C bus" setup_refuses_i2c_pins
check "the udev rule spares mainline's /dev/lcd" spares_charlcd
