/* SPDX-License-Identifier: GPL-2.0 */
/* A list of words, read as the rows of a glyph. */
#ifndef LCD1602_GLYPH_ROWS_H
#define LCD1602_GLYPH_ROWS_H

#include <linux/types.h>

#include "glyph.h"

/* One more than any glyph has, so that the first too many can be named. */
#define LCD1602_WORDS_KEPT	(LCD1602_TALL_ROWS + 1)

#define LCD1602_TWO_GLYPHS	"there are two or more glyphs: write one at a time"

/**
 * struct lcd1602_words - a list, all zero while empty
 * @word: its first words
 * @count: the number of words, which may be more than @word holds
 * @item_given: there has been a word since the last comma
 * @item_skipped: some comma had no word before it
 * @gap: the number of the first word after such a comma, from 1; or 0
 * @digit_run: the words are the pairs of a run of hex digits that has no letter
 */
struct lcd1602_words {
	char word[LCD1602_WORDS_KEPT][LCD1602_WORD_MAX + 1];
	unsigned int count;
	unsigned int gap;
	bool item_given;
	bool item_skipped;
	bool digit_run;
};

/**
 * struct lcd1602_choice - the best of several lists, all zero at first
 * @glyphs: how many of them look like a glyph
 * @longest: the length of the longest
 * @best: what the glyph gave, or else the longest list
 */
struct lcd1602_choice {
	unsigned int glyphs;
	unsigned int longest;
	struct lcd1602_glyph best;
};

int lcd1602_row_value(const char *digits, int base);
void lcd1602_words_add(struct lcd1602_words *w, const char word[LCD1602_WORD_MAX + 1]);
void lcd1602_words_comma(struct lcd1602_words *w);
unsigned int lcd1602_words_numbers(const struct lcd1602_words *w);
bool lcd1602_rows_fit(unsigned int count, bool tall);
void lcd1602_words_read(struct lcd1602_words *w, bool tall, struct lcd1602_glyph *glyph);
void lcd1602_choice_add(struct lcd1602_choice *c, struct lcd1602_words *w, bool tall);

#endif
