# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # machine.sh sets $tree
# What make install needs in the guest's checkout besides the code.

cp -r "$TOP/Documentation" "$tree/home/pi/lcd1602"
