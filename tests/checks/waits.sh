#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Do the timing tests bite? Take each wait out of the driver in turn, and
# expect the simulator to report a breach. A copy of the sources is edited so
# that a module parameter picks the wait, which needs only one build.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/qemu/guest.sh
. "$TOP/tests/qemu/guest.sh"

waits=()

# mutate FILE PATTERN REPLACEMENT: make a mutant of each line that matches.
# KEEP in the replacement is 0 for that mutant and 1 otherwise.
mutate() {
	local lines line text

	lines=$(grep -nE -e "$2" "$TOP/$DRIVER/$1") || die "$1 has no '$2'"
	while IFS=: read -r line text; do
		waits+=("$1:$line: $(tr -s '\t' ' ' <<<"$text" | sed 's,^ \| /\*.*,,g')")
		sed -Ei "${line}s@$2@${3//KEEP/(mutant != ${#waits[@]})}@" "$DRIVER/$1"
	done <<<"$lines"
}

add_mutants() {
	mutate transport/gpio_bus.c '^(#define T_\w+\s+)([0-9]+)' '\1(\2 * KEEP)'
	mutate transport/gpio_bus.c '^\s+wait_until\(' 'if (KEEP) &'
	mutate transport/gpio_bus.c '\+ T_CYCLE' '& * KEEP'
	mutate transport/gpio_ready.c '^(#define (HALVES_DELAY|HALVES_ADD)\s+)([0-9]+)' '\1(\3 * KEEP)'
	for family in hd44780 st7032 ws0010 us2066; do
		mutate panel/$family.c '^(#define T_\w+\s+)([0-9]+)' '\1(\2 * KEEP)'
	done
	mutate transport/gpio_ready.c '\+ ns;' '+ ns * KEEP;'
	mutate transport/gpio_ready.c '\+ link->timing->wait\[job\]' '& * KEEP'
	mutate transport/gpio_ready.c 'timing->quiet' '& * KEEP'
	mutate transport/gpio_ready.c '\? poll_flag\(link\)' '? (KEEP ? poll_flag(link) : (link->ready_at = 0))'
	for job in INSN DATA LONG; do
		mutate panel/timing.c 'family_wait\[job\]' "& * (KEEP || job != LCD1602_JOB_$job)"
		waits[-1]+=" for $job"
		mutate panel/timing.c 'c->time\[job\]' "& * (KEEP || !c->is_fixed || job != LCD1602_JOB_$job)"
		waits[-1]+=" for a WS0010's $job"
	done
	mutate transport/gpio_bus.c '(gpiod_get_raw_value_cansleep.*);' '(void)(KEEP \&\& \1);'
	mutate transport/gpio_bus.c 'rose_at = (landed.*);' 'rose_at = KEEP ? \1 : lcd1602_now();'
	mutate transport/i2c_bus.c 'lcd1602_wait_until' 'if (KEEP) &'
	mutate transport/i2c_bus.c 'max\(ns,' 'max(ns * KEEP,'
	mutate transport/backpack_port.c '(int by_\w+ = )(.*);' '\1(\2) * KEEP;'
	mutate transport/backpack_port.c '& select_pins\(b\)\)$' '\& select_pins(b) * KEEP)'
	mutate transport/backpack_port.c 'lcd1602_i2c_pause\((&b|.*quiet)' 'if (KEEP) &'
	mutate transport/i2c_controller.c 'is_done_within\(bus[^)]*\)' '(!KEEP || &)'
	mutate transport/i2c_controller.c 'lcd1602_i2c_pause\(' 'if (KEEP) &'
	mutate light/chip.c 'step.wait_us \* NSEC_PER_USEC' '& * KEEP'
	mutate panel/clock.c '\+= clock->grain' '& * KEEP'
}

# Only the timing suite, which skips what is left after the first breach.
trim_suites() {
	find kunit -name '*_test.c' ! -name timing_test.c -delete
	echo 'extern int mutant, breached;' >kunit/mutant.h
	echo "ccflags-y += -include $objects/kunit/mutant.h" >>kunit/Kbuild
	printf '#include <linux/module.h>\nint mutant, breached;\nmodule_param(mutant, int, 0);\n' \
		>>kunit/vclock.c
	sed -i 's/counts.breach\[breach\]++;/& breached = 1;/' kunit/sim/sim_pins.c
	sed -i 's/^\ttest->priv = rig;/& if (breached) kunit_skip(test, "enough");/' kunit/rig.c
}

breaches() {
	sed -n "/^mutant $1 begins/,/^mutant $1 ends/p" "$log" | grep -c BREACH
}

no_breach() {
	grep -q "^mutant $1 ends" "$log" && ! breaches "$1"
}

need_packages "${GUEST_PACKAGES[@]}"
kdir=$("$TOP/tests/kernel/kernel.sh" stock "$SERIES")
root=$BUILD/waits/root
log=$BUILD/waits/console.log
objects=$CACHE/objects/${kdir##*/}-waits

rm -rf "$BUILD/waits"
guest_root "$root" "$kdir"
mkdir "$BUILD/waits/tree"
cd "$BUILD/waits/tree"
copy_sources "$DRIVER" kunit
add_mutants
trim_suites

# The edited copy is built in the cache, where only what has changed is compiled again.
mkdir -p "$objects"
(
	flock 9
	for dir in "$DRIVER" kunit; do TOP=$PWD sync_sources "$dir" "$objects/$dir"; done
	quietly guest_make "$kdir" "$objects/kunit"
	cp "$objects/kunit/lcd1602-kunit.ko" "$root"
) 9>"$objects.lock"

cat >"$root/run.sh" <<END
for n in \$(seq 0 ${#waits[@]}); do
	echo "<5>mutant \$n begins" >/dev/kmsg
	insmod /lcd1602-kunit.ko mutant=\$n && rmmod lcd1602_kunit || exit
	echo "<5>mutant \$n ends" >/dev/kmsg
done
END
GUEST_ARGS="kunit.enable=1 loglevel=6 printk.devkmsg=on" guest_run "$root" "$kdir" \
	</dev/null >"$log"

check "no breach with every wait in place" no_breach 0
for n in "${!waits[@]}"; do
	check "a breach without the wait at ${waits[n]}" breaches $((n + 1))
done
