// SPDX-License-Identifier: GPL-2.0
/*
 * On this clock code takes no time at all, like on an infinitely fast CPU, so
 * a missing wait cannot hide. Every wait is as short as the kernel may make it.
 */

#include <linux/atomic.h>
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/math64.h>

#include "sim.h"
#include "vclock.h"

static atomic64_t vclock = ATOMIC64_INIT(NSEC_PER_SEC);
u32 vclock_tick = 1;

u64 sim_now(void)
{
	return atomic64_read(&vclock);
}

void sim_let_pass(u64 ns)
{
	atomic64_add(ns, &vclock);
}

void sim_stall(u64 ns)
{
	sim_let_pass(ns);
}

#undef ndelay
#define ndelay(ns)		sim_let_pass(ns)
#define usleep_range(low, high)	sim_let_pass(min_t(u64, low, high) * NSEC_PER_USEC)
#define ktime_get_ns()		(div_u64(sim_now(), vclock_tick) * vclock_tick)

#include "panel/build.c"
