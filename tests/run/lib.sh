# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Building lcd1602-run and its test programs. Source tests/lib.sh first.

# run_library COMPILER [OPTION...]: print the path of the library, built with no warning.
run_library() {
	local dir

	dir=$BUILD/run/library-$({ cat "$TOP"/tools/run/{*.[ch],build.sh} && echo "$@"; } | digest)
	mkdir -p "$dir"
	(
		flock 9
		[ -e "$dir/liblcd1602-run.so" ] ||
			CC=$1 CFLAGS="-O2 -Werror ${*:2}" "$TOP/tools/run/build.sh" "$dir/liblcd1602-run.so"
	) 9>"$dir.lock" && echo "$dir/liblcd1602-run.so"
}

# add_lcd1602_run ROOT: install it in an arm64 guest, which needs a C library besides.
add_lcd1602_run() {
	local library

	library=$(run_library aarch64-linux-gnu-gcc)
	"$TOP/tools/run/stage.sh" "$1" "$library"
	sed -n 's/^PACKAGE_VERSION="\(.*\)"$/\1/p' "$TOP/tools/install/dkms.conf" |
		install -D -m 644 /dev/stdin "$1/usr/share/lcd1602/version"
}

# dynamic_program OUTPUT SOURCE_OR_OPTION...: for the guest, unless $COMPILER says otherwise.
dynamic_program() {
	"${COMPILER:-aarch64-linux-gnu-gcc}" -O1 -Wall -Wextra -Werror -D_GNU_SOURCE -pthread -o "$@"
}
