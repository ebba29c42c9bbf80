/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The rows that scroll. Their owner locks them, keeps their timer, and tells
 * them the time in jiffies.
 */
#ifndef LCD1602_MARQUEE_H
#define LCD1602_MARQUEE_H

#include <linux/types.h>

#include "../text/row.h"
#include "../text/screen.h"

#define LCD1602_SCROLL_STEP_MS	400
#define LCD1602_SCROLL_PAUSE_MS	1000

/**
 * struct lcd1602_pace - how fast the rows of every screen of a display scroll
 * @step_ms: the time between steps, or 0 to stand still
 * @pause_ms: how long a text waits at its start, if that is more than a step
 */
struct lcd1602_pace {
	unsigned int step_ms;
	unsigned int pause_ms;
};

/**
 * struct lcd1602_place - how far a row had scrolled, in one allocation
 * @row: its text and offset
 * @moved: when it came to that offset
 * @text: the room for the text of @row
 */
struct lcd1602_place {
	struct lcd1602_row row;
	unsigned long moved;
	u16 text[];
};

void lcd1602_marquee_free(struct lcd1602_marquee *m);
int lcd1602_marquee_set(struct lcd1602_screen *s, unsigned int row, const u8 *bytes, size_t len,
			const struct lcd1602_place *from, unsigned long now);
struct lcd1602_place *lcd1602_marquee_place(const struct lcd1602_marquee *m, unsigned int row,
					    unsigned long now);
void lcd1602_marquee_resume(struct lcd1602_marquee *m, unsigned long now);
void lcd1602_marquee_stop(struct lcd1602_marquee *m, unsigned long rows, unsigned long now);
bool lcd1602_marquee_step(struct lcd1602_screen *s, const struct lcd1602_pace *pace,
			  unsigned long now);
long lcd1602_marquee_delay(const struct lcd1602_marquee *m, const struct lcd1602_pace *pace,
			   unsigned long now);

#endif
