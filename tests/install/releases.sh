# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The earlier releases, from the git history. Source tests/lib.sh first.

declare -A RELEASES=([0.1.0]=3eeef72 [0.2.0]=229248b [0.3.0]=a302a51)

has_history() {
	git -C "$TOP" rev-list --quiet --no-walk "${RELEASES[@]}" -- 2>/dev/null
}

# make_release COMMIT DIR: as a checkout, with its package in build/deb.
make_release() {
	git -C "$TOP" archive "$1" | tar -x -C "$2"
	LCD1602_BUILD=$2/build quietly make -C "$2" deb
}

# add_releases WORK: a link to each release's checkout, and the files that their owners have.
add_releases() {
	local version dir

	for version in "${!RELEASES[@]}"; do
		dir=$CACHE/release-${RELEASES[$version]}
		once "$dir" make_release "${RELEASES[$version]}" "$dir"
		mkdir -p "$dir/modules"
		ln -s "$dir" "$1/$version"
	done
	# These lines are for 0.1.0. The set-up commands of the later releases add to them.
	printf 'dtoverlay=%s\n' lcd1602-i2c,addr=0x3f,columns=20,rows=4,bus_readable,st7066u \
		"lcd1602,$SIMULATED_PINS,label=wired" >"$1/config.txt"
}
