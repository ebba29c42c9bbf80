/* SPDX-License-Identifier: GPL-2.0 */
/* User glyphs, in the forms that people paste. */
#ifndef LCD1602_GLYPH_H
#define LCD1602_GLYPH_H

#include <linux/types.h>

#define LCD1602_SLOTS		8
#define LCD1602_TALL_SLOTS	4
#define LCD1602_FONT_ROWS	8
#define LCD1602_TALL_ROWS	11
#define LCD1602_DOTS		5
#define LCD1602_DOT_MASK	0x1f

static inline unsigned int lcd1602_slots(bool tall)
{
	return tall ? LCD1602_TALL_SLOTS : LCD1602_SLOTS;
}

static inline unsigned int lcd1602_glyph_rows(bool tall)
{
	return tall ? LCD1602_TALL_ROWS : LCD1602_FONT_ROWS;
}

/* Longer than any row, and than any run of hex pairs. */
#define LCD1602_WORD_MAX	(2 * LCD1602_TALL_ROWS + 1)

/**
 * struct lcd1602_glyph - a glyph as it was read
 * @rows: its rows, top first, padded with blank ones
 * @count: how many were given; 0 for a blank text
 * @clipped: some row had bits above its five dots, which were dropped
 * @cause: why the text is no glyph, for the user, or NULL
 * @word: the word at which that showed, in printable UTF-8; it may be empty
 */
struct lcd1602_glyph {
	u8 rows[LCD1602_TALL_ROWS];
	u8 count;
	bool clipped;
	const char *cause;
	char word[LCD1602_WORD_MAX + 1];
};

int lcd1602_glyph_parse(const u8 *text, size_t len, bool tall, struct lcd1602_glyph *glyph);

#endif
