// SPDX-License-Identifier: GPL-2.0
/* The texts of the rows that scroll, and when each of them moves. */

#include <linux/bitops.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "marquee.h"

/* A row that is overwritten remembers its place for this long. */
#define MEMORY	HZ

void lcd1602_marquee_free(struct lcd1602_marquee *m)
{
	unsigned int row;

	for (row = 0; row < LCD1602_MAX_ROWS; row++)
		kfree(m->row[row].text);
}

static bool moves(const struct lcd1602_marquee *m, const struct lcd1602_pace *pace,
		  unsigned int row)
{
	return pace->step_ms && m->scrolling & BIT(row);
}

static unsigned long time_left(const struct lcd1602_marquee *m, const struct lcd1602_pace *pace,
			       unsigned int row, unsigned long now)
{
	unsigned int ms = m->row[row].offset ? pace->step_ms : max(pace->step_ms, pace->pause_ms);
	unsigned long stay = msecs_to_jiffies(ms);

	return stay - min(stay, now - m->moved[row]);
}

/* The jiffies until the next step of any row, or -1 if none is to come. */
long lcd1602_marquee_delay(const struct lcd1602_marquee *m, const struct lcd1602_pace *pace,
			   unsigned long now)
{
	unsigned long delay = ULONG_MAX;
	unsigned int row;

	for (row = 0; row < LCD1602_MAX_ROWS; row++)
		if (moves(m, pace, row))
			delay = min(delay, time_left(m, pace, row, now));
	return delay;
}

/* Move the rows whose time has come. Returns whether there were any. */
bool lcd1602_marquee_step(struct lcd1602_screen *s, const struct lcd1602_pace *pace,
			  unsigned long now)
{
	struct lcd1602_marquee *m = &s->marquee;
	unsigned int row;
	bool any = false;

	for (row = 0; row < LCD1602_MAX_ROWS; row++) {
		if (!moves(m, pace, row) || time_left(m, pace, row, now))
			continue;
		lcd1602_row_step(&m->row[row]);
		lcd1602_row_show(&m->row[row], s, row);
		m->moved[row] = now;
		any = true;
	}
	return any;
}

/* The rows have stood still, and that time does not count toward their next step. */
void lcd1602_marquee_resume(struct lcd1602_marquee *m, unsigned long now)
{
	unsigned int row;

	for (row = 0; row < LCD1602_MAX_ROWS; row++)
		m->moved[row] = now;
}

/* Something else has been written to each row that has a bit in @rows. */
void lcd1602_marquee_stop(struct lcd1602_marquee *m, unsigned long rows, unsigned long now)
{
	unsigned int row;

	for (row = 0; row < LCD1602_MAX_ROWS; row++)
		if (rows & m->scrolling & BIT(row))
			m->stopped[row] = now;
	m->scrolling &= ~rows;
}

static bool has_place(const struct lcd1602_marquee *m, unsigned int row, unsigned long now)
{
	return m->row[row].text && (m->scrolling & BIT(row) || now - m->stopped[row] < MEMORY);
}

/* A copy of the row's place, for the caller to free. NULL if it has none, or memory is short. */
struct lcd1602_place *lcd1602_marquee_place(const struct lcd1602_marquee *m, unsigned int row,
					    unsigned long now)
{
	const struct lcd1602_row *r = &m->row[row];
	struct lcd1602_place *place;

	if (!has_place(m, row, now))
		return NULL;
	place = kmalloc(sizeof(*place) + lcd1602_row_size(r), GFP_KERNEL);
	if (!place)
		return NULL;

	place->row = *r;
	place->row.text = memcpy(place->text, r->text, lcd1602_row_size(r));
	place->moved = m->moved[row];
	return place;
}

/* A title keeps scrolling when a script sends it again every second with a new running time. */
static bool carries_on(const struct lcd1602_row *r, const struct lcd1602_row *old)
{
	return old->offset < r->width + LCD1602_ROW_GAP && lcd1602_row_resembles(r, old);
}

static void find_place(struct lcd1602_marquee *m, unsigned int row, struct lcd1602_row *r,
		       const struct lcd1602_place *from, unsigned long now)
{
	if (from && carries_on(r, &from->row)) {
		r->offset = from->row.offset;
		m->moved[row] = from->moved;
	} else if (has_place(m, row, now) && carries_on(r, &m->row[row])) {
		r->offset = m->row[row].offset;
	} else {
		m->moved[row] = now;
	}
}

/*
 * Replace a row. A text like the old one scrolls on @from that place, if one is
 * given, or else from the row's own.
 * Returns 0, -ENOMEM, or -E2BIG for more than LCD1602_ROW_MAX characters.
 */
int lcd1602_marquee_set(struct lcd1602_screen *s, unsigned int row, const u8 *bytes, size_t len,
			const struct lcd1602_place *from, unsigned long now)
{
	struct lcd1602_marquee *m = &s->marquee;
	struct lcd1602_row r = {};
	bool scrolls;
	int err;

	/* The first pass only measures. */
	err = lcd1602_row_parse(&r, s, bytes, len);
	if (err)
		return err;
	r.text = kmalloc(lcd1602_row_size(&r), GFP_KERNEL_ACCOUNT);
	if (!r.text)
		return -ENOMEM;
	lcd1602_row_parse(&r, s, bytes, len);

	scrolls = r.inked > s->geo->cols;
	if (scrolls)
		find_place(m, row, &r, from, now);
	lcd1602_row_show(&r, s, row);

	kfree(m->row[row].text);
	__assign_bit(row, &m->scrolling, scrolls);
	if (!scrolls) {
		kfree(r.text);
		r.text = NULL;
	}
	m->row[row] = r;
	return 0;
}
