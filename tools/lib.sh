# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Paths, package set-up and result lines, for the scripts that source this.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
export TOP
# Kernels and guest packages: slow to make, and the same for every checkout.
export CACHE=${LCD1602_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcd1602}
# Everything that is made from this checkout.
export BUILD=$TOP/build
export DRIVER=drivers/auxdisplay/lcd1602
# The Linux series that the guests run.
export SERIES=${SERIES:-6.12}

# Debian's own programs come first: a private Python lacks Debian's modules.
export PATH=/usr/sbin:/usr/bin:/sbin:/bin:$PATH
# The options of a make that called us are not meant for kbuild.
unset MAKEFLAGS MFLAGS MAKELEVEL

say() {
	echo "==> $*" >&2
}

die() {
	echo "error: $*" >&2
	exit 1
}

as_root() {
	if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# need_packages NAME...: install those that are missing.
need_packages() {
	local name missing=()

	command -v dpkg-query >/dev/null ||
		die "this needs Debian, for the packages: $*"
	for name; do
		[ "$(dpkg-query -W -f '${db:Status-Status}' "$name" 2>/dev/null)" = installed ] ||
			missing+=("$name")
	done
	[ ${#missing[@]} -gt 0 ] || return 0

	say "Installing Debian packages: ${missing[*]}"
	mkdir -p "$CACHE"
	# Checks run side by side, and apt does not wait for itself.
	(
		flock 9
		quietly as_root apt-get update || say "Going on with the old package lists"
		quietly as_root env DEBIAN_FRONTEND=noninteractive apt-get -y \
			-o DPkg::Lock::Timeout=600 --no-install-recommends install "${missing[@]}"
	) 9>"$CACHE/apt.lock" || die "could not install: ${missing[*]}"
}

# quietly COMMAND...: show the output only if the command fails.
quietly() {
	local output

	output=$("$@" 2>&1 </dev/null) && return
	echo "$output" >&2
	return 1
}

# check NAME COMMAND...: one test. Prints the result line that tools/test.sh
# counts, and the command's output if it failed.
check() {
	local name=$1 output

	shift
	if output=$("$@" 2>&1 </dev/null); then
		echo "ok - $name"
	else
		echo "not ok - $name"
		echo "# ${output//$'\n'/$'\n'# }"
	fi
}

# skip NAME REASON
skip() {
	echo "ok - $1 # SKIP $2"
}
