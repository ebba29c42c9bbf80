# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Building lcd1602-run and its test programs, for arm64 unless $COMPILER says otherwise.
# Source tests/lib.sh first.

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

# add_lcd1602_run ROOT: install it. An arm64 guest needs python3-minimal besides.
add_lcd1602_run() {
	local library

	library=$(run_library "${COMPILER:-aarch64-linux-gnu-gcc}")
	"$TOP/tools/run/stage.sh" "$1" "$library"
	sed -n 's/^PACKAGE_VERSION="\(.*\)"$/\1/p' "$TOP/tools/install/dkms.conf" |
		install -D -m 644 /dev/stdin "$1/usr/share/lcd1602/version"
}

# dynamic_program OUTPUT SOURCE_OR_OPTION...
dynamic_program() {
	"${COMPILER:-aarch64-linux-gnu-gcc}" -O1 -Wall -Wextra -Werror -D_GNU_SOURCE -pthread -o "$@"
}

# add_spellings DIR: a program for each set of names under which the C library offers its calls.
add_spellings() {
	local sizes fortify
	local -A SIZES=([small]='-U_FILE_OFFSET_BITS -U_TIME_BITS'
		[large]='-D_FILE_OFFSET_BITS=64 -U_TIME_BITS' [time64]='-D_FILE_OFFSET_BITS=64 -D_TIME_BITS=64')

	for sizes in "${!SIZES[@]}"; do
		for fortify in 0 2; do
			# shellcheck disable=SC2086 # a list of options
			dynamic_program "$1/spellings-$sizes-$fortify" "$TOP"/tests/run/{spellings,backpack}.c \
				${SIZES[$sizes]} -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=$fortify
		done
	done
}

# build_run_fuzzer DIR: make DIR/run, with ASan and UBSan.
build_run_fuzzer() {
	need_packages clang libclang-rt-dev
	mkdir -p "$1"
	clang -O1 -g -Wall -Werror -D_GNU_SOURCE -fsanitize=fuzzer,address,undefined \
		-fno-sanitize-recover=all -o "$1/run" "$TOP/tests/run/fuzz.c" \
		"$TOP"/tools/run/{board,bus,descriptor,expander,hd44780,message,options,picture,smbus,system}.c
}

# fuzz_run DIR [OPTION...]: what it finds is saved as DIR/run-crash-*.
fuzz_run() {
	"$1/run" -dict="$TOP/tests/run/fuzz.dict" -artifact_prefix="$1/run-" -timeout=60 "${@:2}"
}

# run_guest NAME FLAVOUR: a system guest on board.dts, with lcd1602-run and the program pace.
# Source tests/qemu/system.sh first.
# shellcheck disable=SC2154 # system_guest sets $root
run_guest() {
	BOARD=../../run/board system_guest "$1" "$2" 1
	guest_install "$root" i2c-tools python3-minimal
	add_lcd1602_run "$root"
	cp -r "$TOP/tests/run/guest" "$root/tests/run"
	dynamic_program "$root/bin/pace" "$TOP"/tests/{run/pace,run/backpack,guest/util}.c
}
