#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Print the path of a cached kernel, making it first if need be.
#
#   kernel.sh source SERIES   Debian's source, unpacked
#   kernel.sh image SERIES    Debian's arm64 kernel and its headers
#   kernel.sh stock SERIES    the same, plus the modules that the tests need and it lacks
#   kernel.sh plain SERIES    a small kernel, built from plain.config and systemd.config
#   kernel.sh debug SERIES    one built from plain.config and debug.config
#
# All but the first are laid out like a build directory. SERIES is as in series.sh.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

[ $# = 2 ] || die "usage: kernel.sh source|image|stock|plain|debug SERIES"
flavour=$1
series=$("$TOP/tests/kernel/series.sh" "$2")
package=linux-source-$series

case $flavour in
source) ;;
image | stock) exec "$TOP/tests/kernel/stock.sh" "$flavour" "$series" ;;
plain) fragments=(plain.config systemd.config) ;;
debug) fragments=(plain.config debug.config) ;;
*) die "unknown kernel flavour: $flavour" ;;
esac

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

	say "Building the $flavour Linux $version guest, which takes minutes, only once"
	echo "$config" >"$out/wanted.config"
	quietly "${kmake[@]}" KCONFIG_ALLCONFIG="$out/wanted.config" allnoconfig
	if lost=$(grep -vxFf "$out/.config" "$out/wanted.config"); then
		die "Linux $version did not accept: $lost"
	fi
	# Nobody reads the warnings for the kernel's own code, and finding them takes time.
	"${kmake[@]}" KCFLAGS=-w Image modules | progress
}

need_packages "$package" xz-utils
version=$(dpkg-query -W -f '${Version}' "$package")
version=${version%%-*}
source=$CACHE/linux-$version
once "$source" unpack

if [ "$flavour" = source ]; then
	echo "$source"
	exit
fi

need_packages make gcc libc6-dev gcc-aarch64-linux-gnu flex bison bc
config=$(cd "$TOP/tests/kernel" && grep -h ^CONFIG "${fragments[@]}")
out=$source-$flavour-$(digest <<<"$config")
once "$out" build
echo "$out"
