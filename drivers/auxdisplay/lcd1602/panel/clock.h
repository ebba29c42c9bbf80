/* SPDX-License-Identifier: GPL-2.0 */
/* Time. Every wait for the hardware counts from a timestamp, in nanoseconds. */
#ifndef LCD1602_CLOCK_H
#define LCD1602_CLOCK_H

#include <linux/types.h>

/* @grain is the most by which a timestamp can lag behind the true time. */
struct lcd1602_clock {
	u32 grain;
};

void lcd1602_clock_init(struct lcd1602_clock *clock);
u64 lcd1602_now(void);
void lcd1602_wait_until(const struct lcd1602_clock *clock, u64 deadline);

#endif
