// SPDX-License-Identifier: GPL-2.0
/* The driver against the simulated module: what ends up on the glass. */

#include "rig.h"

static const struct size {
	u8 cols, rows;
	bool split;
} sizes[] = {
	{ 8, 1 }, { 8, 2 }, { 16, 1, true }, { 16, 1 }, { 16, 2 }, { 16, 4 },
	{ 20, 2 }, { 20, 4 }, { 24, 2 }, { 40, 2 }, { 40, 4 },
};

/* Fill every cell, scroll once, and visit the corners with the cursor. */
static void check_size(struct kunit *test, struct rig *rig, const struct size *size)
{
	unsigned int i, cells = size->cols * size->rows;
	char text[200 + 1] = "";

	for (i = 0; i < cells + size->cols; i++)
		text[i] = '0' + i % 43;
	KUNIT_EXPECT_EQ(test, rig_write(rig, text), 0);
	KUNIT_EXPECT_EQ(test, rig_write(rig, "\033[?25h"), 0);
	rig_refresh(rig);

	rig_glass(rig);
	for (i = 0; i < cells; i++) {
		const struct sim_cell *cell = &rig->view.cell[i / size->cols][i % size->cols];

		KUNIT_ASSERT_EQ_MSG(test, cell->code, text[size->cols + i], "%ux%u, cell %u",
				    size->cols, size->rows, i);
		KUNIT_ASSERT_EQ(test, cell->underline, i == cells - 1);
	}

	rig_glyph(rig, 2, bare_heart);
	rig_write(rig, "\f\002\033[9;99H\002\033[H");
	rig_glass(rig);
	KUNIT_EXPECT_EQ(test, rig->view.cell[0][0].dots[1], 0x0a);
	KUNIT_EXPECT_TRUE(test, rig->view.cell[0][0].underline);
	KUNIT_EXPECT_EQ(test, rig->view.cell[size->rows - 1][size->cols - 1].dots[1], 0x0a);
	KUNIT_EXPECT_EQ(test, rig->view.cell[size->rows - 1][1].code, ' ');
	KUNIT_EXPECT_NULL(test, strstr(rig->text + 1, "<_>"));
	KUNIT_EXPECT_EQ(test, rig->lcd->panel.recoveries, 0);
}

static void every_size(struct kunit *test)
{
	const struct wiring *wiring = test->param_value;
	const struct size *size;

	for (size = sizes; size < sizes + ARRAY_SIZE(sizes); size++) {
		struct rig *rig = rig_new(test, wiring);

		if (!rig_resize(rig, size->cols, size->rows) ||
		    (size->split && wiring->sim.board == SIM_US2066))
			continue;
		rig->config.long_lines = true;
		rig->config.split = size->split;
		rig->config.lazy_clear = true;
		rig_start(test, rig);
		check_size(test, rig, size);
		rig_remove_all(test);
	}
}

static void the_tall_font(struct kunit *test)
{
	static const u8 ramp[] = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 };
	struct rig *rig = rig_new(test, test->param_value);

	rig_resize(rig, 16, 1);
	rig->config.tall = true;
	rig_power(test, rig);
	rig_bind(test, rig);
	if (!rig_can_be_tall(&rig->config)) {
		KUNIT_EXPECT_NULL(test, rig->lcd);
		return;
	}
	KUNIT_ASSERT_NOT_NULL(test, rig->lcd);
	rig_glyph(rig, 3, ramp);
	rig_glyph(rig, 1, bare_heart);
	rig_write(rig, "\003\001\002g");
	rig_refresh(rig);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig),
			   "<0102030405060708090a0b><000a1f1f0e040000000000> g");
	KUNIT_EXPECT_EQ(test, rig->lcd->panel.recoveries, 0);
}

static void only_the_difference_is_sent(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	u32 writes;

	rig_start(test, rig);
	rig_write(rig, "\fTime 12:00:00\nDate 20 Dec");
	writes = rig->sim.counts.writes;
	rig_write(rig, "\fTime 12:00:00\nDate 20 Dec");
	KUNIT_EXPECT_EQ(test, rig->sim.counts.writes - writes, 0);
	rig_write(rig, "\fTime 12:00:01\nDate 20 Dec");
	KUNIT_EXPECT_EQ(test, rig->sim.counts.writes - writes, 2);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "Time 12:00:01|Date 20 Dec");
}

struct flash_watch {
	struct sim_view before, now, after;
	unsigned int wrong;
};

static bool same_shape(const struct sim_cell *a, const struct sim_cell *b)
{
	return a->custom ? b->custom && !memcmp(a->dots, b->dots, sizeof(a->dots)) :
			   a->code == b->code;
}

static void watch_for_flashes(struct sim *sim, void *data)
{
	struct flash_watch *w = data;
	unsigned int col;

	sim_look(sim, &w->now);
	for (col = 0; col < 16; col++) {
		const struct sim_cell *cell = &w->now.cell[0][col];

		w->wrong += cell->code != ' ' && !same_shape(cell, &w->before.cell[0][col]) &&
			    !same_shape(cell, &w->after.cell[0][col]);
	}
}

/* After every byte, each cell shows its old shape, its new one, or nothing. */
static void reloading_a_slot_never_flashes(struct kunit *test)
{
	static const char * const lines[] = {
		"\fàáâãèéêë", "\fìíîïòóôõ",
		"\fõôóòÀÁÂÃ", "\fx à õ Ã",
		"\fàáâãèéêë", "\fáâãèéêëì",
	};
	struct flash_watch *w = kunit_kzalloc(test, sizeof(*w), GFP_KERNEL);
	struct rig *rig = rig_new(test, RIG_READABLE), *ahead = rig_new(test, RIG_READABLE);
	unsigned int i;

	KUNIT_ASSERT_NOT_NULL(test, w);
	rig_start(test, rig);
	rig_start(test, ahead);
	rig->sim.watch_data = w;

	for (i = 0; i < ARRAY_SIZE(lines); i++) {
		rig_write(ahead, lines[i]);
		sim_look(&ahead->sim, &w->after);
		sim_look(&rig->sim, &w->before);
		KUNIT_ASSERT_TRUE(test, w->after.cell[0][2].custom);

		rig->sim.watch = watch_for_flashes;
		rig_write(rig, lines[i]);
		rig->sim.watch = NULL;
		KUNIT_EXPECT_EQ_MSG(test, w->wrong, 0, "line %u", i);
		KUNIT_EXPECT_STREQ(test, rig_glass(rig), rig_glass(ahead));
	}
}

static void probe_waits_for_the_gpio_chip(struct kunit *test)
{
	struct rig *rig = rig_new(test, RIG_READABLE);

	rig_bind(test, rig);
	KUNIT_ASSERT_NULL(test, rig->lcd);
	rig_power(test, rig);

	/* Any driver that binds sets off the deferred probes. */
	rig_start(test, rig_new(test, RIG_WRITE_ONLY));
	wait_for_device_probe();
	rig->lcd = platform_get_drvdata(rig->pdev);
	KUNIT_ASSERT_NOT_NULL(test, rig->lcd);
	rig_write(rig, "late");
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "late|");
}

static void the_light_is_on_while_bound(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);

	rig_start(test, rig);
	rig_write(rig, "text");
	rig_glass(rig);
	KUNIT_EXPECT_EQ(test, rig->view.lit, rig_has_light(rig));

	device_release_driver(rig->dev);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "|");
	KUNIT_EXPECT_FALSE(test, rig->view.lit);
}

static void retain_keeps_the_text_and_the_light(struct kunit *test)
{
	unsigned int on;

	for (on = 0; on < 2; on++) {
		struct rig *rig = rig_new(test, test->param_value);

		rig->retain = true;
		rig_start(test, rig);
		rig_write(rig, "text");
		/* The LED core passes this on only later. */
		if (rig_has_light(rig))
			led_set_brightness(rig->lcd->backlight.led[LCD1602_WHITE], on * LED_FULL);

		device_release_driver(rig->dev);
		KUNIT_EXPECT_STREQ(test, rig_glass(rig), "text|");
		KUNIT_EXPECT_EQ(test, rig->view.lit, on && rig_has_light(rig));
		rig_remove_all(test);
	}
}

static void a_flash_does_not_outlast_a_suspend(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	u32 transfers;

	rig_start(test, rig);
	lcd1602_backlight_serve(&rig->lcd->backlight, LCD1602_WANT_GLOW);
	KUNIT_ASSERT_EQ(test, rig_write(rig, "text"), 0);
	if (!lcd1602_pm_ops.suspend)
		kunit_skip(test, "this kernel cannot suspend");
	KUNIT_ASSERT_EQ(test, lcd1602_pm_ops.suspend(rig->dev), 0);

	/* Nor may a trigger reach a bus that is asleep. */
	transfers = rig->sim.counts.transfers;
	if (rig_has_light(rig))
		rig_light(rig, true);
	rig_glass(rig);
	KUNIT_EXPECT_FALSE(test, rig->view.lit);
	KUNIT_EXPECT_EQ(test, rig->sim.counts.transfers, transfers);

	KUNIT_ASSERT_EQ(test, lcd1602_pm_ops.resume(rig->dev), 0);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "text|");
	KUNIT_EXPECT_EQ(test, rig->view.lit, rig_has_light(rig));
}

static struct kunit_case display_cases[] = {
	KUNIT_CASE_PARAM(every_size, rig_wirings_gen_params),
	KUNIT_CASE_PARAM(the_tall_font, rig_wirings_gen_params),
	KUNIT_CASE_PARAM(only_the_difference_is_sent, rig_wirings_gen_params),
	KUNIT_CASE(reloading_a_slot_never_flashes),
	KUNIT_CASE(probe_waits_for_the_gpio_chip),
	KUNIT_CASE_PARAM(the_light_is_on_while_bound, rig_wirings_gen_params),
	KUNIT_CASE_PARAM(retain_keeps_the_text_and_the_light, rig_wirings_gen_params),
	KUNIT_CASE_PARAM(a_flash_does_not_outlast_a_suspend, rig_wirings_gen_params),
	{}
};

static struct kunit_suite display_suite = {
	.name = "lcd1602-display",
	.suite_init = rig_suite_init,
	.suite_exit = rig_suite_exit,
	.exit = rig_remove_all,
	.test_cases = display_cases,
};

kunit_test_suite(display_suite);
