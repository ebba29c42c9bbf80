// SPDX-License-Identifier: GPL-2.0
/*
 * The kernel's rate limit counts in fixed periods, so twice its burst can come within
 * one. It would also let a script that repeats one mistake hide every other.
 */

#include <linux/jhash.h>
#include <linux/string.h>
#include <linux/timekeeping.h>

#include "mistakes.h"

#define MINUTE	60

static bool is_recent(const struct lcd1602_mistakes *m, unsigned int i, u32 now)
{
	return m->kind[i] && now - m->at[i] <= MINUTE;
}

/* Whether a mistake with that @cause may be logged now. The caller locks @m. */
bool lcd1602_may_explain(struct lcd1602_mistakes *m, const char *cause)
{
	u32 now = ktime_get_seconds(), kind = jhash(cause, strlen(cause), 0) | 1;
	unsigned int i, same = 0;

	for (i = 0; i < LCD1602_MISTAKES; i++)
		same += is_recent(m, i, now) && m->kind[i] == kind;
	if (same >= LCD1602_SAME_MISTAKES || is_recent(m, m->oldest, now))
		return false;

	m->at[m->oldest] = now;
	m->kind[m->oldest] = kind;
	m->oldest = (m->oldest + 1) % LCD1602_MISTAKES;
	return true;
}
