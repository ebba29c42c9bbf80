# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The library's model against the simulator, and on every kind of display.

# shellcheck source=tests/run/guest/lib.sh
. /tests/run/lib.sh

# like_bare_module PANEL FIRST_SEED: the panel's name starts with that of its board. The same
# traffic goes to the bare module, and then through the library and the driver.
like_bare_module() {
	board=${1%_[0-9]*} seeds="$2 $(($2 + ${SEEDS:-6} - 1))"
	look_at "$1"
	# shellcheck disable=SC2086 # two words
	set -- "$1" "$board" "/dev/i2c-$(bus_of "$1")" $seeds
	traffic bare "$2" "$3" "$4" "$5" >/tmp/bare
	[ "$(cut -f 2 /tmp/bare | sort -u | wc -l)" -ge 3 ] || fail "dull pictures: $(cat /tmp/bare)"

	use "$1"
	sim count
	echo 0 >"$SYS/refresh_ms"
	served traffic served "$2" "$3" "$4" "$5" | diff /tmp/bare -
	unbind_all
}

# on_gpio_pins VARIABLE=VALUE: the last traffic again, with the board named by an option.
on_gpio_pins() {
	use plain
	echo 0 >"$SYS/refresh_ms"
	cut -f 1,2 /tmp/bare | head -n 2 >/tmp/expected
	served env "$1" traffic served "$board" /dev/i2c-1 "${seeds% *}" $((${seeds% *} + 1)) |
		cut -f 1,2 | diff /tmp/expected -
}

test_usual_backpack() {
	like_bare_module usual 1000
	on_gpio_pins LCD1602_RUN_BOARD=
}

test_mjkdz() {
	like_bare_module mjkdz 2000
	on_gpio_pins LCD1602_RUN_BOARD=mjkdz
	unbind_all
	on_gpio_pins LCD1602_RUN_PINS=6,5,4,0,1,2,3,7:low
}

test_electrofun() {
	like_bare_module electrofun 3000
	on_gpio_pins LCD1602_RUN_BOARD=electrofun
}

test_joyit() {
	like_bare_module joyit 4000
	on_gpio_pins LCD1602_RUN_BOARD=joyit
}

test_mcp23008() {
	like_bare_module adafruit 5000
	on_gpio_pins LCD1602_RUN_BOARD=adafruit
}

test_pi_plate() {
	like_bare_module pi_plate 6000
	on_gpio_pins LCD1602_RUN_BOARD=pi_plate
}

test_other_sizes() {
	like_bare_module usual_20x4 7000
	like_bare_module usual_16x4 8000
	like_bare_module usual_40x2 9000
	like_bare_module usual_16x1 10000
}

test_a_backpacks_program_on_other_modules() {
	unset BUS
	for name in ws us rgb; do
		use $name
		send '\033[H\033[2JSame\r\nwords'
		expected=$(cat "$PANEL/text")
		send '\033[2J'
		served old-program Same words
		shows "$expected"
		unbind_all
	done
}

test_a_40x4_is_refused() {
	use twin
	unset BUS
	! served old-program x 2>/tmp/said || fail "the transfers worked"
	same "$(grep lcd1602-run /tmp/said)" \
		"lcd1602-run: lcd1602 is a 40x4, which has two controllers and cannot be served"
}

test_a_dimmed_light_stays_dimmed() {
	use rgb
	echo 40 >"$LED/brightness"
	dimmed=$(state level)
	BUS=/dev/i2c-1 served old-program lit
	has level "$dimmed"
	served python3 -Sc 'from old import *
lcd = Lcd()
for lcd.light in 0, LIGHT:
    lcd.pins(0)
    print(open(os.environ["LED"] + "/brightness").read(), end="")' >/tmp/levels
	same "$(xargs </tmp/levels)" '0 40'
}

test_the_plates_buttons() {
	use pi_plate
	bit=1
	for button in select right down up left; do
		sim press $button 60000
		sleep 0.1
		same "$button $(served $TOOLS/i2cget -y "$(bus_of pi_plate)" 0x20 0x12)" \
			"$button $(printf 0x%02x $((0xff - bit)))"
		sim release $button
		bit=$((2 * bit))
	done
}
