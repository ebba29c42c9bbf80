# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Gives the guest a display, a name, an address, and plain files in place of the
# sensors of a Raspberry Pi.

insmod /lcd-sim.ko
insmod /lcd1602.ko
look_at backpack
hostname raspberrypi
ip address add 192.168.1.23/24 dev dummy0
ip link set dummy0 up
date -s '2026-12-21 12:47:00' >/dev/null

mkdir /real
mount -t sysfs sys /real
mount -t tmpfs class /sys/class
ln -s /real/class/* /sys/class
mkdir -p /sys/class/thermal/thermal_zone0 /sys/class/hwmon/hwmon0 /sys/class/hwmon/hwmon1
echo 48312 >/sys/class/thermal/thermal_zone0/temp
echo cpu_thermal >/sys/class/hwmon/hwmon0/name
echo rpi_volt >/sys/class/hwmon/hwmon1/name
echo 0 >/sys/class/hwmon/hwmon1/in0_lcrit_alarm
