#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The guest's stand-in for Raspberry Pi's dtparam: it brings the simulated bus.
[ "$*" = i2c_arm=on ] || exit 1
for device in 27 20 3e 3f; do
	[ -e /sys/bus/platform/drivers/lcd-sim/panel-$device ] ||
		echo panel-$device >/sys/bus/platform/drivers/lcd-sim/bind
done
