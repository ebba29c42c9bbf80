# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# What the other lifetime tests left behind. Its name sorts after theirs.

test_no_memory_is_leaked() {
	rmmod lcd1602
	# An object is reported once it is 5 s old and two scans have found it unchanged.
	sleep 6
	echo scan >/sys/kernel/debug/kmemleak
	echo scan >/sys/kernel/debug/kmemleak
	holds /sys/kernel/debug/kmemleak ''
	insmod /lcd1602.ko
}
