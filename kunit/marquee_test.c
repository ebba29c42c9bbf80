// SPDX-License-Identifier: GPL-2.0
/* When the scrolling rows move, and when they keep their place. The clock is the test's. */

#include <linux/jiffies.h>
#include <linux/slab.h>

#include "bare_screen.h"
#include "screens/marquee.h"

#define LETTERS	"abcdefghijklmnopqrstuvwxyz"
#define TITLE	"Some long song title "

struct stage {
	struct bare *bare;
	struct lcd1602_pace pace;
	unsigned long now;
};

static int stage_init(struct kunit *test)
{
	struct stage *st = kunit_kzalloc(test, sizeof(*st), GFP_KERNEL);

	if (!st)
		return -ENOMEM;
	test->priv = st;
	st->bare = bare_new(test, 8, 2);
	st->now = -HZ;	/* about to wrap */
	st->pace = (struct lcd1602_pace){ LCD1602_SCROLL_STEP_MS, LCD1602_SCROLL_PAUSE_MS };
	return 0;
}

static void stage_exit(struct kunit *test)
{
	struct stage *st = test->priv;

	if (st)
		lcd1602_marquee_free(&st->bare->screen.marquee);
}

static void set(struct kunit *test, unsigned int row, const char *text)
{
	struct stage *st = test->priv;

	KUNIT_ASSERT_EQ(test, lcd1602_marquee_set(&st->bare->screen, row, text,
						  strlen(text), NULL, st->now), 0);
}

static void send(struct kunit *test, const char *text)
{
	struct stage *st = test->priv;

	st->bare->screen.touched = 0;
	bare_write(st->bare, text);
	lcd1602_marquee_stop(&st->bare->screen.marquee, st->bare->screen.touched, st->now);
}

/* Let @ms pass, stepping only when the marquee asks for it. Returns the screen. */
static const char *after(struct kunit *test, unsigned int ms)
{
	struct stage *st = test->priv;
	struct lcd1602_marquee *m = &st->bare->screen.marquee;
	unsigned long end = st->now + msecs_to_jiffies(ms);
	long delay;

	while ((delay = lcd1602_marquee_delay(m, &st->pace, st->now)) >= 0 &&
	       delay <= end - st->now) {
		st->now += delay;
		KUNIT_ASSERT_TRUE(test,
				  lcd1602_marquee_step(&st->bare->screen, &st->pace, st->now));
	}
	st->now = end;
	return bare_text(st->bare);
}

static void it_rests_at_each_start(struct kunit *test)
{
	set(test, 0, "abcdefghi");
	KUNIT_EXPECT_STREQ(test, after(test, 900), "abcdefgh|");
	KUNIT_EXPECT_STREQ(test, after(test, 100), "bcdefghi|");
	KUNIT_EXPECT_STREQ(test, after(test, 10 * 400), " abcdefg|");
	KUNIT_EXPECT_STREQ(test, after(test, 400 + 900), "abcdefgh|");
	KUNIT_EXPECT_STREQ(test, after(test, 100), "bcdefghi|");
}

static void blanks_at_the_end_do_not_make_it_scroll(struct kunit *test)
{
	static const char * const texts[] = {
		"12345678\x20\n", "12345678\t\r\n", "12345678\n\x20\n",
		"12345678\u00a0\u3000\uf020", "12345678 \e[0m                                  ",
	};
	struct stage *st = test->priv;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(texts); i++) {
		set(test, 0, texts[i]);
		KUNIT_EXPECT_EQ_MSG(test, st->bare->screen.marquee.scrolling, 0, "text %u", i);
		KUNIT_EXPECT_STREQ(test, after(test, 2000), "12345678|");
	}

	/* Those at the start do, and those after a longer text still widen its gap. */
	set(test, 0, " 12345678  ");
	KUNIT_EXPECT_STREQ(test, after(test, 1000), "12345678|");
	KUNIT_EXPECT_STREQ(test, after(test, 7 * 400), "8      1|");
}

static void the_pieces_of_a_line_do_not_start_it_again(struct kunit *test)
{
	static const char line[] = TITLE "0:08\n";
	struct stage *st = test->priv;
	struct lcd1602_place *place;

	set(test, 0, TITLE "0:07");
	after(test, 1700);
	place = lcd1602_marquee_place(&st->bare->screen.marquee, 0, st->now);
	set(test, 0, TITLE);
	set(test, 0, "0:08");
	KUNIT_EXPECT_EQ(test, lcd1602_marquee_set(&st->bare->screen, 0, line,
						  strlen(line), place, st->now), 0);
	kfree(place);
	KUNIT_EXPECT_STREQ(test, after(test, 100), "e long s|");
}

static void the_rest_is_a_step_at_least(struct kunit *test)
{
	struct stage *st = test->priv;

	st->pace.pause_ms = 0;
	set(test, 0, LETTERS);
	KUNIT_EXPECT_STREQ(test, after(test, 300), "abcdefgh|");
	KUNIT_EXPECT_STREQ(test, after(test, 100), "bcdefghi|");
}

static void each_row_has_its_own_time(struct kunit *test)
{
	set(test, 0, LETTERS);
	after(test, 900);
	set(test, 1, LETTERS);
	KUNIT_EXPECT_STREQ(test, after(test, 900), "defghijk|abcdefgh");
	KUNIT_EXPECT_STREQ(test, after(test, 100), "defghijk|bcdefghi");
}

static void a_form_feed_each_second(struct kunit *test)
{
	unsigned int i;

	for (i = 0; i < 4; i++) {
		send(test, "\f");
		KUNIT_EXPECT_STREQ(test, after(test, 100), "|");
		set(test, 0, LETTERS);
		after(test, 900);
	}
	KUNIT_EXPECT_STREQ(test, after(test, 0), "ijklmnop|");

	send(test, "\f");
	after(test, 900);
	send(test, "\f");
	after(test, 100);
	set(test, 0, LETTERS);
	KUNIT_EXPECT_STREQ(test, after(test, 900), "abcdefgh|");
}

static void a_short_text_between_starts_it_again(struct kunit *test)
{
	set(test, 0, LETTERS);
	after(test, 2000);
	set(test, 0, "\n");
	set(test, 0, LETTERS);
	KUNIT_EXPECT_STREQ(test, after(test, 0), "abcdefgh|");
}

static const struct change {
	const char *name;
	const char *before, *after;
	bool keeps_place;
} changes[] = {
	{ "a second", TITLE "0:07", TITLE "0:08", true },
	{ "one more digit", TITLE "9:59", TITLE "10:00", true },
	{ "an hour, in front", "09:59:59 " TITLE, "10:00:00 " TITLE, true },
	{ "both ends", "9:59 " TITLE "-10.0°C", "10:00 " TITLE "-9.9°C", true },
	{ "another title", TITLE "3:07", "A different piece 0:00", false },
	{ "the same artist", "The Band - Morning Song", "The Band - Night Train", false },
	{ "much more text", TITLE, TITLE LETTERS, false },
};

KUNIT_ARRAY_PARAM(changes, changes, PARAM_NAME);

static void change(struct kunit *test)
{
	const struct change *c = test->param_value;
	struct stage *st = test->priv;

	set(test, 0, c->before);
	after(test, 1700);
	set(test, 0, c->after);
	after(test, 100);
	KUNIT_EXPECT_EQ(test, st->bare->screen.cell[0], c->after[c->keeps_place ? 3 : 0]);
}

static void a_place_past_the_new_end(struct kunit *test)
{
	set(test, 0, LETTERS);
	KUNIT_EXPECT_STREQ(test, after(test, 1000 + 27 * 400), " abcdefg|");
	set(test, 0, "abcdefghijklmnopqrstuv");
	KUNIT_EXPECT_STREQ(test, after(test, 0), "abcdefgh|");
}

static struct kunit_case marquee_cases[] = {
	KUNIT_CASE(it_rests_at_each_start),
	KUNIT_CASE(blanks_at_the_end_do_not_make_it_scroll),
	KUNIT_CASE(the_pieces_of_a_line_do_not_start_it_again),
	KUNIT_CASE(the_rest_is_a_step_at_least),
	KUNIT_CASE(each_row_has_its_own_time),
	KUNIT_CASE(a_form_feed_each_second),
	KUNIT_CASE(a_short_text_between_starts_it_again),
	KUNIT_CASE_PARAM(change, changes_gen_params),
	KUNIT_CASE(a_place_past_the_new_end),
	{}
};

static struct kunit_suite marquee_suite = {
	.name = "lcd1602-marquee",
	.init = stage_init,
	.exit = stage_exit,
	.test_cases = marquee_cases,
};

kunit_test_suite(marquee_suite);
