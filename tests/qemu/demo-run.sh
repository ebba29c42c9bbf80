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
PS1='demo# ' sh -i
kill $!
dmesg -n 1
