# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What an installed and an uninstalled system look like. Source tools/lib.sh first.

[ "${LCD1602_SANDBOX-}" ] || die "this changes the system: run tools/checks/install.sh"

# The developer may have the driver installed, in either way.
quietly dpkg --purge lcd1602-dkms
quietly "$TOP/tools/install/uninstall.sh"
! getent group gpio >/dev/null || groupdel --force gpio

release_of() {
	echo "${1##*/linux-headers-}"
}

# add_kernel HEADERS
add_kernel() {
	local dir

	dir=/lib/modules/$(release_of "$1")
	mkdir -p "$dir"
	ln -sfn "$1" "$dir/build"
}

# logged COMMAND...: keep its output for said.
logged() {
	"$@" 2>&1 | tee log
}

# fails COMMAND...
fails() {
	! logged "$@"
}

said() {
	grep -F -- "$1" log
}

# has_module HEADERS: modprobe would find it by the devicetree's compatible.
has_module() {
	local release

	release=$(release_of "$1")
	dkms status -m lcd1602 -k "$release" | grep ': installed$' &&
		modinfo -k "$release" -F vermagic lcd1602 | grep "^$release " &&
		modprobe -S "$release" --resolve-alias 'of:Nlcd1602T(null)Cgpio-lcd1602' | grep -x lcd1602
}

# has_files BOOT
has_files() {
	fdtget "$1/overlays/lcd1602.dtbo" /__overrides__ pin_d0 &&
		fdtget "$1/overlays/lcd1602-i2c.dtbo" /__overrides__ addr &&
		cmp /lib/udev/rules.d/60-lcd1602.rules "$TOP/tools/install/60-lcd1602.rules" &&
		getent group gpio &&
		[ "$(env -i tput -T lcd1602-20x4 longname | grep -o 20x4)" = 20x4 ]
}

# Whatever was written is in the upper layers or on a file system of our own.
has_nothing() {
	! find layers/*/upper /boot /lib/modules/ /var/lib/dkms -name '*lcd1602*' ! -type c | grep . &&
		! grep -rs lcd1602 /lib/modules/*/modules.dep
}
