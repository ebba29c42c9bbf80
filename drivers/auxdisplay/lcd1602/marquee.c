// SPDX-License-Identifier: GPL-2.0
/* The rows that scroll, and their timer, which runs only while there is one. */

#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "display.h"

#define DEFAULT_STEP_MS	400

static bool any_marquee(const struct lcd1602 *lcd)
{
	unsigned int row;

	for (row = 0; row < LCD1602_MAX_ROWS; row++)
		if (lcd->marquee[row].text)
			return true;
	return false;
}

static void arm(struct lcd1602 *lcd)
{
	if (lcd->scroll_step_ms && any_marquee(lcd))
		queue_delayed_work(system_freezable_wq, &lcd->marquee_work,
				   msecs_to_jiffies(lcd->scroll_step_ms));
}

/* End the marquee of each row that has a bit in @rows. */
void lcd1602_marquee_prune(struct lcd1602 *lcd, unsigned int rows)
{
	unsigned int row;

	for (row = 0; row < LCD1602_MAX_ROWS; row++) {
		if (!(rows & BIT(row)) || !lcd->marquee[row].text)
			continue;
		kfree(lcd->marquee[row].text);
		lcd->marquee[row] = (struct lcd1602_row){};
		if (!any_marquee(lcd))
			cancel_delayed_work(&lcd->marquee_work);
	}
}

static void step(struct work_struct *work)
{
	struct lcd1602 *lcd = container_of(work, struct lcd1602, marquee_work.work);
	unsigned int row;

	if (lcd1602_lock(lcd))
		return;

	for (row = 0; row < LCD1602_MAX_ROWS && lcd->scroll_step_ms; row++) {
		if (!lcd->marquee[row].text)
			continue;
		lcd1602_row_step(&lcd->marquee[row]);
		lcd1602_row_show(&lcd->marquee[row], &lcd->screen, row);
	}
	arm(lcd);

	/* An absent panel is left to the refresh, not restarted at every step. */
	if (READ_ONCE(lcd->result))
		lcd1602_unlock(lcd);
	else
		lcd1602_commit(lcd);
}

void lcd1602_set_scroll_step(struct lcd1602 *lcd, unsigned int ms)
{
	lcd->scroll_step_ms = ms;
	cancel_delayed_work(&lcd->marquee_work);
	arm(lcd);
}

/* Returns 0, -ENOMEM, or -E2BIG for more than LCD1602_ROW_MAX characters. */
int lcd1602_set_row(struct lcd1602 *lcd, unsigned int row, const u8 *bytes, size_t len)
{
	size_t room = min_t(size_t, len, LCD1602_ROW_MAX);
	const struct lcd1602_row *old = &lcd->marquee[row];
	struct lcd1602_row r = {};
	int count;

	r.text = kcalloc(room, sizeof(*r.text), GFP_KERNEL);
	if (!r.text)
		return -ENOMEM;

	count = lcd1602_row_parse(&lcd->screen, bytes, len, r.text, room);
	/* A script that repeats the same title every second must see it scroll. */
	if (count < 0 || (old->text && old->len == count &&
			  !memcmp(old->text, r.text, count * sizeof(*r.text)))) {
		kfree(r.text);
		return min(count, 0);
	}

	r.len = count;
	lcd1602_marquee_prune(lcd, BIT(row));
	lcd1602_row_show(&r, &lcd->screen, row);
	if (count > lcd->config.geo.cols) {
		lcd->marquee[row] = r;
		arm(lcd);
	} else {
		kfree(r.text);
	}
	return 0;
}

void lcd1602_marquee_init(struct lcd1602 *lcd)
{
	INIT_DELAYED_WORK(&lcd->marquee_work, step);
	lcd->scroll_step_ms = DEFAULT_STEP_MS;
}
