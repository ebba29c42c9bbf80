// SPDX-License-Identifier: GPL-2.0
/* The periodic refresh: it cannot be seen, holds no write up for long, and finds any phase. */

#include "rig.h"

#define NEIGHBOUR_NS	(93 * NSEC_PER_MSEC)
#define WRITE_WAITS_NS	5500000

struct steady_watch {
	struct sim_view before, now;
	unsigned int changes;
};

static void watch_for_changes(struct sim *sim, void *data)
{
	struct steady_watch *w = data;

	sim_look(sim, &w->now);
	w->changes += !!memcmp(&w->now, &w->before, sizeof(w->now));
}

static void expect_unseen(struct kunit *test, struct rig *rig, struct steady_watch *w)
{
	rig_write(rig, "\fcafé\nau lait");
	sim_start_counting(&rig->sim);
	sim_look(&rig->sim, &w->before);
	rig->sim.watch_data = w;
	rig->sim.watch = watch_for_changes;
	rig_refresh(rig);
	rig_refresh(rig);
	rig->sim.watch = NULL;

	KUNIT_EXPECT_GT(test, rig->sim.counts.writes, 0);
	KUNIT_EXPECT_EQ(test, rig->sim.counts.visible, 0);
	KUNIT_EXPECT_EQ(test, rig->sim.counts.cursor_changes, 0);
	KUNIT_EXPECT_EQ(test, w->changes, 0);
	KUNIT_EXPECT_EQ(test, rig->sim.counts.breaches, 0);
}

/* Beside a neighbour, with DB0-DB3 open and grounded, and in both line modes. */
static void a_refresh_cannot_be_seen(struct kunit *test)
{
	struct steady_watch *w = kunit_kzalloc(test, sizeof(*w), GFP_KERNEL);
	unsigned int i;

	KUNIT_ASSERT_NOT_NULL(test, w);
	for (i = 0; i < 4; i++) {
		struct rig *rig = rig_new(test, test->param_value);

		rig_resize(rig, 20, 1 + i / 2);
		rig->config.low_grounded = i % 2 && !rig->config.eight_wires;
		rig_start(test, rig);
		rig->sim.config.neighbour_ns = NEIGHBOUR_NS;
		expect_unseen(test, rig, w);

		/* One that is readable goes blind while its checks are left out. */
		rig->lcd->panel.backoff.skip_checks = 100;
		expect_unseen(test, rig, w);
		rig_remove_all(test);
	}
}

/* State 0 is 8-bit mode, 1 is 4-bit mode, and the others hold each half of a byte. */
static void a_blind_refresh_finds_every_phase(struct kunit *test)
{
	static const char * const wirings[] = {
		"4-bit, R/W grounded", "8-bit, R/W grounded", "PCF8574, write-only", "MCP23008",
	};
	unsigned int i, state;

	for (i = 0; i < 2 * ARRAY_SIZE(wirings); i++) {
		struct rig *rig = rig_on(test, wirings[i / 2]);

		rig->config.low_grounded = i % 2 && !rig->config.eight_wires;
		rig_start(test, rig);
		rig_write(rig, "one\ntwo");
		for (state = 0; state < SIM_START_STATES; state++) {
			/* A controller that is out of phase changes its mode unasked. */
			rig->sim.excused = BIT(SIM_NOT_INITIALISED);
			sim_leave_in_state(&rig->sim, state);
			rig_refresh(rig);
			KUNIT_EXPECT_STREQ_MSG(test, rig_glass(rig), "one|two", "%s, state %u",
					       wirings[i / 2], state);
		}
		KUNIT_EXPECT_EQ(test, rig->sim.counts.clears, 1);
	}
}

/* The time from the start of a step until a digit that was waiting for it has been sent. */
static u64 digit_after_step(struct rig *rig, char digit)
{
	u64 start = sim_now();

	if (!lcd1602_lock(rig->lcd)) {
		lcd1602_screen_set(&rig->lcd->screens.shared, 20, digit);
		rig->lcd->commits++;
		lcd1602_unlock(rig->lcd);
	}
	rig_refresh_turn(rig);
	return sim_now() - start;
}

/* On the wire's time, which is the same on any host. */
static void a_write_waits_for_one_short_step(struct kunit *test)
{
	static const char * const wirings[] = {
		"4-bit, R/W grounded", "PCF8574", "PCF8574, write-only", "MCP23008",
	};
	unsigned int i, step;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct rig *rig = rig_on(test, wirings[i]);
		u64 alone, longest = 0;

		rig_start(test, rig);
		rig_write(rig, "àáâãèéêë\nabc");
		alone = sim_now();
		rig_write(rig, "\033[2;5H7");
		alone = sim_now() - alone;

		for (step = 0; step < 40; step++)
			longest = max(longest, digit_after_step(rig, '0' + step % 2));
		KUNIT_EXPECT_GT(test, longest, alone);
		KUNIT_EXPECT_LE_MSG(test, longest - alone, WRITE_WAITS_NS, "%s", wirings[i]);
	}
}

static void it_is_on_unless_it_costs_too_much(struct kunit *test)
{
	const struct wiring *wiring = test->param_value;
	struct rig *rig = rig_new(test, wiring);
	bool on_expander = wiring->sim.board != SIM_DIRECT && !wiring->own_transport;
	bool off = (on_expander && !wiring->readable) || !rig_can_heal(wiring);

	rig->default_refresh = true;
	rig_start(test, rig);
	KUNIT_EXPECT_EQ(test, rig->lcd->refresh_ms, off ? 0 : 1000);
}

/* Fire the timer each millisecond until the refresh works. Returns the cost of that turn. */
static u64 next_turn(struct rig *rig, u64 *began_at)
{
	u64 bus_ns = rig->sim.counts.bus_ns;
	u8 left = rig->lcd->panel.refresh.left;

	do {
		sim_let_pass(NSEC_PER_MSEC);
		*began_at = sim_now();
		rig_refresh_timer(rig);
	} while (sim_now() == *began_at && rig->lcd->panel.refresh.left == left);
	return rig->config.board == SIM_DIRECT ? sim_now() - *began_at :
						 rig->sim.counts.bus_ns - bus_ns;
}

/* The percentage of the bus from the start of one refresh to the start of the next. */
static u64 share_of_a_restless_refresh(struct rig *rig)
{
	u64 start, next, cost;

	while (rig->lcd->panel.refresh.left)
		rig_refresh_timer(rig);
	cost = next_turn(rig, &start);
	while (rig->lcd->panel.refresh.left)
		cost += next_turn(rig, &next);
	next_turn(rig, &next);
	return DIV64_U64_ROUND_UP(100 * cost, next - start);
}

/* With plain text, with every glyph and a cursor, and with a board that has gone. */
static void it_takes_a_fifth_of_the_bus_at_most(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);

	/* A Pi's bus may run at half of its "clock-frequency". */
	rig->config.i2c_hz /= 2;
	rig_start(test, rig);
	rig_write(rig, "Hello");
	sim_start_counting(&rig->sim);
	KUNIT_EXPECT_LE(test, share_of_a_restless_refresh(rig), 20);
	KUNIT_EXPECT_GT(test, rig->sim.counts.writes, 0);

	rig_write(rig, "àáâãèéêë\033[?25h");
	KUNIT_EXPECT_LE(test, share_of_a_restless_refresh(rig), 20);

	if (rig->config.board == SIM_DIRECT)
		return;
	sim_inject(&rig->sim, SIM_BOARD_UNPLUGGED, 0);
	KUNIT_EXPECT_LE(test, share_of_a_restless_refresh(rig), 20);
}

static struct kunit_case refresh_cases[] = {
	KUNIT_CASE_PARAM(a_refresh_cannot_be_seen, rig_wirings_gen_params),
	KUNIT_CASE(a_blind_refresh_finds_every_phase),
	KUNIT_CASE(a_write_waits_for_one_short_step),
	KUNIT_CASE_PARAM(it_is_on_unless_it_costs_too_much, rig_wirings_gen_params),
	KUNIT_CASE_PARAM(it_takes_a_fifth_of_the_bus_at_most, rig_wirings_gen_params),
	{}
};

static struct kunit_suite refresh_suite = {
	.name = "lcd1602-refresh",
	.suite_init = rig_suite_init,
	.suite_exit = rig_suite_exit,
	.exit = rig_remove_all,
	.test_cases = refresh_cases,
};

kunit_test_suite(refresh_suite);
