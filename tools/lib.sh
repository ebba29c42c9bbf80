# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Paths, messages and package set-up, for the scripts that source this.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
export TOP
# Kernels and guest packages: slow to make, and the same for every checkout.
export CACHE=${LCD1602_CACHE:-${XDG_CACHE_HOME:-~/.cache}/lcd1602}
# Everything that is made from this checkout.
export BUILD=${LCD1602_BUILD:-$TOP/build}
export DRIVER=drivers/auxdisplay/lcd1602

# Debian's own programs come first: a private Python lacks Debian's modules.
export PATH=/usr/sbin:/usr/bin:/sbin:/bin:$PATH
# The options of a make that called us are not meant for kbuild.
unset MAKEFLAGS MFLAGS MAKELEVEL

# has_package NAME [ROOT]
has_package() {
	[ "$(dpkg-query ${2:+"--admindir=$2/var/lib/dpkg"} -W -f '${db:Status-Status}' "$1" \
		2>/dev/null)" = installed ]
}

say() {
	echo "==> $*" >&2
}

die() {
	echo "error: $*" >&2
	exit 1
}

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	else
		command -v sudo >/dev/null || die "this needs root, and there is no sudo"
		sudo "$@"
	fi
}

# need_packages NAME...: install those that are missing.
need_packages() {
	local name missing=()

	command -v dpkg-query >/dev/null ||
		die "this needs Debian, for the packages: $*"
	for name; do
		has_package "$name" || missing+=("$name")
	done
	[ ${#missing[@]} -gt 0 ] || return 0

	say "Installing Debian packages: ${missing[*]}"
	mkdir -p "$CACHE"
	# Checks run side by side, and apt does not wait for itself.
	(
		flock 9
		apt_progress as_root "${APT_GET[@]}" update || say "Going on with the old package lists"
		apt_progress as_root "${APT_GET[@]}" -y -o DPkg::Lock::Timeout=600 \
			--no-install-recommends install "${missing[@]}"
	) 9>"$CACHE/apt.lock" || die "could not install: ${missing[*]}"
}

# apt-get with status lines among its output. sudo would close descriptor 3.
APT_GET=(env DEBIAN_FRONTEND=noninteractive sh -c 'exec apt-get -q -o APT::Status-Fd=3 "$@" 3>&1' -)

# apt_progress COMMAND...: show how far $APT_GET is, and the rest only if it fails.
apt_progress() (
	local line percent text output='' next=$((SECONDS + 3))

	shopt -s lastpipe
	set -o pipefail
	"$@" 2>&1 </dev/null | while IFS= read -r line; do
		if [[ ! $line =~ ^(dl|pm)status:.*:([0-9]+)[.,][0-9]+:(.*) ]]; then
			output+=$line$'\n'
		elif [ $SECONDS -ge $next ]; then
			percent=${BASH_REMATCH[2]} text=${BASH_REMATCH[3]}
			echo "    $percent% $text" >&2
			next=$((SECONDS + 3))
		fi
	done && return
	printf %s "$output" >&2
	return 1
)

# quietly COMMAND...: show the output only if the command fails.
quietly() {
	local output

	output=$("$@" 2>&1 </dev/null) && return
	echo "$output" >&2
	return 1
}
