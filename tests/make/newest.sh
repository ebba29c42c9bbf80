#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make newest [SUITE=unstable] [ONLY="kunit system"]: run checks on the newest
# kernel of a Debian suite. Its headers need that suite's compiler and C library,
# so all of it happens in a root of that suite, which is made afresh after a day.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

suite=${SUITE:-unstable}
[[ $suite =~ ^[a-z]+(-backports)?$ ]] ||
	die "SUITE is a Debian suite, such as unstable, experimental or trixie-backports"
root=/var/cache/lcd1602-suites/$suite
checks=${ONLY:-kunit system}

# Experimental and backports only add to another suite.
base=${suite%-backports}
base=${base/experimental/unstable}

if [ "${1-}" != --inside ]; then
	need_packages debootstrap debian-archive-keyring
	as_root unshare --mount env SUITE="$suite" ONLY="$checks" "$0" --inside
	exit
fi

find_mirror() {
	# shellcheck disable=SC2016 # for apt to expand
	apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p | grep .
}

make_root() {
	local mirror

	mirror=$(find_mirror) || die "apt knows no Debian mirror; run apt-get update"
	say "Making a root of Debian $suite in $root"
	rm -rf --one-file-system "$root"
	mkdir -p "$root"
	quietly debootstrap --variant=minbase --include=ca-certificates "$base" "$root" "$mirror"
	[ "$suite" = "$base" ] || echo "deb $mirror $suite main" >"$root/etc/apt/sources.list.d/$suite.list"
	# No package may start a service.
	printf '#!/bin/sh\nexit 101\n' | install /dev/stdin "$root/usr/sbin/policy-rc.d"
	touch "$root/.complete"
}

mkdir -p "${root%/*}"
exec 8>"$root.lock"
flock 8
[ -n "$(find "$root/.complete" -mtime -1 2>/dev/null)" ] || make_root

# It uses the host's mirror, so it does that on the host's terms.
apt-config dump | sed -En '/^Acquire::(Check-|https?::Proxy)/p' >"$root/etc/apt/apt.conf.d/50host"

mkdir -p "$root/lcd1602"
mount --bind -o ro "$TOP" "$root/lcd1602"
mount --rbind /dev "$root/dev"
mount -t proc proc "$root/proc"
inside=(chroot "$root" env -u XDG_CACHE_HOME -u TMPDIR LC_ALL=C.UTF-8 HOME=/root
	LCD1602_CACHE=/cache LCD1602_BUILD=/build SERIES=newest)

kdir=$("${inside[@]}" /lcd1602/tests/kernel/kernel.sh stock newest)
say "Testing on Linux ${kdir##*/linux-headers-}; the logs go to $root/build"
"${inside[@]}" /lcd1602/tests/make/test.sh
