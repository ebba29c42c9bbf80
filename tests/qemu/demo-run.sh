# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The guest's side of `make demo`.
export PANEL=/sys/kernel/debug/lcd-sim/panel-demo
insmod /lcd-sim.ko && insmod /lcd1602.ko || exit
# From here on, show the driver's warnings.
dmesg -n 5

if [ -e /command ]; then
	sh /command </dev/null
	status=$?
	dmesg -n 1
	lcdview "$PICTURE"
	exit $status
fi

stty rows "${LINES:-24}" cols "${COLUMNS:-80}"
printf 'Hello, world!\n21°C ♥ café\n' >/dev/lcd1602
lcdview live &
sleep 0.5
cat <<'HELP'
This is a simulated panel under QEMU. Try these, and leave with `exit`:
  echo Hello > /dev/lcd1602
  echo 'A line that is too long scrolls' > /sys/class/misc/lcd1602/row0
  ls /examples /sys/class/misc/lcd1602/
HELP
# old-program is written for the usual backpack on bus 1, wherever the display is.
options=
[ ! -e /sys/class/misc/lcd1602/expander ] || options='--bus 1 --board usual '
echo "  lcd1602-run ${options}old-program 'Written for' 'a bare backpack'"
for led in /sys/class/leds/red:lcd1602 /sys/class/leds/lcd1602::backlight; do
	[ ! -e $led ] || echo "  echo $(($(cat $led/max_brightness) / 4)) > $led/brightness"
done

export PS1='demo# '
if [ -d /sys/class/misc/lcd1602/device/input ]; then
	echo 'The arrow keys are its buttons, and Enter on an empty line is Select:'
	echo '  sh /examples/menu.sh Tea Coffee Cocoa'
	mkdir -p /dev/pts
	mount -t devpts devpts /dev/pts
	lcdkeys shell
else
	sh -i
fi
kill $!
dmesg -n 1
