#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# QEMU's Raspberry Pi 3 with the real tree and pin controller, our overlay and
# Debian's udev. The pictures are decoded from the GPIO register writes.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/qemu/guest.sh
. "$TOP/tests/qemu/guest.sh"
# shellcheck source=tests/overlay/build.sh
. "$TOP/tests/overlay/build.sh"

need_packages "${GUEST_PACKAGES[@]}" kmod python3
kdir=$("$TOP/tests/kernel/kernel.sh" stock "$SERIES")
work=$BUILD/raspi
root=$work/root
rm -rf "$work"
mkdir -p "$work"
cd "$work"
export PYTHONDONTWRITEBYTECODE=1

# udev, the programs that it and our rule run, and what lcd1602-setup needs.
PACKAGES=(udev kmod findutils coreutils python3-minimal)
WIDE=lcd1602,label=wide,columns=20,rows=4,charlcd,st7066u,8bit,pin_rs=4,pin_en=17
WIDE+=,pin_rw=5,pin_bl=12,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10

make_root() {
	local release

	release=$(<"$kdir/include/config/kernel.release")
	guest_root "$root" "$kdir"
	guest_install "$root" "${PACKAGES[@]}"
	rm -rf "${root:?}"/usr/{share,lib/aarch64-linux-gnu/gconv} "$root/lib/udev/hwdb.d"

	mkdir -p "$root/lib/modules/$release"
	mv "$root/lcd1602.ko" "$root/lib/modules/$release"
	cp "$kdir"/modules.{order,builtin,builtin.modinfo} "$root/lib/modules/$release"
	depmod -b "$root" "$release"
	guest_simulator "$root" "$kdir"
	"$TOP/tools/install/stage.sh" "$root"
	cp "$kdir"/drivers/auxdisplay/*.ko "$TOP/tests/raspi/run.sh" "$root"
	install -D /dev/null "$root/boot/config.txt"

	printf '%s::/:/bin/sh\n' root:x:0:0 member:x:1000:100 stranger:x:1001:100 >"$root/etc/passwd"
	printf '%s\n' root:x:0: users:x:100: gpio:x:997:member >"$root/etc/group"
	chmod -R a+rX "$root"
	guest_pack "$root"
}

make_tree() {
	build_overlays "$work"
	dtc -q -O dtb -@ -o extras.dtbo "$TOP/tests/raspi/extras.dts"
	fdtoverlay -i "$kdir/arch/arm64/boot/dts/broadcom/bcm2837-rpi-3-b.dtb" -o pi.dtb extras.dtbo
	"$TOP/tests/overlay/firmware.py" pi.dtb pi.dtb . lcd1602 "$WIDE" \
		lcd1602-i2c,i2c-path=/panel-27,label=backpack \
		lcd1602-i2c,pi_plate,i2c-path=/panel-27,label=plate \
		lcd1602-aip31068,waveshare_rgb,i2c-path=/panel-27,label=rgb
}

boots() {
	timeout 300 qemu-system-aarch64 -M raspi3b -display none -monitor none -nic none \
		-no-reboot -serial file:console -trace memory_region_ops_write -D trace \
		-kernel "$kdir/arch/arm64/boot/Image" -dtb pi.dtb -initrd "$root.cpio" \
		-append 'console=ttyAMA0 quiet panic=-1' &&
		grep -a 'guest exit status: 0' console &&
		[ "$(grep -acE '^(not )?ok - ' console)" = "$(grep -c '^check "' "$root/run.sh")" ] &&
		! grep -aE 'Call trace|BUG:|WARNING:' console && return
	tail -n 40 console
	return 1
}

# shows PICTURES WIRING...: after probe, after the writes, and after unloading.
shows() {
	"$TOP/tests/raspi/decode.py" "${@:2}" <trace >pictures && diff -u - pictures <<<"$1"
}

make_root
make_tree
check "raspi: the guest boots, reports every result and powers off" boots
tr -d '\r' <console | grep -aE '^(ok|not ok|#) ' || :

check "raspi: echo reaches the default pins" shows "\
|                |
|                |
|Hello, world    |
|21.5<df>C          |
display off" --columns 16 --rows 2 --rs 20 --enable 21 --data 6 13 19 26

check "raspi: a second display works on an 8-bit bus, with its backlight" shows "\
|                    |
|                    |
|                    |
|                    |
backlight on
|through /dev/lcd    |
|                    |
|third row           |
|                  {000a1f1f0e040000}!|
backlight off
display off
backlight off" --columns 20 --rows 4 --rs 4 --enable 17 --rw 5 --backlight 12 \
	--data 22 23 24 25 7 8 9 10
