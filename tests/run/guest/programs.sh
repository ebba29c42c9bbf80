# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Other people's programs, unchanged and set up as for a bare backpack.

# shellcheck source=tests/run/guest/lib.sh
. /tests/run/lib.sh

test_i2cdetect() {
	use usual
	i2cdetect -y 9 0x20 0x28 | grep '^20: 20 -- -- -- -- -- -- UU -- '
	served $TOOLS/i2cdetect -y 9 0x20 0x28 | grep '^20: 20 -- -- -- -- -- -- 27 -- '
	unbind_all

	use plain
	echo kept >"$LCD"
	same "$(lcd1602-run --address 0x3f i2cdetect -y 1 | sed '1d; s/^...//; s/--//g' | xargs)" 3f
	shows 'kept|'
}

# lcdd_says LINE...
lcdd_says() {
	printf '%s\n' "$@" >&3
}

# Show a text as LCDd's client. Its answers go to /tmp/answers.
lcdd_client() {
	eventually nc 127.0.0.1 13666 -e true
	rm -f /tmp/client
	mkfifo /tmp/client
	nc 127.0.0.1 13666 </tmp/client >/tmp/answers &
	exec 3>/tmp/client
	lcdd_says hello 'screen_add s' 'screen_set s -priority foreground' \
		'widget_add s t string' 'widget_set s t 1 1 "From LCDproc"'
}

# Print the pictures that LCDd makes of a bar and of big digits, and check its light.
lcdd_scenes() {
	lcdd_client
	lcdd_says 'widget_add s b hbar' 'widget_set s b 1 2 13'
	comes_to_show 'From LCDproc|.*<1c1c.*' >&2
	sleep 1
	cat "$PANEL/text"
	eventually has lit 1

	lcdd_says 'widget_del s t' 'widget_del s b' 'widget_add s m num' 'widget_set s m 1 4' \
		'widget_add s n num' 'widget_set s n 5 2' 'screen_set s -backlight off'
	eventually has lit 0
	sleep 1
	cat "$PANEL/text"
	exec 3>&-
}

# LCDd gives up root, and without -f it becomes a daemon.
test_lcdd_with_bars_big_digits_and_the_light() {
	ip link set lo up
	look_at usual
	sim excuse
	LCDd -f -c /tests/run/LCDd.conf &
	stop_at_exit
	lcdd_scenes >/tmp/bare
	kill "$program"
	wait "$program"

	use usual
	sim count
	lcd1602-run LCDd -c /tests/run/LCDd.conf
	program=$(pidof LCDd) started=$program
	lcdd_scenes >/tmp/served
	diff /tmp/bare /tmp/served
	tail -n 1 /tmp/served | grep '<[0-9a-f]\{16\}>.*|.*<[0-9a-f]\{16\}>'
	kill "$program"
	comes_to_show 'Goodbye|'
}

test_lcdd_on_a_pi_plate_with_its_buttons() {
	ip link set lo up
	use pi_plate
	sed "s/^Port=0x27/Port=0x20/; s/i2c-9/i2c-$(bus_of pi_plate)/; s/=i2c$/=piplate/; /Invert/d
		\$a Keypad=yes\nKeyDirect_1=Enter" /tests/run/LCDd.conf >/tmp/LCDd.conf
	start_served LCDd -f -c /tmp/LCDd.conf
	lcdd_client
	lcdd_says 'client_add_key -exclusively Enter'
	comes_to_show 'From LCDproc|'
	sim press select 300
	eventually grep -x 'key Enter' /tmp/answers
}

test_lcd4linux() {
	command -v lcd4linux >/dev/null || skip "this Debian has no lcd4linux"
	use plain
	mkdir -p /var/lock
	cp /tests/run/lcd4linux.conf /etc
	chmod 600 /etc/lcd4linux.conf
	lcd1602-run --pins 4,5,6,0,1,2,3,- lcd4linux -F -q &
	stop_at_exit
	comes_to_show '     Linux|Load  *[0-9]*\.[0-9][0-9]'
}

test_luma_lcd() {
	[ -d /usr/lib/python3/dist-packages/luma/lcd ] || skip "this Debian has no luma.lcd"
	use plain
	lcd1602-run python3 -c 'from luma.core.interface.serial import pcf8574
from luma.lcd.device import hd44780
lcd = hd44780(pcf8574(port=1, address=0x27), backlight=lambda on: None)
lcd.persist = True
lcd.text = "From luma.lcd\non GPIO pins"'
	shows 'From luma.lcd|on GPIO pins'
}
