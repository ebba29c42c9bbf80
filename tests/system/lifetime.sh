# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Concurrency and lifetime. These run on two CPUs under the kernel's checkers.

test_eight_writers_and_everything_else() {
	use four_rows
	lcdstress crowd
	holds "$SYS/recoveries" 0
}

test_unbind_with_writes_in_flight() {
	use four_rows
	lcdstress unbind
}

# The old tty is still held while the display is bound again.
test_unbind_hangs_the_tty_up() {
	use four_rows
	for round in 1 2 3 4 5; do
		exec 3>/dev/ttyLCD0
		yes flood >&3 &
		while stty -F /dev/ttyLCD0 sane; do :; done &
		until grep -q flood "$LCD"; do sleep 0.1; done
		unbind_all
		wait
		if rmmod lcd1602; then fail 'the module went while its tty was held'; fi

		use four_rows
		send "\f$round" /dev/ttyLCD0
		if echo stale >&3; then fail 'a tty that was hung up took text'; fi
		shows "$round|||"
	done
}

test_rmmod_with_everything_running() {
	use four_rows
	echo 1 >"$SYS/scroll_step_ms"
	echo 1 >"$SYS/refresh_ms"
	echo 'a text that is wider than the row' >"$SYS/row0"
	echo timer >"$LED/trigger"
	send '\033[L*' /dev/lcd
	rmmod lcd1602
	shows '|||'
	same "$(state lit)" 0
	insmod /lcd1602.ko
}

test_signals_cut_no_wait_short() {
	use four_rows
	lcdstress signals
	holds "$SYS/recoveries" 0
}

test_a_killed_writer_leaves_the_bus_in_order() {
	use backpack
	for _ in 1 2 3 4 5; do
		timeout -s KILL 0.3 sh -c "while :; do seq 1000 1003; seq 8 9; done >$LCD" || :
	done
	send '\fin order'
	shows 'in order|'
}

test_bad_pointers() {
	use plain
	lcdcalls bad-pointers
}

test_a_huge_write_can_be_interrupted() {
	use four_rows
	lcdstress interrupt
}

test_a_flood_of_noise() {
	use four_rows
	cat /dev/urandom >"$LCD" &
	for i in $(seq 20); do echo "$i" >"$LCD"; done
	kill $!
	wait $! || same $? 143

	head -c 100000 /dev/urandom >/dev/ttyLCD0
	send '\033cusable'
	shows 'usable|||'
	holds "$SYS/recoveries" 0
}

# Fail each allocation of probe in turn, until there is none left to fail.
test_every_failed_probe_unwinds() {
	look_at supplied
	DEVICE=lcd-supplied lcdstress failing-probes
}

test_suspend_with_the_power_lost() {
	use backpack_readable backpack
	use supplied
	echo 'a text that is wider than the row' >"$SYS/row0"
	echo 000a1f1f0e040000 >"$SYS-1/glyph1"
	send 'asleep\001\033[?25h' "$LCD-1"
	# So that only resume can have restored the picture.
	echo 0 >"$SYS-1/refresh_ms"

	sim count
	suspend_and_resume
	shows "asleep$HEART<_>|"
	same "$(state lit) $(state power_ups)" '1 1'
	holds "$SYS-1/recoveries" 0
	holds "$SYS/recoveries" 0
}

test_suspend_during_a_flood_of_the_tty() {
	use supplied
	yes flood >/dev/ttyLCD0 &
	until grep -q flood "$LCD"; do sleep 0.1; done
	suspend_and_resume
	kill $!
	wait $! || same $? 143
	send '\fawake' /dev/ttyLCD0
	shows 'awake|'
}
