#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Linters on all the code, and type checkers on all but the tests.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/qemu/guest.sh
. "$TOP/tests/qemu/guest.sh"

need_packages "${GUEST_PACKAGES[@]}" perl shellcheck sparse mypy flake8
source=$("$TOP/tests/kernel/kernel.sh" source newest)
kdir=$("$TOP/tests/kernel/kernel.sh" image newest)
mkdir -p "$BUILD"
cd "$TOP"

files() {
	find "$@" -not -path './build/*' -not -path './.git/*' -type f ! -name '*.mod.c' | sort
}

silent() {
	local output

	output=$("$@" 2>&1) && [ -z "$output" ] && return
	echo "$output"
	return 1
}

# checkpatch DIR [OPTION...]. It may leave a cache file in the current directory.
# Only compat.h may ask for the kernel's version: a copy in the kernel's tree would drop it.
# The macros of lcd1602-run's wrappers define whole functions, which checkpatch does not expect.
# Some versions complain of the kernel's tree in spite of --no-tree.
checkpatch() (
	cd "$BUILD"
	files "$TOP/$1" -name '*.[ch]' | xargs "$source/scripts/checkpatch.pl" --strict \
		--no-tree --quiet --terse --show-types --no-summary "${@:2}" --file 2>&1 |
		grep -v -e '/compat.h:[0-9]*: WARNING:LINUX_VERSION_CODE:' \
			-e '/tools/run/wrap_[a-z]*.c:[0-9]*: [A-Z]*:\(COMPLEX_MACRO\|MACRO_[A-Z_]*\):' \
			-e '^Use of uninitialized value .root ' -e '^find: .*/include.*: No such' || true
)

# A build of its own, so that nothing is up to date. Each file is compiled alone, which
# shows a missing header or a use of another file's static name.
sparse_and_warnings() (
	rm -rf "$BUILD/lint"
	mkdir -p "$BUILD/lint"
	cd "$BUILD/lint"
	copy_sources "$DRIVER"
	find "$DRIVER" -name '*.c' ! -name build.c -printf 'lcd1602-y += %P\n' |
		sed -e 's/c$/o/' -e '1i obj-m := lcd1602.o' >"$DRIVER/Makefile"
	guest_make "$kdir" "$PWD/$DRIVER" W=1 C=1
)

# The simulator and the driver must not be able to share a mistake.
shared_includes() {
	grep -h '^#include "' kunit/sim/*.[ch] | grep -v '"sim' || true
}

# Each include that leads out of its folder and not downward.
upward_includes() (
	local -A level=([.]=8 [interface]=7 [core]=6 [transport]=5 [light]=4 [panel]=3
		[screens]=2 [render]=1 [text]=0)
	local file name target from to

	cd "$DRIVER"
	grep -r --include='*.[ch]' '^#[[:space:]]*include "' . | while IFS='"' read -r file name _; do
		file=${file%%:*} file=${file#./}
		target=$(realpath -m --relative-to=. "$(dirname "$file")/$name")
		from=$(dirname "$file") from=${from%%/*}
		to=$(dirname "$target") to=${to%%/*}
		case $from:$target in
		*:compat.h | *:property.h | core:hardware.h | transport:probe.h) continue ;;
		esac
		[ -e "$target" ] && [ "${level[$to]:-9}" -le "${level[$from]:--1}" ] ||
			echo "$file includes $target"
	done
)

# A unit's objects do not show it, so this takes the objects of sparse_and_warnings.
calls_in_a_circle() (
	cd "$BUILD/lint/$DRIVER"
	aarch64-linux-gnu-nm -Ag {interface,core,screens}/*.o | awk -F '[: ]+' '
		$(NF - 1) == "U" { used[$1, $NF]; next } { home[$NF] = $1 }
		END { for (use in used) { split(use, part, SUBSEP)
			if (part[2] in home) print part[1], home[part[2]] } }' | tsort >/dev/null
)

mapfile -t scripts < <(files . \( -name '*.sh' -o -name init -o -path ./.ci/run \))
mapfile -t python < <(files . -name '*.py')

check "checkpatch --strict: the driver" silent checkpatch "$DRIVER"
check "checkpatch --strict: KUnit and the simulator" silent checkpatch kunit
# The rules left out are about kernel interfaces, which user space lacks.
for dir in tests tools Documentation; do
	check "checkpatch --strict: $dir" silent checkpatch $dir \
		--ignore PREFER_KERNEL_TYPES,ARRAY_SIZE,VOLATILE,CAMELCASE,PREFER_DEFINED_ATTRIBUTE_MACRO
done
check "sparse and W=1: each file of the driver, compiled alone" silent sparse_and_warnings
check "no files of interface/, core/ and screens/ need each other" calls_in_a_circle
check "kernel-doc: the driver" silent "$source/scripts/kernel-doc" -none \
	"$DRIVER"/*.[ch] "$DRIVER"/*/*.[ch]
check "the simulator includes nothing of the driver" silent shared_includes
check "a folder of the driver includes only from those below it" silent upward_includes
check "shellcheck" shellcheck -x "${scripts[@]}"
check "flake8" flake8 --max-line-length 100 "${python[@]}"
for dir in $(dirname "${python[@]}" | grep -v '^./tests/' | sort -u); do
	check "mypy --strict: ${dir#./}" env MYPYPATH=tools/setup \
		mypy --strict --cache-dir "$BUILD/mypy" "$dir"
done
