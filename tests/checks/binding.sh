#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The devicetree bindings: their form, their examples, and what they let through.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/kernel/archive.sh
. "$TOP/tests/kernel/archive.sh"
# shellcheck source=tests/overlay/build.sh
. "$TOP/tests/overlay/build.sh"

need_packages make cpp device-tree-compiler yamllint python3
source=$("$TOP/tests/kernel/kernel.sh" source "$SERIES")
bindings=$TOP/Documentation/devicetree/bindings
ours=("$bindings"/auxdisplay/*.yaml)
work=$BUILD/binding
rm -rf "$work"
mkdir -p "$work/cases"
cd "$work"
export PYTHONDONTWRITEBYTECODE=1

size() {
	echo "display-width-chars = <$1>; display-height-chars = <$2>;"
}

# Each entry is a name, then how the node differs from a minimal one on GPIO lines.
two_enables='enable-gpios = <&gpio 1 0>, <&gpio 6 0>;'
ws0010='compatible = "winstar,ws0010", "gpio-lcd1602";'
eight_lines="data-gpios = <&gpio 2 0>$(printf ', <&gpio %s 0>' {3..9});"
GOOD=(
	"a minimal node" ''
	"1x1" "$(size 1 1)"
	"40x2" "$(size 40 2)"
	"20x4" "$(size 20 4)"
	"26x3" "$(size 26 3)"
	"40x4 with two E lines" "$(size 40 4) $two_enables"
	"a split row of 20" "$(size 20 1) row-layout = \"split\";"
	"the tall font on 8x1" "$(size 8 1) font-height = <11>;"
	"the tall font on a linear 16x1" "$(size 16 1) font-height = <11>; row-layout = \"linear\";"
	"the ROM 0d" 'character-rom = "0d";'
	"a WS0010 with Cyrillic" "$ws0010 character-rom = \"cyrillic\";"
	"a WS0010 with 0b on eight lines" "$ws0010 $eight_lines character-rom = \"0b\";"
	"an empty label" 'label = "";'
	"a label of 32 bytes" 'label = "abcdefghijklmnopqrstuvwxyz012345";'
	"the lower limits" 'clock-frequency = <20000>; refresh-ms = <0>; internal-buffer-width = <1>;'
	"the upper limits" 'clock-frequency = <2000000>; refresh-ms = <3600000>; internal-buffer-width = <64>;'
)
BAD=(
	"a chip after the fallback" 'compatible = "gpio-lcd1602", "sitronix,st7066u";'
	"an unknown chip" 'compatible = "hit,hd44780", "gpio-lcd1602";'
	"no data lines" '/delete-property/ data-gpios;'
	"no RS" '/delete-property/ rs-gpios;'
	"no E" '/delete-property/ enable-gpios;'
	"3 data lines" 'data-gpios = <&gpio 2 0>, <&gpio 3 0>, <&gpio 4 0>;'
	"5 data lines" 'data-gpios = <&gpio 2 0>, <&gpio 3 0>, <&gpio 4 0>, <&gpio 5 0>, <&gpio 6 0>;'
	"3 E lines" "$(size 40 4) enable-gpios = <&gpio 1 0>, <&gpio 6 0>, <&gpio 7 0>;"
	"bus-readable without R/W" 'bus-readable;'
	"0 columns" "$(size 0 2)"
	"41 columns" "$(size 41 1)"
	"0 rows" "$(size 16 0)"
	"5 rows" "$(size 16 5)"
	"21x4 with one E line" "$(size 21 4)"
	"27x3 with one E line" "$(size 27 3)"
	"two E lines for two rows" "$two_enables"
	"a buffer width of 0" 'internal-buffer-width = <0>;'
	"a buffer width of 65" 'internal-buffer-width = <65>;'
	"an unknown row layout" "$(size 16 1) row-layout = \"folded\";"
	"two split rows" 'row-layout = "split";'
	"a split row of 15" "$(size 15 1) row-layout = \"split\";"
	"a font height of 10" "$(size 8 1) font-height = <10>;"
	"the tall font on two rows" 'display-width-chars = <8>; font-height = <11>;'
	"the tall font on a default 16x1" "$(size 16 1) font-height = <11>;"
	"the tall font on a split row" "$(size 8 1) font-height = <11>; row-layout = \"split\";"
	"an unknown ROM" 'character-rom = "a01";'
	"a WS0010 with 0b on four lines" "$ws0010 character-rom = \"0b\";"
	"a WS0010 with a02" "$ws0010 $eight_lines character-rom = \"a02\";"
	"the tall font on a WS0010" "$ws0010 $(size 8 1) font-height = <11>;"
	"too slow a clock" 'clock-frequency = <19999>;'
	"too fast a clock" 'clock-frequency = <2000001>;'
	"too long a refresh" 'refresh-ms = <3600001>;'
	"a label of 33 bytes" 'label = "abcdefghijklmnopqrstuvwxyz0123456";'
	"two colours" 'backlight-red-gpios = <&gpio 6 1>; backlight-green-gpios = <&gpio 7 1>;'
	"blue alone" 'backlight-blue-gpios = <&gpio 6 1>;'
	"an unknown property" 'contrast = <3>;'
	"a backpack's pin on GPIO lines" 'rs-pin = <0>;'
)

# The same for a minimal PCF8574 backpack.
mcp23008='compatible = "mcp23008-lcd1602";'
aip31068='compatible = "wxicore,aip31068";'
st7032='compatible = "sitronix,st7032";'
us2066='compatible = "wisechip,us2066";'
plate='compatible = "adafruit,lcd-pi-plate";'
GOOD_I2C=(
	"a minimal PCF8574 backpack" ''
	"a minimal MCP23008 backpack" "$mcp23008"
	"a chip before a PCF8574" 'compatible = "samsung,ks0066", "pcf8574-lcd1602";'
	"a chip before an MCP23008" 'compatible = "sunplus,splc780d", "mcp23008-lcd1602";'
	"a chip before a board" 'compatible = "sitronix,st7066u", "mjkdz,gy-i2clcd";'
	"a chip in controller" 'controller = "sitronix,st7066u";'
	"pins 0 and 7" 'rs-pin = <7>; d7-pin = <0>; backlight-flags = <1>;'
	"a write-only backpack" 'write-only;'
	"bus-readable on a backpack" 'bus-readable;'
	"40x4 on a backpack with E2" "$(size 40 4) enable2-pin = <1>;"
	"a minimal AiP31068" "$aip31068"
	"20x4 on an AiP31068" "$aip31068 $(size 20 4)"
	"a minimal ST7032" "$st7032"
	"contrast 0" "$st7032 sitronix,contrast = <0>;"
	"contrast 63 at 3.3 V" "$st7032 sitronix,contrast = <63>; sitronix,supply-3v3;"
	"20x4 on a US2066" "$us2066 $(size 20 4)"
)
BAD_I2C=(
	"an unknown chip before a backpack" 'compatible = "hit,hd44780", "pcf8574-lcd1602";'
	"an unknown chip in controller" 'controller = "hit,hd44780";'
	"backlight flags of 2" 'backlight-flags = <2>;'
	"GPIO lines on a backpack" 'rs-gpios = <&gpio 0 0>;'
	"E2 for two rows" 'enable2-pin = <1>;'
	"contrast on a backpack" 'sitronix,contrast = <10>;'
	"a pin on an AiP31068" "$aip31068 backlight-pin = <3>;"
	"a booster on an AiP31068" "$aip31068 sitronix,supply-3v3;"
	"contrast 64" "$st7032 sitronix,contrast = <64>;"
	"a value for the 3.3 V flag" "$st7032 sitronix,supply-3v3 = <0>;"
	"reading an ST7032" "$st7032 bus-readable;"
	"the tall font on an ST7032" "$st7032 $(size 8 1) font-height = <11>;"
	"a WS0010 with 0e on a backpack" 'controller = "winstar,ws0010"; character-rom = "0e";'
	"a pin on a Plate" "$plate rs-pin = <0>;"
	"four key codes" "$plate linux,keycodes = <1 2 3 4>;"
	"autorepeat on a backpack" 'autorepeat;'
	"key codes on a backpack" 'linux,keycodes = <1 2 3 4 5>;'
	"contrast 256" "$us2066 wisechip,contrast = <256>;"
	"21x3 on a US2066" "$us2066 $(size 21 3)"
	"the tall font on a US2066" "$us2066 $(size 8 1) font-height = <11>;"
)
for signal in rs rw enable enable2 d4 d5 d6 d7 backlight; do
	BAD_I2C+=("$signal-pin 8" "$(size 20 4) $signal-pin = <8>;")
done
for kind in pcf8574-lcd1602 mcp23008-lcd1602 wxicore,aip31068 sitronix,st7032 wisechip,us2066 \
	adafruit,lcd-pi-plate; do
	node="compatible = \"$kind\";"
	BAD_I2C+=("$kind without reg" "$node /delete-property/ reg;"
		"$kind with 41 columns" "$node $(size 41 1)"
		"$kind with one controller for 21x4" "$node $(size 21 4)"
		"$kind with two split rows" "$node row-layout = \"split\";")
done

# The dt-schema tools report on their output and exit with 0.
silent() {
	local output

	output=$("$@" 2>&1) && [ -z "$output" ] && return
	echo "$output"
	return 1
}

validate() {
	dt-validate -s schema.json "$@"
}

examples() {
	dt-extract-example "$1" >examples.dts &&
		build_tree "$source" examples.dts examples.dtb &&
		silent validate examples.dtb
}

overlay_nodes() {
	build_overlays "$work" && build_bare_tree bare.dtb &&
		"$TOP/tests/overlay/verify.py" . --base bare.dtb --save cases &&
		silent validate -l /auxdisplay/ cases/*.dtb
}

ON_GPIO='compatible = "gpio-lcd1602"; rs-gpios = <&gpio 0 0>; enable-gpios = <&gpio 1 0>;
	data-gpios = <&gpio 2 0>, <&gpio 3 0>, <&gpio 4 0>, <&gpio 5 0>;'
ON_I2C='compatible = "pcf8574-lcd1602"; reg = <0x27>;'

# nodes PREFIX MINIMAL NAME CHANGE...: a node PREFIX-n for the pair at each index n.
nodes() {
	local prefix=$1 pairs=("${@:3}") n

	for ((n = 0; n < ${#pairs[@]}; n += 2)); do
		echo "/ { $prefix-$n { $2 }; }; &{/$prefix-$n} { ${pairs[n + 1]} };"
	done
}

accepts() {
	! grep ": $1: " verdicts
}

rejects() {
	grep -q ": $1: " verdicts
}

# judge accepts|rejects PREFIX NAME CHANGE...
judge() {
	local pairs=("${@:3}") n

	for ((n = 0; n < ${#pairs[@]}; n += 2)); do
		check "binding: $1 ${pairs[n]}" "$1" "$2-$n"
	done
}

check "binding: yamllint with the kernel's rules" \
	yamllint --strict -c "$source/Documentation/devicetree/bindings/.yamllint" "${ours[@]}"
if ! archive_has dt-schema; then
	skip "binding: dt-schema" "apt does not offer it; Debian 13 has it only in its backports"
	exit
fi
need_packages dt-schema
check "binding: dt-doc-validate" silent dt-doc-validate -u "$bindings" "${ours[@]}"

dt-mk-schema -j -o schema.json "$bindings"
for binding in "${ours[@]}"; do
	! grep -q ^examples: "$binding" ||
		check "binding: the examples of ${binding##*/} are valid" examples "$binding"
done
check "binding: the overlays make valid nodes" overlay_nodes

{
	echo '/dts-v1/; / { #address-cells = <1>; #size-cells = <0>;'
	echo 'gpio: gpio { gpio-controller; #gpio-cells = <2>; }; };'
	nodes good "$ON_GPIO" "${GOOD[@]}"
	nodes bad "$ON_GPIO" "${BAD[@]}"
	nodes good-bus "$ON_I2C" "${GOOD_I2C[@]}"
	nodes bad-bus "$ON_I2C" "${BAD_I2C[@]}"
} | dtc -q -O dtb -o nodes.dtb
validate -l /auxdisplay/ nodes.dtb >verdicts 2>&1
judge accepts good "${GOOD[@]}"
judge rejects bad "${BAD[@]}"
judge accepts good-bus "${GOOD_I2C[@]}"
judge rejects bad-bus "${BAD_I2C[@]}"
