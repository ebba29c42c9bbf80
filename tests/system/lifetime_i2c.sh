# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Concurrency and lifetime on the I2C transports, under the kernel's checkers.

test_unbind_with_writes_in_flight() {
	use pcf_rows
	DRIVER=/sys/bus/i2c/drivers/lcd1602 lcdstress unbind
}

test_the_light_disturbs_no_byte() {
	for name in pcf mcp; do
		use $name
		echo timer >"$LED/trigger"
		echo 1 >"$LED/delay_on"
		echo 1 >"$LED/delay_off"
		echo 20 >"$SYS/refresh_ms"
		for i in $(seq 15); do send "\f$i$i$i$i$i\n$i"; done
		shows '1515151515|15'
		holds "$SYS/recoveries" 0
		unbind_all
		same "$(state lit)" 0
	done
}

test_rmmod_with_each_kind_bound() {
	for name in pcf mcp aip st7032; do use $name; done
	for display in "$SYS"*; do
		echo 1 >"$display/scroll_step_ms"
		echo 1 >"$display/refresh_ms"
		echo 'a text that is wider than the row' >"$display/row0"
	done
	rmmod lcd1602
	shows '|'
	insmod /lcd1602.ko
}

test_suspend_and_resume() {
	use st7032
	use pcf
	send 'asleep' "$LCD"
	send 'asleep\a' "$LCD-1"
	suspend_and_resume
	shows 'asleep|'
	same "$(state lit)" 1
	look_at st7032
	shows 'asleep|'
	holds "$SYS/recoveries" 0
	holds "$SYS-1/recoveries" 0
}
