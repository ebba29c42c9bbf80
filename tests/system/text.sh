# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# /dev/lcd1602, from the bytes to the glass.

E_ACUTE='<02040e111f100e00>'

test_inputs_that_trip_other_drivers() {
	use readable
	send 'abc\r\ndef\r\n'
	shows 'abc|def'
	send '\f0123456789abcdef\r\nX'
	shows '0123456789abcdef|X'
	send '\f\033[1;31mERR\033[0m disk'
	shows 'ERR disk|'
	send '\fC:\\tmp ~'
	shows 'C:<0010080402010000>tmp <0000081502000000>|'
	send '\f\357\203\277'
	shows '<ff>|'

	printf '\fé°' | dd of="$LCD" bs=1
	shows "$E_ACUTE<df>|"

	send '\fA'
	echo 000a1f1f0e040000 >"$SYS/glyph0"
	send B
	shows 'AB|'
}

test_letters_that_the_rom_lacks() {
	use readable
	echo 'Привет, мир' >"$LCD"
	same "$(sed 's/<[0-9a-f]\{16\}>/*/g' "$PANEL/text")" '*p**e*, **p|'
	send '\fàáâãèéêëìíòù'
	same "$(sed 's/<[0-9a-f]\{16\}>/*/g' "$PANEL/text")" '********iiou|'
}

test_files_as_people_save_them() {
	use plain
	for bytes in 'caf\303\251\n5\302\260\n' '\357\273\277caf\303\251\r\n5\302\260\r\n' \
		'caf\351\r\n5\260' 'cafe\314\201\n5\302\260' \
		'\377\376c\0a\0f\0\351\0\r\0\n\0005\0\260\0' '\376\377\0c\0a\0f\0\351\0\n\0005\0\260'; do
		send '\f'
		send "$bytes"
		shows "caf$E_ACUTE|5<df>"
	done
	send '\fcaf\351'
	shows "caf$E_ACUTE|"
}

test_windows_1252_is_logged_once() {
	use plain
	echo 'café' | tee "$SYS/row1" >"$LCD"
	if dmesg | grep Windows-1252; then fail 'valid text was logged'; fi
	for _ in 1 2 3; do send 'caf\351'; done
	logged 'not valid UTF-8.*Windows-1252'

	unbind_all
	forget_log
	use plain
	send '21\260C' "$SYS/row0"
	logged 'not valid UTF-8.*Windows-1252'
}

test_voiced_kana() {
	use plain
	echo 'ガス ｶﾞｽ' >"$LCD"
	echo 'かぎ ハ゜パ' >"$SYS/row1"
	shows '<b6><de><bd> <b6><de><bd>|<b6><b7><de> <ca><df><ca><df>'
}

test_it_has_a_size_but_is_no_tty() {
	use plain
	lcdcalls window-size
}

test_the_newest_lines_of_a_stream() {
	use plain
	seq 1000 >"$LCD"
	shows '999|1000'
	for _ in 1 2 3; do send '\033[Ha   \nb   \n'; done
	shows 'a|b'
}

test_reading_gives_the_screen() {
	use plain
	send '21°C\n🦊'
	same "$(tr ' \n' '_$' <"$LCD")" '21°C____________$🦊_______________$'
	cat "$LCD" >/tmp/screen
	send '\f'
	cat /tmp/screen >"$LCD"
	shows '21<df>C|?'
}

test_short_reads_never_tear() {
	use plain
	lcdcalls reading
}

test_each_file_has_its_own_parser() {
	use plain
	lcdcalls separate-files
}

test_nonblocking_writes_collapse() {
	use plain
	lcdcalls nonblocking
}

test_the_bell_flashes_the_light() {
	use plain
	send 'a\ab'
	same "$(state lit)" 0
	holds "$LED/brightness" 1
	sleep 1
	same "$(state lit)" 1
	shows 'ab|'
}

test_signs_that_are_drawn_or_spelled_out() {
	use plain
	echo '₹5 ➜ ① CO₂ 2㎑' >"$LCD"
	echo '1⅛㎏ 🆗' >"$SYS/row1"
	shows '<1f021f021c080600>5 <7e> 1 CO2 2kHz|1 1/8kg OK'
	# Its cells count toward the width of the row.
	echo '12345678901234㎑' >"$SYS/row1"
	holds "$SYS/row1" '12345678901234㎑'
	shows '<1f021f021c080600>5 <7e> 1 CO2 2kHz|12345678901234kH'
}
