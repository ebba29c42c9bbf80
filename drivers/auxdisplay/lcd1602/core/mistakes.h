/* SPDX-License-Identifier: GPL-2.0 */
/* Which of the bad values that programs write are explained in the log. */
#ifndef LCD1602_MISTAKES_H
#define LCD1602_MISTAKES_H

#include <linux/types.h>

/* In any minute the log explains so many mistakes of a display, and so many of one kind. */
#define LCD1602_MISTAKES	18
#define LCD1602_SAME_MISTAKES	5

/**
 * struct lcd1602_mistakes - the mistakes that were explained last; all zero at first
 * @at: when each was, in seconds since the boot
 * @kind: a hash of each one's cause that is never 0
 * @oldest: the entry that is replaced next
 */
struct lcd1602_mistakes {
	u32 at[LCD1602_MISTAKES];
	u32 kind[LCD1602_MISTAKES];
	unsigned int oldest;
};

bool lcd1602_may_explain(struct lcd1602_mistakes *m, const char *cause);

#endif
