# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Caching and result lines, for the scripts under tests/.

# shellcheck source=tools/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../tools/lib.sh"

# The Linux series that the guests run: oldest, newest or a number such as 6.12.
export SERIES=${SERIES:-newest}

# once DIR COMMAND...: run the command unless it has already completed DIR.
# It relies on set -e, so it must not stand in a condition.
once() {
	local dir=$1

	shift
	mkdir -p "$dir"
	(
		flock 9
		[ -e "$dir/.complete" ] || { "$@"; touch "$dir/.complete"; }
	) 9>"$dir.lock"
}

# digest: a short name for the standard input, to key the cache with.
digest() {
	sha256sum | cut -c1-8
}

# check NAME COMMAND...: one test. Prints the result line that tests/make/test.sh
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
