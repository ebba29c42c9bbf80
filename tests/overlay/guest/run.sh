# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The guest's side of tests/checks/dtoverlay.sh.

stack=/sys/kernel/debug/overlay-stack

# Each check starts with no overlay.
check() {
	local name=$1 output

	shift
	if output=$("$@" 2>&1 && unload 2>&1); then
		echo "ok - dtoverlay: $name"
	else
		echo "not ok - dtoverlay: $name"
		echo "$output" | sed 's/^/# /'
		unload
	fi
}

# load LINE: in one write.
load() {
	dd if="/cases/$1.dtbo" of=$stack/push bs=64k status=none
}

unload() {
	echo >$stack/pop
}

# A node on the root or on a bus has a display's width.
has_display() {
	local file tree=/sys/firmware/devicetree/base

	for file in "$tree"/*/display-width-chars "$tree"/i2c-?/*/display-width-chars; do
		[ ! -e "$file" ] || return 0
	done
	return 1
}

every_case_loads() {
	local line

	for line in /cases/*.dtbo; do
		line=${line##*/}
		load "${line%.dtbo}" && has_display && unload && ! has_display && continue
		echo "failed: $line"
		return 1
	done
}

# has_leds LINE NAME...: those are all the LEDs there are, in the order of their names.
has_leds() {
	local line=$1 leds

	shift
	load "$line" || return
	leds=$(cd /sys/class/leds && echo *)
	[ "$leds" = "$*" ] || { echo "the LEDs are: $leds" && false; }
}

# binds NODE LINE...: the driver takes the display of each line, and names it so.
binds() {
	local node=$1 line

	shift
	for line; do
		load "$line" && test -c "/dev/$node" && unload && continue
		echo "no /dev/$node after $line"
		return 1
	done
}

insmod /overlay-stack.ko
insmod /test-board.ko
check "the kernel applies and removes every case" every_case_loads

insmod /lcd1602.ko
check "the driver takes each backpack" binds lcd1602 \
	lcd1602-i2c lcd1602-i2c,mjkdz lcd1602-i2c,electrofun lcd1602-i2c,joyit lcd1602-i2c,adafruit \
	lcd1602-i2c,st7066u lcd1602-i2c,write_only lcd1602-i2c,bus_readable \
	lcd1602-i2c,columns=40,rows=4,pin_en2=1 lcd1602-i2c,pi_plate,keyboard
check "the driver takes a backpack with a node name and a label" binds lcd1602-a \
	lcd1602-i2c,node_name=lower,label=a,adafruit,st7066u,i2c-path=i2c0
check "the driver takes each I2C controller" binds lcd1602 \
	lcd1602-aip31068,waveshare_rgb lcd1602-st7032,aqm0802,3v3 lcd1602-st7032,contrast=40 \
	lcd1602-us2066,5v lcd1602-us2066,contrast=255
check "a light with colours follows label and i2c-path" has_leds \
	lcd1602-aip31068,label=a,grove_rgb,i2c-path=i2c0 blue:a green:a lcd1602-a::backlight red:a
check "waveshare's light is also named by the label alone" has_leds \
	lcd1602-aip31068,label=a,waveshare,i2c-path=i2c0 a lcd1602-a::backlight

# The log comes last, so that it cannot break into a result line. The kernel gives
# this warning for every overlay that switches a bus on.
dmesg | grep -v 'WARNING: memory leak will occur if overlay removed'
