# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Faults, with the driver's own timers. KUnit has the large campaign.

PICTURE="one$HEART|two<_>"

paint() {
	echo 000a1f1f0e040000 >"$SYS/glyph1"
	send '\fone\001\ntwo\033[?25h'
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
			# A refresh may have borrowed the cursor just now.
			same "$(sed 's/ *<_>|/|/; s/ *<_>$//; s/<_>//' "$PANEL/text")" "one$HEART|two"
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
	holds "$SYS/refresh_ms" 0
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

# outage FAULT CAUSE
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
	logged 'the panel is back'
}

test_an_absent_panel_keeps_its_text() {
	use readable
	outage stuck-busy 'check its power'
	outage unplugged 'check its power'
	holds "$SYS/status" ok
	echo 0 >"$SYS/refresh_ms"
	outage unplugged 'check its power'
}

test_an_expander_that_stops_answering() {
	use backpack
	outage deaf-expander expander
	holds "$SYS/status" write-only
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
