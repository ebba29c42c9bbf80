#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The IP address and the processor's temperature, every five seconds.
lcd=/sys/class/misc/lcd1602
sensor=${SENSOR:-/sys/class/thermal/thermal_zone0/temp}

while :; do
	address=$(ip -4 -o address show scope global | awk -F '[ /]+' '{ print $4; exit }')
	echo "${address:-no network}" >$lcd/row0
	awk '{ printf "CPU %.1f°C\n", $1 / 1000 }' "$sensor" >$lcd/row1
	sleep 5
done
