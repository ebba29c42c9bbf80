# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The recipes of the manual, taken from the page itself.

# shellcheck source=tests/system/manual.sh
. /tests/manual.sh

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
	eval "$(block recipes.rst docker)"
	shows 'node|row'
	until_true lit 0
}

test_a_container_with_escapes() {
	use plain
	in_container "$(block recipes.rst 1602\;glyph1)" --device /dev/lcd1602
	shows "I $HEART Linux|A long title scr"
	until_true glass "I $HEART Linux|.*by itself.*"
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
	eval "$(block recipes.rst channel-0 | sed '/^bus=1$/d')"
	sleep 3 # for some refreshes of both
	look_at mux0
	shows 'Left|'
	look_at mux1
	shows 'Right|'
	same "$(cat "$SYS/recoveries" "$SYS-1/recoveries" | xargs)" '0 0'
}

start_orbital() {
	mkdir -p /dev/pts /run /var/lock
	[ -e /dev/pts/ptmx ] || mount -t devpts pts /dev/pts
	rm -f /run/orbital
	start python3 /examples/orbital.py /run/orbital
	until_true test -e /run/orbital
}

# start_lcdproc COMMAND: then what goes to descriptor 3 is a client's commands.
start_lcdproc() {
	ip link set lo up
	start sh -c "exec env $1"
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

test_lcdproc_on_the_tty_draws_in_ascii() {
	use plain
	cd /examples || return
	start_lcdproc "$(block recipes.rst 'LCDd -f')"
	until_true grep -x '==-|' "$PANEL/text"
	big_four
	until_true grep -xF '|<7c>_<7c>' "$PANEL/text"
	lit 1
}

test_lcdprocs_menu_on_a_plates_buttons() {
	use plate
	cd /examples || return
	start_lcdproc "$(block recipes.rst 'LCDd -f')"
	until_true glass '==-|'
	sim press left 60
	until_true glass '.*LCDproc.*|.*Options.*'
	sim press select 60
	until_true glass '.*Options.*|.*Heartbeat.*'
	sim press down 60
	until_true glass '.*|.*Backlight.*'
}

test_lcdproc_through_orbital() {
	use plain
	start_orbital
	sed 's/^Driver=.*/Driver=MtxOrb/' /examples/LCDd.conf >/tmp/conf
	block examples/orbital.py Device= >>/tmp/conf
	start_lcdproc 'LCDd -f -c /tmp/conf >/dev/null'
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

test_lcd4linux_on_the_tty_draws_only_text() {
	command -v lcd4linux >/dev/null || skip "this Debian has no lcd4linux"
	use plain
	start_lcd4linux <<-EOF
		$(sed -n '/^Display lcd/,/^}/p' /examples/lcd4linux.conf)
	EOF
	until_true grep -x '| text' "$PANEL/text"
}

test_lcd4linux_through_orbital() {
	command -v lcd4linux >/dev/null || skip "this Debian has no lcd4linux"
	use plain
	echo 0 >"$LED/brightness"
	start_orbital
	start_lcd4linux <<-EOF
		$(block examples/orbital.py MatrixOrbital)
	EOF
	until_true grep -x "<ff><ff><1818181818181818>|${HEART}text" "$PANEL/text"
	until_true lit 1
}
