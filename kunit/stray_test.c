// SPDX-License-Identifier: GPL-2.0
/* Chips that differ from the HD44780U, and panels that will not stay repaired. */

#include "rig.h"

static void the_counter_may_run_past_a_line(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	unsigned int i;

	rig_resize(rig, 20, 4);
	rig->config.long_lines = true;
	rig_start(test, rig);
	rig_write(rig, "a\033[19bb\033[19bc\033[19bd\033[19b");
	rig_refresh(rig);
	rig_refresh(rig);
	rig_glass(rig);
	for (i = 0; i < 80; i++)
		KUNIT_ASSERT_EQ(test, rig->view.cell[i / 20][i % 20].code, 'a' + i / 20);
	KUNIT_EXPECT_EQ(test, rig->lcd->panel.recoveries, 0);
}

static void the_counter_may_move_late(struct kunit *test)
{
	struct rig *rig = rig_new(test, RIG_READABLE);
	unsigned int i;

	/* So fast that 8 us are more than its own times suggest. */
	rig->config.hz = 410000;
	rig->config.late_counter = true;
	rig_start(test, rig);
	for (i = 0; i < 200; i++)
		rig_write(rig, i % 2 ? "\fodd" : "\feven");
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "odd|");
	KUNIT_EXPECT_EQ(test, rig->lcd->panel.recoveries, 0);
}

static void strike_after_a_seek(struct sim *sim, void *data)
{
	/* The top half of the next byte that is read. */
	if (!sim->chip[0].in_cgram && sim->chip[0].ac == *(u8 *)data && sim->chip[0].prefetched) {
		sim->watch = NULL;
		sim->flip = 0x10;
	}
}

/* Of the address counter, and of a cell. Without polling, the next read is that one. */
static void one_wrong_read_condemns_nothing(struct kunit *test)
{
	u8 addresses[] = { 0x25, 0x40 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(addresses); i++) {
		struct rig *rig = rig_on(test, "PCF8574 as GPIO, readable");

		rig_start(test, rig);
		rig->sim.watch_data = &addresses[i];
		rig->sim.watch = strike_after_a_seek;
		rig_refresh(rig);
		KUNIT_EXPECT_NULL(test, rig->sim.watch);
		KUNIT_EXPECT_EQ(test, rig->lcd->panel.recoveries, 0);
		rig_remove_all(test);
	}
}

static void endless_repairs_by_the_refresh_back_off(struct kunit *test)
{
	struct rig *rig = rig_new(test, RIG_READABLE);
	unsigned int i;

	rig->config.misreads_ram = true;
	rig_start(test, rig);
	rig_write(rig, "Hello");
	for (i = 0; i < 100; i++)
		rig_refresh(rig);
	KUNIT_EXPECT_GT(test, rig->lcd->panel.recoveries, 3);
	KUNIT_EXPECT_LT(test, rig->lcd->panel.recoveries, 10);
	KUNIT_EXPECT_TRUE(test, rig->lcd->status.told_unsteady);
	KUNIT_EXPECT_STREQ(test, rig->lcd->panel.finding, "DDRAM at 0x00 read 0x08, not 0x48");
	KUNIT_EXPECT_STREQ(test, rig_status(rig), "ok");

	/* Meanwhile it still heals, and is still missed. */
	KUNIT_ASSERT_GT(test, rig->lcd->panel.backoff.skip_checks, 20);
	rig->sim.chip[0].ddram[3] = 'X';
	rig_refresh(rig);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "Hello|");
	sim_inject(&rig->sim, SIM_UNPLUGGED, 0);
	rig_refresh(rig);
	KUNIT_EXPECT_STREQ(test, rig_status(rig), "absent");
}

static void endless_repairs_by_writes_back_off(struct kunit *test)
{
	struct rig *rig = rig_new(test, RIG_READABLE);
	unsigned int i, failures = 0;

	rig->config.misreads_counter = true;
	rig_start(test, rig);
	for (i = 0; i < 500; i++)
		failures += !!rig_write(rig, i % 2 ? "\fodd" : "\feven");
	KUNIT_EXPECT_LE(test, failures, 3);
	KUNIT_EXPECT_LT(test, rig->lcd->panel.recoveries, 10);
	KUNIT_EXPECT_TRUE(test, rig->lcd->status.told_unsteady);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "odd|");
}

static void faults_that_are_apart_do_not_add_up(struct kunit *test)
{
	struct rig *rig = rig_new(test, RIG_READABLE);
	unsigned int i;

	rig_start(test, rig);
	for (i = 0; i < 10; i++) {
		rig->sim.chip[0].ddram[3] = 'X';
		rig_refresh(rig);
		rig_refresh(rig);
	}
	KUNIT_EXPECT_EQ(test, rig->lcd->panel.recoveries, 10);
	KUNIT_EXPECT_FALSE(test, rig->lcd->status.told_unsteady);
}

/* Its own driver believes its cache, and reports no error. */
static void an_expander_may_forget_its_directions(struct kunit *test)
{
	struct rig *rig = rig_on(test, "MCP23008 as GPIO");

	rig_start(test, rig);
	sim_inject(&rig->sim, SIM_BOARD_UNPLUGGED, 0);
	KUNIT_EXPECT_EQ(test, rig_write(rig, "kept"), -EIO);

	/* It answers again, but for now takes no direction. */
	sim_mend(&rig->sim);
	rig->sim.config.stays_input = true;
	rig_refresh(rig);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "|");
	KUNIT_EXPECT_STREQ(test, rig_status(rig), "absent");

	rig->sim.config.stays_input = false;
	rig_refresh(rig);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "kept|");
	KUNIT_EXPECT_STREQ(test, rig_status(rig), "write-only");
}

static struct kunit_case stray_cases[] = {
	KUNIT_CASE_PARAM(the_counter_may_run_past_a_line, rig_wirings_gen_params),
	KUNIT_CASE(the_counter_may_move_late),
	KUNIT_CASE(one_wrong_read_condemns_nothing),
	KUNIT_CASE(endless_repairs_by_the_refresh_back_off),
	KUNIT_CASE(endless_repairs_by_writes_back_off),
	KUNIT_CASE(faults_that_are_apart_do_not_add_up),
	KUNIT_CASE(an_expander_may_forget_its_directions),
	{}
};

static struct kunit_suite stray_suite = {
	.name = "lcd1602-stray",
	.suite_init = rig_suite_init,
	.suite_exit = rig_suite_exit,
	.exit = rig_remove_all,
	.test_cases = stray_cases,
};

kunit_test_suite(stray_suite);
