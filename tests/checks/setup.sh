#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcd1602-setup as it is installed: its decisions as unit tests, the command on each
# boot layout as a directory tree, and the command in the guest on the simulated bus.
# An argument, "units", "trees" or "guest", picks one, and ONLY=PATTERN picks tests by name.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/setup/board.sh
. "$TOP/tests/setup/board.sh"

need_packages make device-tree-compiler ncurses-bin python3
work=$BUILD/setup
export STAGE=$work/stage
rm -rf "$work"
"$TOP/tools/install/stage.sh" "$STAGE"
home=$STAGE/usr/share/lcd1602/setup
# As installing does. The guest's Python is that of the same Debian.
python3 -m compileall -q --invalidation-mode unchecked-hash "$home"

units() {
	local file

	for file in "$TOP"/tests/setup/*_test.py; do
		[[ ! $file =~ ${ONLY-} ]] || check "setup units: $(basename "$file" _test.py)" \
			env -C "${file%/*}" PYTHONPATH="$home:$TOP/tests/overlay" \
			python3 -B -m unittest "${file##*/}"
	done
}

# in_tree FILE TEST
in_tree() {
	mkdir -p "$work/trees/$2/an image"
	env -C "$work/trees/$2/an image" bash -ec ". \"\$1\"; test_$2" - "$1"
}

trees() {
	local file name

	for file in "$TOP"/tests/setup/trees-*.sh; do
		sed -n 's/^test_\(.*\)() {$/\1/p' "$file" | while read -r name; do
			[[ ! $name =~ ${ONLY-} ]] || check "setup trees: $name" in_tree "$file" "$name"
		done
	done
}

guest() {
	local name boot

	board_guest setup
	guest_install "$root" dash i2c-tools util-linux python3-minimal
	python3 -m compileall -q -l --invalidation-mode unchecked-hash \
		"$root"/usr/lib/python3.*/{,re,collections,encodings}
	cp -r "$STAGE/usr" "$root"
	for name in "$TOP"/tests/setup/guest*.sh; do
		sed -E "/^test_.*(${ONLY-})/!s/^test_/left_out_/" "$name" >"$root/tests/${name##*/}"
	done
	for name in dtoverlay dtoverlay-kernel; do
		install -D "$TOP/tests/setup/$name.sh" "$root/usr/bin/$name"
	done
	ln -s dtoverlay "$root/usr/bin/dtparam"
	printf '%s::/:/bin/sh\n' root:x:0:0 member:x:1000:100 stranger:x:1001:100 >"$root/etc/passwd"
	printf '%s\n' root:x:0: users:x:100: gpio:x:997:member >"$root/etc/group"

	boot=$root/boot/firmware
	mkdir -p "$boot" "$root/run"
	echo "dtoverlay=lcd1602,$SIMULATED_PINS" >"$boot/config.txt"
	quietly "$STAGE/usr/sbin/lcd1602-setup" --root "$root" --yes \
		--address 27 --size 20x4 mjkdz i2c-path=i2c3 label=image
	apply_config "$boot"
	chmod -R a+rX "$root"

	# With programs at fixed addresses, QEMU translates each only once. The kernel's
	# hardening would have it forget its page tables at each system call.
	GUEST_ARGS="nokaslr mitigations=off init_on_alloc=0 rodata=off" system_run 'echo 0 >/proc/sys/kernel/randomize_va_space
		insmod /lcd-sim.ko; insmod /lcd1602.ko
		run_tests /tests/guest.sh /tests/guest-rule.sh /tests/guest-other.sh'
	system_results setup
}

[ $# -gt 0 ] || set -- units trees guest
for part; do "$part"; done
