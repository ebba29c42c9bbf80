# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What an installed and an uninstalled system look like. Source tests/lib.sh first.

[ "${LCD1602_SANDBOX-}" ] || die "this changes the system: run tests/checks/install.sh"

# shellcheck source=tools/install/common.sh
. "$TOP/tools/install/common.sh"

# The developer may have the driver installed, in either way.
quietly dpkg --purge lcd1602-dkms
quietly "$TOP/tools/install/uninstall.sh"
! getent group gpio >/dev/null || groupdel --force gpio
rm -f /etc/lcd1602-status.conf /etc/systemd/system/{,*.wants/}lcd1602-status.service

# DKMS compiles the same sources again and again, so the compiler gets a cache.
compiler=$(realpath /usr/bin/gcc)
install -D -t /usr/uncached "$compiler"
printf '#!/bin/sh\nCCACHE_DIR=%q CCACHE_MAXSIZE=200M CCACHE_COMPILERCHECK=content exec ccache %q "$@"\n' \
	"$WORK/ccache" "/usr/uncached/${compiler##*/}" >"$compiler"

VERSION=$(dkms_setting PACKAGE_VERSION)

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

# logged COMMAND...: keep its output for said. The command may use logged too.
logged() {
	local part status=0

	part=$(mktemp log.XXXXXX)
	"$@" 2>&1 | tee "$part" || status=$?
	mv "$part" log
	return $status
}

# fails COMMAND...
fails() {
	! logged "$@"
}

said() {
	grep -F -- "$1" log
}

# What the kernel asks udev for, for each kind of display.
MODALIASES=('of:Nlcd1602T(null)C'{gpio-lcd1602,{pcf8574,mcp23008}-lcd1602}
	'of:Nlcd1602T(null)C'{wxicore\,aip31068,sitronix\,st7032}
	'of:Nlcd1602T(null)Csitronix,st7066uCpcf8574-lcd1602'
	i2c:{lcd1602,lcd2004,aip31068,st7032})

# has_module HEADERS: only this version, and modprobe finds it for every display.
has_module() {
	local release alias

	release=$(release_of "$1")
	dkms status -m lcd1602 -k "$release" | grep "$VERSION, .*: installed$" &&
		[ "$(echo /usr/src/lcd1602-* /var/lib/dkms/lcd1602/[0-9]*)" = \
			"/usr/src/lcd1602-$VERSION /var/lib/dkms/lcd1602/$VERSION" ] &&
		modinfo -k "$release" -F vermagic lcd1602 | grep "^$release " || return
	for alias in "${MODALIASES[@]}"; do
		echo "$alias"
		modprobe -S "$release" --resolve-alias "$alias" | grep -x lcd1602 || return
	done
}

# has_overlays DIR
has_overlays() {
	local source name

	for source in "$TOP"/dts/*-overlay.dts; do
		name=$(basename "$source" -overlay.dts).dtbo
		fdtget "$1/$name" /__overrides__ columns &&
			cmp "$1/$name" "/usr/share/lcd1602/overlays/$name" || return
	done
}

# has_files OVERLAYS
has_files() {
	has_overlays "$1" &&
		lcd1602-setup --help && lcd1602-status --help &&
		cmp /lib/systemd/system/lcd1602-status.service "$TOP/tools/status/lcd1602-status.service" &&
		test -s /etc/lcd1602-status.conf && ! /usr/libexec/lcd1602/status-switch is-on / &&
		cmp /lib/udev/rules.d/60-lcd1602.rules "$TOP/tools/install/60-lcd1602.rules" &&
		getent group gpio &&
		[ "$(env -i tput -T lcd1602-20x4 longname | grep -o 20x4)" = 20x4 ]
}

# Whatever was written is in the upper layers or on a file system of our own.
has_nothing() {
	! find layers/*/upper /boot /lib/modules/ /var/lib/dkms -name '*lcd1602*' ! -type c | grep . &&
		! grep -rs lcd1602 /lib/modules/*/modules.dep
}

# keeps_settings COMMAND...: an owner's file, and the service that they have switched on.
keeps_settings() {
	echo 'pages = clock' >/etc/lcd1602-status.conf &&
		/usr/libexec/lcd1602/status-switch on / && "$@" &&
		grep -x 'pages = clock' /etc/lcd1602-status.conf &&
		/usr/libexec/lcd1602/status-switch is-on /
}

# upgrades NAME RELEASE BOOT COMMAND...: from that release, which is installed. Its owner has
# followed its manual. The boot partition is kept in $WORK/upgraded, for a guest to boot from.
upgrades() {
	local unit=/etc/systemd/system/lcd1602-status.service example=$WORK/$2/Documentation/examples

	dkms status -m lcd1602 | grep "$2, .*: installed$" &&
		cp "$example/${unit##*/}" $unit && cp "$WORK/config.txt" "$3" || return
	[ "$2" = 0.1.0 ] || lcd1602-setup --root / --yes --address 27 --size 20x4 mjkdz \
		i2c-path=i2c3 label=desk || return

	cp "$3/config.txt" before && rm -f "$3/config.txt.lcd1602.bak" && logged "${@:4}" &&
		said "config.txt stays as it is" && cmp before "$3/config.txt" &&
		said "To change over" && cmp "$example/${unit##*/}" $unit && rm $unit &&
		cp -r "$3" "$WORK/upgraded/$1-$2" && chown -R --reference="$WORK" "$WORK/upgraded"
}
