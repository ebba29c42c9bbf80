#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# song.sh ARTIST TITLE: whichever is too wide scrolls by itself.
lcd=/sys/class/misc/lcd1602
echo 300 >$lcd/scroll_step_ms
printf '%s\n' "$1" >$lcd/row0
printf '♪ %s\n' "$2" >$lcd/row1
