#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Print the path of a cached kernel, making it first if need be.
#
#   kernel.sh source SERIES         Debian's source of 6.1 or 6.12, unpacked
#   kernel.sh plain|debug SERIES    an arm64 build directory for the guest
set -euo pipefail
# shellcheck source=tools/lib.sh
. "$(dirname "$0")/lib.sh"

[ $# = 2 ] || die "usage: kernel.sh source|plain|debug SERIES"
flavour=$1
package=linux-source-$2

# once DIR COMMAND...: run the command unless it has already completed DIR.
once() {
	local dir=$1

	shift
	mkdir -p "$dir"
	(
		flock 9
		[ -e "$dir/.complete" ] || { "$@"; touch "$dir/.complete"; }
	) 9>"$dir.lock"
}

unpack() {
	say "Unpacking Linux $version into $source"
	tar -xf "/usr/src/$package.tar.xz" -C "$source" --strip-components=1
}

progress() {
	local line files=0 next=15

	SECONDS=0
	while read -r line; do
		[[ $line != CC* ]] || files=$((files + 1))
		if [ $SECONDS -ge $next ]; then
			echo "    $files files compiled after $SECONDS s" >&2
			next=$((SECONDS + 15))
		fi
	done
}

build() {
	local kmake=(make -C "$source" O="$out" ARCH=arm64
		CROSS_COMPILE=aarch64-linux-gnu- -j"$(nproc)")
	local lost

	say "Building the $flavour Linux $version guest: about 800 files, only once"
	echo "$config" >"$out/wanted.config"
	quietly "${kmake[@]}" KCONFIG_ALLCONFIG="$out/wanted.config" allnoconfig
	if lost=$(grep -vxFf "$out/.config" "$out/wanted.config"); then
		die "Linux $version did not accept: $lost"
	fi
	"${kmake[@]}" Image modules broadcom/bcm2837-rpi-3-b.dtb | progress
}

need_packages "$package" xz-utils
version=$(dpkg-query -W -f '${Version}' "$package")
version=${version%%-*}
source=$CACHE/linux-$version
once "$source" unpack

case $flavour in
source)
	echo "$source"
	exit
	;;
plain) fragments=(plain.config) ;;
debug) fragments=(plain.config debug.config) ;;
*) die "unknown kernel flavour: $flavour" ;;
esac

need_packages make gcc libc6-dev gcc-aarch64-linux-gnu flex bison bc
config=$(cd "$TOP/tools/qemu" && grep -h ^CONFIG "${fragments[@]}")
out=$source-$flavour-$(sha256sum <<<"$config" | cut -c1-8)
once "$out" build
echo "$out"
