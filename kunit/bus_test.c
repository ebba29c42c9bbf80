// SPDX-License-Identifier: GPL-2.0
/* The driver on an I2C bus that misbehaves. */

#include "rig.h"

#define LONG_TEXT	"\fThis fills both rows of a panel."
#define LONG_GLASS	"This fills both|rows of a panel."

static void wrong_reads_leave_it_write_only(struct kunit *test)
{
	static const char * const wirings[] = { "PCF8574", "MCP23008", "Pi Plate" };
	enum sim_reads reads;
	unsigned int i, period;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		for (reads = SIM_READS_ZEROS; reads < SIM_READ_KINDS; reads++) {
			struct rig *rig = rig_on(test, wirings[i]);

			rig->config.reads = reads;
			rig_start(test, rig);
			KUNIT_EXPECT_EQ(test, rig_write(rig, "Hello"), 0);
			KUNIT_EXPECT_STREQ_MSG(test, rig_glass(rig), "Hello|", "kind %d", reads);
			KUNIT_EXPECT_EQ(test, rig->lcd->status.told_unreadable, rig->readable);

			/* It heals, and takes no wrong read for a fault. */
			sim_inject(&rig->sim, SIM_EXPANDER_BROWN_OUT, 0);
			sim_inject(&rig->sim, SIM_BROWN_OUT, 0);
			for (period = 0; period < 20; period++)
				rig_refresh(rig);
			KUNIT_EXPECT_STREQ(test, rig_glass(rig), "Hello|");
			KUNIT_EXPECT_STREQ(test, rig_status(rig), "write-only");
			KUNIT_EXPECT_LE_MSG(test, rig->lcd->panel.recoveries, 1, "kind %d", reads);
			rig_remove_all(test);
		}
	}
}

static void expect_one_time_out(struct kunit *test, struct rig *rig)
{
	u64 start = sim_now();

	KUNIT_EXPECT_EQ(test, rig_write(rig, "\fkept"), -EIO);
	KUNIT_EXPECT_LT(test, sim_now() - start, 1250 * NSEC_PER_MSEC);
}

/* While a script writes and a trigger blinks the light, each second for five minutes. */
static void a_stuck_bus_is_left_alone(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	unsigned int second;
	u64 start;

	rig_start(test, rig);
	sim_inject(&rig->sim, SIM_STUCK_SDA, 0);
	expect_one_time_out(test, rig);
	KUNIT_EXPECT_STREQ(test, rig_status(rig), "absent");

	start = sim_now();
	rig->sim.counts.bus_ns = 0;
	for (second = 0; second < 300; second++) {
		rig_refresh(rig);
		expect_one_time_out(test, rig);
		if (rig_has_light(rig))
			rig_light(rig, second % 2);
	}
	KUNIT_EXPECT_LE(test, rig->sim.counts.bus_ns, div_u64(sim_now() - start, 50));

	/* The worst moment for the cure is just after a try. */
	for (start = rig->sim.counts.bus_ns; rig->sim.counts.bus_ns == start;)
		rig_refresh(rig);
	sim_mend(&rig->sim);
	for (second = 0; second < 59; second++)
		rig_refresh(rig);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "kept|");
	KUNIT_EXPECT_EQ(test, rig->view.lit, rig_has_light(rig));
}

static void a_stuck_bus_behind_a_gpio_driver_is_too(struct kunit *test)
{
	struct rig *rig = rig_on(test, "PCF8574 as GPIO, write-only");
	unsigned int second;
	u64 start;

	rig_start(test, rig);
	sim_inject(&rig->sim, SIM_STUCK_SDA, 0);
	KUNIT_EXPECT_EQ(test, rig_write(rig, "kept"), -EIO);

	start = sim_now();
	rig->sim.counts.bus_ns = 0;
	for (second = 0; second < 300; second++)
		rig_refresh(rig);
	KUNIT_EXPECT_LE(test, rig->sim.counts.bus_ns, div_u64(sim_now() - start, 50));

	sim_mend(&rig->sim);
	for (second = 0; second < 59; second++)
		rig_refresh(rig);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "kept|");
}

static void a_reset_ends_the_holdoff(struct kunit *test)
{
	struct rig *rig = rig_on(test, "PCF8574");

	rig_start(test, rig);
	sim_inject(&rig->sim, SIM_STUCK_SDA, 0);
	expect_one_time_out(test, rig);
	sim_mend(&rig->sim);
	rig->lcd->screens.wants |= LCD1602_WANT_RESET;
	KUNIT_EXPECT_EQ(test, rig_write(rig, ""), 0);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "kept|");
}

/* The system tests count the lines in the log. */
static void refused_messages_do_no_lasting_harm(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	unsigned int i;

	rig_start(test, rig);
	rig->sim.excused = ~0;
	rig->sim.config.refuse_one_in = 10;
	rig->sim.config.refuses_at_random = true;
	for (i = 0; i < 70; i++) {
		rig_write(rig, i % 2 ? "\fodd" : "\feven");
		rig_refresh(rig);
	}
	KUNIT_EXPECT_GT(test, rig->sim.counts.failures, 10);

	rig->sim.config.refuse_one_in = 0;
	rig_refresh(rig);
	rig_refresh(rig);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "odd|");
}

/* The messages that it takes to change every cell. */
static u32 messages_for_a_frame(struct kunit *test, struct rig *rig)
{
	u32 before;

	rig_write(rig, "\fx\033[31b");
	before = rig->sim.counts.transfers;
	KUNIT_EXPECT_EQ(test, rig_write(rig, LONG_TEXT), 0);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), LONG_GLASS);
	return rig->sim.counts.transfers - before;
}

/* The errors come 2, 8 and 30 seconds apart, and no refresh runs. */
static void long_messages_return_after_passing_errors(struct kunit *test)
{
	static const u8 gaps[] = { 2, 8, 30 };
	unsigned int gap, i;

	for (gap = 0; gap < ARRAY_SIZE(gaps); gap++) {
		struct rig *rig = rig_new(test, test->param_value);
		u32 usual;

		rig_start(test, rig);
		usual = messages_for_a_frame(test, rig);
		for (i = 0; i < 4; i++) {
			sim_let_pass((u64)gaps[gap] * NSEC_PER_SEC);
			rig_write(rig, "");
			sim_inject(&rig->sim, SIM_PASSING_EIO, 0);
			messages_for_a_frame(test, rig);
		}
		rig->sim.passing_eio = false;

		sim_let_pass(50ULL * NSEC_PER_SEC);
		sim_start_counting(&rig->sim);
		KUNIT_EXPECT_EQ_MSG(test, messages_for_a_frame(test, rig), usual, "gap %u", gap);
		rig_remove_all(test);
	}
}

static void an_mcp2221_gets_short_messages(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	unsigned int recoveries, i;

	rig->config.adapter = SIM_I2C_MCP2221;
	rig->config.i2c_hz = 100000;
	/* Paced for 400 kHz, those that speak I2C would get no long message. */
	rig->declared_hz = sim_speaks_i2c(&rig->config) ? 100000 : 0;
	rig_power(test, rig);
	/* Nobody knows where the first long message was cut. */
	rig->sim.excused = ~0;
	rig_bind(test, rig);
	KUNIT_ASSERT_NOT_NULL(test, rig->lcd);
	KUNIT_EXPECT_EQ(test, rig_write(rig, LONG_TEXT), 0);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), LONG_GLASS);
	KUNIT_EXPECT_EQ(test, rig->sim.counts.failures, 1);

	sim_start_counting(&rig->sim);
	rig_refresh(rig);
	KUNIT_EXPECT_EQ(test, rig_write(rig, "\fx\033[31b"), 0);
	KUNIT_EXPECT_EQ(test, rig_write(rig, LONG_TEXT), 0);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), LONG_GLASS);
	KUNIT_EXPECT_EQ(test, rig->sim.counts.failures, 0);

	/* For an hour. The trials of a long message are few, and none of them can be seen. */
	recoveries = rig->lcd->panel.recoveries;
	for (i = 0; i < 3600 / 5; i++) {
		sim_let_pass(5ULL * NSEC_PER_SEC);
		rig->sim.excused = 0;
		KUNIT_ASSERT_EQ(test, rig_write(rig, ""), 0);
	}
	KUNIT_EXPECT_GT(test, rig->sim.counts.failures, 0);
	KUNIT_EXPECT_LE(test, rig->sim.counts.failures, 10);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), LONG_GLASS);
	messages_for_a_frame(test, rig);
	KUNIT_EXPECT_EQ(test, rig->lcd->panel.recoveries, recoveries);
}

static struct kunit_case bus_cases[] = {
	KUNIT_CASE(wrong_reads_leave_it_write_only),
	KUNIT_CASE_PARAM(a_stuck_bus_is_left_alone, rig_i2c_wirings_gen_params),
	KUNIT_CASE(a_stuck_bus_behind_a_gpio_driver_is_too),
	KUNIT_CASE(a_reset_ends_the_holdoff),
	KUNIT_CASE_PARAM(refused_messages_do_no_lasting_harm, rig_i2c_wirings_gen_params),
	KUNIT_CASE_PARAM(long_messages_return_after_passing_errors, rig_i2c_wirings_gen_params),
	KUNIT_CASE_PARAM(an_mcp2221_gets_short_messages, rig_i2c_wirings_gen_params),
	{}
};

static struct kunit_suite bus_suite = {
	.name = "lcd1602-bus",
	.suite_init = rig_suite_init,
	.suite_exit = rig_suite_exit,
	.exit = rig_remove_all,
	.test_cases = bus_cases,
};

kunit_test_suite(bus_suite);
