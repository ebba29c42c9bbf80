// SPDX-License-Identifier: GPL-2.0
/*
 * Each run of escapes is a list of words. Python prints some bytes as themselves,
 * where they cannot be told from punctuation. So a run must fill its quotes, and
 * whatever else touches it is kept as a word that is no row.
 */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "glyph_escapes.h"

static bool is_quote(char c)
{
	return c == '"' || c == '\'';
}

/* A shell takes the quotes off, and leaves Python's b or bash's $ before the run. */
static bool may_open(char c)
{
	return !c || isspace(c) || strchr("'\"`(=b$", c);
}

/* The value of a word that is one escape of C or Python, or -EINVAL. */
static int read_escape(const char *word, size_t len)
{
	static const char letters[] = "abtnvfr";

	if (word[0] != '\\' || len > 4)
		return -EINVAL;
	if (len == 2 && strchr(letters, word[1]))
		return '\a' + (strchr(letters, word[1]) - letters);
	if (word[1] == 'x')
		return lcd1602_row_value(word + 2, 16);
	return lcd1602_row_value(word + 1, 8);
}

static void end_escape(struct lcd1602_escapes *e)
{
	int value;

	e->word[e->len] = '\0';
	value = read_escape(e->word, e->len);
	if (value >= 0)
		snprintf(e->word, sizeof(e->word), "0x%02x", value);
	lcd1602_words_add(&e->string, e->word);
	e->len = 0;
}

/* With the backslash after it, so that it cannot pass for a number. */
static void add_stray(struct lcd1602_escapes *e, char c)
{
	e->word[0] = isprint(c) ? c : ' ';
	e->word[1] = '\\';
	e->len = 2;
	end_escape(e);
}

static bool closes(const struct lcd1602_escapes *e, char c)
{
	if (is_quote(e->opening))
		return c == e->opening || c == '\n';
	return isspace(c) || strchr("'\"`);", c);
}

static void end_string(struct lcd1602_escapes *e, char closing, bool tall)
{
	end_escape(e);
	/* A lone escape is the end of some message, or shows a glyph. */
	if (e->string.count == 1)
		return;
	if (!may_open(e->opening) || (is_quote(closing) && closing != e->opening))
		add_stray(e, e->opening);
	lcd1602_choice_add(&e->strings, &e->string, tall);
}

void lcd1602_escapes_feed(struct lcd1602_escapes *e, char c, bool tall)
{
	if (c == '\\') {
		if (e->len) {
			end_escape(e);
		} else {
			memset(&e->string, 0, sizeof(e->string));
			e->opening = e->previous;
		}
		e->word[e->len++] = c;
	} else if (e->len && closes(e, c)) {
		end_string(e, c, tall);
	} else if (e->len && e->len < LCD1602_WORD_MAX) {
		e->word[e->len++] = isspace(c) ? ' ' : c;
	}
	e->previous = c;
}
