# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Writing to every file that a display owns, while it is unbound.

goes_while_written_to() {
	lcdfiles
	# A timer trigger that had outlived its LED would fire within this time.
	sleep 0.6
	has lit 0
	[ ! -e "$LED" ] && [ ! -e "$SYS" ]
}

test_unbind_during_writes_to_every_file() {
	for_each goes_while_written_to plate four_rows pcf
}
