// SPDX-License-Identifier: GPL-2.0
/*
 * The simulator alone, driven pin by pin. It is the judge of the other
 * suites, so each breach must be seen to be caught, at its exact limit.
 */

#include <kunit/test.h>

#include "compat.h"
#include "sim.h"

#define RS	BIT(SIM_RS)
#define RW	BIT(SIM_RW)
#define E	BIT(SIM_E1)
#define US	1000

struct bench {
	struct sim sim;
	struct sim_view view;
	char text[256];
};

/* Drive the pins, letting go of the data lines during a read, and then wait. */
static void pins(struct sim *sim, u32 levels, u64 ns)
{
	sim_drive_pins(sim, RS | RW | E | (levels & RW ? 0 : 0xff), levels);
	sim_let_pass(ns);
}

static u8 cycle(struct sim *sim, u32 levels, u64 then)
{
	u8 byte = 0;

	pins(sim, levels, US);
	pins(sim, levels | E, US);
	if (levels & RW)
		byte = sim_read_pins(sim);
	pins(sim, levels, then);
	return byte;
}

static void send(struct sim *sim, const char *bytes, u32 select)
{
	for (; *bytes; bytes++)
		cycle(sim, select | (u8)*bytes, 5000 * US);
}

static const char *glass(struct kunit *test)
{
	struct bench *b = test->priv;

	sim_look(&b->sim, &b->view);
	sim_describe(&b->view, b->text, sizeof(b->text));
	return b->text;
}

static struct sim *cold(struct kunit *test)
{
	static const struct sim_config config = {
		.columns = 8, .rows = 2, .hz = 270000, .eight_wires = true,
	};
	struct bench *b = kunit_kzalloc(test, sizeof(*b), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, b);
	test->priv = b;
	sim_init(&b->sim, "bench", &config);
	b->sim.quiet = true;
	return &b->sim;
}

static struct sim *ready(struct kunit *test)
{
	struct sim *sim = cold(test);

	sim_let_pass(40000 * US);
	send(sim, "\x30\x30\x30\x38\x0c", 0);
	KUNIT_ASSERT_EQ(test, sim->counts.breaches, 0);
	return sim;
}

static void expect_only(struct kunit *test, struct sim *sim, enum sim_breach breach,
			bool happened)
{
	KUNIT_EXPECT_EQ_MSG(test, !!sim->counts.breach[breach], happened, "breach %d", breach);
	KUNIT_EXPECT_EQ_MSG(test, sim->counts.breaches, sim->counts.breach[breach],
			    "beside breach %d", breach);
}

/* One instruction with the given times, followed by a change of @after. */
static void timed_write(struct kunit *test, enum sim_breach breach, bool short_by_one,
			u32 setup, u32 early, u32 late, u32 hold, u32 after)
{
	struct sim *sim = ready(test);

	pins(sim, RS | 0x07, US);
	pins(sim, 0x07, setup);
	pins(sim, 0x07 | E, early);
	pins(sim, 0x06 | E, late);
	pins(sim, 0x06, hold);
	pins(sim, 0x06 ^ after, 0);
	expect_only(test, sim, breach, short_by_one);
}

static void write_cycle_limits(struct kunit *test)
{
	unsigned int less;

	for (less = 0; less < 2; less++) {
		timed_write(test, SIM_SELECT_SETUP, less, 100 - less, 285, 195, 20, 0);
		timed_write(test, SIM_PULSE_WIDTH, less, 100, 285 - less, 195, 20, 0);
		timed_write(test, SIM_DATA_SETUP, less, 100, 286, 195 - less, 20, 0);
		timed_write(test, SIM_SELECT_HOLD, less, 100, 285, 195, 20 - less, RS);
		timed_write(test, SIM_DATA_HOLD, less, 100, 285, 195, 20 - less, 0x80);
	}
}

static void read_cycle_limits(struct kunit *test)
{
	unsigned int less;

	for (less = 0; less < 2; less++) {
		struct sim *sim = ready(test);

		pins(sim, RW, US);
		pins(sim, RW | E, 360 - less);
		sim_read_pins(sim);
		expect_only(test, sim, SIM_SAMPLED_EARLY, less);

		sim = ready(test);
		pins(sim, RW, US);
		pins(sim, RW | E, 480);
		pins(sim, RW, 720 - less);
		pins(sim, RW | E, 0);
		expect_only(test, sim, SIM_CYCLE_TIME, less);

		sim = ready(test);
		cycle(sim, RW, 480 - less);
		pins(sim, RW | E, 0);
		expect_only(test, sim, SIM_PULSE_WIDTH, less);

		sim = ready(test);
		cycle(sim, RW, 100 - less);
		pins(sim, 0, 0);
		expect_only(test, sim, SIM_CONTENTION, less);
	}
}

/* A data write is busy for 37 us, and moves the address 4 us after that. */
static void execution_time(struct kunit *test)
{
	unsigned int less;
	struct sim *sim;

	for (less = 0; less < 2; less++) {
		sim = ready(test);
		cycle(sim, RS | 'a', 39 * US - less);
		cycle(sim, RS | 'b', 0);
		expect_only(test, sim, SIM_WHILE_BUSY, less);
		KUNIT_EXPECT_STREQ(test, glass(test), less ? "a|" : "ab|");
	}

	sim = ready(test);
	cycle(sim, RS | 'a', 35 * US);
	KUNIT_EXPECT_EQ(test, cycle(sim, RW, US), 0x80);
	KUNIT_EXPECT_EQ(test, cycle(sim, RW, US), 0x00);
	KUNIT_EXPECT_EQ(test, cycle(sim, RW, US), 0x01);
}

static void start_up_breaches(struct kunit *test)
{
	struct sim *sim = cold(test);

	sim_let_pass(39000 * US);
	cycle(sim, 0x30, 0);
	expect_only(test, sim, SIM_WHILE_BUSY, true);

	sim = cold(test);
	sim_let_pass(40000 * US);
	send(sim, "\x30\x30\x30", 0);
	cycle(sim, RW, US);
	expect_only(test, sim, SIM_POLLED_EARLY, true);

	sim = cold(test);
	sim_let_pass(40000 * US);
	send(sim, "\x38\x0c", 0);
	expect_only(test, sim, SIM_NOT_INITIALISED, true);

	sim = ready(test);
	send(sim, "\x30\x0c", 0);
	expect_only(test, sim, SIM_NOT_INITIALISED, true);
}

static void other_breaches(struct kunit *test)
{
	struct sim *sim = ready(test);

	sim_drive_pins(sim, RS | RW | E | 0x80, RW);
	expect_only(test, sim, SIM_CONTENTION, true);

	sim = ready(test);
	sim->config.five_volt = true;
	pins(sim, RW, 0);
	expect_only(test, sim, SIM_FORBIDDEN_READ, true);

	sim = ready(test);
	send(sim, "a", RS);
	cycle(sim, RS | RW, 0);
	expect_only(test, sim, SIM_STALE_READ, true);

	sim = ready(test);
	send(sim, "\xa8", 0);
	send(sim, "a", RS);
	expect_only(test, sim, SIM_BAD_ADDRESS, true);

	sim = ready(test);
	send(sim, "\x28\x40", 0);
	send(sim, "\x10", RS);
	expect_only(test, sim, SIM_SPLIT_BYTE, true);

	sim = ready(test);
	sim->config.switched = true;
	pins(sim, RS, 0);
	expect_only(test, sim, SIM_BACK_POWERED, true);
}

static void the_instruction_set(struct kunit *test)
{
	struct sim *sim = ready(test);

	send(sim, "\xa7", 0);
	send(sim, "ab", RS);
	send(sim, "\x1c\x0f\x14", 0);		/* display right, cursor on, cursor right */
	KUNIT_EXPECT_STREQ(test, glass(test), "a| b <_><#>");

	send(sim, "\x0c\x02\x04\x83", 0);	/* home, and write backward */
	send(sim, "cd", RS);
	KUNIT_EXPECT_STREQ(test, glass(test), "  dc|b");
	send(sim, "\x07\x84", 0);		/* the display follows */
	send(sim, "e", RS);
	KUNIT_EXPECT_STREQ(test, glass(test), " dce|");

	send(sim, "\x01\x06\x48", 0);
	send(sim, "\x01\x02\x03\x04\x05\x06\x07\xe8", RS);
	send(sim, "\x80", 0);
	send(sim, "\x09z", RS);
	KUNIT_EXPECT_STREQ(test, glass(test), "<0102030405060708>z|");

	send(sim, "\x80", 0);
	KUNIT_EXPECT_EQ(test, cycle(sim, RS | RW, 50 * US), 0x09);
	KUNIT_EXPECT_EQ(test, cycle(sim, RS | RW, 50 * US), 'z');
	send(sim, "\x4f\x08", 0);
	KUNIT_EXPECT_EQ(test, cycle(sim, RW, US), 0x0f);
	KUNIT_EXPECT_STREQ(test, glass(test), "|");
	KUNIT_EXPECT_EQ(test, sim->counts.breaches, 0);
}

/* On four lines, with time for any instruction after each. */
static void nibbles(struct sim *sim, const char *digits)
{
	for (; *digits; digits++)
		cycle(sim, hex_to_bin(*digits) << 4, 5000 * US);
}

static struct sim *on_four_lines(struct kunit *test, bool grounded)
{
	struct sim *sim = cold(test);

	sim->config.eight_wires = false;
	sim->config.low_grounded = grounded;
	sim_let_pass(40000 * US);
	return sim;
}

static void only_six_pulses_find_the_phase_unseen(struct kunit *test)
{
	unsigned int grounded;

	for (grounded = 0; grounded < 2; grounded++) {
		struct sim *sim = on_four_lines(test, grounded);

		nibbles(sim, "3");
		KUNIT_EXPECT_EQ(test, sim->chip[0].n, !grounded);
		nibbles(sim, "332280c");
		sim_start_counting(sim);
		nibbles(sim, "8382280c");
		KUNIT_EXPECT_EQ(test, sim->counts.visible, 0);
		nibbles(sim, "3332280c");
		KUNIT_EXPECT_GE(test, sim->counts.visible, 2);
		expect_only(test, sim, SIM_NOT_INITIALISED, false);

		sim = on_four_lines(test, grounded);
		nibbles(sim, "8382280c");
		expect_only(test, sim, SIM_NOT_INITIALISED, true);
	}
}

static void what_can_be_seen_is_counted(struct kunit *test)
{
	static const struct {
		const char *instructions;
		u32 visible, cursor_changes;
	} cases[] = {
		{ "\x0c\x06\x02\x85\x14\x40\x38" },
		{ "\x01", 1 }, { "\x18\x02", 2 }, { "\x30\x38", 2 }, { "\x3c\x38", 2 },
		{ "\x08\x01\x18\x02\x0c", 2 },
		{ "\x0e\x80\x81\x0c", 0, 3 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct sim *sim = ready(test);

		sim_start_counting(sim);
		send(sim, cases[i].instructions, 0);
		KUNIT_EXPECT_EQ_MSG(test, sim->counts.visible, cases[i].visible, "case %u", i);
		KUNIT_EXPECT_EQ(test, sim->counts.cursor_changes, cases[i].cursor_changes);
		send(sim, "\x80", 0);
		send(sim, " a ", RS);
		KUNIT_EXPECT_EQ(test, sim->counts.ram_changes, 1);
	}
}

static struct kunit_case simulator_cases[] = {
	KUNIT_CASE(write_cycle_limits),
	KUNIT_CASE(read_cycle_limits),
	KUNIT_CASE(execution_time),
	KUNIT_CASE(start_up_breaches),
	KUNIT_CASE(other_breaches),
	KUNIT_CASE(the_instruction_set),
	KUNIT_CASE(only_six_pulses_find_the_phase_unseen),
	KUNIT_CASE(what_can_be_seen_is_counted),
	{}
};

static struct kunit_suite simulator_suite = {
	.name = "lcd1602-simulator",
	.test_cases = simulator_cases,
};

kunit_test_suite(simulator_suite);
