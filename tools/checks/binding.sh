#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The devicetree binding: its form, its examples, and what it lets through.
set -euo pipefail
# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/overlay/build.sh
. "$TOP/tools/overlay/build.sh"

need_packages make cpp device-tree-compiler dt-schema yamllint python3
source=$("$TOP/tools/kernel.sh" source 6.12)
bindings=$TOP/Documentation/devicetree/bindings
binding=$bindings/auxdisplay/gpio-lcd1602.yaml
work=$BUILD/binding
rm -rf "$work"
mkdir -p "$work/cases"
cd "$work"
export PYTHONDONTWRITEBYTECODE=1

size() {
	echo "display-width-chars = <$1>; display-height-chars = <$2>;"
}

# Each entry is a name, then how the node differs from a minimal one.
two_enables='enable-gpios = <&gpio 1 0>, <&gpio 6 0>;'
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
	"an empty label" 'label = "";'
	"a label of 32 bytes" 'label = "abcdefghijklmnopqrstuvwxyz012345";'
	"the lower limits" 'clock-frequency = <20000>; refresh-ms = <0>; internal-buffer-width = <1>;'
	"the upper limits" 'clock-frequency = <2000000>; refresh-ms = <3600000>; internal-buffer-width = <64>;'
)
BAD=(
	"a chip without the fallback" 'compatible = "sitronix,st7066u";'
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
	"too slow a clock" 'clock-frequency = <19999>;'
	"too fast a clock" 'clock-frequency = <2000001>;'
	"too long a refresh" 'refresh-ms = <3600001>;'
	"a label of 33 bytes" 'label = "abcdefghijklmnopqrstuvwxyz0123456";'
	"an unknown property" 'contrast = <3>;'
)

# The dt-schema tools report on their output and exit with 0.
silent() {
	local output

	output=$("$@" 2>&1) && [ -z "$output" ] && return
	echo "$output"
	return 1
}

validate() {
	dt-validate -s schema.json -l gpio-lcd1602 "$@"
}

examples() {
	dt-extract-example "$binding" >examples.dts &&
		build_tree "$source" examples.dts examples.dtb &&
		silent dt-validate -s schema.json examples.dtb
}

overlay_nodes() {
	build_overlays "$work" &&
		build_tree "$source" "$source/arch/arm/boot/dts/broadcom/bcm2835-rpi-zero.dts" pi.dtb &&
		"$TOP/tools/overlay/verify.py" . --base pi.dtb --save cases &&
		silent validate cases/*.dtb
}

# nodes PREFIX NAME CHANGE...: a node PREFIX-n for the pair at each index n.
nodes() {
	local prefix=$1 pairs=("${@:2}") n

	for ((n = 0; n < ${#pairs[@]}; n += 2)); do
		cat <<-END
		/ { $prefix-$n {
			compatible = "gpio-lcd1602";
			rs-gpios = <&gpio 0 0>;
			enable-gpios = <&gpio 1 0>;
			data-gpios = <&gpio 2 0>, <&gpio 3 0>, <&gpio 4 0>, <&gpio 5 0>;
		}; };
		&{/$prefix-$n} { ${pairs[n + 1]} };
		END
	done
}

accepted() {
	! grep ": $1: " verdicts
}

rejected() {
	grep -q ": $1: " verdicts
}

check "binding: yamllint with the kernel's rules" \
	yamllint --strict -c "$source/Documentation/devicetree/bindings/.yamllint" "$binding"
check "binding: dt-doc-validate" silent dt-doc-validate -u "$bindings" "$binding"
dt-mk-schema -j -o schema.json "$bindings"
check "binding: the examples are valid" examples
check "binding: the overlays make valid nodes" overlay_nodes

{
	echo '/dts-v1/; / { gpio: gpio { gpio-controller; #gpio-cells = <2>; }; };'
	nodes good "${GOOD[@]}"
	nodes bad "${BAD[@]}"
} | dtc -q -O dtb -o nodes.dtb
validate nodes.dtb >verdicts 2>&1
for ((n = 0; n < ${#GOOD[@]}; n += 2)); do
	check "binding: accepts ${GOOD[n]}" accepted "good-$n"
done
for ((n = 0; n < ${#BAD[@]}; n += 2)); do
	check "binding: rejects ${BAD[n]}" rejected "bad-$n"
done
