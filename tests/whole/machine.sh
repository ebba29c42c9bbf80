# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A Debian machine with two disks that last from one boot to the next: its root,
# and a boot partition with a config.txt. Source tests/lib.sh first.

# shellcheck source=tests/setup/board.sh
. "$TOP/tests/setup/board.sh"

WHOLE=$TOP/tests/whole

# The simulator is the hardware, so it is there from the start. The driver is
# only compiled: it waits in /compiled for the stand-in of DKMS.
add_modules() {
	local release modules loader

	release=$(<"$kdir/include/config/kernel.release")
	modules=$tree/usr/lib/modules/$release
	install -D /dev/null "$modules/build/Makefile"
	cp "$kdir"/modules.{builtin,builtin.modinfo} "$modules"
	: >"$modules/modules.order"
	guest_simulator "$modules" "$kdir"
	loader=$(guest_module "$kdir" tests/overlay/stack)
	cp "$loader/overlay-stack.ko" "$modules"
	depmod -b "$tree" "$release"
	printf '%s\n' lcd-sim overlay-stack | install -Dm 644 /dev/stdin "$tree/etc/modules-load.d/board.conf"

	install -Dm 644 -t "$tree/compiled" "$(guest_module "$kdir" "$DRIVER")/lcd1602.ko"
	install "$WHOLE/dkms.sh" "$tree/usr/sbin/dkms"
}

add_tests() {
	mkdir -p "$tree"/{tests,home/pi/lcd1602,etc/systemd/system/multi-user.target.wants}
	(cd "$TOP" && cp -r --parents README.md Makefile Documentation/examples dts tools "$DRIVER" \
		"$tree/home/pi/lcd1602")
	cp "$WHOLE"/guest/*.py "$TOP"/tests/overlay/{devicetree,firmware,loader}.py "$tree/tests"
	python3 -m compileall -q -s "$tree" -p / "$tree/tests"
	cp "$WHOLE"/{tests,network}.service "$tree/etc/systemd/system"
	ln -s ../{tests,network}.service "$tree/etc/systemd/system/multi-user.target.wants"
	install "$TOP/tests/setup/dtoverlay.sh" "$tree/usr/bin/dtoverlay"
	ln -s dtoverlay "$tree/usr/bin/dtparam"
	ln -s /tests/dtoverlay_kernel.py "$tree/usr/bin/dtoverlay-kernel"
}

# Each script of parts/ adds to $tree what one group of tests needs.
add_parts() {
	local part

	for part in "$WHOLE"/parts/*.sh; do
		# shellcheck source=/dev/null
		[ ! -e "$part" ] || . "$part"
	done
}

make_disks() {
	# shellcheck disable=SC2016 # for the inner shell
	quietly fakeroot sh -ec 'chmod -R a+rX,go-w "$1"; chown -R 0:0 "$1"
		chown -R 1000:1000 "$1/home/pi"; chmod 1777 "$1/tmp" "$1/var/tmp"
		chmod 4755 "$1/usr/bin/sudo"; mke2fs -q -t ext4 -d "$1" "$2" 400M' - "$tree" "$work/root.img"
	rm -rf "$tree"

	quietly mkfs.vfat -C "$work/boot.img" 8192
	printf '%s\n' '#dtparam=i2c_arm=on' '' '[all]' | mcopy -i "$work/boot.img" - ::config.txt
	mmd -i "$work/boot.img" ::overlays
}

# new_machine NAME: under $BUILD/NAME, with a checkout in the home of the user pi.
new_machine() {
	local debian

	need_packages "${GUEST_PACKAGES[@]}" python3 kmod fakeroot e2fsprogs dosfstools mtools
	kdir=$("$TOP/tests/kernel/kernel.sh" plain newest)
	debian=$("$WHOLE/root.sh")
	work=$BUILD/$1
	tree=$work/tree
	rm -rf "$work"
	mkdir -p "$work"
	cp -a "$debian" "$tree"
	add_modules
	add_tests
	add_parts
	make_disks
}

# What the firmware does: the board's tree, and the overlays that config.txt names.
load_tree() {
	root=$work/board
	guest_board "$root.dtb" ../../whole/board 1
	rm -rf "${work:?}/boot"
	mcopy -s -i "$work/boot.img" :: "$work/boot"
	! grep -q ^dtoverlay= "$work/boot/config.txt" || apply_config "$work/boot"
}

# boot NAME [QEMU OPTION...]: run guest/NAME.py, which ends the boot. Sets $log.
# The machine has no network card. With programs at fixed addresses, QEMU
# translates each only once.
boot() {
	local disk disks=() arguments=(root=/dev/vda rw console=ttyAMA0 loglevel=1 panic=-1
		norandmaps systemd.show_status=no systemd.default_timeout_start_sec=900
		"systemd.clock_usec=$(date +%s%6N)" "systemd.setenv=TESTS=$1")

	log=$work/$1.log
	load_tree
	# The kernel finds them last to first.
	for disk in boot root; do
		disks+=(-drive "file=$work/$disk.img,format=raw,if=none,cache=unsafe,id=$disk"
			-device "virtio-blk-device,drive=$disk")
	done
	timeout --foreground "${GUEST_TIMEOUT:-1500}" "${VIRT[@]}" -serial stdio "${disks[@]}" \
		-kernel "$kdir/arch/arm64/boot/Image" -dtb "$root.dtb" -append "${arguments[*]}" \
		"${@:2}" </dev/null |
		sed -u 's/\r$//' >"$log" || true
}
