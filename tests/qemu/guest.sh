# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Assembling and booting the arm64 guest. Source tests/lib.sh first.

# shellcheck source=tests/kernel/tree.sh
. "$TOP/tests/kernel/tree.sh"

# shellcheck disable=SC2034 # for the scripts that source this
GUEST_PACKAGES=(make cpp gcc-aarch64-linux-gnu libc6-dev-arm64-cross
	qemu-system-arm device-tree-compiler cpio rsync)

# guest_install ROOT PACKAGE...: add Debian arm64 packages and their shared libraries.
guest_install() {
	local unpacked

	unpacked=$("$TOP/tests/qemu/packages.sh" "${@:2}") && mkdir -p "$1" &&
		cp -a --remove-destination "$unpacked"/* "$1"
}

# guest_make KDIR DIR [ARG...]: build the modules whose sources are in DIR.
# Debian's configuration asks for debugging information, which only costs time.
guest_make() {
	local symbols=$1/extra.symvers

	[ -e "$symbols" ] || symbols=
	make -s -C "$1" M="$2" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- \
		CONFIG_DEBUG_INFO= CONFIG_DEBUG_INFO_BTF_MODULES= KBUILD_EXTRA_SYMBOLS="$symbols" \
		CONFIG_LCD1602=m -j"$(nproc)" "${@:3}" modules
}

# copy_sources DIR...: from the checkout into the current directory.
copy_sources() {
	local dir

	for dir; do sync_sources "$dir" "$dir" || return; done
}

# guest_module KDIR DIR: build a directory of the checkout for that kernel, and
# print where the modules are. The objects stay in the cache.
guest_module() {
	local tree=$CACHE/objects/${1##*/} out=$BUILD/${1##*/}/$2

	mkdir -p "$tree" "$out"
	(
		flock 9
		cd "$tree" && copy_sources "$DRIVER" "$2" &&
			quietly guest_make "$1" "$tree/$2" && cp -u "$tree/$2"/*.ko "$out"
	) 9>"$tree.lock" && echo "$out"
}

# guest_root ROOT KDIR: a new root directory with busybox and /lcd1602.ko.
# The guest runs /run.sh, which the caller adds, and then powers off.
guest_root() {
	local built

	rm -rf "$1"
	mkdir -p "$1"/{dev,etc,proc,sys,tmp}
	[ ! -d "$2/preload" ] || cp -rL "$2/preload" "$1"
	guest_install "$1" busybox-static &&
		built=$(guest_module "$2" "$DRIVER") &&
		cp "$built/lcd1602.ko" "$1" &&
		install "$TOP/tests/qemu/init" "$1"
}

# guest_pack ROOT: make the initramfs ROOT.cpio.
guest_pack() {
	(cd "$1" && find . | cpio --quiet -o -H newc -R 0:0) >"$1.cpio"
}

VIRT=(qemu-system-aarch64 -M virt -cpu cortex-a53 -m 512 -nodefaults -no-reboot
	-display none)

# guest_run ROOT KDIR [QEMU OPTION...]: boot, with the console on stdout.
# $GUEST_ARGS adds to the kernel's command line, and so to /run.sh's environment.
# The time limit is for a guest that hangs. One that shares the host with the first
# builds of everything takes several times as long as usual.
guest_run() {
	local lighter=

	# Debian's hardening is slow to emulate. The kernels that are built here lack it.
	[ ! -d "$2/preload" ] || lighter='nokaslr mitigations=off init_on_alloc=0 rodata=off'
	guest_pack "$1"
	timeout --foreground "${GUEST_TIMEOUT:-1500}" "${VIRT[@]}" \
		-chardev stdio,id=console,signal=off -serial chardev:console \
		-kernel "$2/arch/arm64/boot/Image" -initrd "$1.cpio" \
		-append "console=ttyAMA0 panic=-1 printk.time=0 $lighter ${GUEST_ARGS-}" "${@:3}"
}

# guest_verdict NAME LOG: one result for a boot, failed by any kernel report.
guest_verdict() {
	check "$1: the guest ends cleanly, with no kernel report or breach" log_is_clean "$2"
}

log_is_clean() {
	! grep -E -m 5 -A 12 'BUG:|WARNING:|UBSAN:|INFO:|Oops|Kernel panic|BREACH|kmemleak: [0-9]' "$1" &&
		{ grep -q '^guest exit status: 0' "$1" || { tail -n 20 "$1"; false; }; }
}

# guest_board DTB NAME CPUS [CPP OPTION...]: QEMU's own tree plus tests/qemu/dts/NAME.dts.
guest_board() {
	local dtb=$1 dir=${1%/*}

	mkdir -p "$dir"
	quietly "${VIRT[@]}" -smp "$3" -M "dumpdtb=$dir/virt.dtb" &&
		dtc -q -O dts -o "$dir/virt.dts" "$dir/virt.dtb" &&
		cpp -nostdinc -undef -x assembler-with-cpp -I "$dir" "${@:4}" \
			"$TOP/tests/qemu/dts/$2.dts" | dtc -q -o "$dtb"
}

# guest_program OUTPUT SOURCE_OR_OPTION...: a static program for the guest.
guest_program() {
	aarch64-linux-gnu-gcc -O2 -Wall -Wextra -Werror -static -s -D_GNU_SOURCE \
		-I "$TOP/kunit/sim" -o "$@"
}

# guest_simulator ROOT KDIR: add /lcd-sim.ko.
guest_simulator() {
	local built

	built=$(guest_module "$2" kunit/sim) && cp "$built/lcd-sim.ko" "$1"
}
