// SPDX-License-Identifier: GPL-2.0
/*
 * Finding the glyph in what someone pasted. The text is cut into words, without
 * punctuation and comments. The glyph is the one innermost list in brackets that
 * has a glyph's number of rows. If there is none, it is all the words after the
 * last '='. Failing that, it is a C array that is left short, or a string of escapes.
 */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "decode.h"
#include "glyph.h"
#include "glyph_escapes.h"
#include "glyph_rows.h"
#include "unicode.h"

#define OPENING		"([{"
#define CLOSING		")]}"
#define SEPARATORS	";:|/\"'`"

enum comment { NO_COMMENT, LINE_COMMENT, BLOCK_COMMENT };

struct finder {
	bool tall;
	bool second_pass;
	bool any_text;
	enum comment comment;
	char previous;
	char word[LCD1602_WORD_MAX + 1];
	unsigned int len;
	bool cut;		/* the word has run out of room */
	bool line_begun;	/* a word has ended on this line */
	bool prompted;		/* the text is from Python's prompt */

	/* The words since the last opening bracket, while none has closed. */
	struct lcd1602_words list;
	bool in_list;
	unsigned int depth;
	struct lcd1602_choice lists;
	bool rows_listed;	/* some list has half a glyph or more */

	/* In "[8] = {0, 4}", 8 is the size, and is declared from the '=' to the ';'. */
	unsigned int size;
	unsigned int declared;
	struct lcd1602_choice arrays;

	/* The words since the last '=', and how many were in innermost lists. */
	union {
		struct lcd1602_words all;
		struct lcd1602_escapes escapes;	/* in the second pass, which has no words */
	};
	unsigned int listed;
	bool grouped;		/* some bracket does more than wrap one item */
	bool rows_dropped;	/* a glyph stood before that '=' */
};

/* The kernel's own would take the bytes of UTF-8 for Latin-1. */
static bool is_letter(char c)
{
	return isascii(c) && isalpha(c);
}

static bool is_small(char c)
{
	return isascii(c) && islower(c);
}

/*
 * A '#' and a word, but not dots, nor a spreadsheet's #N/A in place of a row,
 * nor a #define, which holds what is wanted.
 */
static bool starts_comment(const char *word)
{
	return word[0] == '#' && is_letter(word[1]) && tolower(word[1]) != 'x' &&
	       (is_small(word[1]) || is_small(word[2])) && !strpbrk(word + 1, "#.") &&
	       strcmp(word, "#define");
}

/* Three dots by themselves could also be a row that is too short. */
static bool is_prompt(struct finder *f)
{
	if (!strcmp(f->word, ">>>")) {
		f->prompted = true;
		return true;
	}
	return !strcmp(f->word, "...") &&
	       (f->prompted || (f->depth && !f->line_begun && f->previous == ' '));
}

static void end_word(struct finder *f)
{
	if (!f->len)
		return;
	f->word[f->len] = '\0';
	f->len = 0;

	if (starts_comment(f->word)) {
		f->comment = LINE_COMMENT;
	} else if (!f->second_pass && !is_prompt(f)) {
		lcd1602_words_add(&f->list, f->word);
		lcd1602_words_add(&f->all, f->word);
	}
	f->line_begun = true;
}

/* A character that no row has is kept as it is, for the message that names its word. */
static void extend_word(struct finder *f, u32 ch)
{
	char bytes[LCD1602_UTF8_MAX];
	unsigned int len = lcd1602_encode(ch, bytes);

	if (f->len && f->cut)
		return;
	f->cut = f->len + len > LCD1602_WORD_MAX;
	if (!f->cut) {
		memcpy(f->word + f->len, bytes, len);
		f->len += len;
		return;
	}
	/* A word that is cut short must not pass for a number. */
	do {
		f->len--;
	} while ((f->word[f->len] & 0xc0) == 0x80);
	f->word[f->len++] = '?';
}

static void open_list(struct finder *f)
{
	memset(&f->list, 0, sizeof(f->list));
	f->in_list = true;
	f->depth++;
}

/* Python prints a value again when it is asked for it. */
static bool is_echo(struct finder *f)
{
	struct lcd1602_glyph glyph;

	if (!f->prompted || !f->lists.glyphs)
		return false;
	lcd1602_words_read(&f->list, f->tall, &glyph);
	return !glyph.cause && !memcmp(glyph.rows, f->lists.best.rows, sizeof(glyph.rows));
}

/* C fills an array up with zeros. */
static void judge_array(struct finder *f)
{
	static const char zero[LCD1602_WORD_MAX + 1] = "0";

	if (!lcd1602_rows_fit(f->declared, f->tall))
		return;
	while (f->list.count < f->declared)
		lcd1602_words_add(&f->list, zero);
	lcd1602_choice_add(&f->arrays, &f->list, f->tall);
}

static void judge_list(struct finder *f, char closing)
{
	struct lcd1602_words *list = &f->list;
	const char *digit = list->word[0];

	f->listed += list->count;
	f->grouped |= list->count > 1 || (list->count && f->depth == 1);
	f->rows_listed |= lcd1602_words_numbers(list) >= LCD1602_FONT_ROWS / 2;

	if (closing == ']' && list->count == 1 && strlen(digit) <= 2)
		for (; isdigit(*digit); digit++)
			f->size = 10 * f->size + *digit - '0';
	if (!is_echo(f))
		lcd1602_choice_add(&f->lists, list, f->tall);
	if (closing == '}')
		judge_array(f);
}

static void close_list(struct finder *f, char closing)
{
	if (closing == ']')
		f->size = 0;
	if (f->in_list)
		judge_list(f, closing);
	f->in_list = false;
	if (f->depth)
		f->depth--;
}

static void drop_left_side(struct finder *f)
{
	f->rows_dropped |= lcd1602_words_numbers(&f->all) >= LCD1602_FONT_ROWS - 1;
	memset(&f->all, 0, sizeof(f->all));
	memset(&f->list, 0, sizeof(f->list));
	f->listed = 0;
	f->grouped = false;
	f->declared = f->size;
	f->size = 0;
}

static void punctuate(struct finder *f, char c)
{
	if (c == '(' && f->len && is_letter(f->word[0]))
		f->len = 0;	/* the name of a function */
	end_word(f);
	if (f->comment || f->second_pass)
		return;

	if (c == ',') {
		lcd1602_words_comma(&f->list);
		lcd1602_words_comma(&f->all);
	} else if (c == '=') {
		drop_left_side(f);
	} else if (c == ';') {
		f->size = 0;
		f->declared = 0;
	} else if (strchr(OPENING, c)) {
		open_list(f);
	} else if (strchr(CLOSING, c)) {
		close_list(f, c);
	}
}

static char to_ascii(u32 ch)
{
	switch (ch) {
	case 0x0000:	/* the end of a C string */
	case 0x00a0:	/* web pages indent with no-break spaces */
		return ' ';
	case 0x2018 ... 0x201f:
		return '"';
	case 0x2588:
		return '#';
	default:
		return ch < 0x80 && (isprint(ch) || isspace(ch)) ? ch : '?';
	}
}

static void take_char(void *context, u32 ch)
{
	struct finder *f = context;
	char previous = f->previous, c = to_ascii(ch);

	if (lcd1602_is_zero_width(ch))
		return;
	f->previous = c;
	f->any_text |= !isspace(c);
	if (f->second_pass && !f->comment)
		lcd1602_escapes_feed(&f->escapes, c, f->tall);

	if (f->comment) {
		if (f->comment == BLOCK_COMMENT && previous == '*' && c == '/') {
			f->comment = NO_COMMENT;
			f->previous = ' ';
		}
	} else if (previous == '/' && (c == '/' || c == '*')) {
		f->comment = c == '/' ? LINE_COMMENT : BLOCK_COMMENT;
		f->previous = ' ';
	} else if (previous == '#' && f->len == 1 && isspace(c) && c != '\n' && c != '\r') {
		f->comment = LINE_COMMENT;
		f->len = 0;
	} else if (isspace(c) || strchr(",=" OPENING CLOSING SEPARATORS, c)) {
		punctuate(f, c);
	} else {
		extend_word(f, c == '?' && ch > 0x80 ? ch : c);
	}

	if (c == '\n' || c == '\r') {
		f->line_begun = false;
		if (f->comment == LINE_COMMENT)
			f->comment = NO_COMMENT;
	}
}

/* For a text in which no list is a glyph. */
static void read_all(struct finder *f, struct lcd1602_glyph *glyph)
{
	bool some_outside = f->grouped && f->listed < f->all.count;

	/* A number beside a list is a slot or a size, and must not fill it up. */
	if (some_outside && f->lists.longest > 1) {
		*glyph = f->lists.best;
		return;
	}

	lcd1602_words_read(&f->all, f->tall, glyph);
	if (glyph->cause)
		return;
	if (some_outside)
		glyph->cause = "some rows are inside brackets and some outside";
	else if (f->rows_dropped)
		glyph->cause = LCD1602_TWO_GLYPHS;
}

static void find_escapes(struct finder *f, const u8 *text, size_t len, struct lcd1602_glyph *glyph)
{
	bool tall = f->tall;

	memset(f, 0, sizeof(*f));
	f->tall = tall;
	f->second_pass = true;
	lcd1602_decode_all(text, len, take_char, f);
	lcd1602_escapes_feed(&f->escapes, '\n', tall);
	if (f->escapes.strings.longest)
		*glyph = f->escapes.strings.best;
}

static void conclude(struct finder *f, const u8 *text, size_t len, struct lcd1602_glyph *glyph)
{
	if (f->lists.glyphs) {
		*glyph = f->lists.best;
		return;
	}

	read_all(f, glyph);
	if (!glyph->cause)
		return;
	if (f->arrays.longest)
		*glyph = f->arrays.best;
	/* Beside a list of rows, a string of escapes is a message that shows glyphs. */
	else if (!f->rows_listed)
		find_escapes(f, text, len, glyph);
}

/**
 * lcd1602_glyph_parse() - read a glyph
 * @text: the glyph, in any encoding that the device node takes
 * @len: its length in bytes
 * @tall: the font is 5x11
 * @glyph: receives the rows, or on failure the reason
 *
 * Return: 0 or -EINVAL.
 */
int lcd1602_glyph_parse(const u8 *text, size_t len, bool tall, struct lcd1602_glyph *glyph)
{
	struct finder f = { .tall = tall };

	memset(glyph, 0, sizeof(*glyph));
	lcd1602_decode_all(text, len, take_char, &f);
	end_word(&f);
	close_list(&f, '\0');
	if (f.any_text)
		conclude(&f, text, len, glyph);
	return glyph->cause ? -EINVAL : 0;
}
