# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For running lcd1602-setup --root on a boot layout as a directory tree. Each test_
# function of the trees-*.sh runs in an empty directory, and stops at its first
# error. $STAGE is an installation.

CONFIG=boot/firmware/config.txt
CUSTOM=etc/default/raspi-firmware-custom

fail() {
	echo "$*"
	[ ! -e ../output ] || cat ../output
	exit 1
}

setup() {
	"$STAGE/usr/sbin/lcd1602-setup" --root . "$@" >../output 2>&1 || fail "failed: $*"
}

said() {
	grep -qF -- "$1" ../output || fail "did not say: $1"
}

contents() {
	find . -type f -exec cksum {} + -o -print | sort
}

# refuses MESSAGE ARGUMENT...: and changes nothing.
refuses() {
	local before

	before=$(contents)
	! "$STAGE/usr/sbin/lcd1602-setup" --root . "${@:2}" >../output 2>&1 || fail "took: ${*:2}"
	said "$1"
	[ "$before" = "$(contents)" ] || fail "changed something: ${*:2}"
}

# is FILE LINE...: its lines, less those of the block's marks.
is() {
	diff <(printf '%s\n' "${@:2}") <(grep -av '^# lcd1602-setup: ' "$1")
}

# gives LINE ARGUMENT...
gives() {
	setup "${@:2}"
	diff <(echo "dtoverlay=$1") <(grep '^dtoverlay=lcd1602' $CONFIG)
}

has_overlays() {
	diff -r -x README "$STAGE/usr/share/lcd1602/overlays" "$1"
}

# raspberry_pi_os LINE...
raspberry_pi_os() {
	mkdir -p boot/firmware/overlays
	echo 'The file you are looking for has moved to /boot/firmware/config.txt' >boot/config.txt
	printf '%s\n' "$@" >$CONFIG
}

ubuntu() {
	mkdir -p boot/firmware/{current,new}/overlays etc/flash-kernel
	touch boot/firmware/{current,new}/overlays/README
	printf '%s\n' '[all]' os_prefix=current/ '[tryboot]' os_prefix=new/ >$CONFIG
}

debian() {
	mkdir -p boot/firmware etc/default
	regenerate
}

# What Debian's raspi-firmware does for each new kernel.
regenerate() {
	printf '%s\n' '# Do not modify this file!' enable_uart=1 upstream_kernel=1 >$CONFIG
	[ ! -e $CUSTOM ] || cat $CUSTOM >>$CONFIG
}

# kernel RELEASE [FILE]
kernel() {
	mkdir -p "lib/modules/$1"
	[ $# = 1 ] || install -D /dev/null "lib/modules/$1/$2"
}

# package NAME ARCHITECTURE
package() {
	mkdir -p var/lib/dpkg
	printf '%s\n' "Package: $1" 'Status: install ok installed' "Architecture: $2" 'Version: 1' \
		'Maintainer: none' 'Description: none' '' >>var/lib/dpkg/status
}
