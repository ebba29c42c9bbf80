// SPDX-License-Identifier: GPL-2.0
/* Screens of their own: which is on the glass, and what it costs to change. */

#include <linux/prandom.h>

#include "compat.h"
#include "rig.h"

#define FRONT		"\e[?1602h"
#define STANDBY		"\e[?1603h"
#define HEART		"000a1f1f0e040000"
#define SUN		"04150e1b0e150400"
#define WRITERS		4

static struct rig *start(struct kunit *test)
{
	struct rig *rig = rig_new(test, RIG_WRITE_ONLY);

	rig_start(test, rig);
	return rig;
}

static void close_writer(struct rig *rig, struct lcd1602_writer *w)
{
	lcd1602_end_writer(rig->lcd, w, true);
	lcd1602_writer_free(w);
}

/**
 * struct model - who is shown, as the manual says it
 * @text: the row of each writer's own screen, and last that of the shared one
 * @level: what each writer has asked for: 'F' for the front, 'S' for standby, or 0
 * @asked: when it did
 * @edited: when the shared screen was last edited
 * @dismissed: when "shared" was last written to the attribute
 */
struct model {
	char text[WRITERS + 1][8];
	char level[WRITERS];
	unsigned int asked[WRITERS];
	unsigned int edited;
	unsigned int dismissed;
};

static unsigned int newest(const struct model *m, char level, unsigned int since)
{
	unsigned int i, found = WRITERS;

	for (i = 0; i < WRITERS; i++) {
		if (m->level[i] == level && m->asked[i] > since) {
			since = m->asked[i];
			found = i;
		}
	}
	return found;
}

static const char *expected_text(const struct model *m)
{
	unsigned int shown = newest(m, 'F', m->dismissed);

	if (shown == WRITERS)
		shown = newest(m, 'S', max(m->dismissed, m->edited));
	return m->text[shown];
}

/* Returns the bytes that writer @i sends as step @now, which the model has then taken. */
static const char *choose(struct model *m, unsigned int i, unsigned int choice, unsigned int now,
			  char *bytes)
{
	static const char * const no_edits[] = { "\e[2;3H", "\e]1602;glyph1=" SUN "\a", "\e[?7h" };
	char *text = m->text[m->level[i] ? i : WRITERS];

	if (choice < 4) {
		if (!m->level[i])
			m->text[i][0] = '\0';
		m->level[i] = choice ? 'S' : 'F';
		m->asked[i] = now;
		return choice ? STANDBY : FRONT;
	}
	if (choice < 8) {
		m->level[i] = 0;
		return choice % 2 ? "\e[?1602l" : "\e[?1603l";
	}
	if (choice < 10)
		return no_edits[now % ARRAY_SIZE(no_edits)];

	if (!m->level[i])
		m->edited = now;
	if (choice == 10) {
		*text = '\0';
		return "\ec";
	}
	sprintf(text, "%u", now);
	sprintf(bytes, choice % 2 ? "\f%s" : "\e]1602;row0=%s\e\\", text);
	return bytes;
}

static void random_writers_agree_with_a_model(struct kunit *test)
{
	struct lcd1602_writer *w = kunit_kcalloc(test, WRITERS, sizeof(*w), GFP_KERNEL);
	unsigned int i, now, changes = 0, choice;
	char bytes[32], before[16] = "|", after[16];
	struct rig *rig = start(test);
	struct rnd_state random;
	struct model m = {};

	KUNIT_ASSERT_NOT_NULL(test, w);
	prandom_seed_state(&random, 1602);
	for (i = 0; i < WRITERS; i++)
		lcd1602_writer_init(&w[i], &rig->lcd->screens, NULL);

	for (now = 1; now <= 3000; now++) {
		u32 pulses = rig->sim.counts.pulses;

		i = prandom_u32_state(&random) % WRITERS;
		choice = prandom_u32_state(&random) % 20;
		if (choice == 19) {
			m.dismissed = now;
			KUNIT_EXPECT_EQ(test, rig_store(rig, "screen", "shared\n"), 0);
		} else if (choice == 18) {
			m.level[i] = 0;
			close_writer(rig, &w[i]);
			lcd1602_writer_init(&w[i], &rig->lcd->screens, NULL);
		} else {
			const char *text = choose(&m, i, choice, now, bytes);

			KUNIT_EXPECT_EQ(test, rig_write_as(rig, &w[i], text), 0);
		}

		sprintf(after, "%s|", expected_text(&m));
		KUNIT_EXPECT_STREQ_MSG(test, rig_glass(rig), (const char *)after, "step %u", now);
		if (strcmp(rig_glass(rig), after))
			break;
		if (strcmp(before, after))
			changes++;
		else
			KUNIT_EXPECT_EQ_MSG(test, rig->sim.counts.pulses, pulses, "step %u", now);
		strscpy(before, after, sizeof(before));
	}
	KUNIT_EXPECT_GT(test, changes, 500);
	for (i = 0; i < WRITERS; i++)
		close_writer(rig, &w[i]);
}

static void a_change_sends_only_the_difference(struct kunit *test)
{
	struct rig *rig = start(test);
	struct lcd1602_writer w;
	u32 writes;

	rig_write(rig, "\e]1602;glyph1=" HEART "\aDoor shut \001\nsecond row");
	lcd1602_writer_init(&w, &rig->lcd->screens, NULL);
	writes = rig->sim.counts.writes;
	rig_write_as(rig, &w, FRONT "\e]1602;glyph1=" HEART "\aDoor OPEN \001\nsecond row");
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "Door OPEN <" HEART ">|second row");
	KUNIT_EXPECT_EQ(test, rig->sim.counts.writes - writes, 5);

	close_writer(rig, &w);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "Door shut <" HEART ">|second row");
	KUNIT_EXPECT_EQ(test, rig->sim.counts.writes - writes, 10);
}

struct glyph_watch {
	struct sim_view view;
	unsigned int wrong;
};

/* Cell 0 is the heart's alone, cell 2 the sun's, and cell 1 has either, but never a mixture. */
static void watch_the_glyphs(struct sim *sim, void *data)
{
	struct glyph_watch *w = data;
	unsigned int col;
	char dots[17] = "";

	sim_look(sim, &w->view);
	for (col = 0; col < 3; col++) {
		bin2hex(dots, w->view.cell[0][col].dots, 8);
		w->wrong += w->view.cell[0][col].custom && (col == 2 || strcmp(dots, HEART)) &&
			    (col == 0 || strcmp(dots, SUN));
	}
}

static void no_glyph_shows_in_the_cells_of_another_screen(struct kunit *test)
{
	struct glyph_watch *watch = kunit_kzalloc(test, sizeof(*watch), GFP_KERNEL);
	struct rig *rig = start(test);
	struct lcd1602_writer w;

	KUNIT_ASSERT_NOT_NULL(test, watch);
	rig_write(rig, "\e]1602;glyph1=" HEART "\a\001\001");
	rig->sim.watch_data = watch;
	rig->sim.watch = watch_the_glyphs;

	lcd1602_writer_init(&w, &rig->lcd->screens, NULL);
	rig_write_as(rig, &w, FRONT "\e]1602;glyph1=" SUN "\a \001\001");
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), " <" SUN "><" SUN ">|");
	close_writer(rig, &w);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "<" HEART "><" HEART ">|");

	rig->sim.watch = NULL;
	KUNIT_EXPECT_EQ(test, watch->wrong, 0);
}

static void a_bad_escape_changes_nothing(struct kunit *test)
{
	static const char * const escapes[] = {
		"\e]1602;row2=x\a", "\e]1602;row=x\a", "\e]1602;row00=x\a", "\e]1602;row0\a",
		"\e]1603;row0=x\a", "\e]1602;ROW0=x\a", "\e]1602;row0=x\030", "\e]1602;row0=x\e[m",
		"\e]1602;glyph8=" SUN "\a", "\e]1602;glyph1=" SUN "00\a", "\e]1602;glyph1=0415\a",
		"\e]1602;glyph1=04150e1b0e15040g\a", "\e]1602;glyph1= " SUN "\a", "\e[1602h",
	};
	struct rig *rig = start(test);
	unsigned int i;

	rig_write(rig, "\e]1602;glyph1=" HEART "\a\e]1602;row0=kept\001\a");
	for (i = 0; i < ARRAY_SIZE(escapes); i++) {
		KUNIT_EXPECT_EQ(test, rig_write(rig, escapes[i]), 0);
		KUNIT_EXPECT_STREQ_MSG(test, rig_glass(rig), "kept<" HEART ">|", "escape %u", i);
	}
	rig_write(rig, "\e]1602;glyph1=\a\e]1602;row1=a=b;c\a");
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "kept|a=b;c");
}

static void an_escape_that_never_ends_is_given_up(struct kunit *test)
{
	char *text = kunit_kzalloc(test, LCD1602_ROW_BYTES + 1, GFP_KERNEL);
	struct rig *rig = start(test);
	struct lcd1602_writer w;

	KUNIT_ASSERT_NOT_NULL(test, text);
	memset(text, 'x', LCD1602_ROW_BYTES);
	lcd1602_writer_init(&w, &rig->lcd->screens, NULL);
	rig_write_as(rig, &w, "\e]1602;row0=");
	rig_write_as(rig, &w, text);
	KUNIT_EXPECT_NOT_NULL(test, w.value);
	rig_write_as(rig, &w, "xx");
	KUNIT_EXPECT_NULL(test, w.value);
	rig_write_as(rig, &w, "\fusable");
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "usable|");
	close_writer(rig, &w);
}

static struct kunit_case screens_cases[] = {
	KUNIT_CASE(random_writers_agree_with_a_model),
	KUNIT_CASE(a_change_sends_only_the_difference),
	KUNIT_CASE(no_glyph_shows_in_the_cells_of_another_screen),
	KUNIT_CASE(a_bad_escape_changes_nothing),
	KUNIT_CASE(an_escape_that_never_ends_is_given_up),
	{}
};

static struct kunit_suite screens_suite = {
	.name = "lcd1602-screens",
	.suite_init = rig_suite_init,
	.suite_exit = rig_suite_exit,
	.exit = rig_remove_all,
	.test_cases = screens_cases,
};

kunit_test_suite(screens_suite);
