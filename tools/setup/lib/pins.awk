# SPDX-License-Identifier: GPL-2.0
# From the output of read.awk, a line for each pin that the boot configuration
# gives to something:
#
#   PIN  BUS  PARAMETER  USER
#
# BUS is the I2C bus that the pin belongs to, and PARAMETER is the one that moves
# the user to another pin. Each is "-" if there is none. The PIN "PWM" stands for
# the PWM itself, which has one group of pins for all its users.

BEGIN {
	# Overlays that take single pins, each as PARAMETER=DEFAULT.
	takes["dht11"] = "gpiopin=4"
	takes["gpio-charger"] = "gpio=4"
	takes["gpio-fan"] = "gpiopin=12"
	takes["gpio-hog"] = "gpio=26"
	takes["gpio-ir"] = takes["gpio-ir-tx"] = takes["pwm-ir-tx"] = "gpio_pin=18"
	takes["gpio-key"] = "gpio=3"
	takes["gpio-led"] = "gpio=19"
	takes["gpio-poweroff"] = "gpiopin=26"
	takes["gpio-shutdown"] = "gpio_pin=3"
	takes["pps-gpio"] = "gpiopin=18"
	takes["pwm"] = "pin=18"
	takes["pwm-2chan"] = "pin=18 pin2=19"
	takes["rotary-encoder"] = "pin_a=4 pin_b=17"
	# The further buses of a Pi 4, whose parameters are named as in pins_2_3.
	pair["i2c3"] = "4 5"
	pair["i2c4"] = "8 9"
	pair["i2c5"] = "12 13"
	pair["i2c6"] = "22 23"
}

# A setting that can be switched off again is known by its name alone.
function claim(key, name, pins, on_bus, by) {
	used[key] = pins
	user[key] = (on_bus == "" ? "-" : on_bus) " " (by == "" ? "-" : by) " " name " (" \
		($5 == "display" ? "dtoverlay" : $5) "=" $6 " in " $1 ")"
}

function use(name, pins, on_bus, by) {
	claim(NR " " by, name, pins, on_bus, by)
}

# An "off" within a section may be for another board.
function toggle(name, pins, value, on_bus) {
	if (value !~ /^(off|0|n|no|false)$/)
		claim(name, name, pins, on_bus)
	else if ($3 == "always")
		delete used[name]
}

function parameter(name, value,    items, count, i) {
	count = split($6, items, ",")
	for (i = 2; i <= count; i++)
		if (index(items[i], name "=") == 1)
			value = substr(items[i], length(name) + 2)
	return value
}

# For an overlay that is not in the table, these names still give a pin away.
function use_single_pins(list,    items, count, half, i, pin) {
	count = split(list != "" ? list : "gpiopin= gpio_pin=", items)
	for (i = 1; i <= count; i++) {
		split(items[i], half, "=")
		if ((pin = parameter(half[1], half[2])) != "")
			use("the overlay " name, pin, "", half[1])
	}
}

function named_pair(fallback,    pins) {
	if (!match($6, /,pins_[0-9]+_[0-9]+/))
		return fallback
	pins = substr($6, RSTART + 6, RLENGTH - 6)
	sub(/_/, " ", pins)
	return pins
}

$3 == "never" || $2 != "other" { next }

{
	name = $6
	sub(/[=,].*/, "", name)
	value = substr($6, length(name) + 2)
}

$5 == "enable_uart" { toggle("the UART", "14 15", $6) }

$5 == "dtparam" {
	if (name ~ /^i2c(_arm|1)?$/)
		toggle("I2C", "2 3", value, "i2c1")
	else if (name ~ /^i2c(_vc|0)$/)
		toggle("I2C bus 0", "0 1", value, "i2c0")
	else if (name == "spi")
		toggle("SPI", "7 8 9 10 11", value)
	else if (name == "i2s")
		toggle("I2S", "18 19 20 21", value)
	else if (name ~ /^uart0(_console)?$/)
		toggle("UART 0", "14 15", value)
}

$5 == "display" && name != "lcd1602" && parameter("i2c-path", "i2c1") ~ /^i2c1(\/|$)/ {
	use("an I2C display", "2 3", "i2c1")
}

$5 == "dtoverlay" && name ~ /^(pwm(-2chan|-ir-tx)?|audremap(-pi5)?)$/ {
	claim(NR "PWM", "the overlay " name, "PWM")
}

$5 == "dtoverlay" {
	if (name ~ /^audremap/)
		claim(NR, "the overlay " name, named_pair("12 13"))
	else if (name ~ /^i2c-(rtc|sensor|fan|mux)$/ && !/,i2c(0|[2-9]|_csi|-path)/)
		use("an I2C device", "2 3", "i2c1")
	else if (name == "i2c-gpio")
		use("I2C on GPIO", parameter("i2c_gpio_sda", 23) " " parameter("i2c_gpio_scl", 24),
		    sprintf("/i2c@%x", parameter("bus", 0) + 0))
	else if (name in pair)
		use("I2C bus " substr(name, 4), named_pair(pair[name]), name)
	else if (name ~ /^spi0-[012]cs$/)
		use("SPI", "9 10 11" (name ~ /[12]cs/ ? " " parameter("cs0_pin", 8) : "") \
		    (name ~ /2cs/ ? " " parameter("cs1_pin", 7) : ""))
	else if (name ~ /^spi1-[123]cs$/)
		use("SPI 1", "19 20 21 " parameter("cs0_pin", 18) \
		    (name ~ /[23]cs/ ? " " parameter("cs1_pin", 17) : "") \
		    (name ~ /3cs/ ? " " parameter("cs2_pin", 16) : ""))
	else if (name ~ /^(hifiberry|iqaudio|justboom|allo-|audioinjector|googlevoicehat|max98357a)/ ||
		 name ~ /^(i2s-dac|rpi-(dac|digi|codec)|wm8960)/)
		use("an I2S sound card", "18 19 20 21")
	else if (name ~ /^(disable-bt|miniuart-bt|uart[01](-pi5)?)$/ && !/txd[01]_pin/)
		use("UART 0", "14 15")
	else if (name ~ /^w1-gpio/)
		use("1-Wire", parameter("gpiopin", 4), "", "gpiopin")
	else
		use_single_pins(name in takes ? takes[name] : "")
}

END {
	for (key in used)
		for (i = split(used[key], pins); i > 0; i--)
			print pins[i], user[key]
}
