// SPDX-License-Identifier: GPL-2.0
/*
 * The driver against the simulated module, where the timing matters. Taking
 * any wait out of the driver must fail this suite: tests/checks/waits.sh.
 */

#include "rig.h"
#include "vclock.h"

#define HEART	"<000a1f1f0e040000>"

static const char * const chip_names[SIM_MODELS] = {
	[SIM_ST7066U] = "sitronix,st7066u",
	[SIM_KS0066U] = "samsung,ks0066",
	[SIM_SPLC780D] = "sunplus,splc780d",
};

static bool has_any_clone(const struct sim_config *config)
{
	return !sim_speaks_i2c(config) && !rig_is_oled(config);
}

/* Unless the wiring has a controller of its own. */
static void use_clone(struct rig *rig, enum sim_model model, bool named)
{
	if (!has_any_clone(&rig->config))
		return;
	rig->config.model = model;
	rig->compatible = named ? chip_names[model] : NULL;
}

/* Every kind of operation, each followed at once by another. */
static void exercise(struct kunit *test, struct rig *rig)
{
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "|");
	KUNIT_EXPECT_EQ(test, rig_write(rig, "Hello\n\001\033[?25h"), 0);
	KUNIT_EXPECT_EQ(test, rig_glyph(rig, 1, bare_heart), 0);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "Hello|" HEART "<_>");

	while (rig_refresh_turn(rig))
		;
	KUNIT_EXPECT_EQ(test, rig_write(rig, "!\033[?25l"), 0);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "Hello|" HEART "!");
	KUNIT_EXPECT_EQ(test, rig->lcd->panel.recoveries, 0);
	rig_remove_all(test);
}

/* The slowest oscillator that the manual promises for a named controller. */
static u32 slowest_hz(const struct wiring *wiring)
{
	if (wiring->sim.board == SIM_ST7032)
		return 350000;
	return wiring->readable && !wiring->own_transport ? 125000 : 190000;
}

/* The same where the node names none. On a backpack, 100 us need only be over when E falls. */
static void make_slowest(struct rig *rig, const struct wiring *wiring, u32 parallel_hz)
{
	rig->config.hz = sim_speaks_i2c(&rig->config) ? slowest_hz(wiring) : parallel_hz;
	rig->config.early_rise = rig->own_transport && !sim_speaks_i2c(&rig->config);
}

static void every_controller_and_oscillator(struct kunit *test)
{
	const struct wiring *wiring = test->param_value;
	const u32 rates[] = { slowest_hz(wiring), 270000, 410000 };
	unsigned int model, i;

	for (model = 0; model < (has_any_clone(&wiring->sim) ? SIM_MODELS : 1); model++) {
		for (i = 0; i < ARRAY_SIZE(rates); i++) {
			struct rig *rig = rig_new(test, wiring);

			use_clone(rig, model, true);
			rig->config.hz = max(rates[i], rates[0]);
			rig_start(test, rig);
			exercise(test, rig);
		}
	}
}

/* 100 us and 4 ms: the slowest that any datasheet allows. */
static void an_unnamed_controller_may_be_the_slowest(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);

	use_clone(rig, SIM_SPLC780D, false);
	make_slowest(rig, test->param_value, 102700);
	rig_start(test, rig);
	exercise(test, rig);
}

static void clock_frequency_scales_the_waits(struct kunit *test)
{
	static const u32 rates[] = { 40000, 350000 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(rates); i++) {
		struct rig *rig = rig_new(test, test->param_value);

		use_clone(rig, SIM_KS0066U, false);
		rig->config.hz = rates[i];
		rig->clock_frequency = rates[i];
		rig_start(test, rig);
		exercise(test, rig);
	}
}

/* As on a Pi Zero, whose clock counts microseconds. */
static void a_coarse_clock_cuts_no_wait_short(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	unsigned int i;

	vclock_tick = 1000;
	rig->config.hz = max(190000U, slowest_hz(test->param_value));
	use_clone(rig, SIM_KS0066U, true);
	rig_start(test, rig);

	for (i = 0; i < 50; i++) {
		sim_let_pass(NSEC_PER_MSEC + i * 97);
		KUNIT_EXPECT_EQ(test, rig_write(rig, i % 2 ? "\f" : "x"), 0);
	}
	exercise(test, rig);
}

static void every_starting_state(struct kunit *test)
{
	unsigned int state, states = 1;

	for (state = 0; state < states; state++) {
		struct rig *rig = rig_new(test, test->param_value);

		make_slowest(rig, test->param_value, 125000);
		rig->config.lazy_clear = state % 2;
		rig_power(test, rig);
		states = sim_start_states(&rig->sim);
		sim_leave_in_state(&rig->sim, state);
		rig_bind(test, rig);
		KUNIT_ASSERT_NOT_NULL(test, rig->lcd);
		exercise(test, rig);
	}
}

/* Without the Clear of a first start to hide behind. */
static void a_resync_from_every_state(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	unsigned int state;

	rig_start(test, rig);
	rig_glyph(rig, 0, bare_heart);
	rig_write(rig, "one\ntwo\xef\x80\x80");

	for (state = 0; state < sim_start_states(&rig->sim); state++) {
		sim_leave_in_state(&rig->sim, state);
		rig->lcd->panel.transport->ops->idle(rig->lcd->panel.transport);
		/* An ST7032 that has lost its supply needs the time to bring it up again. */
		lcd1602_panel_restart(&rig->lcd->panel, rig->config.board == SIM_ST7032 ?
				      LCD1602_POWER_UP : LCD1602_RESYNC);
		KUNIT_EXPECT_EQ(test, rig_write(rig, ""), 0);
		KUNIT_EXPECT_STREQ_MSG(test, rig_glass(rig), "one|two" HEART, "state %u", state);
	}
	/* A US2066 is cleared at every start. */
	KUNIT_EXPECT_EQ(test, rig->sim.counts.clears,
			rig->config.board == SIM_US2066 ? 1 + state : 1);
	KUNIT_EXPECT_EQ(test, rig->lcd->panel.recoveries, 0);
}

static void lines_left_in_the_middle_of_a_read(struct kunit *test)
{
	struct rig *rig = rig_new(test, RIG_READABLE);
	u32 lines = BIT(SIM_RS) | BIT(SIM_RW) | BIT(SIM_E1);

	rig_power(test, rig);
	rig->sim.excused = ~0;
	sim_drive_pins(&rig->sim, lines, lines);
	sim_let_pass(NSEC_PER_MSEC);
	sim_start_counting(&rig->sim);

	rig_bind(test, rig);
	KUNIT_ASSERT_NOT_NULL(test, rig->lcd);
	exercise(test, rig);
}

static void the_oscillator_may_drift(struct kunit *test)
{
	struct rig *rig = rig_new(test, RIG_READABLE);
	unsigned int i;

	rig->config.model = SIM_KS0066U;
	rig_start(test, rig);
	for (i = 0; i < 200; i++) {
		rig->sim.config.hz = i / 50 % 2 ? 125000 : 410000;
		rig_write(rig, i % 2 ? "\f0123456789" : "\fabcdefghij");
	}
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "0123456789|");
	KUNIT_EXPECT_EQ(test, rig->lcd->panel.recoveries, 0);
}

/* A fast bus polls for each byte, a slow one never, and a write-only cannot. */
static void polling_follows_the_wiring(struct kunit *test)
{
	const struct wiring *wiring = test->param_value;
	struct rig *rig = rig_new(test, wiring);
	struct sim_counts before, *after = &rig->sim.counts;

	rig_start(test, rig);
	before = *after;
	rig_write(rig, "0123456789");

	if (wiring->readable && wiring->sim.board == SIM_DIRECT)
		KUNIT_EXPECT_GE(test, after->polls - before.polls, 10);
	else
		KUNIT_EXPECT_EQ(test, after->polls, wiring->readable ? before.polls : 0);
}

static struct kunit_case timing_cases[] = {
	KUNIT_CASE_PARAM(an_unnamed_controller_may_be_the_slowest, rig_wirings_gen_params),
	KUNIT_CASE_PARAM(every_controller_and_oscillator, rig_wirings_gen_params),
	KUNIT_CASE_PARAM(clock_frequency_scales_the_waits, rig_wirings_gen_params),
	KUNIT_CASE_PARAM(a_coarse_clock_cuts_no_wait_short, rig_wirings_gen_params),
	KUNIT_CASE_PARAM(every_starting_state, rig_wirings_gen_params),
	KUNIT_CASE_PARAM(a_resync_from_every_state, rig_wirings_gen_params),
	KUNIT_CASE(lines_left_in_the_middle_of_a_read),
	KUNIT_CASE(the_oscillator_may_drift),
	KUNIT_CASE_PARAM(polling_follows_the_wiring, rig_wirings_gen_params),
	{}
};

static struct kunit_suite timing_suite = {
	.name = "lcd1602-timing",
	.suite_init = rig_suite_init,
	.suite_exit = rig_suite_exit,
	.exit = rig_remove_all,
	.test_cases = timing_cases,
};

kunit_test_suite(timing_suite);
