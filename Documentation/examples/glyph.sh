#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A battery symbol of your own, shown by the byte 1.
cat >/sys/class/misc/lcd1602/glyph1 <<END
.###.
##.##
#...#
#...#
#####
#####
#####
END
printf '\f\001 50%%' >/dev/lcd1602
