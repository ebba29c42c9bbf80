/* SPDX-License-Identifier: GPL-2.0 */
/* A glyph as a string of escapes, such as b'\x00\n\x1f\x1f\x0e\x04\x00\x00'. */
#ifndef LCD1602_GLYPH_ESCAPES_H
#define LCD1602_GLYPH_ESCAPES_H

#include <linux/types.h>

#include "glyph_rows.h"

/**
 * struct lcd1602_escapes - a search for such strings, all zero at first
 * @previous: the last character
 * @opening: the character before the string that is being read
 * @word: the escape that is being read, from its backslash
 * @len: its length, or 0 outside a string
 * @string: the escapes of that string
 * @strings: the strings that have ended
 */
struct lcd1602_escapes {
	char previous;
	char opening;
	char word[LCD1602_WORD_MAX + 1];
	unsigned int len;
	struct lcd1602_words string;
	struct lcd1602_choice strings;
};

/* Take a character that is not in a comment. The text must end with a newline. */
void lcd1602_escapes_feed(struct lcd1602_escapes *e, char c, bool tall);

#endif
