# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The guest's side of tests/checks/dtoverlay.sh.

board=/sys/kernel/debug/test-board

# Each check starts with no overlay and with every register at 0.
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
	dd if="/cases/$1.dtbo" of=$board/overlay bs=64k status=none
}

unload() {
	echo >$board/overlay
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

# holds ADDRESS REGISTER=VALUE...: in hex. An LED is set from a work item, so wait.
holds() {
	local address=$1 pair got tries

	shift
	for pair; do
		for tries in $(seq 50); do
			got=$(od -An -tx1 -j $((0x$address * 256 + 0x${pair%=*})) -N 1 $board/registers)
			[ "$got" != " ${pair#*=}" ] || continue 2
			sleep 0.1
		done
		echo "register ${pair%=*} at $address is$got, not ${pair#*=}, after $tries tries"
		return 1
	done
}

set_led() {
	echo "$2" >"/sys/class/leds/$1/brightness"
}

# rgb_works LINE ADDRESS NAME. Register 8 has two bits for each output: 1 is on
# and 2 is dimmed. Register 0 wakes the chip, and 2 to 4 dim the outputs.
rgb_works() {
	load "lcd1602-aip31068,$1" && holds "$2" 8=15 0=00 1=00 &&
		set_led "blue:$3" 16 && set_led "green:$3" 32 && set_led "red:$3" 48 &&
		holds "$2" 8=2a 2=10 3=20 4=30
}

# sn3193_works LINE NAME. Awake, the first output on and at full brightness, 42 mA.
sn3193_works() {
	load "lcd1602-aip31068,$1" && holds 6b 0=20 1d=01 4=ff 3=00 &&
		set_led "$2" 16 && holds 6b 4=10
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

insmod /test-board.ko
check "the kernel applies and removes every case" every_case_loads
check "waveshare_rgb lights up, with each colour on its output" rgb_works waveshare_rgb 60 lcd1602
check "dfrobot_rgb lights up, with each colour on its output" rgb_works dfrobot_rgb 60 lcd1602
check "grove_rgb lights up, with each colour on its output" rgb_works grove_rgb 62 lcd1602
check "waveshare lights up" sn3193_works waveshare lcd1602::backlight
check "an RGB backlight follows label and i2c-path" rgb_works label=a,grove_rgb,i2c-path=i2c0 62 a
check "a plain backlight follows label and i2c-path" sn3193_works i2c-path=i2c0,waveshare,label=a a

insmod /lcd1602.ko
check "the driver takes each backpack" binds lcd1602 \
	lcd1602-i2c lcd1602-i2c,mjkdz lcd1602-i2c,electrofun lcd1602-i2c,joyit lcd1602-i2c,adafruit \
	lcd1602-i2c,st7066u lcd1602-i2c,write_only lcd1602-i2c,bus_readable \
	lcd1602-i2c,columns=40,rows=4,pin_en2=1
check "the driver takes a backpack with a node name and a label" binds lcd1602-a \
	lcd1602-i2c,node_name=lower,label=a,adafruit,st7066u,i2c-path=i2c0
check "the driver takes each I2C controller" binds lcd1602 \
	lcd1602-aip31068,waveshare_rgb lcd1602-st7032,aqm0802,3v3 lcd1602-st7032,contrast=40 \
	lcd1602-us2066,5v lcd1602-us2066,contrast=255

# The log comes last, so that it cannot break into a result line. The kernel gives
# this warning for every overlay that switches a bus on.
dmesg | grep -v 'WARNING: memory leak will occur if overlay removed'
