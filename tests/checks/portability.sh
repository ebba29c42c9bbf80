#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The driver builds without a warning at W=1 for three architectures, on this
# Debian's oldest and newest series: against Debian's headers, and inside a
# kernel tree as =m and as =y, with and without I2C, TTY, PWM and INPUT.
# The objects stay in the cache, so only what has changed is compiled again.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/kernel/tree.sh
. "$TOP/tests/kernel/tree.sh"

declare -A DEBIAN=([arm64]=arm64 [arm]=armhf [x86_64]=amd64)
declare -A CROSS=([arm64]=aarch64-linux-gnu- [arm]=arm-linux-gnueabihf-
	[x86_64]=x86_64-linux-gnu-)

# Debian's kernels have nearly every option, so these have nearly none. Their
# 32-bit ARM is ARMv7, so this one is the ARMv6 of the Pi Zero.
OPTIONS=(EXPERT MODULES GPIOLIB AUXDISPLAY)
ARM_OPTIONS=(MMU ARCH_MULTI_V6 ARCH_BCM ARCH_BCM2835 AEABI)

# Each of these needs a configured kernel, so they share out the cases.
IN_TREE=(
	'oldest arm64 LCD1602=y I2C=y TTY=y PWM=y INPUT=y'
	'oldest arm LCD1602=m I2C=n TTY=n PWM=n INPUT=n'
	'oldest x86_64 LCD1602=m I2C=y TTY=n PWM=n INPUT=y'
	'newest arm64 LCD1602=m I2C=m TTY=y PWM=n INPUT=m'
	'newest arm LCD1602=y I2C=y TTY=n PWM=y INPUT=n'
	'newest x86_64 LCD1602=y I2C=n TTY=y PWM=y INPUT=n'
)

need_packages make gcc libc6-dev gcc-aarch64-linux-gnu gcc-arm-linux-gnueabihf \
	flex bison bc libelf-dev rsync
work=$CACHE/portability
mkdir -p "$work"
exec 9>"$work.lock"
flock 9

# kmake ARG...: for $arch. Any output at all is a failure.
kmake() {
	local output

	output=$(make -s -j"$(nproc)" ARCH="$arch" CROSS_COMPILE="${CROSS[$arch]}" KCFLAGS=-g0 \
		"$@" 2>&1) && [ -z "$output" ] && return
	echo "$output"
	return 1
}

# compile DIR ARG...: objects in DIR are reused only if they came out clean.
compile() {
	local dir=$1

	shift
	rm "$dir.clean" 2>/dev/null || rm -f "$dir"/*.o "$dir"/*/*.o
	kmake W=1 "$@" && touch "$dir.clean"
}

# exported OBJECT: the kernel has all that it needs, such as division helpers.
exported() {
	local needed

	needed=$("${CROSS[$arch]}nm" --undefined-only --format=just-symbols "$1") &&
		! grep -vxFf <(cut -f2 "$headers/Module.symvers"; echo __this_module) <<<"$needed"
}

external() {
	local tree=$work/external-$series-$arch
	local dir=$tree/$DRIVER

	sync_sources "$DRIVER" "$dir" && cp "$TOP/Makefile" "$tree" || return
	if [ "$arch" = arm ]; then
		# Debian's modpost for a 64-bit host misreads 32-bit device tables.
		compile "$dir" -C "$headers" M="$dir" CONFIG_LCD1602=m lcd1602.o
	else
		compile "$dir" -C "$tree" KDIR="$headers" CONFIG_DEBUG_INFO_BTF_MODULES=
	fi && exported "$dir/lcd1602.o"
}

# configure OUT SETTING...: only if something has changed, since it takes seconds.
configure() {
	local out=$1 options=("${OPTIONS[@]}") wanted

	[ "$arch" != arm ] || options+=("${ARM_OPTIONS[@]}")
	wanted=$(printf 'CONFIG_%s\n' "${options[@]/%/=y}" "${@:2}" | sed 's/\(.*\)=n/# \1 is not set/')
	if [ ! "$out/.config" -nt "$tree/$DRIVER/Kconfig" ] ||
		[ "$(cat "$out/wanted.config")" != "$wanted" ]; then
		mkdir -p "$out"
		echo "$wanted" >"$out/wanted.config"
		kmake -C "$tree" O="$out" KCONFIG_ALLCONFIG="$out/wanted.config" allnoconfig || return
		touch "$out/.config"
	fi
}

configured() {
	! grep -vxFf "$1/.config" "$1/wanted.config"
}

# uses OUT OPTION PREFIX: the driver calls that subsystem just when the kernel has it.
uses() {
	local has=no calls=no

	if grep -q "^CONFIG_$2=" "$1/.config"; then has=yes; fi
	if grep -qE " U _*$3" "$1/symbols"; then calls=yes; fi
	echo "the kernel has $2: $has; the driver calls it: $calls"
	[ $has = $calls ]
}

# in_tree SETTING...: the object that results has the driver's entry point.
in_tree() {
	local out=$tree-$arch-${1#*=} object=lcd1602.o symbol=' init_module$'

	[ "$1" = LCD1602=m ] || object=built-in.a symbol='__initcall.*lcd1602'
	configure "$out" "$@" && configured "$out" &&
		compile "$out/$DRIVER" -C "$tree" O="$out" "$DRIVER/" &&
		"${CROSS[$arch]}nm" "$out/$DRIVER/$object" >"$out/symbols" &&
		grep "$symbol" "$out/symbols" && uses "$out" I2C i2c_ && uses "$out" TTY tty_ &&
		uses "$out" PWM pwm_ && uses "$out" INPUT input_
}

# The kernel could not link a driver that is built in and calls a module.
keeps_off_modular_i2c() {
	local out=$tree-$arch-y-i2c-m

	[ -d "$out" ] || cp -a "$tree-$arch-y" "$out"
	configure "$out" LCD1602=y I2C=m && grep -x CONFIG_I2C=m "$out/.config" || return
	grep -x CONFIG_LCD1602=m "$out/.config" && return
	configured "$out" && compile "$out/$DRIVER" -C "$tree" O="$out" "$DRIVER/" &&
		"${CROSS[$arch]}nm" "$out/$DRIVER/built-in.a" >"$out/symbols" &&
		! grep -E ' U _*i2c_' "$out/symbols"
}

all_series=$("$TOP/tests/kernel/series.sh")
for series in $all_series; do
	for arch in arm64 arm x86_64; do
		headers=$("$TOP/tests/kernel/headers.sh" "${DEBIAN[$arch]}" "$series")
		check "portability: $series $arch, against Debian's headers" external
	done
done

for build in "${IN_TREE[@]}"; do
	read -ra words <<<"$build"
	series=$("$TOP/tests/kernel/series.sh" "${words[0]}") arch=${words[1]}
	source=$("$TOP/tests/kernel/kernel.sh" source "$series")
	tree=$work/${source##*/}
	drop_in "$source" "$tree"
	check "portability: $series $arch, in the tree with ${words[*]:2}" in_tree "${words[@]:2}"
done
check "portability: $series $arch, asked to be built in with I2C=m" keeps_off_modular_i2c
