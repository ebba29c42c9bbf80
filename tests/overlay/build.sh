# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Compiling devicetrees for the checks. Source tests/lib.sh first.

# build_overlays DIR: fails if dtc has anything to say.
build_overlays() {
	local output

	output=$(make -sB -C "$TOP" dtbs DTBO_DIR="$1" 2>&1) &&
		[ -z "$output" ] && return
	echo "$output" >&2
	return 1
}

# build_tree SOURCE DTS DTB: compile with labels and the includes of a kernel.
build_tree() (
	set -o pipefail
	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp \
		-I "$1/scripts/dtc/include-prefixes" "$2" |
		dtc -q -@ -I dts -O dtb -o "$3"
)

# build_bare_tree DTB: no more of a Raspberry Pi than the overlays need.
build_bare_tree() {
	dtc -q -@ -O dtb -o "$1" - <<-END
	/dts-v1/;
	/ {
		aliases { };
		gpio: gpio { gpio-controller; #gpio-cells = <2>; };
		pwm: pwm { #pwm-cells = <3>; status = "disabled"; };
		i2c0: i2c-0 { #address-cells = <1>; #size-cells = <0>; };
		i2c1: i2c-1 { #address-cells = <1>; #size-cells = <0>; };
	};
	END
}
