#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# light.sh PERCENT: a light that cannot dim is on for anything but 0.
light=/sys/class/leds/lcd1602::backlight
echo $((($1 * $(cat $light/max_brightness) + 99) / 100)) >$light/brightness
