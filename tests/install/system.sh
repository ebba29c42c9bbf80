# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Makes the sandbox a system that never had lcd1602, and gives it kernels and a boot partition.
# Source tests/lib.sh first, with $WORK set.

[ "${LCD1602_SANDBOX-}" ] || die "this changes the system: run tests/checks/install.sh"

# shellcheck source=tools/install/common.sh
. "$TOP/tools/install/common.sh"

# Containers tell dpkg to answer its own questions and to leave out manuals. A Pi's does neither.
rm -f /etc/dpkg/dpkg.cfg.d/*
# Each call of dpkg would index all man pages, and in a container apt would read all lists anew.
rm -f /var/lib/man-db/auto-update
printf 'Dir::Cache::%s "%s.bin";\n' pkgcache{,} srcpkgcache{,} >/etc/apt/apt.conf.d/zz-cache

# The developer may have the driver installed, in either way.
quietly dpkg --purge lcd1602-run lcd1602-dkms
quietly "$TOP/tools/install/uninstall.sh"
! getent group gpio >/dev/null || groupdel --force gpio
rm -f /etc/udev/rules.d/*lcd1602*
rm -f /etc/lcd1602-status.conf /etc/systemd/system/{,*.wants/}lcd1602-status.service

# make.sh saves the builds that repeat within a run, and ccache the files that no commit changed.
export WORK
compiler=$(realpath /usr/bin/gcc)
install -D -t /usr/uncached "$compiler" /usr/bin/make
install "$TOP/tests/install/make.sh" /usr/bin/make
printf '#!/bin/sh\nCCACHE_DIR=%q CCACHE_MAXSIZE=200M CCACHE_COMPILERCHECK=content exec ccache %q "$@"\n' \
	"$WORK/ccache" "/usr/uncached/${compiler##*/}" >"$compiler"
# Each make install compiles the library of lcd1602-run. files.sh does that with the optimiser.
export CFLAGS=-O0

release_of() {
	echo "${1##*/linux-headers-}"
}

# add_kernel HEADERS. Newer DKMS runs depmod only for a kernel with modules of its own.
add_kernel() {
	local dir

	dir=/lib/modules/$(release_of "$1")
	mkdir -p "$dir/kernel"
	gcc -x c -c -o "$dir/kernel/other.ko" - <<<'int other;'
	echo kernel/other.ko: >"$dir/modules.dep"
	ln -sfn "$1" "$dir/build"
}

# The boot partition of Raspberry Pi OS.
add_boot_partition() {
	mkdir -p /boot/firmware/overlays
	touch /boot/config.txt /boot/firmware/{config.txt,overlays/other.dtbo}
}
