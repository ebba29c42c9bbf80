# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The guest of the system tests and the benchmark. Source tests/lib.sh first.

# shellcheck source=tests/qemu/guest.sh
. "$TOP/tests/qemu/guest.sh"

# system_guest NAME FLAVOUR CPUS PROGRAM...: assemble it under $BUILD/NAME, with
# those programs of tests/guest, on tests/qemu/dts/$BOARD.dts. Sets $kdir, $root and $log.
system_guest() {
	local program

	need_packages "${GUEST_PACKAGES[@]}"
	kdir=$("$TOP/tests/kernel/kernel.sh" "$2" "$SERIES")
	root=$BUILD/$1/root
	log=$BUILD/$1/console.log
	system_cpus=$3

	guest_root "$root" "$kdir"
	guest_simulator "$root" "$kdir"
	guest_board "$root.dtb" "${BOARD:-tests}" "$3"
	cp -r "$TOP/tests/system" "$root/tests"
	for program in "${@:4}"; do
		guest_program "$root/bin/$program" "$TOP"/tests/guest/{"$program",util}.c -pthread
	done
}

add_mainline() {
	cp "$kdir"/drivers/auxdisplay/{charlcd,hd44780_common,hd44780}.ko "$root"
}

# A machine that has halted is still running.
record_console() {
	sed -u 's/\r$//; /^reboot: System halted/q1' >"$log" || kill "$(<"$root.pid")"
}

# system_run SCRIPT [QEMU OPTION...]: run shell code that can use tests/system/lib.sh.
system_run() {
	printf '. /tests/lib.sh\n%s\nshow_log\n' "$1" >"$root/run.sh"
	GUEST_ARGS="loglevel=1 log_buf_len=4M suspend.pm_test_delay=1 ${GUEST_ARGS-}" \
		guest_run "$root" "$kdir" -dtb "$root.dtb" -smp "$system_cpus" \
		-pidfile "$root.pid" "${@:2}" </dev/null \
		2> >(grep -v 'terminating on signal' >&2) | record_console || true
}

# system_results NAME: the result lines of the last run.
system_results() {
	sed -n -e "s/^\(not \)\?ok - /&$1 /p" -e '/^# /p' "$log"
	guest_verdict "$1" "$log"
}
