#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# stock.sh image|stock SERIES: those two flavours of tests/kernel/kernel.sh. Debian's
# headers get the kernel, and a folder preload/ of modules for the guest's init.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/kernel/archive.sh
. "$TOP/tests/kernel/archive.sh"
# shellcheck source=tests/qemu/guest.sh
. "$TOP/tests/qemu/guest.sh"

# What the tests need as modules: those that Debian has, and the sources of the rest.
DEBIANS_MODULES=(regmap-i2c i2c-dev fixed ledtrig-timer ledtrig-default-on bcm2835_wdt
	evdev i2c-mux i2c-mux-pca954x)
EXTRA_SOURCES=('drivers/gpio/gpio-pcf857x.c' 'drivers/pinctrl/pinctrl-mcp23s08*'
	'drivers/leds/leds-'{pca963x,is31fl319x}.c 'drivers/auxdisplay/'{charlcd,hd44780}'*'
	'lib/kunit/*.[ch]')

series=$2
root=$ARCHIVE/image-$series-$(digest <<<"${DEBIANS_MODULES[*]}")

# word FILE OFFSET: 32 bits of it.
word() {
	od -An -t u4 --endian=little -j "$2" -N 4 "$1"
}

# bare_image FILE: newer kernels come compressed inside an EFI program.
bare_image() {
	if [ "$(head -c 8 "$1" | tail -c 4 | tr -d '\0')" != zimg ]; then
		cat "$1"
		return
	fi
	need_packages zstd
	dd if="$1" iflag=skip_bytes,count_bytes bs=1M status=none \
		skip=$(($(word "$1" 8))) count=$(($(word "$1" 12))) | zstd -dc
}

# take_module FROM NAME: unless it is built in. With underscores, i2c_mux sorts before its users.
take_module() {
	local file

	file=$(find "$1" -name "$2.ko*")
	[ -z "$file" ] || xz -dcf "$file" >"preload/debian-${2//-/_}.ko"
}

fetch() {
	local from=$root/unpacked release image names name

	need_packages xz-utils
	unpack_headers "$root" "$series" arm64
	release=$(basename "$(realpath "$root/build")")
	release=${release#linux-headers-}

	say "Fetching Debian's Linux $release"
	image=$(image_package "$release")
	mapfile -t names < <(archive_closure arm64 "linux-.*-arm64" "$image")
	archive_unpack "$from" "${names[@]/%/:arm64}"

	cd "$root/build"
	mkdir -p preload arch/arm64/boot/dts/broadcom
	bare_image "$(find "$from" -type f -name 'vmlinuz*' -size +1M -print -quit)" >arch/arm64/boot/Image
	find "$from" -name 'bcm2837-rpi-3-b.dtb' -exec cp {} arch/arm64/boot/dts/broadcom \;
	cp "$from/lib/modules/$release"/modules.{order,builtin,builtin.modinfo} .
	for name in "${DEBIANS_MODULES[@]}"; do take_module "$from" "$name"; done
	rm -rf "$from"
}

build_extra() {
	local source pattern module

	source=$("$TOP/tests/kernel/kernel.sh" source "$series")
	say "Building the modules that Debian's Linux $series lacks"
	cd "$extra"
	cp "$TOP"/tests/kernel/extra/* .
	for pattern in "${EXTRA_SOURCES[@]}"; do
		compgen -G "$source/$pattern" | xargs -d '\n' cp -t .
	done
	# A module has no list of its suites here, so kunit/on_stock.c starts them.
	sed -Ei '/^static void kunit_module_(init|exit)\(/,/^}/{/^\t/d}' test.c
	quietly guest_make "$kdir" "$extra" KBUILD_EXTRA_SYMBOLS=

	mkdir -p "$kdir/drivers/auxdisplay"
	for module in *.ko; do
		case $module in
		charlcd* | hd44780*) cp "$module" "$kdir/drivers/auxdisplay" ;;
		*) cp "$module" "$kdir/preload/extra-$module" ;;
		esac
	done
	cp Module.symvers "$kdir/extra.symvers"
}

once "$root" fetch
kdir=$(realpath "$root/build")
if [ "$HOST_ARCH" = arm64 ]; then need_kbuild "$kdir"; else need_kbuild "$kdir" aarch64-linux-gnu; fi
if [ "$1" = stock ]; then
	extra=$root/extra-$(cat - "$TOP"/tests/kernel/extra/* <<<"${EXTRA_SOURCES[*]}" | digest)
	once "$extra" build_extra
fi
echo "$kdir"
