// SPDX-License-Identifier: GPL-2.0
/*
 * A wait ends only when the clock says so. ndelay() alone could end it early, since it
 * rounds down to the ticks of a timer that runs at only 1 MHz on some boards.
 */

#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "clock.h"

/* In a shorter wait, going to sleep and waking up cost about as much as spinning. */
#define WORTH_SLEEPING_NS	(45 * NSEC_PER_USEC)
#define SLEEP_SLACK_US		2
#define GRAIN_SAMPLES		8

u64 lcd1602_now(void)
{
	return ktime_get_ns();
}

/* Measure the smallest step that the clock makes. */
void lcd1602_clock_init(struct lcd1602_clock *clock)
{
	unsigned int i;

	clock->grain = U32_MAX;
	for (i = 0; i < GRAIN_SAMPLES; i++) {
		u64 now, start = lcd1602_now();

		while ((now = lcd1602_now()) == start)
			ndelay(1);
		clock->grain = min_t(u64, clock->grain, now - start);
	}
}

/* This never returns before @deadline, even if a signal arrives. */
void lcd1602_wait_until(const struct lcd1602_clock *clock, u64 deadline)
{
	s64 left;

	deadline += clock->grain;
	while ((left = deadline - lcd1602_now()) > 0) {
		/* Without high-resolution timers, a sleep lasts whole ticks. */
		if (left > WORTH_SLEEPING_NS + hrtimer_resolution) {
			unsigned long us = div_u64(left, NSEC_PER_USEC);

			usleep_range(us, us + SLEEP_SLACK_US);
		} else {
			/* Ask for a little less, since calling ndelay() takes time as well. */
			ndelay(clamp_t(s64, left - 2 * clock->grain, 1, WORTH_SLEEPING_NS));
		}
	}
}
