# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC3045 # busybox's read has -t
# The OLEDs, the lights and the Pi Plate, under the kernel's checkers.

TRIGGER=/sys/kernel/debug/lcd-sim/trigger

# Start all that a display does by itself. Its attributes are in $1.
keep_busy() {
	echo 20 >"$1/refresh_ms"
	echo 20 >"$1/scroll_step_ms"
	echo 'a text that is wider than the row' >"$1/row0"
	for led in "$1"/device/leds/*; do
		[ -e "$led" ] || continue
		case $led in
		*/red:*) echo lcd-sim >"$led/trigger" ;;
		*) echo timer >"$led/trigger" && echo 15 | tee "$led/delay_on" >"$led/delay_off" ;;
		esac
	done
	send '\a' "/dev/${1##*/}"
}

goes_in_full_flight() {
	keep_busy "$SYS"
	while :; do echo 255 >$TRIGGER && echo 0 >$TRIGGER && sleep 0.02; done &
	# shellcheck disable=SC2064
	trap "kill $! 2>/dev/null || :" EXIT
	send '\033[2Hsecond'
	case $(cat "$PANEL/text") in *'|second') ;; *) fail "got $(cat "$PANEL/text")" ;; esac
	holds "$SYS/recoveries" 0
	unbind_all
	kill $!
	shows '|'
	[ "$1" = ws_pcf ] || has lit 0
}

test_unbind_with_triggers_firing() {
	for_each goes_in_full_flight ws_read ws_pcf us waveshare_rgb dfrobot_mono grove_v5 \
		pwm_pcf colours plate
}

# A press that comes before the listener has opened the device is not heard.
is_heard() {
	sim release up
	sleep 0.2
	sim press up 600000
	sleep 0.2
	grep -q 544:1 /tmp/events
}

test_unbind_while_the_buttons_are_listened_to() {
	for _ in 1 2 3; do
		use plate
		exec 3</dev/ttyLCD0
		lcdkeys events >/tmp/events &
		cat <&3 &
		eventually is_heard
		unbind_all
		sim release up
		wait
	done
}

test_listeners_come_and_go_during_presses() {
	use plate
	for _ in 1 2; do
		for _ in $(seq 10); do
			sim press down 30
			: </dev/ttyLCD0
			: <"/dev/input/$(basename "$SYS"/device/input/input*/event*)"
		done &
	done
	wait
	send '\fstill here'
	shows 'still here|'
	holds "$SYS/recoveries" 0
}

test_rmmod_with_each_board_bound() {
	for name in ws us grove_v4 waveshare pwm plate; do use $name; done
	for display in "$SYS"*; do keep_busy "$display"; done
	rmmod lcd1602
	shows '|'
	has lit 0
	insmod /lcd1602.ko
}

unwinds() {
	driver=$(readlink -f "$SYS/device/driver")
	unbind_all
	DRIVER=$driver lcdstress failing-probes
}

test_every_failed_probe_unwinds() {
	for_each unwinds pcf plate pwm waveshare
}

test_suspend_with_the_power_lost() {
	for name in ws us grove_v5 plate; do
		use $name
		display=$(echo /sys/bus/*/devices/"$DEVICE"/misc/*)
		echo "$name" >"$display/row0"
		# So that only resume can have restored it.
		echo 0 >"$display/refresh_ms"
		sim brown-out
	done
	exec 3</dev/ttyLCD3
	sim expander-brown-out
	sleep 0.6
	suspend_and_resume

	for name in ws us grove_v5 plate; do
		look_at $name
		shows "$name|"
	done
	has colour '255 255 255'
	sim press select 2000
	read -r -t 10 _ <&3
	look_at grove_v5
	has colour '255 255 255'
}
