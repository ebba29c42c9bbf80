#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcd1602-run with the real driver, against the simulator and under other people's programs.
# Arguments pick files of tests/run/guest by name. The one named node needs npm, and runs only
# when it is picked. $SEEDS is how many seeds of random traffic each board gets.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/kernel/archive.sh
. "$TOP/tests/kernel/archive.sh"
# shellcheck source=tests/qemu/system.sh
. "$TOP/tests/qemu/system.sh"
# shellcheck source=tests/run/lib.sh
. "$TOP/tests/run/lib.sh"
# shellcheck source=tests/run/node.sh
. "$TOP/tests/run/node.sh"

add_armhf() {
	local library COMPILER=arm-linux-gnueabihf-gcc

	need_packages gcc-arm-linux-gnueabihf libc6-dev-armhf-cross
	library=$(run_library $COMPILER)
	install -D -t "$root/armhf" "$library"
	install -D -t "$root/lib/arm-linux-gnueabihf" /usr/arm-linux-gnueabihf/lib/lib{c.so.6,gcc_s.so.1}
	cp /usr/arm-linux-gnueabihf/lib/ld-linux-armhf.so.3 "$root/lib"
	add_spellings "$root/armhf"
	dynamic_program "$root/armhf/process" process.c backpack.c
	dynamic_program "$root/armhf/old-program" old_program.c backpack.c
}

add_programs() {
	local debian packages=(lcdproc) extra=$BUILD/run-guest/extra

	! archive_has lcd4linux:arm64 || packages+=(lcd4linux libjpeg62-turbo)
	guest_install "$root" "${packages[@]}"
	guest_install "$extra" lcdproc-extra-drivers
	cp "$extra"/usr/lib/*/lcdproc/hd44780.so "$root"/usr/lib/*/lcdproc
	cp -an "$extra"/usr/lib/aarch64-linux-gnu/*.so* "$root/usr/lib/aarch64-linux-gnu"
	echo 'nobody:x:65534:65534::/:/bin/false' >"$root/etc/passwd"

	archive_has python3-luma.lcd || return 0
	guest_install "$root" python3-{luma.lcd,luma.core,smbus2,pil,cbor2} libffi8
	debian=$("$TOP/tests/whole/root.sh")
	cp -an "$debian"/usr/lib/python3.* "$root/usr/lib"
}

[ $# != 0 ] || set -- boards sharing armhf programs
need_packages python3
run_guest run-guest stock
cd "$TOP/tests/run"
dynamic_program "$root/bin/old-program" old_program.c backpack.c
dynamic_program "$root/bin/traffic" traffic.c ../guest/util.c
cp old.py "$root/tests/run"
[[ $* != *armhf* ]] || add_armhf
[[ $* != *programs* ]] || add_programs
[[ $* != *node* ]] || add_node
python3 -m compileall -q -s "$root" -p / "$root"/usr/lib/python3*

files=$(printf '/tests/run/%s.sh ' "$@")
GUEST_ARGS="SEEDS=${SEEDS-} PYTHONPATH=/tests/run" \
	system_run "load; run_tests $files" -icount shift=3,sleep=off -m 1024
system_results run
