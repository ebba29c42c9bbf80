# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The library as 32-bit Raspberry Pi OS has it, on a 64-bit kernel.

# shellcheck source=tests/run/guest/lib.sh
. /tests/run/lib.sh

LIBRARY=/armhf/liblcd1602-run.so

test_every_spelling_of_a_call() {
	use plain
	for name in /armhf/spellings-*; do
		echo "$name"
		send '\033[2J'
		served "$name"
		shows 'spelled|'
	done
}

test_threads_forks_and_signals() {
	use plain
	for name in $(/armhf/process); do
		echo "$name"
		# That case would start the 64-bit true.
		[ "$name" != paints_at_exec ] || continue
		served /armhf/process "$name"
		shows "$name|"
	done
}

test_on_a_real_bus() {
	use usual
	served /armhf/old-program 'Thirty-two' bits
	shows 'Thirty-two|bits'
}

test_the_64_bit_command_says_that_it_cannot_work() {
	lcd1602-run /armhf/process 2>&1 |
		grep -x 'lcd1602-run: this cannot work, since process is a 32-bit program, and .*'
}
