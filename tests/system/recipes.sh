# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The recipes of the manual, taken from the page itself.

# block NAME: the body of the directive that has this name.
block() {
	awk -v name="$1" '
		$1 == ":name:" { inside = $2 == name; found += inside; next }
		/^[^ ]/ { inside = 0 }
		inside { print substr($0, 4) }
		END { exit !found }' /recipes.rst
}

# until_true COMMAND...: for a program that takes a while.
until_true() {
	for _ in $(seq 200); do
		if "$@" >/dev/null; then return; fi
		sleep 0.2
	done
	fail "never: $*; the panel shows $(cat "$PANEL/text")"
}

lit() {
	[ "$(state lit)" = "$1" ]
}

test_the_calls_of_python_libraries() {
	use plain
	# Each picture gets one look, and a refresh borrows the cursor.
	echo 0 >"$SYS/refresh_ms"
	{
		block python-start
		# The third cell of each row of the table, and then the picture
		block python-calls | awk -F '``' '/^ *[*] -/ { cell = 0 } /- ?/ && ++cell == 3 && $2 {
			print $2
			print "print(open(\"" ENVIRON["PANEL"] "/text\").read().rstrip(\"\\n\"))" }'
	} >/tmp/calls.py
	same "$(python3 /tmp/calls.py)" "Hello|
Hello|
Hello|
Hello|
Hello|   $HEART
Hello|Hi
Hello   Hi|Hi
ello   Hi|i
ello   Hi|i
<_>ello   Hi|i
<_><#>ello   Hi|i
<_><#>|
|
|"
	until_true lit 0
}

test_a_command_that_prints_nothing() {
	use plain
	echo old >"$SYS/row0"
	true >"$SYS/row0"
	shows 'old|'

	# shellcheck disable=SC2317 # the recipe calls it
	hostname() { printf '%s' "$addresses"; }
	addresses='192.168.100.100 '
	eval "$(block command-to-row)"
	shows '192.168.100.100|'
	addresses=
	eval "$(block command-to-row)"
	shows '|'
}

test_output_that_ends_in_blank_lines() {
	use plain
	cd /tmp || return
	printf 'one\ntwo\n\n\n' >message.txt
	cat message.txt >"$LCD"
	shows '|'
	block command-to-screen | sh -e
	shows 'one|two'
}

# in_container SCRIPT [OPTION...]: run it in a root that has a read-only /sys, and
# otherwise only what these options of "docker run" pass in.
in_container() {
	rm -rf /tmp/box
	mkdir -p /tmp/box/bin /tmp/box/dev /tmp/box/sys
	cp /bin/busybox /tmp/box/bin/sh
	# shellcheck disable=SC2016
	unshare -m sh -ec 'mount -t sysfs -o ro sys /tmp/box/sys
		for word; do
			case $word in
			/dev/*) cp -a "$word" /tmp/box/dev ;;
			type=bind,*)
				from=${word#*src=} to=/tmp/box${word#*dst=}
				mkdir "$to"
				mount --bind "${from%,*}" "$to" ;;
			esac
		done
		chroot /tmp/box /bin/sh -ec "$0"' "$@"
}

test_a_container_with_the_attributes() {
	use plain
	# shellcheck disable=SC2317 # the recipe calls it
	docker() {
		in_container "if echo no >$SYS/row1; then exit 1; fi
			echo node >/dev/lcd1602; echo row >/lcd/row1; echo 0 >/light/brightness" "$@"
	}
	eval "$(block container-start)"
	shows 'node|row'
	until_true lit 0
}

test_a_container_with_escapes() {
	use plain_charlcd plain
	send '\f\000top\nold text'
	in_container "$(block container-escapes)" --device /dev/lcd1602
	shows ' to<_><#>p|Ready'
	same "$(cat "$SYS/position" "$SYS/cursor" "$SYS/blink" | xargs)" '0 3 1 1'
	in_container "$(block container-charlcd)" --device /dev/lcd
	shows '|'
	until_true lit 0
	send '\033[LD' /dev/lcd
	shows "${HEART}to<_><#>p|Ready"
}

test_displays_behind_a_multiplexer() {
	bus=$(bus_of mux0)
	trap 'echo 0 >/sys/bus/i2c/drivers_autoprobe
		echo 0x70 >/sys/bus/i2c/devices/i2c-$bus/delete_device' EXIT
	echo 1 >/sys/bus/i2c/drivers_autoprobe
	# shellcheck disable=SC2317 # the recipe calls it, and the guest has loaded them all
	modprobe() {
		shift
		for name; do [ -d "/sys/module/$(echo "$name" | tr - _)" ]; done
	}
	eval "$(block multiplexer | sed '/^bus=1$/d')"
	sleep 3 # for some refreshes of both
	look_at mux0
	shows 'Left|'
	look_at mux1
	shows 'Right|'
	same "$(cat "$SYS/recoveries" "$SYS-1/recoveries" | xargs)" '0 0'
}

# Whatever a test starts with this ends with the test.
start() {
	"$@" &
	started="$! ${started-}"
	trap 'kill $started; wait' EXIT
}

start_orbital() {
	mkdir -p /dev/pts /run /var/lock
	[ -e /dev/pts/ptmx ] || mount -t devpts pts /dev/pts
	rm -f /run/orbital
	start python3 /examples/orbital.py /run/orbital
	until_true test -e /run/orbital
}

# start_lcdproc CONFIGURATION OUTPUT: then what goes to descriptor 3 is a client's commands.
start_lcdproc() {
	ip link set lo up
	start env TERM=lcd1602 LCDd -f -c "$1" >"$2"
	until_true grep ':3562 0*:0000 0A' /proc/net/tcp
	rm -f /tmp/client
	mkfifo /tmp/client
	start sh -c 'exec nc 127.0.0.1 13666 </tmp/client >/dev/null'
	exec 3>/tmp/client
	printf '%s\n' hello 'screen_add s' 'screen_set s -priority foreground -backlight off' \
		'widget_add s bar hbar' 'widget_set s bar 1 1 12' >&3
}

big_four() {
	printf '%s\n' 'widget_del s bar' 'widget_add s n num' 'widget_set s n 1 4' >&3
}

test_what_lcdproc_loses() {
	use plain
	start_lcdproc /examples/LCDd.conf /dev/ttyLCD0
	until_true grep -x '==-|' "$PANEL/text"
	big_four
	until_true grep -xF '|<7c>_<7c>' "$PANEL/text"
	lit 1
}

test_lcdproc_gets_it_back() {
	use plain
	start_orbital
	{ sed 's/^Driver=.*/Driver=MtxOrb/' /examples/LCDd.conf; block orbital-lcdproc; } >/tmp/conf
	start_lcdproc /tmp/conf /dev/null
	until_true grep -x '<ff><ff><1818181818181818>|' "$PANEL/text"
	until_true lit 0
	big_four
	until_true grep -xF '<0707070707070707><00000000001f1f1f><1c1c1c1c1c1c1c1c>|  <1c1c1c1c1c1c1c1c>' \
		"$PANEL/text"
	echo 'screen_set s -backlight on' >&3
	until_true lit 1
}

# start_lcd4linux: with the display on the standard input, a bar, an icon and a text.
start_lcd4linux() {
	mkdir -p /var/lock
	{
		cat
		printf '%s\n' 'Widget B {' "class 'Bar'" 'expression 12' 'min 0' 'max 40' 'length 8' \
			"direction 'E'" '}' 'Widget I {' "class 'Icon'" 'speed 1000' 'Bitmap {'
		row=0
		for dots in ..... '.*.*.' '*****' '*****' '.***.' '..*..' ..... .....; do
			echo "Row$((row += 1)) '$dots'"
		done
		printf '%s\n' '}' '}' 'Widget T {' "class 'Text'" "expression 'text'" 'width 4' '}' \
			'Layout L {' 'Row1 {' "Col1 'B'" '}' 'Row2 {' "Col1 'I'" "Col2 'T'" '}' '}' \
			"Display 'lcd'" "Layout 'L'"
	} >/etc/lcd4linux.conf
	chmod 600 /etc/lcd4linux.conf
	start lcd4linux -F -q
}

test_what_lcd4linux_loses() {
	command -v lcd4linux >/dev/null || skip "this Debian has no lcd4linux"
	use plain
	start_lcd4linux <<-EOF
		$(sed -n '/^Display lcd/,/^}/p' /examples/lcd4linux.conf)
	EOF
	until_true grep -x '| text' "$PANEL/text"
}

test_lcd4linux_gets_it_back() {
	command -v lcd4linux >/dev/null || skip "this Debian has no lcd4linux"
	use plain
	echo 0 >"$LED/brightness"
	start_orbital
	start_lcd4linux <<-EOF
		$(block orbital-lcd4linux)
	EOF
	until_true grep -x "<ff><ff><1818181818181818>|${HEART}text" "$PANEL/text"
	until_true lit 1
}
