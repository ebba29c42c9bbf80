# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Pins and buses, and who else has them.

# shellcheck source=tests/setup/trees-lib.sh
. "$TOP/tests/setup/trees-lib.sh"

test_another_bus_comes_after_its_overlay() {
	raspberry_pi_os gpu_mem=16
	setup --yes --address 27
	echo dtoverlay=i2c3 >>$CONFIG
	setup --yes --address 27 i2c-path=i2c3
	is $CONFIG gpu_mem=16 dtoverlay=i2c3 '[all]' dtoverlay=lcd1602-i2c,addr=0x27,i2c-path=i2c3
}

test_pins_in_use_are_refused() {
	local line pin user

	while read -r line pin user; do
		raspberry_pi_os "$line"
		refuses "GPIO $pin (pin_bl) is in use by $user" --yes --gpio pin_rs=5 pin_en=12 \
			pin_d6=16 "pin_bl=$pin"
	done <<-END
	dtparam=audio=on,i2c_arm=on 2 I2C
	dtparam=i2c 3 I2C
	dtparam=spi=on 7 SPI
	dtparam=i2s=on 18 I2S
	enable_uart=1 14 the UART
	dtoverlay=hifiberry-dac 21 an I2S sound card
	dtoverlay=w1-gpio,gpiopin=17 17 1-Wire
	dtoverlay=gpio-key 3 the overlay gpio-key
	dtoverlay=lcd1602-i2c 3 an I2C display
	dtoverlay=lcd1602,pin_rs=4 4 the display in config.txt:1
	END
	raspberry_pi_os 'include extra.txt'
	echo dtparam=i2c_arm=on >boot/firmware/extra.txt
	refuses "extra.txt:1" --yes --gpio pin_rs=2 pin_en=3
}

test_free_pins_are_taken_and_their_wiring_printed() {
	raspberry_pi_os '#dtparam=i2c_arm=on' dtparam=spi=on dtparam=spi=off '[none]' enable_uart=1
	gives lcd1602,pin_rs=2,pin_en=8,pin_d7=14 --yes --gpio pin_rs=2 pin_en=8 pin_d7=14
	said "RS               GPIO 2, header pin 3"
	said "DB4              GPIO 6, header pin 31"
	said "DB7              GPIO 14, header pin 8"
	said "R/W              ground"
	setup --check
	echo dtparam=i2c_arm=on >>$CONFIG
	refuses "GPIO 2 (pin_rs) is in use by I2C" --check
}

test_bus_is_named_as_the_firmware_needs_it() {
	raspberry_pi_os dtoverlay=i2c-gpio dtparam=bus=7
	gives lcd1602-i2c,addr=0x27,i2c-path=i2c1 --yes --address 27 i2c-path=i2c_arm
	gives lcd1602-i2c,addr=0x27,i2c-path=/i2c@7 --yes --address 27 i2c-path=7
	gives lcd1602-i2c,addr=0x27,i2c-path=i2c1/mux@70/i2c@3 --yes --address 27 i2c-path=i2c1/mux@70/i2c@3
	refuses "i2c-path=/i2c@7" --yes --address 27 i2c-path=i2c8
	echo dtoverlay=lcd1602-i2c,i2c-path=i2c7 >>$CONFIG
	refuses "Write i2c-path=/i2c@7" --check
}

test_bus_0_gets_its_switch() {
	raspberry_pi_os gpu_mem=16
	setup --yes --address 27 i2c-path=i2c_vc
	is $CONFIG gpu_mem=16 '[all]' dtparam=i2c_vc=on dtoverlay=lcd1602-i2c,addr=0x27,i2c-path=i2c0
	setup --check
	setup --yes --address 27
	is $CONFIG gpu_mem=16 '[all]' dtoverlay=lcd1602-i2c,addr=0x27
	raspberry_pi_os dtoverlay=lcd1602-i2c,i2c-path=i2c0
	refuses "without dtparam=i2c_vc=on" --check
}

test_pins_of_the_bus_are_checked() {
	local line path message

	while read -r line path message; do
		raspberry_pi_os dtparam=i2c_arm=on dtoverlay=i2c-rtc dtoverlay=i2c-gpio,bus=7 "$line"
		refuses "$message" --yes --address 27 "i2c-path=$path"
	done <<-END
	dtoverlay=gpio-shutdown i2c1/mux@70/i2c@0 (dtoverlay=gpio-shutdown in config.txt:4)
	dtoverlay=w1-gpio,gpiopin=2 i2c1 free pin with gpiopin=N
	dtoverlay=i2c3,pins_2_3 i2c1 in use by I2C bus 3
	dtoverlay=unknown,gpio_pin=1 i2c0 in use by the overlay unknown
	dtoverlay=gpio-key,gpio=23 i2c7 GPIO 23 (the I2C bus)
	END
	raspberry_pi_os dtparam=i2c_arm=on dtoverlay=i2c-rtc dtoverlay=gpio-shutdown dtparam=gpio_pin=17
	gives lcd1602-aip31068 --yes --aip31068
	printf 'dtoverlay=%s\n' gpio-poweroff gpio-led >>$CONFIG
	refuses "GPIO 26 (pin_d7) is in use by the overlay gpio-poweroff" --yes --gpio
	said "GPIO 19 (pin_d6) is in use by the overlay gpio-led"
}

test_mainlines_line_is_named_and_taken_over() {
	local line options ours

	while IFS='|' read -r line options ours; do
		read -ra options <<<"$options"
		raspberry_pi_os "dtoverlay=$line"
		refuses "(dtoverlay=$line)" --yes "${options[@]}"
		said "add --take-over"
		gives "$ours" "${options[@]}" <<<y
		is $CONFIG '[all]' "dtoverlay=$ours"
		echo "dtoverlay=$line" >>$CONFIG
		refuses "(dtoverlay=$line)" --check
		gives "$ours" --yes --take-over "${options[@]}"
		setup --check
	done <<-END
	hd44780-lcd,pin_rs=25,display_width=20|--gpio|lcd1602,pin_rs=25,columns=20
	hd44780-i2c-lcd,addr=0x3f,display_height=4|--address 3f|lcd1602-i2c,addr=0x3f,rows=4
	pcf857x,pcf8574a|--address 38 mjkdz|lcd1602-i2c,mjkdz,addr=0x38
	END
}

test_sound_card_is_known_by_its_overlay() {
	raspberry_pi_os dtoverlay=i-sabre-q2m
	refuses "in use by an I2S sound card (dtoverlay=i-sabre-q2m" --yes --gpio
	raspberry_pi_os dtoverlay=unheard-of
	echo 'i2s, but no devicetree' >boot/firmware/overlays/unheard-of.dtbo
	gives lcd1602 --yes --gpio
	echo '/dts-v1/; /plugin/; &i2s_clk_consumer { status = "okay"; }; &sound { status = "okay"; };' |
		dtc -q -@ -o boot/firmware/overlays/unheard-of.dtbo
	refuses "GPIO 19 (pin_d6) is in use by an I2S sound card" --check
}

test_pwm_knows_its_rivals() {
	local line message

	while read -r line message; do
		raspberry_pi_os "$line"
		refuses "$message" --yes --address 27 pwm
	done <<-END
	dtoverlay=gpio-fan GPIO 12 (pwm) is in use by the overlay gpio-fan
	dtoverlay=pwm The PWM (pwm) is in use by the overlay pwm
	dtoverlay=audremap,pins_18_19 The PWM (pwm) is in use by the overlay audremap
	dtoverlay=lcd1602,pwm,label=a GPIO 12 (pwm) is in use by the display in config.txt:1
	END
	raspberry_pi_os dtparam=audio=on
	gives lcd1602,pwm --yes --gpio pwm
	said "the headphone jack (dtparam=audio=on in config.txt:1)"
	said "GPIO 12, header pin 32"
	echo dtparam=audio=off >>$CONFIG
	setup --check
	! grep headphone ../output || fail "the jack is off"
}
