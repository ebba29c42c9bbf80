/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A repair stalls the display and may make it blink. If one follows another,
 * the checks that call for them are left out for longer and longer.
 */
#ifndef LCD1602_BACKOFF_H
#define LCD1602_BACKOFF_H

#include <linux/minmax.h>
#include <linux/types.h>

#define LCD1602_PATIENCE	3	/* repairs in a row that are taken as bad luck */
#define LCD1602_FIRST_SKIP	16
#define LCD1602_MOST_DOUBLINGS	8
#define LCD1602_CALM		256	/* good checks of frames that equal a good refresh */

/**
 * struct lcd1602_backoff - the recent history of a panel
 * @repairs: in a row
 * @calm: the checks that it has passed since the last
 * @skip_checks: the checks that are yet to be left out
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

/* Whether to make the check that is due. */
static inline bool lcd1602_backoff_allows(struct lcd1602_backoff *b)
{
	if (!b->skip_checks)
		return true;
	b->skip_checks--;
	return false;
}

#endif
