// SPDX-License-Identifier: GPL-2.0
/*
 * The dialect of /dev/lcd. The system tests compare it with mainline's driver;
 * here are the rules by name, and the modules that mainline cannot drive.
 */

#include "bare_screen.h"
#include "text/charlcd.h"

static const struct script {
	const char *name;
	const char *input;
	const char *screen;
	u8 cols, rows;
	bool split;
} scripts[] = {
	{ "no autowrap", "0123456789", "01234567|", 8, 2 },
	{ "LF blanks and wraps to the top", "abcd\nefgh\nx\n", "x|efgh", 8, 2 },
	{ "CR LF erases the row", "abc\r\nd", "|d", 8, 2 },
	{ "BS erases", "abc\b\bX", "aX|", 8, 2 },
	{ "BS drifts at the end of a row", "01234567\b", "012345 7|", 8, 2 },
	{ "HT is a space", "a\tb", "a b|", 8, 2 },
	{ "clear and home", "a\nb\e[2Jcd\e[He", "ed|", 8, 2 },
	{ "moves", "\e[Lx3y1;a\e[Ly0;b\e[Lx;c\e[Ll\e[Lld\e[Lr\e[Lre", "    dc e|   a", 8, 2 },
	{ "kill", "abcd\e[Lx1;\e[LkX", "aX|", 8, 2 },
	{ "an unknown sequence ends at LF", "a\e[31mbc\nd", "a|d", 8, 2 },
	{ "or after 24 bytes", "\e0123456789abcdefghijklmnop", "op|", 8, 2 },
	{ "a shift hides", "abc\e[LL\e[LLd", "cd|", 8, 2 },
	{ "and brings back", "abc\e[LL\e[LR\e[LR", " abc|", 8, 2 },
	{ "a shift joins rows 0 and 2", "a\nb\nc\e[LL", "               c|||", 16, 4 },
	{ "a split row", "0123456789\b\b\bX", "0123456X", 16, 1, true },
	{ "two controllers", "a\nb\nc\nd\e[Lx39y2;e\e[LR", " a| b|ec| d", 40, 4 },
};

KUNIT_ARRAY_PARAM(scripts, scripts, PARAM_NAME);

/* Returns what the text wants of the display. */
static u8 send(struct bare *bare, const char *text)
{
	struct lcd1602_charlcd parser = {};

	for (; *text; text++)
		lcd1602_charlcd_write(&parser, &bare->screen, text, 1);
	return parser.wants;
}

static void script(struct kunit *test)
{
	const struct script *s = test->param_value;
	struct bare *bare = bare_new(test, s->cols, s->rows);

	bare->geo.split = s->split;
	bare_reset(bare);
	send(bare, s->input);
	KUNIT_EXPECT_STREQ(test, bare_text(bare), s->screen);
}

static void both_dialects_share_the_cursor(struct kunit *test)
{
	struct bare *bare = bare_new(test, 8, 2);

	bare_write(bare, "a\nb");
	send(bare, "c\e[Ly0;");
	bare_write(bare, "d");
	send(bare, "efghijk");
	bare_write(bare, "X");
	KUNIT_EXPECT_STREQ(test, bare_text(bare), "a defghi|Xc");
}

static void glyphs_are_the_user_glyphs(struct kunit *test)
{
	struct bare *bare = bare_new(test, 8, 2);

	send(bare, "\e[LG3ffff1f1f0e040000;\e[LG3000A;\e[LG81f;");
	KUNIT_EXPECT_EQ(test, bare->screen.glyphs_defined, BIT(3));
	KUNIT_EXPECT_EQ(test, memcmp(bare->screen.glyph[3], bare_heart, sizeof(bare_heart)), 0);
}

static void switches(struct kunit *test)
{
	struct bare *bare = bare_new(test, 8, 2);
	const struct lcd1602_modes *m = &bare->screen.modes;

	KUNIT_EXPECT_EQ(test, send(bare, "\e[LD\e[Ld\e[LC\e[Ln\e[LF\e[L-\e[L+\e[L*"),
			LCD1602_WANT_DISPLAY_OFF | LCD1602_WANT_LIGHT | LCD1602_WANT_GLOW);
	KUNIT_EXPECT_TRUE(test, m->cursor && !m->blink && !m->two_line && m->tall);

	KUNIT_EXPECT_EQ(test, send(bare, "\e[LI"),
			LCD1602_WANT_DISPLAY_ON | LCD1602_WANT_DARK | LCD1602_WANT_RESET);
	KUNIT_EXPECT_TRUE(test, m->cursor && m->blink && m->two_line && !m->tall);
}

static struct kunit_case charlcd_cases[] = {
	KUNIT_CASE_PARAM(script, scripts_gen_params),
	KUNIT_CASE(both_dialects_share_the_cursor),
	KUNIT_CASE(glyphs_are_the_user_glyphs),
	KUNIT_CASE(switches),
	{}
};

static struct kunit_suite charlcd_suite = {
	.name = "lcd1602-charlcd",
	.test_cases = charlcd_cases,
};

kunit_test_suite(charlcd_suite);
