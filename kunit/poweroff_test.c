// SPDX-License-Identifier: GPL-2.0
/* The message for a power-off. The system tests power real guests off. */

#include "interface/interface.h"
#include "rig.h"

static ssize_t store(struct rig *rig, loff_t pos, const char *text)
{
	const struct bin_attribute *attr = lcd1602_poweroff_group.bin_attrs[0];

	return attr->write(NULL, &rig->lcd->misc.this_device->kobj, (void *)attr, (char *)text, pos,
			   strlen(text));
}

/* Whatever state the last program has left, and in two writes as from a shell. */
static void it_is_left_on_a_clear_lit_screen(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);

	rig_start(test, rig);
	KUNIT_EXPECT_EQ(test, store(rig, 0, "Safe to\n"), 8);
	KUNIT_EXPECT_EQ(test, store(rig, 8, "\033[3Cunplug\n"), 11);
	rig_write(rig, "a long line of old text\033[?25h\033(0");
	rig_store(rig, "display", "0");
	if (rig_has_light(rig))
		rig_light(rig, false);

	lcd1602_stop(rig->lcd, true);
	device_release_driver(rig->dev);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "Safe to|   unplug");
	KUNIT_EXPECT_EQ(test, rig->view.lit, rig_has_light(rig));
}

static void only_a_power_off_with_a_message_shows_one(struct kunit *test)
{
	unsigned int emptied;

	for (emptied = 0; emptied < 2; emptied++) {
		struct rig *rig = rig_new(test, RIG_WRITE_ONLY);

		rig_start(test, rig);
		store(rig, 0, "Bye");
		if (emptied)
			store(rig, 0, "\r\n");
		lcd1602_stop(rig->lcd, emptied);
		KUNIT_EXPECT_STREQ(test, rig_glass(rig), "|");
		KUNIT_EXPECT_FALSE(test, rig->view.lit);
	}
}

static void it_has_at_most_256_bytes(struct kunit *test)
{
	struct rig *rig = rig_new(test, RIG_WRITE_ONLY);
	char text[260] = "";

	rig_start(test, rig);
	memset(text, 'x', 256);
	text[256] = '\n';
	KUNIT_EXPECT_EQ(test, store(rig, 0, text), 257);
	KUNIT_EXPECT_EQ(test, store(rig, 257, "y"), -EINVAL);
	text[256] = 'y';
	KUNIT_EXPECT_EQ(test, store(rig, 0, text), -EINVAL);
	lcd1602_stop(rig->lcd, true);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "xxxxxxxxxxxxxxxx|xxxxxxxxxxxxxxxx");
}

static void a_stuck_bus_costs_one_time_out(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	u64 start;

	rig_start(test, rig);
	store(rig, 0, "Bye");
	sim_inject(&rig->sim, SIM_STUCK_SDA, 0);
	start = sim_now();
	lcd1602_stop(rig->lcd, true);
	KUNIT_EXPECT_LT(test, sim_now() - start, 1100 * NSEC_PER_MSEC);
}

static struct kunit_case poweroff_cases[] = {
	KUNIT_CASE_PARAM(it_is_left_on_a_clear_lit_screen, rig_wirings_gen_params),
	KUNIT_CASE(only_a_power_off_with_a_message_shows_one),
	KUNIT_CASE(it_has_at_most_256_bytes),
	KUNIT_CASE_PARAM(a_stuck_bus_costs_one_time_out, rig_i2c_wirings_gen_params),
	{}
};

static struct kunit_suite poweroff_suite = {
	.name = "lcd1602-poweroff",
	.suite_init = rig_suite_init,
	.suite_exit = rig_suite_exit,
	.exit = rig_remove_all,
	.test_cases = poweroff_cases,
};

kunit_test_suite(poweroff_suite);
