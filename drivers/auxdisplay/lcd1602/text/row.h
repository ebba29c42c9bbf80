/* SPDX-License-Identifier: GPL-2.0 */
/* Text that replaces one row, and scrolls there if it is too wide. */
#ifndef LCD1602_ROW_H
#define LCD1602_ROW_H

#include <linux/types.h>

#include "decode.h"
#include "geometry.h"

struct lcd1602_screen;

#define LCD1602_ROW_MAX		1024
#define LCD1602_ROW_BYTES	(LCD1602_ROW_MAX * LCD1602_UTF8_MAX)
/* The blanks between the end of a scrolling text and its next beginning. */
#define LCD1602_ROW_GAP		3

/**
 * struct lcd1602_row - the text of a row
 * @text: the characters, as Latin-1 if that will do, since long texts cost memory
 * @wide: they are UTF-16 instead
 * @guessed: some byte of the text was read as Windows-1252
 * @len: the number of units in @text
 * @width: the number of cells that they fill
 * @inked: the same, without the blanks at the end
 * @offset: how many cells it has scrolled
 */
struct lcd1602_row {
	void *text;
	bool wide;
	bool guessed;
	u16 len;
	u16 width;
	u16 inked;
	u16 offset;
};

/**
 * struct lcd1602_marquee - the scrolling rows of a screen
 * @row: the text of each row that scrolls, or did until something overwrote it
 * @moved: when each came to its present place, in jiffies
 * @stopped: when each was overwritten
 * @scrolling: a bit for each row that scrolls now
 */
struct lcd1602_marquee {
	struct lcd1602_row row[LCD1602_MAX_ROWS];
	unsigned long moved[LCD1602_MAX_ROWS];
	unsigned long stopped[LCD1602_MAX_ROWS];
	unsigned long scrolling;
};

/**
 * struct lcd1602_returns - the CRs of a line, which a progress meter sends between its values
 * @pending: how many, up to 2, have come since the last text and are not part of a CR LF
 * @was_last: the last character was a CR
 * @seen: a CR has started the text again
 * @restarted: that happened in the last write
 * @has_text: the last write had any text; known only if lcd1602_is_meter()
 */
struct lcd1602_returns {
	u8 pending;
	bool was_last;
	bool seen;
	bool restarted;
	bool has_text;
};

static inline bool lcd1602_is_meter(const struct lcd1602_returns *cr)
{
	return cr->pending || cr->seen;
}

static inline size_t lcd1602_row_size(const struct lcd1602_row *r)
{
	return r->len << r->wide;
}

int lcd1602_row_parse(struct lcd1602_row *r, const struct lcd1602_screen *s, const u8 *bytes,
		      size_t len);
void lcd1602_row_follow(struct lcd1602_returns *cr, const struct lcd1602_screen *s,
			const u8 *bytes, size_t len);
u32 lcd1602_row_next(const struct lcd1602_row *r, unsigned int *at);
bool lcd1602_row_resembles(const struct lcd1602_row *a, const struct lcd1602_row *b);
void lcd1602_row_show(const struct lcd1602_row *r, struct lcd1602_screen *s,
		      unsigned int row);
void lcd1602_row_step(struct lcd1602_row *r);

#endif
