// SPDX-License-Identifier: GPL-2.0
/* The simulated WS0010 and US2066 alone: each of their rules must catch its breach. */

#include "simulator_test.h"
#include "compat.h"

#define US	NSEC_PER_USEC

/* On four lines. Each digit is a pulse, and '.' waits 10 ms; after '=' they are data. */
static void pulses(struct rig *rig, const char *digits, u64 then)
{
	const u32 driven = GENMASK(SIM_E1, SIM_DB0);
	u32 rs = 0, levels;

	for (; *digits; digits++) {
		if (*digits == '.')
			sim_let_pass(10 * MS);
		if (*digits == '=')
			rs = BIT(SIM_RS);
		if (hex_to_bin(*digits) < 0)
			continue;

		levels = rs | hex_to_bin(*digits) << SIM_DB4;
		sim_drive_pins(&rig->sim, driven, levels);
		sim_let_pass(US);
		sim_drive_pins(&rig->sim, driven, levels | BIT(SIM_E1));
		sim_let_pass(US);
		sim_drive_pins(&rig->sim, driven, levels);
		sim_let_pass(digits[1] ? 100 * US : then);
	}
}

#define WS0010_REST	"08 17. 01. 02. 06 0c"
#define WS0010_START	"00000 2 28 " WS0010_REST

static struct rig *ws0010(struct kunit *test, const char *start)
{
	struct rig *rig = bare_board(test, (struct sim_config){ .model = SIM_WS0010 });

	sim_let_pass(500 * MS);
	pulses(rig, start, MS);
	return rig;
}

static void a_ws0010_wants_its_own_start(struct kunit *test)
{
	struct rig *rig = ws0010(test, WS0010_START "=6162");

	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "ab|");
	expect_breach(test, rig, SIM_NOT_INITIALISED, false);

	expect_breach(test, ws0010(test, "3.3.3.2 28 " WS0010_REST), SIM_NOT_INITIALISED, true);
	expect_breach(test, ws0010(test, "00000 2 2b " WS0010_REST), SIM_FORBIDDEN_FONT, true);

	/* Without the converter it is dark, and without the entry mode it writes backward. */
	KUNIT_EXPECT_STREQ(test, rig_glass(ws0010(test, "00000 2 28 01. 06 0c =61")), "|");
	KUNIT_EXPECT_STREQ(test, rig_glass(ws0010(test, "00000 2 28 17. 01. 0c 81 =6162")), "ba|");

	rig = bare_board(test, (struct sim_config){ .model = SIM_WS0010 });
	sim_let_pass(499 * MS);
	pulses(rig, "0", 0);
	expect_breach(test, rig, SIM_WHILE_BUSY, true);
}

static void a_ws0010_takes_its_time(struct kunit *test)
{
	static const struct {
		const char *instructions;
		u64 ns;
	} times[] = {
		{ "80", 100 * US }, { "17", 100 * US }, { "13 17", 10 * MS },
		{ "01", 6200 * US }, { "02", 6200 * US },
	};
	unsigned int i, less;

	for (i = 0; i < ARRAY_SIZE(times); i++) {
		for (less = 0; less < 2; less++) {
			struct rig *rig = ws0010(test, WS0010_START);

			pulses(rig, times[i].instructions, times[i].ns - US - less);
			pulses(rig, "80", 0);
			expect_breach(test, rig, SIM_WHILE_BUSY, less);
		}
	}
}

static void only_five_zeros_reach_a_running_ws0010(struct kunit *test)
{
	struct rig *rig = ws0010(test, WS0010_START "=61");

	sim_start_counting(&rig->sim);
	pulses(rig, "22", MS);
	rig_glass(rig);
	KUNIT_EXPECT_EQ(test, rig->view.rom, SIM_ROM_A00);
	KUNIT_EXPECT_EQ(test, rig->sim.counts.visible, 0);

	pulses(rig, "8 3.3.3.2 28", MS);
	KUNIT_EXPECT_TRUE(test, rig->sim.chip[0].second_half);

	pulses(rig, "00000 2 2a 81 =62", MS);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "ab|");
	KUNIT_EXPECT_EQ(test, rig->view.rom, SIM_ROM_CYRILLIC);
	KUNIT_EXPECT_GT(test, rig->sim.counts.visible, 0);

	pulses(rig, "1f 80 =63", MS);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "<garbled>ab|");
	pulses(rig, "17 a7 =6364", MS);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "ab|");
}

static void its_start_suits_each_state_of_a_ws0010(struct kunit *test)
{
	struct rig *rig = ws0010(test, "");
	unsigned int state;

	KUNIT_EXPECT_EQ(test, sim_start_states(&rig->sim), 72);
	for (state = 0; state < sim_start_states(&rig->sim); state++) {
		sim_leave_in_state(&rig->sim, state);
		pulses(rig, "." WS0010_START "=6162", MS);
		KUNIT_EXPECT_STREQ_MSG(test, rig_glass(rig), "ab|", "state %u", state);
		expect_breach(test, rig, SIM_WHILE_BUSY, false);
	}
}

/* Bytes in hex, each in a message of its own. One after '=' is data. */
static void bytes(struct rig *rig, const char *text, u64 then)
{
	u8 message[2];

	while (*(text = skip_spaces(text))) {
		message[0] = *text == '=' ? 0x40 : 0x00;
		text += *text == '=';
		if (hex2bin(&message[1], text, 1))
			return;
		text += 2;
		send(rig, (struct bytes){ (const void *)message, 2 }, *text ? 2 * MS : then);
	}
}

/* With a gap at step @without, if there is such a step. */
static void start_us2066(struct rig *rig, unsigned int without, u64 then)
{
	static const char * const steps[] = {
		"78 78 28", "2a", "71 =00", "28 08 2a", "79 d5 70 78", "08", "06", "72 =08", "79",
		"da 10", "dc 00", "81 7f", "d9 f1", "db 40", "23 00", "78", "28", "01", "06",
	};
	unsigned int i;

	sim_let_pass(40 * MS);
	for (i = 0; i < ARRAY_SIZE(steps); i++)
		if (i != without)
			bytes(rig, steps[i], 2 * MS);
	bytes(rig, "0c", then);
}

static struct rig *us2066(struct kunit *test, unsigned int without, u64 then)
{
	struct rig *rig = bare_board(test, (struct sim_config){ .board = SIM_US2066 });

	start_us2066(rig, without, then);
	return rig;
}

static void a_us2066_wants_all_of_its_start(struct kunit *test)
{
	static const struct {
		unsigned int without;
		const char *glass;
	} gaps[] = {
		{ ~0, "a|" }, { 2, "|" }, { 6, "<garbled>a|" }, { 7, "<61>|" },
		{ 12, "<garbled>a|" }, { 13, "<garbled>a|" },
	};
	struct rig *rig;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(gaps); i++) {
		rig = us2066(test, gaps[i].without, 100 * MS);
		bytes(rig, "=61", MS);
		KUNIT_EXPECT_STREQ(test, rig_glass(rig), gaps[i].glass);
	}

	rig = us2066(test, ~0, 99 * MS);
	bytes(rig, "=61", MS);
	expect_breach(test, rig, SIM_WHILE_BUSY, true);

	rig = bare_board(test, (struct sim_config){ .board = SIM_US2066, .five_volt = true });
	start_us2066(rig, ~0, 200 * MS);
	expect_breach(test, rig, SIM_OVERDRIVEN, true);
}

static void the_tables_of_a_us2066(struct kunit *test)
{
	struct rig *rig = us2066(test, ~0, 100 * MS);

	sim_start_counting(&rig->sim);
	bytes(rig, "78 78 28 2a 79 81 7f 78 28 80 =61", MS);
	KUNIT_EXPECT_EQ(test, rig->sim.counts.visible, 0);
	bytes(rig, "2a 79 81 78 78 28 2b 2a 22 28", MS);
	KUNIT_EXPECT_EQ(test, rig->sim.counts.visible, 5);
	KUNIT_EXPECT_EQ(test, rig->sim.chip[0].contrast, 0x78);
	expect_breach(test, rig, SIM_WRONG_TABLE, false);

	bytes(rig, "2a =62", MS);
	expect_breach(test, rig, SIM_WRONG_TABLE, true);
	bytes(rig, "79 28", MS);
	expect_breach(test, rig, SIM_WRONG_TABLE, true);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "a|");

	rig->sim.config.rows = 3;
	bytes(rig, "78 09 28 01 a0 =62 c0 =63", MS);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "<garbled>|b|c");
	bytes(rig, "20", MS);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "|b|c");
	rig->sim.config.sequential_segments = true;
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "<garbled>|b|c");
}

static void a_us2066_takes_a_rom_only_in_the_dark(struct kunit *test)
{
	struct rig *rig = us2066(test, ~0, 100 * MS);

	bytes(rig, "08 2a 72 =08 28 01 0c", MS);
	expect_breach(test, rig, SIM_ROM_CHANGE, false);
	bytes(rig, "2a 72 =08 28 01", 2 * MS);
	expect_breach(test, rig, SIM_ROM_CHANGE, true);
	bytes(rig, "08 2a 72 =08 28 0c", MS);
	expect_breach(test, rig, SIM_ROM_CHANGE, true);
}

static void a_us2066_fades_until_it_is_told_not_to(struct kunit *test)
{
	struct rig *rig = us2066(test, ~0, 100 * MS);

	bytes(rig, "=61 2a 79 23 20 78 28", MS);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "<garbled>a|");
	bytes(rig, "2a 79 23 00 78 28", MS);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "a|");
}

static void its_start_suits_each_state_of_a_us2066(struct kunit *test)
{
	struct rig *rig = bare_board(test, (struct sim_config){ .board = SIM_US2066 });
	unsigned int state;

	for (state = 0; state < sim_start_states(&rig->sim); state++) {
		sim_leave_in_state(&rig->sim, state);
		start_us2066(rig, ~0, 100 * MS);
		bytes(rig, "=61", MS);
		KUNIT_EXPECT_STREQ_MSG(test, rig_glass(rig), "a|", "state %u", state);
		expect_breach(test, rig, SIM_WRONG_TABLE, false);
	}
}

static struct kunit_case simulator_oled_cases[] = {
	KUNIT_CASE(a_ws0010_wants_its_own_start),
	KUNIT_CASE(a_ws0010_takes_its_time),
	KUNIT_CASE(only_five_zeros_reach_a_running_ws0010),
	KUNIT_CASE(its_start_suits_each_state_of_a_ws0010),
	KUNIT_CASE(a_us2066_wants_all_of_its_start),
	KUNIT_CASE(the_tables_of_a_us2066),
	KUNIT_CASE(a_us2066_takes_a_rom_only_in_the_dark),
	KUNIT_CASE(a_us2066_fades_until_it_is_told_not_to),
	KUNIT_CASE(its_start_suits_each_state_of_a_us2066),
	{}
};

static struct kunit_suite simulator_oled_suite = {
	.name = "lcd1602-simulator-oled",
	.exit = rig_remove_all,
	.test_cases = simulator_oled_cases,
};

kunit_test_suite(simulator_oled_suite);
