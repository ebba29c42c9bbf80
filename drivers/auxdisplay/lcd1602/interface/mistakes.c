// SPDX-License-Identifier: GPL-2.0
/*
 * Explaining in the log why an attribute has refused a value. The kernel's rate limit
 * counts in fixed periods, so twice its burst can come within one. It would also let
 * a script that repeats one mistake hide every other.
 */

#include <linux/device.h>
#include <linux/slab.h>
#include <linux/timekeeping.h>

#include "../core/display.h"
#include "interface.h"

/* In any minute the log explains so many mistakes of a display, and so many of one cause. */
#define MINUTE		60
#define MISTAKES	18
#define SAME_MISTAKES	5

/**
 * struct lcd1602_mistakes - the mistakes that were explained last
 * @cause: the cause of each, or NULL
 * @at: when each was explained, in seconds since the boot
 * @oldest: the entry that is replaced next
 */
struct lcd1602_mistakes {
	const char *cause[MISTAKES];
	u32 at[MISTAKES];
	unsigned int oldest;
};

static bool is_recent(const struct lcd1602_mistakes *m, unsigned int i, u32 now)
{
	return m->cause[i] && now - m->at[i] <= MINUTE;
}

static bool may_explain(struct lcd1602_mistakes *m, const char *cause)
{
	u32 now = ktime_get_seconds();
	unsigned int i, same = 0;

	for (i = 0; i < MISTAKES; i++)
		same += is_recent(m, i, now) && m->cause[i] == cause;
	if (same >= SAME_MISTAKES || is_recent(m, m->oldest, now))
		return false;

	m->at[m->oldest] = now;
	m->cause[m->oldest] = cause;
	m->oldest = (m->oldest + 1) % MISTAKES;
	return true;
}

void lcd1602_explain(struct lcd1602 *lcd, const char *cause, const char *format, ...)
{
	va_list args;
	struct va_format message = { format, &args };

	lockdep_assert_held(&lcd->lock);
	if (!lcd->mistakes)
		lcd->mistakes = kzalloc(sizeof(*lcd->mistakes), GFP_KERNEL);
	if (!lcd->mistakes || !may_explain(lcd->mistakes, cause))
		return;

	va_start(args, format);
	dev_warn(lcd->misc.this_device, "%pV", &message);
	va_end(args);
}
