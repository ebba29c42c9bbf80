# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Compiling devicetrees for the checks. Source tools/lib.sh first.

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
