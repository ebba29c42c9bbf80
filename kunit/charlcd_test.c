// SPDX-License-Identifier: GPL-2.0
/*
 * The dialect of /dev/lcd. The system tests compare it with mainline's driver;
 * here are the rules by name, and the modules that mainline cannot drive.
 */

#include "charlcd.h"
#include "desk.h"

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

static void send(struct desk *desk, const char *text)
{
	struct lcd1602_charlcd parser = {};

	for (; *text; text++)
		lcd1602_charlcd_write(&parser, &desk->screen, text, 1);
}

static void script(struct kunit *test)
{
	const struct script *s = test->param_value;
	struct desk *desk = desk_new(test, s->cols, s->rows);

	desk->geo.split = s->split;
	desk_reset(desk);
	send(desk, s->input);
	KUNIT_EXPECT_STREQ(test, desk_text(desk), s->screen);
}

static void both_dialects_share_the_cursor(struct kunit *test)
{
	struct desk *desk = desk_new(test, 8, 2);

	desk_write(desk, "a\nb");
	send(desk, "c\e[Ly0;");
	desk_write(desk, "d");
	send(desk, "efghijk");
	desk_write(desk, "X");
	KUNIT_EXPECT_STREQ(test, desk_text(desk), "a defghi|Xc");
}

static void glyphs_are_the_user_glyphs(struct kunit *test)
{
	struct desk *desk = desk_new(test, 8, 2);

	send(desk, "\e[LG3ffff1f1f0e040000;\e[LG3000A;\e[LG81f;");
	KUNIT_EXPECT_EQ(test, desk->screen.glyphs_defined, BIT(3));
	KUNIT_EXPECT_EQ(test, memcmp(desk->screen.glyph[3], desk_heart, sizeof(desk_heart)), 0);
}

static void switches(struct kunit *test)
{
	struct desk *desk = desk_new(test, 8, 2);
	const struct lcd1602_modes *m = &desk->screen.modes;

	send(desk, "\e[Ld\e[LC\e[Ln\e[LF\e[L-\e[L+\e[L*");
	KUNIT_EXPECT_TRUE(test, !m->display && m->cursor && !m->blink && !m->two_line && m->tall);
	KUNIT_EXPECT_EQ(test, desk->screen.wants, LCD1602_WANT_LIGHT | LCD1602_WANT_GLOW);

	desk->screen.wants = 0;
	send(desk, "\e[LI");
	KUNIT_EXPECT_TRUE(test, m->display && m->cursor && m->blink && m->two_line && !m->tall);
	KUNIT_EXPECT_EQ(test, desk->screen.wants, LCD1602_WANT_DARK | LCD1602_WANT_RESET);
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
