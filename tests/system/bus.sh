# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A bad I2C bus, with the driver's own timers and its log.

centiseconds() {
	sed 's/ .*//; s/\.//; s/^0*//' /proc/uptime
}

test_a_write_only_backpack_is_never_read() {
	use pcf_blind
	holds "$SYS/status" write-only
	for fault in cut-message board-unplugged expander-brown-out; do
		sim $fault 3
		echo $fault >"$SYS/row0" || :
		sleep 2
		sim mend
		echo 1 >"$SYS/reset"
	done
	send '\fnever read'
	shows 'never read|'
	unbind_all
	has i2c_reads 0
}

test_a_backpack_whose_reads_are_wrong_is_painted() {
	look_at shifter
	for kind in zeros ones noise latch; do
		echo "reading $kind:"
		sim reads $kind
		sim brown-out
		forget_log
		use shifter
		send "$kind"
		shows "$kind|"
		sim brown-out
		sleep 30
		shows "$kind|"
		holds "$SYS/status" write-only
		# The line of probe, and one that says why.
		logged_at_most 2
		logged 'cannot be read'
		unbind_all
	done
}

test_a_stuck_bus_is_left_to_others() {
	use pcf
	forget_log
	sim stuck-sda
	start=$(centiseconds)
	refused 'Input/output error' "$LCD" '\fkept'
	[ $(($(centiseconds) - start)) -lt 125 ] || fail 'the write waited for two time-outs'

	sleep 300
	before=$(state bus_us)
	sleep 3000
	used=$(($(state bus_us) - before))
	[ $used -le 60000000 ] || fail "it held the bus for $used us of 3000 s"
	holds "$SYS/status" absent
	logged_at_most 1

	# The worst moment for the cure is just after a try.
	before=$(state bus_us)
	while [ "$(state bus_us)" = "$before" ]; do sleep 1; done
	sim mend
	sleep 60
	shows 'kept|'
	holds "$SYS/status" ok
}

test_a_busy_writer_does_not_hold_a_stuck_bus() {
	use pcf
	sim stuck-sda
	for _ in $(seq 100); do echo early >"$LCD" 2>/dev/null || sleep 1; done
	before=$(state bus_us)
	start=$(centiseconds)
	for _ in $(seq 200); do echo late >"$LCD" 2>/dev/null || sleep 5; done
	used=$(($(state bus_us) - before))
	# Two percent, and one time-out that straddles the start.
	[ $used -le $((200 * ($(centiseconds) - start) + 1000000)) ] || fail "it held the bus for $used us"
}

test_refused_messages_cost_a_handful_of_lines() {
	use flaky
	forget_log
	sim refuse 10
	for i in $(seq 70); do
		echo "$i" >"$SYS/row0" || :
		sleep 1
	done
	sleep 600
	[ "$(state failures)" -gt 50 ]
	sim refuse 0
	sleep 60
	shows '70|'
	logged_at_most 6
}

gets_through_in_short_messages() {
	send '\fa full first row\nand a second one'
	shows 'a full first row|and a second one'
	sim count
	send '\fThe length that\nit has learnt'
	sleep 5
	shows 'The length that|it has learnt'
	has failures 0
}

test_an_adapter_that_cancels_long_messages() {
	for_each gets_through_in_short_messages usb usb_aip
}

spares_the_bus() {
	for text in Hello 'àáâãèéêë\033[?25h'; do
		send "$text"
		echo 1 >"$SYS/refresh_ms"
		sim count
		start=$(centiseconds)
		sleep 3
		percent=$(($(state bus_us) / (100 * ($(centiseconds) - start))))
		[ $percent -lt 20 ] || fail "it took $percent% of the bus"
		[ $percent -ge 3 ] || fail "it took only $percent% of the bus"
	done
}

test_the_shortest_refresh_period_leaves_the_bus_to_others() {
	for_each spares_the_bus pcf plate waveshare_rgb
}

test_long_messages_return_after_passing_errors() {
	use pcf
	for letter in a b c d; do
		sim passing-eio
		send "\f$letter\033[31b"
		sleep 2
	done
	# The last error may wait for a long message, and so spoil the first trial of one.
	sleep 20
	echo 0 >"$SYS/refresh_ms"
	sleep 0.1
	sim count
	send '\033[Hx\033[31b'
	shows 'xxxxxxxxxxxxxxxx|xxxxxxxxxxxxxxxx'
	has transfers 3
}
