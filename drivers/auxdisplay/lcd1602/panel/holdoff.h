/* SPDX-License-Identifier: GPL-2.0 */
/*
 * On a stuck bus each transfer blocks everyone until the adapter gives up,
 * commonly after a second. So a time-out is followed by a long rest, in which
 * every transfer for the display fails at once.
 */
#ifndef LCD1602_HOLDOFF_H
#define LCD1602_HOLDOFF_H

#include <linux/atomic.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "clock.h"
#include "transport.h"

/* Under 2% of the time, and for a time-out of a second still a try in each minute. */
#define LCD1602_HOLDOFF_FACTOR	55ULL
/* A failure that takes this long is a time-out, whatever the adapter calls it. */
#define LCD1602_STALL_NS	(750 * NSEC_PER_MSEC)

static inline bool lcd1602_is_held_off(const struct lcd1602_holdoff *h)
{
	u64 until = atomic64_read(&h->until);

	return until && lcd1602_now() < until;
}

/* For whoever shares the bus: until the display's own try has succeeded, make none. */
static inline bool lcd1602_is_stuck(const struct lcd1602_transport *t)
{
	return READ_ONCE(t->error) == -ETIMEDOUT;
}

/* Note how a transfer that began at @start has ended. Returns @err, or -ETIMEDOUT. */
static inline int lcd1602_holdoff_note(struct lcd1602_holdoff *h, int err, u64 start)
{
	u64 now;

	if (err >= 0)
		return err;
	now = lcd1602_now();
	if (err != -ETIMEDOUT && now - start < LCD1602_STALL_NS)
		return err;

	atomic64_set(&h->until,
		     now + LCD1602_HOLDOFF_FACTOR * min_t(u64, now - start, NSEC_PER_SEC));
	return -ETIMEDOUT;
}

#endif
