# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Faults, with the driver's own timers. KUnit has the large campaign.

PICTURE="one$HEART|two<_>"

paint() {
	echo 000a1f1f0e040000 >"$SYS/glyph1"
	send '\fone\001\ntwo\033[?25h'
}

refreshes() {
	holds "$SYS/refresh_ms" 1000
}

rests() {
	holds "$SYS/refresh_ms" 0
}

test_the_refresh_is_on_by_default() {
	for_each refreshes plain readable eight twin pcf pcf_blind grounded mcp aip st7032
	for_each rests backpack adafruit
}

# heals FAULT...: each strikes in the middle of a write.
heals() {
	echo 000a1f1f0e040000 >"$SYS/glyph1"
	for fault; do
		send '\f'
		sim "$fault" 4
		send 'one\001\ntwo'
		# Two periods, and the time that a repair takes.
		sleep 2.2
		shows "one$HEART|two"
	done
}

test_write_only_pins_heal_by_default() {
	use plain
	heals stray-pulse lost-pulse flipped-bit brown-out scrambled-cgram
}

is_refreshed_unseen() {
	send 'café\nau lait'
	sim neighbour 93000
	sim count
	sleep 5
	sim neighbour 0
	[ "$(state writes)" -gt 0 ]
	same "$(state visible) $(state ram_changes) $(state light_changes)" '0 0 0'
}

test_a_refresh_cannot_be_seen_beside_a_slow_neighbour() {
	for_each is_refreshed_unseen plain twin split tall pcf pcf_blind grounded mcp aip st7032
}

gives_the_cursor_back() {
	paint
	echo 300 >"$SYS/refresh_ms"
	for _ in $(seq 200); do
		shows "$PICTURE"
		sleep 0.007
	done
	# A refresh that is under way may have the cursor in any cell.
	echo 0 >"$SYS/refresh_ms"
	shows "$PICTURE"
	if (shows "one$HEART<_>|two"); then fail 'a cursor in the wrong place passed'; fi
}

test_a_refresh_gives_the_cursor_back() {
	for_each gives_the_cursor_back plain pcf
}

test_a_readable_panel_heals_by_itself() {
	for name in readable:readable backpack_readable:backpack; do
		use "${name%:*}" "${name#*:}"
		holds "$SYS/refresh_ms" 1000
		paint
		count=0
		for fault in stray-pulse lost-pulse brown-out scrambled-cgram; do
			sim $fault
			sleep 2
			shows "$PICTURE"
			count=$((count + 1))
			holds "$SYS/recoveries" $count
		done
		holds "$SYS/status" ok
		unbind_all
	done
}

test_a_healthy_panel_is_left_alone() {
	use readable
	paint
	sim count
	sleep 5.5
	[ "$(state ram_reads)" -ge $((5 * (32 + 8))) ]
	same "$(state clears) $(state blankings)" '0 0'
	holds "$SYS/recoveries" 0

	echo 0 >"$SYS/refresh_ms"
	sim count
	sleep 5
	same "$(state pulses)" 0
}

test_a_write_only_panel_is_repainted_without_a_clear() {
	use plain
	holds "$SYS/status" write-only
	echo 0 >"$SYS/refresh_ms"
	paint
	sim count
	sim brown-out
	sleep 3
	shows '|'
	# Even while it is still in its internal reset.
	sim brown-out
	echo 1 >"$SYS/reset"
	shows "$PICTURE"

	echo 500 >"$SYS/refresh_ms"
	sim stray-pulse
	sleep 1
	shows "$PICTURE"
	same "$(state clears)" 0
	holds "$SYS/recoveries" 0
}

# outage FAULT CAUSE [RETURN]
outage() {
	sim "$1"
	forget_log
	refused 'Input/output error' "$LCD" '\fkept'
	refused 'Input/output error' "$SYS/row1" too
	holds "$SYS/status" absent
	sleep 3
	logged "panel absent.*$2"

	sim mend
	sleep 2
	shows 'kept|too'
	logged "${3:-the panel is back}"
}

test_an_absent_panel_keeps_its_text() {
	use readable
	outage stuck-busy 'check its power'
	outage unplugged 'check its power'
	holds "$SYS/status" ok

	# The log tells of only two absences.
	unbind_all
	use readable
	echo 0 >"$SYS/refresh_ms"
	outage unplugged 'check its power'
}

test_an_expander_that_stops_answering() {
	use backpack
	outage deaf-expander expander 'its bus works again'
	holds "$SYS/status" write-only
}

test_an_mcp23008_behind_its_own_driver_loses_power() {
	use adafruit
	outage board-unplugged expander 'its bus works again'
}

test_a_display_on_i2c_that_is_unplugged() {
	use pcf
	outage board-unplugged 'no answer at address 0x27.*0x3f'
	unbind_all
	for name in mcp aip st7032; do
		use $name
		outage board-unplugged 'no answer at address' 'its bus works again'
		unbind_all
	done
}

test_a_display_on_i2c_heals_by_default() {
	for name in pcf pcf_blind grounded mcp aip st7032; do
		use $name
		heals lost-pulse flipped-bit brown-out expander-brown-out scrambled-cgram
		unbind_all
	done
}

test_endless_repairs_are_logged_once() {
	use misread
	send Hello
	sleep 60
	logged 'keeps going wrong (DDRAM at 0x00 read 0x08, not 0x48)'
	[ "$(cat "$SYS/recoveries")" -lt 10 ]
	shows 'Hello|'
}

test_probe_binds_without_a_panel() {
	look_at eight
	sim unplugged
	use eight
	holds "$SYS/status" absent
	logged 'panel absent'
	sim mend
	sleep 2
	holds "$SYS/status" ok
}

test_fsync_reports_what_a_nonblocking_write_cannot() {
	use readable
	lcdcalls nonblocking-absent
}
