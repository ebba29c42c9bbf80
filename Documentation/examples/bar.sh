#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# bar.sh PERCENT: a bar graph on the second row, five steps to a cell.
lcd=/sys/class/misc/lcd1602
dots=$(($1 * $(cat $lcd/columns) * 5 / 100))

bar=
while [ $dots -ge 5 ]; do
	bar=$bar█ dots=$((dots - 5))
done
case $dots in
1) bar=$bar▏ ;;
2) bar=$bar▍ ;;
3) bar=$bar▋ ;;
4) bar=$bar▊ ;;
esac

echo "$1%" >$lcd/row0
echo "$bar" >$lcd/row1
