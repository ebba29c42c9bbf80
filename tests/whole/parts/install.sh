# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # machine.sh sets $tree
# What make install needs in the guest besides the code: the manual, and a compiler.

cp -r "$TOP/Documentation" "$tree/home/pi/lcd1602"
install "$WHOLE/cc.sh" "$tree/usr/bin/cc"
