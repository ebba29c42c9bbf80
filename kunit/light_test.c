// SPDX-License-Identifier: GPL-2.0
/* Every kind of light, seen on the simulated glass. The system tests have the PWM. */

#include "rig.h"

static const struct kind {
	const char *name, *wiring;
	enum sim_light light;
	u8 full;
	bool colours;
} kinds[] = {
	{ "a GPIO line", "4-bit, R/W grounded", SIM_SWITCHED, 1 },
	{ "three GPIO lines", "4-bit, R/W grounded", SIM_COLOUR_PINS, 1, true },
	{ "a backpack", "PCF8574", SIM_SWITCHED, 1 },
	{ "a Plate", "Pi Plate", SIM_COLOUR_PINS, 1, true },
	{ "a Plate of one colour", "Pi Plate", SIM_RED_ONLY, 1 },
	{ "a Plate's clone", "Pi Plate", SIM_SWITCHED, 1 },
	{ "PCA9633", "AiP31068", SIM_PCA9633, 255, true },
	{ "PCA9632", "AiP31068 at 1 MHz", SIM_PCA9632, 255, true },
	{ "Waveshare's SN3193", "AiP31068", SIM_SN3193_WAVESHARE, 255 },
	{ "DFRobot's SN3193", "AiP31068", SIM_SN3193_DFROBOT, 255 },
	{ "SGM31323", "AiP31068 at 1 MHz", SIM_SGM31323, 255, true },
	{ "the chip at 2d", "AiP31068", SIM_CHIP_AT_2D, 255, true },
};

static RIG_GENERATOR(kinds_gen_params)
{
	const struct kind *next = prev ? (const struct kind *)prev + 1 : kinds;

	if (next == kinds + ARRAY_SIZE(kinds))
		return NULL;
	strscpy(desc, next->name, KUNIT_PARAM_DESC_SIZE);
	return next;
}

static struct rig *power(struct kunit *test, const struct kind *kind)
{
	struct rig *rig = rig_on(test, kind->wiring);

	rig->config.light = kind->light;
	rig_power(test, rig);
	return rig;
}

static void bind(struct kunit *test, struct rig *rig)
{
	rig_bind(test, rig);
	KUNIT_ASSERT_NOT_NULL(test, rig->lcd);
}

static void set(struct rig *rig, enum lcd1602_channel channel, u8 brightness)
{
	led_set_brightness_sync(rig->lcd->backlight.led[channel], brightness);
}

/* An SGM31323 has only 192 steps. Dark and full are exact on all. */
static void expect_levels(struct kunit *test, struct rig *rig, int red, int green, int blue)
{
	const int wanted[] = { red, green, blue };
	unsigned int i;

	rig_glass(rig);
	for (i = 0; i < SIM_COLOURS; i++)
		KUNIT_EXPECT_LE_MSG(test, abs(rig->view.level[i] - wanted[i]),
				    wanted[i] % 255 && rig->config.light == SIM_SGM31323,
				    "colour %u is at %u, not %d", i, rig->view.level[i], wanted[i]);
}

/* Set something other than full white, and return the levels that it gives. */
static void set_a_tint(struct rig *rig, const struct kind *kind, int *level)
{
	int white = kind->full == 1 ? 255 : 102;

	set(rig, LCD1602_WHITE, white);
	level[0] = white;
	level[1] = white;
	level[2] = white;
	if (!kind->colours)
		return;
	set(rig, LCD1602_GREEN, 100);
	set(rig, LCD1602_BLUE, 0);
	level[1] = kind->full == 1 ? 255 : 40;
	level[2] = 0;
}

static void it_starts_at_full_and_dims(struct kunit *test)
{
	const struct kind *kind = test->param_value;
	struct rig *rig = power(test, kind);
	int level[SIM_COLOURS];

	sim_leave_in_state(&rig->sim, 0);
	/* What another program has left may already be too much. */
	rig->sim.excused |= BIT(SIM_OVERCURRENT);
	bind(test, rig);
	sim_start_counting(&rig->sim);
	expect_levels(test, rig, 255, 255, 255);
	KUNIT_EXPECT_EQ(test, rig->lcd->backlight.led[LCD1602_WHITE]->max_brightness, kind->full);
	KUNIT_EXPECT_FALSE(test, rig->lcd->backlight.told_failure);

	set_a_tint(rig, kind, level);
	expect_levels(test, rig, level[0], level[1], level[2]);
	if (kind->colours) {
		set(rig, LCD1602_RED, 0);
		expect_levels(test, rig, 0, level[1], 0);
	}
	set(rig, LCD1602_WHITE, 0);
	expect_levels(test, rig, 0, 0, 0);
}

static void it_comes_back_after_a_loss_of_power(struct kunit *test)
{
	const struct kind *kind = test->param_value;
	struct rig *rig = power(test, kind);
	int level[SIM_COLOURS];

	bind(test, rig);
	set_a_tint(rig, kind, level);
	sim_start_counting(&rig->sim);
	rig_refresh(rig);
	KUNIT_EXPECT_EQ(test, rig->sim.counts.light_changes, 0);

	sim_inject(&rig->sim, SIM_BROWN_OUT, 0);
	if (sim_has_expander(&rig->config))
		sim_inject(&rig->sim, SIM_EXPANDER_BROWN_OUT, 0);
	rig_refresh(rig);
	expect_levels(test, rig, level[0], level[1], level[2]);
}

static void switch_light(struct lcd1602_backlight *bl, unsigned int want)
{
	lcd1602_backlight_switch(bl, want);
	lcd1602_backlight_serve(bl, want);
}

static void escapes_and_the_bell_reach_it(struct kunit *test)
{
	const struct kind *kind = test->param_value;
	struct rig *rig = power(test, kind);
	struct lcd1602_backlight *bl;
	int level[SIM_COLOURS];

	bind(test, rig);
	bl = &rig->lcd->backlight;
	switch_light(bl, LCD1602_WANT_DARK);
	expect_levels(test, rig, 0, 0, 0);
	switch_light(bl, LCD1602_WANT_LIGHT);
	expect_levels(test, rig, 255, 255, 255);

	set_a_tint(rig, kind, level);
	switch_light(bl, LCD1602_WANT_LIGHT);
	expect_levels(test, rig, level[0], level[1], level[2]);

	/* A real timer ends the flash, so look only if it could still be stopped. */
	lcd1602_backlight_serve(bl, LCD1602_WANT_BELL);
	if (cancel_delayed_work(&bl->flash_end))
		expect_levels(test, rig, 0, 0, 0);
	schedule_delayed_work(&bl->flash_end, 0);
	flush_delayed_work(&bl->flash_end);
	expect_levels(test, rig, level[0], level[1], level[2]);
}

static void suspend_and_unbind_reach_it(struct kunit *test)
{
	const struct kind *kind = test->param_value;
	int level[SIM_COLOURS];
	unsigned int retain;

	if (!lcd1602_pm_ops.suspend)
		kunit_skip(test, "this kernel cannot suspend");

	for (retain = 0; retain < 2; retain++) {
		struct rig *rig = power(test, kind);

		rig->retain = retain;
		bind(test, rig);
		set_a_tint(rig, kind, level);
		KUNIT_ASSERT_EQ(test, lcd1602_pm_ops.suspend(rig->dev), 0);
		expect_levels(test, rig, 0, 0, 0);
		sim_inject(&rig->sim, SIM_BROWN_OUT, 0);
		KUNIT_ASSERT_EQ(test, lcd1602_pm_ops.resume(rig->dev), 0);
		expect_levels(test, rig, level[0], level[1], level[2]);

		device_release_driver(rig->dev);
		expect_levels(test, rig, retain * level[0], retain * level[1], retain * level[2]);
		rig_remove_all(test);
	}
}

/* The light is set before a frame or a refresh has noticed that the board has gone. */
static void it_is_not_blamed_for_an_unplugged_board(struct kunit *test)
{
	const struct kind *kind = test->param_value;
	struct rig *rig = power(test, kind);
	int level[SIM_COLOURS];

	bind(test, rig);
	sim_inject(&rig->sim, SIM_BOARD_UNPLUGGED, 0);
	set_a_tint(rig, kind, level);
	rig_refresh(rig);
	sim_mend(&rig->sim);
	rig_refresh(rig);
	expect_levels(test, rig, level[0], level[1], level[2]);
	KUNIT_EXPECT_FALSE(test, rig->lcd->backlight.told_failure);
}

static void a_chip_that_fails_never_costs_the_text(struct kunit *test)
{
	struct rig *rig = rig_on(test, "Waveshare RGB");

	rig_power(test, rig);
	sim_inject(&rig->sim, SIM_DEAF_LIGHT, 0);
	bind(test, rig);
	set(rig, LCD1602_RED, 7);
	rig_refresh(rig);
	KUNIT_EXPECT_EQ(test, rig_write(rig, "text"), 0);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "text|");
	KUNIT_EXPECT_EQ(test, rig->lcd->panel.recoveries, 0);
	KUNIT_EXPECT_TRUE(test, rig->lcd->backlight.told_failure);

	sim_mend(&rig->sim);
	rig_refresh(rig);
	expect_levels(test, rig, 7, 255, 255);
}

/* It is out of reach at probe, with the registers that another program has left. */
static void a_chip_that_comes_late_still_gets_its_reset(struct kunit *test)
{
	struct rig *rig = rig_on(test, "Grove v5 at 400 kHz");

	rig_power(test, rig);
	sim_leave_in_state(&rig->sim, 0);
	sim_inject(&rig->sim, SIM_DEAF_LIGHT, 0);
	bind(test, rig);
	sim_mend(&rig->sim);
	sim_start_counting(&rig->sim);
	rig_refresh(rig);
	expect_levels(test, rig, 255, 255, 255);
}

static void a_chip_that_has_a_device_is_left_alone(struct kunit *test)
{
	struct rig *rig = rig_on(test, "Waveshare RGB");
	struct i2c_client *other;

	rig_power(test, rig);
	other = i2c_new_dummy_device(&rig->sim.i2c, 0x60);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, other);
	bind(test, rig);
	rig_refresh(rig);
	KUNIT_EXPECT_NULL(test, rig->lcd->backlight.led[LCD1602_WHITE]);
	KUNIT_EXPECT_EQ(test, rig->sim.counts.light_messages, 0);
	i2c_unregister_device(other);
}

static struct led_classdev *find_led(struct rig *rig, const char *name)
{
	struct device *dev = device_find_child_by_name(rig->dev, name);

	put_device(dev);
	return dev ? dev_get_drvdata(dev) : NULL;
}

static void the_leds_have_their_released_names(struct kunit *test)
{
	struct rig *plain = rig_on(test, "Waveshare RGB"), *rgb = rig_on(test, "Waveshare RGB");
	struct rig *white = rig_on(test, "AiP31068");
	struct led_classdev *alias;

	rig_start(test, plain);
	KUNIT_EXPECT_NOT_NULL(test, find_led(plain, "lcd1602::backlight"));
	KUNIT_EXPECT_NOT_NULL(test, find_led(plain, "red:lcd1602"));

	rgb->label = "front door";
	rig_start(test, rgb);
	KUNIT_EXPECT_NOT_NULL(test, find_led(rgb, "lcd1602-front_door::backlight"));
	KUNIT_EXPECT_NOT_NULL(test, find_led(rgb, "blue:front door"));

	white->label = "back";
	white->config.light = SIM_SN3193_WAVESHARE;
	rig_start(test, white);
	alias = find_led(white, "back");
	KUNIT_ASSERT_NOT_NULL(test, alias);
	led_set_brightness_sync(alias, 30);
	expect_levels(test, white, 30, 30, 30);
	KUNIT_EXPECT_EQ(test, find_led(white, "lcd1602-back::backlight")->brightness, 30);
	set(white, LCD1602_WHITE, 60);
	KUNIT_EXPECT_EQ(test, alias->brightness_get(alias), 60);
}

static struct kunit_case light_cases[] = {
	KUNIT_CASE_PARAM(it_starts_at_full_and_dims, kinds_gen_params),
	KUNIT_CASE_PARAM(it_comes_back_after_a_loss_of_power, kinds_gen_params),
	KUNIT_CASE_PARAM(escapes_and_the_bell_reach_it, kinds_gen_params),
	KUNIT_CASE_PARAM(suspend_and_unbind_reach_it, kinds_gen_params),
	KUNIT_CASE_PARAM(it_is_not_blamed_for_an_unplugged_board, kinds_gen_params),
	KUNIT_CASE(a_chip_that_fails_never_costs_the_text),
	KUNIT_CASE(a_chip_that_comes_late_still_gets_its_reset),
	KUNIT_CASE(a_chip_that_has_a_device_is_left_alone),
	KUNIT_CASE(the_leds_have_their_released_names),
	{}
};

static struct kunit_suite light_suite = {
	.name = "lcd1602-light",
	.suite_init = rig_suite_init,
	.suite_exit = rig_suite_exit,
	.exit = rig_remove_all,
	.test_cases = light_cases,
};

kunit_test_suite(light_suite);
