// SPDX-License-Identifier: GPL-2.0
/* From a frame to instructions, and the tables that they rest on. */

#include "bare_screen.h"
#include "panel/family.h"
#include "render/plan.h"

static const struct lcd1602_costs direct = { .address = 37, .data = 41, .clear = 1557 };
static const struct lcd1602_costs expander = { .address = 1200, .data = 800, .clear = 5300 };

struct planning {
	struct bare *bare;
	struct lcd1602_shadow shadow;
	struct lcd1602_plan plan;
	char text[4 * LCD1602_PLAN_MAX];
};

/* Instructions as [hex], and data as characters or <hex>. */
static const char *plan(struct planning *p, const struct lcd1602_costs *costs,
			const char *input)
{
	char *out = p->text;
	unsigned int i;

	bare_write(p->bare, input);
	lcd1602_plan(&p->plan, &p->shadow, &p->bare->frame, &p->bare->geo, 0, costs);
	*out = '\0';
	for (i = 0; i < p->plan.count; i++) {
		u16 op = p->plan.op[i];

		if (op >= 0x120)
			out += sprintf(out, "%c", op & 0xff);
		else
			out += sprintf(out, op > 0xff ? "<%02x>" : "[%02x]", op & 0xff);
	}
	return p->text;
}

static struct planning *start(struct kunit *test, unsigned int cols, unsigned int rows)
{
	struct planning *p = kunit_kzalloc(test, sizeof(*p), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, p);
	p->bare = bare_new(test, cols, rows);
	lcd1602_shadow_forget(&p->shadow);
	lcd1602_shadow_cleared(&p->shadow);
	KUNIT_ASSERT_STREQ(test, plan(p, &direct, ""), "[80][0c]");
	return p;
}

static void rows_start_where_the_datasheets_say(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, plan(start(test, 16, 4), &direct, "a\nb\nc\nd"),
			   "a[90]c[c0]b[d0]d");
	KUNIT_EXPECT_STREQ(test, plan(start(test, 20, 4), &direct, "a\nb\nc\nd"),
			   "a[94]c[c0]b[d4]d");
	KUNIT_EXPECT_STREQ(test, plan(start(test, 40, 2), &direct, "\e[40Gab"), "[a7]a[c0]b");
}

static void run_on_or_set_the_address(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, plan(start(test, 16, 2), &direct, "a b  c"), "a[82]b[85]c");
	KUNIT_EXPECT_STREQ(test, plan(start(test, 16, 2), &expander, "a b  c"), "a b[85]c");
}

static void spaces_or_clear(struct kunit *test)
{
	struct planning *p = start(test, 16, 2);

	plan(p, &direct, "0123456789");
	KUNIT_EXPECT_STREQ(test, plan(p, &direct, "\fx"), "[80]x         ");
	plan(p, &direct, "\f0123456789");
	KUNIT_EXPECT_STREQ(test, plan(p, &expander, "\fx"), "[01][80]x");
	/* It would make the 0 flicker. */
	plan(p, &direct, "\f0123456789");
	KUNIT_EXPECT_STREQ(test, plan(p, &expander, "\f0"), "[81]         ");
}

static void the_cursor_is_placed_only_if_it_shows(struct kunit *test)
{
	struct planning *p = start(test, 16, 2);

	KUNIT_EXPECT_STREQ(test, plan(p, &direct, "\e[2;3H"), "");
	KUNIT_EXPECT_STREQ(test, plan(p, &direct, "\e[?25h"), "[c2][0e]");
	KUNIT_EXPECT_STREQ(test, plan(p, &direct, "x"), "x");
	KUNIT_EXPECT_STREQ(test, plan(p, &direct, "\e[?25l\ry"), "[0c][c0]y");
}

static void a_glyph_is_loaded_before_use_and_patched_in_place(struct kunit *test)
{
	struct planning *p = start(test, 16, 2);

	lcd1602_screen_set_glyph(&p->bare->screen, 1, bare_heart);
	KUNIT_EXPECT_STREQ(test, plan(p, &direct, "\001"),
			   "[48]<00><0a><1f><1f><0e><04><00><00>[80]<01>");
	p->bare->screen.glyph[1][6] = 0x11;
	KUNIT_EXPECT_STREQ(test, plan(p, &direct, ""), "[4e]<11>[80]");
}

static void timed_waits(struct kunit *test)
{
	struct lcd1602_timing t;

	lcd1602_chip_timing(&t, &lcd1602_st7066u.times, 0);
	KUNIT_EXPECT_EQ(test, DIV_ROUND_UP(t.wait[LCD1602_JOB_DATA], 1000), 62);
	KUNIT_EXPECT_EQ(test, DIV_ROUND_UP(t.wait[LCD1602_JOB_LONG], 10000), 218);
	KUNIT_EXPECT_EQ(test, t.quiet, 80000);

	lcd1602_chip_timing(&t, &lcd1602_hd44780.times, 0);
	KUNIT_EXPECT_EQ(test, t.wait[LCD1602_JOB_INSN], 100000);
	KUNIT_EXPECT_EQ(test, t.wait[LCD1602_JOB_LONG], 4100000);
	lcd1602_chip_timing(&t, &lcd1602_hd44780.times, 135000);
	KUNIT_EXPECT_EQ(test, t.wait[LCD1602_JOB_DATA], 90000);
}

static struct kunit_case plan_cases[] = {
	KUNIT_CASE(rows_start_where_the_datasheets_say),
	KUNIT_CASE(run_on_or_set_the_address),
	KUNIT_CASE(spaces_or_clear),
	KUNIT_CASE(the_cursor_is_placed_only_if_it_shows),
	KUNIT_CASE(a_glyph_is_loaded_before_use_and_patched_in_place),
	KUNIT_CASE(timed_waits),
	{}
};

static struct kunit_suite plan_suite = {
	.name = "lcd1602-plan",
	.test_cases = plan_cases,
};

kunit_test_suite(plan_suite);
