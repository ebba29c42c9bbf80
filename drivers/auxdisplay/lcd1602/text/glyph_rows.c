// SPDX-License-Identifier: GPL-2.0
/*
 * The words of a glyph are read together, because the base of a bare number
 * depends on the other rows.
 */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../compat.h"
#include "glyph_rows.h"

#define LIT_DOTS	"1#*@Xx"
#define DARK_DOTS	"0._-"
#define DIGITS		"0123456789"

void lcd1602_words_add(struct lcd1602_words *w, const char word[LCD1602_WORD_MAX + 1])
{
	if (w->count < ARRAY_SIZE(w->word))
		memcpy(w->word[w->count], word, sizeof(w->word[0]));
	w->count++;
	w->item_given = true;
	if (w->item_skipped && !w->gap)
		w->gap = w->count;
}

/* Without this, eight rows with one left empty would pass for seven. */
void lcd1602_words_comma(struct lcd1602_words *w)
{
	w->item_skipped |= !w->item_given;
	w->item_given = false;
}

static unsigned int kept(const struct lcd1602_words *w)
{
	return min_t(unsigned int, w->count, ARRAY_SIZE(w->word));
}

/* Make a word of each pair in a lone run of hex digits. */
static void split_pairs(struct lcd1602_words *w)
{
	const char *run = w->word[0];
	size_t len = strlen(run);

	if (w->count != 1 || !isxdigit(run[0]) || len % 2 || len < 2 * (LCD1602_FONT_ROWS - 1))
		return;

	w->digit_run = strspn(run, DIGITS) == len;
	/* Backward, as the first pair replaces the run. */
	for (w->count = len / 2; len; len -= 2) {
		char pair[] = { '0', 'x', run[len - 2], run[len - 1], '\0' };

		memcpy(w->word[len / 2 - 1], pair, sizeof(pair));
	}
}

/* The value of @digits, which stops growing once it is too big; or -EINVAL. */
int lcd1602_row_value(const char *digits, int base)
{
	int value = 0;

	do {
		int digit = hex_to_bin(*digits);

		if (digit < 0 || digit >= base)
			return -EINVAL;
		value = min(value * base + digit, U8_MAX + 1);
	} while (*++digits);
	return value;
}

static int read_dots(const char *word)
{
	int value = 0;

	if (strlen(word) != LCD1602_DOTS)
		return -EINVAL;
	for (; *word; word++) {
		if (!strchr(LIT_DOTS DARK_DOTS, *word))
			return -EINVAL;
		value = value << 1 | (strchr(LIT_DOTS, *word) ? 1 : 0);
	}
	return value;
}

/* The value of a word that shows its own base, or -EINVAL. */
static int read_marked(const char *word)
{
	if (word[0] == '0' && tolower(word[1]) == 'x')
		return lcd1602_row_value(word + 2, 16);
	if (word[0] == '0' && tolower(word[1]) == 'b')
		return lcd1602_row_value(word + 2, 2);
	if (word[0] == 'B')
		return lcd1602_row_value(word + 1, 2);
	return read_dots(word);
}

/* A bare number of over three digits is a row of dots of the wrong width. */
static int read_row(const char *word, int base)
{
	int value = read_marked(word);

	return value < 0 && strlen(word) <= 3 ? lcd1602_row_value(word, base) : value;
}

/* How many of the first words can be read as numbers or dots. */
unsigned int lcd1602_words_numbers(const struct lcd1602_words *w)
{
	unsigned int i, numbers = 0;

	for (i = 0; i < w->count && i < LCD1602_TALL_ROWS; i++)
		numbers += read_row(w->word[i], 16) >= 0;
	return numbers;
}

/* The base of the bare numbers, or 0 if 10 and 16 both fit. */
static int bare_base(const struct lcd1602_words *w)
{
	bool hex_sign = false, all_teens = true;
	unsigned int i;

	for (i = 0; i < w->count; i++) {
		const char *word = w->word[i];

		if (read_marked(word) >= 0) {
			all_teens = false;
			continue;
		}
		if (strlen(word) != 2)
			return 10;
		hex_sign |= word[0] == '0' || isalpha(word[0]) || isalpha(word[1]);
		all_teens &= word[0] == '1' && isdigit(word[1]);
	}

	if (hex_sign)
		return 16;
	return all_teens ? 0 : 10;
}

/*
 * Whether a row with high bits could mean something else. While all rows fit
 * five bits, that rules the other bases out; here the digits must.
 */
static bool base_in_doubt(const struct lcd1602_words *w, const char *row, int base)
{
	bool letters = false, all_pairs = true, all_binary = true;
	unsigned int i;

	if (read_marked(row) >= 0)
		return w->digit_run;

	for (i = 0; i < w->count; i++) {
		const char *word = w->word[i];
		size_t len = strlen(word);

		/* B1 is binary or hex, and 010 is octal or decimal. */
		if (base == 16 ? len == 2 && word[0] == 'B' && read_marked(word) >= 0 :
				 len == 3 && word[0] == '0' && isdigit(word[1]))
			return true;
		all_pairs &= len == 2;
		if (read_marked(word) >= 0)
			continue;
		letters |= strspn(word, DIGITS) < len;
		all_binary &= strspn(word, "01") == len;
	}
	return !letters && (base == 16 || all_pairs || all_binary);
}

bool lcd1602_rows_fit(unsigned int count, bool tall)
{
	/* The last row is the cursor's, and many glyphs leave it out. */
	if (count == LCD1602_FONT_ROWS || count == LCD1602_FONT_ROWS - 1)
		return true;
	return tall && (count == LCD1602_TALL_ROWS || count == LCD1602_TALL_ROWS - 1);
}

/* This and the next return NULL, or the cause, and leave @at on the word at fault. */
static const char *check_list(const struct lcd1602_words *w, bool tall, unsigned int *at)
{
	*at = w->gap - 1;
	if (w->gap)
		return "a row is missing before a comma";

	/* A stray word upsets the count too, but is the cause. */
	for (*at = 0; w->count > 1 && *at < kept(w); ++*at)
		if (read_row(w->word[*at], 16) < 0)
			return "a row is neither a number nor five dots";

	*at = min(w->count - 1, lcd1602_glyph_rows(tall));
	if (lcd1602_rows_fit(w->count, tall))
		return NULL;
	return tall ? "it needs 7, 8, 10 or 11 rows, all in one write" :
		      "it needs 7 or 8 rows, all in one write";
}

static const char *read_rows(const struct lcd1602_words *w, struct lcd1602_glyph *glyph,
			     unsigned int *at)
{
	int base = bare_base(w);

	*at = 0;
	if (!base)
		return "the rows could be hex or decimal: write them with 0x";

	for (; *at < w->count; ++*at) {
		int value = read_row(w->word[*at], base);

		if (value < 0)
			return "hex and decimal rows are mixed: write them with 0x";
		if (value > U8_MAX)
			return "a row exceeds 255, and only five bits of it are dots";
		if (value > LCD1602_DOT_MASK && base_in_doubt(w, w->word[*at], base))
			return "a row exceeds five bits, and its base is unclear: use 0x or 0b";
		glyph->clipped |= value > LCD1602_DOT_MASK;
		glyph->rows[*at] = value & LCD1602_DOT_MASK;
	}
	glyph->count = w->count;
	return NULL;
}

/* A run of hex pairs is split in place. */
void lcd1602_words_read(struct lcd1602_words *w, bool tall, struct lcd1602_glyph *glyph)
{
	unsigned int at;

	memset(glyph, 0, sizeof(*glyph));
	split_pairs(w);
	glyph->cause = check_list(w, tall, &at) ?: read_rows(w, glyph, &at);
	if (glyph->cause && at < kept(w))
		memcpy(glyph->word, w->word[at], sizeof(glyph->word));
}

/* A list looks like a glyph if it has a glyph's number of words, most of them rows. */
void lcd1602_choice_add(struct lcd1602_choice *c, struct lcd1602_words *w, bool tall)
{
	struct lcd1602_glyph glyph;
	bool is_glyph;

	lcd1602_words_read(w, tall, &glyph);
	is_glyph = lcd1602_rows_fit(w->count, tall) && lcd1602_words_numbers(w) > w->count / 2;
	if (is_glyph && c->glyphs) {
		c->best.cause = LCD1602_TWO_GLYPHS;
		c->best.word[0] = '\0';
	} else if (is_glyph || (!c->glyphs && w->count > c->longest)) {
		c->longest = w->count;
		c->best = glyph;
	}
	c->glyphs += is_glyph;
}
