# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Building the driver's pure stages for the host. Source tests/lib.sh first.

FUZZ_TARGETS=(vt charlcd glyph screens)

# host_library DIR [CLANG OPTION...]: compile them into DIR, under ASan and
# UBSan. Sets $host_cc to the command that builds a program from them.
host_library() {
	local dir=$1 name

	need_packages clang libclang-rt-dev
	mkdir -p "$dir/linux/sched"
	for name in bitops bits bsearch ctype errno jiffies kernel list minmax pid \
		sched/mm slab string types; do
		: >"$dir/linux/$name.h"
	done

	host_cc=(clang -O1 -g -Wall -Werror -Wno-pointer-sign -funsigned-char
		"-fsanitize=address,undefined" -fno-sanitize-recover=all "${@:2}"
		-include "$TOP/tests/host/kernel.h" -I "$dir" -I "$TOP/$DRIVER")
	rm -f "$dir"/*.o
	for name in text render; do
		"${host_cc[@]}" -c -o "$dir/$name.o" "$TOP/$DRIVER/$name/build.c"
	done
	"${host_cc[@]}" -include "$TOP/tests/host/services.h" -c -o "$dir/screens.o" \
		"$TOP/$DRIVER/screens/build.c"
	"${host_cc[@]}" -c -o "$dir/harness.o" "$TOP/tests/host/harness.c"
	host_cc+=("$dir"/*.o)
}

# build_fuzzers DIR
build_fuzzers() {
	local name

	host_library "$1" -fsanitize=fuzzer-no-link
	for name in "${FUZZ_TARGETS[@]}"; do
		"${host_cc[@]}" -fsanitize=fuzzer -o "$1/$name" "$TOP/tests/host/fuzz_$name.c"
	done
}

# run_fuzzer DIR NAME [OPTION...]: what it finds is saved as DIR/NAME-crash-*.
run_fuzzer() {
	"$1/$2" -dict="$TOP/tests/host/$2.dict" -artifact_prefix="$1/$2-" -timeout=10 "${@:3}"
}
