# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # machine.sh sets $tree, $work and $kdir
# With $UPGRADE_FROM, the checkout of an earlier release: the machine has that release installed
# and set up, with the status service on. The files of its boot partition are left in $work/firmware.

build_earlier_module() {
	cp -r "$UPGRADE_FROM/$DRIVER/." "$1"
	quietly guest_make "$kdir" "$1"
}

install_earlier_release() {
	local built=$UPGRADE_FROM/modules/${kdir##*/} release

	release=$(<"$kdir/include/config/kernel.release")
	once "$built" build_earlier_module "$built"
	install -Dm 644 -t "$tree/usr/lib/modules/$release/updates/dkms" "$built/lcd1602.ko"
	depmod -b "$tree" "$release"
	"$UPGRADE_FROM/tools/install/stage.sh" "$tree"
	mkdir -p "$tree/var/lib/dkms/lcd1602/$(<"$tree/usr/share/lcd1602/version")"

	mkdir "$tree/boot/firmware/overlays"
	touch "$tree/boot/firmware/config.txt"
	quietly "$tree/usr/sbin/lcd1602-setup" --root "$tree" --yes --address 27 label=desk --status
	cp "$TOP/tests/install/owner.conf" "$tree/etc/lcd1602-status.conf"
	cp "$tree"/{etc/lcd1602-status.conf,boot/firmware/config.txt} "$tree/tests"
	mkdir "$work/firmware"
	mv "$tree"/boot/firmware/* "$work/firmware"
}

[ -z "${UPGRADE_FROM-}" ] || install_earlier_release
