/* SPDX-License-Identifier: GPL-2.0 */
/*
 * On a stuck bus, each transfer blocks all other devices until the adapter gives up,
 * commonly after a second. So the driver holds off for a long time after a time-out.
 * Meanwhile every transfer for the display fails at once, without touching the bus.
 */
#ifndef LCD1602_HOLDOFF_H
#define LCD1602_HOLDOFF_H

#include <linux/atomic.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "clock.h"
#include "transport.h"

/*
 * The hold-off lasts this many times as long as the time-out did. The driver then takes
 * under 2% of the bus, and still tries once a minute if a time-out takes a second.
 */
#define LCD1602_HOLDOFF_FACTOR	55ULL
/* A failure that takes this long is a time-out, whatever the adapter calls it. */
#define LCD1602_STALL_NS	(750 * NSEC_PER_MSEC)

static inline bool lcd1602_is_held_off(const struct lcd1602_holdoff *h)
{
	u64 until = atomic64_read(&h->until);

	return until && lcd1602_now() < until;
}

/* While this is true, a light on the display's bus leaves it to the display to try again. */
static inline bool lcd1602_is_stuck(const struct lcd1602_transport *t)
{
	return READ_ONCE(t->error) == -ETIMEDOUT;
}

/* Note that a transfer begun at @start gave @err. Returns @err, or -ETIMEDOUT if it stalled. */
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
