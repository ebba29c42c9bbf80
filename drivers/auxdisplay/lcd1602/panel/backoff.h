/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A repair stalls the display and may make it blink. When a panel needs one repair
 * after another, the driver skips more and more of the checks that lead to them.
 */
#ifndef LCD1602_BACKOFF_H
#define LCD1602_BACKOFF_H

#include <linux/minmax.h>
#include <linux/types.h>

/* This many repairs in a row count as bad luck, and cause no check to be skipped. */
#define LCD1602_PATIENCE	3
/* Each further repair doubles the number of checks to skip, starting from this one. */
#define LCD1602_FIRST_SKIP	16
#define LCD1602_MOST_DOUBLINGS	8
/* This many frames that read back right count as one clean refresh, which ends the row. */
#define LCD1602_CALM		256

/**
 * struct lcd1602_backoff - the recent history of a panel
 * @repairs: how many repairs it has needed in a row
 * @calm: how many checks it has passed since the last repair
 * @skip_checks: how many of the next checks are to be skipped
 */
struct lcd1602_backoff {
	u8 repairs;
	u16 calm;
	u16 skip_checks;
};

static inline void lcd1602_backoff_repair(struct lcd1602_backoff *b)
{
	b->calm = 0;
	b->repairs = min(b->repairs + 1, LCD1602_PATIENCE + LCD1602_MOST_DOUBLINGS);
	if (b->repairs > LCD1602_PATIENCE)
		b->skip_checks = LCD1602_FIRST_SKIP << (b->repairs - LCD1602_PATIENCE);
}

static inline void lcd1602_backoff_passed(struct lcd1602_backoff *b, unsigned int checks)
{
	b->calm = min_t(unsigned int, b->calm + checks, LCD1602_CALM);
	if (b->calm == LCD1602_CALM)
		b->repairs = 0;
}

/* Call this when a check is due. Returns false if that check is to be skipped. */
static inline bool lcd1602_backoff_allows(struct lcd1602_backoff *b)
{
	if (!b->skip_checks)
		return true;
	b->skip_checks--;
	return false;
}

#endif
