# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# An old program among others, and over time.

# shellcheck source=tests/run/guest/lib.sh
. /tests/run/lib.sh

FRAME='Temperature 21.5|Seconds so far 0'

test_the_command_lifts_ebusy() {
	use usual
	old-program x 2>&1 | grep 'Device or resource busy'
	lcd1602-run old-program 'Written for' 'a bare backpack'
	shows 'Written for|a bare backpack'
}

test_a_sensor_on_the_same_descriptor() {
	use usual
	(look_at sensor && sim excuse)
	served python3 -Sc 'from old import *
lcd = Lcd(9).start()
for letter, pins in zip("abc", (b"\x10", b"\x50", b"\xa0")):
    fcntl.ioctl(lcd.fd, I2C_SLAVE, 0x20)
    assert os.write(lcd.fd, pins) == 1 and os.read(lcd.fd, 1) == pins
    fcntl.ioctl(lcd.fd, I2C_SLAVE, 0x27)
    lcd.print(letter)'
	shows 'abc|'
	same "$(i2cget -y 9 0x20)" 0xa0
	same "$(served $TOOLS/i2ctransfer -y 9 w1@0x20 0x30 w1@0x27 0x48 r1@0x20 r1@0x27 | xargs)" \
		'0x30 0x48'
}

test_the_picture_returns_with_the_display() {
	use usual
	start_served pace idle
	comes_to_show "$FRAME"
	for _ in 1 2; do
		unbind_all
		shows '|'
		sleep 1
		use usual
		comes_to_show "$FRAME"
	done
}

test_drawing_goes_on_while_the_display_is_away() {
	use usual
	mkfifo /tmp/words
	start_served python3 -Sc 'from old import *
lcd = Lcd(9).start()
for word in open("/tmp/words"):
    lcd.light ^= LIGHT
    lcd.print(word.strip())'
	exec 3>/tmp/words
	echo a >&3
	comes_to_show 'a|'
	unbind_all
	printf 'b\nc\n' >&3
	sleep 1
	use usual
	comes_to_show 'abc|'
	eventually has lit 0
	echo d >&3
	comes_to_show 'abcd|'
	has lit 1
}

test_it_heals_and_a_notice_passes_over_it() {
	use usual
	start_served pace idle
	comes_to_show "$FRAME"
	sim brown-out
	comes_to_show "$FRAME"
	{ printf '\033[?1602hDoorbell' && shows 'Doorbell|' >&2; } >"$LCD"
	eventually shows "$FRAME"
}

test_an_idle_program_is_not_woken() {
	use usual
	start_served pace idle
	comes_to_show "$FRAME"
	sleep 1
	before=$(wakeups)
	echo 'Another program has a row that scrolls' >"$SYS/row0"
	sleep 5
	same "$(wakeups)" "$before"
}

# The glass may be caught on its way from one picture to the other. A row of the screen may not.
test_two_programs_at_once() {
	use usual
	: >/tmp/go
	for rows in 'aaaaaaaaaaaaaaaa bbbbbbbbbbbbbbbb' 'XXXXXXXXXXXXXXXX YYYYYYYYYYYYYYYY'; do
		start_served sh -c "while [ -e /tmp/go ]; do old-program $rows; done"
	done
	comes_to_show '[aX]*|[bY]\{16\}'
	for _ in $(seq 40); do cat "$LCD" "$PANEL/text"; done >/tmp/seen
	# Killing a loop would spare its last program, which could then meet the unbound bus.
	rm /tmp/go
	wait
	for letter in a X; do grep -q $letter /tmp/seen || fail "$letter never showed"; done
	! grep -vxE '[aX ]*\|[bY ]*|(a*|b*|X*|Y*) *' /tmp/seen || fail "garbled"
}

test_one_that_is_killed_between_two_nibbles() {
	use usual
	start_served python3 -Sc 'from old import *
lcd = Lcd(9).start()
lcd.print("first")
lcd.nibble(4, RS)
os.read(os.pipe()[0], 1)'
	comes_to_show 'first|'
	kill -9 "$program"
	served old-program next 'is whole'
	shows 'next|is whole'
}

# The guest's clock counts instructions, so the host's load does not change these times.
test_when_it_paints() {
	use usual
	served pace delays | tee /tmp/delays
	grep -qx 'pause_ms 3[0-9]' /tmp/delays
	grep -qx 'latest_ms 2[56][0-9]' /tmp/delays
}

test_a_loop_that_clears_shows_whole_pictures() {
	use usual
	served pace loop | tee /tmp/loop
	grep -qx 'half_drawn_percent 0.00' /tmp/loop
}
