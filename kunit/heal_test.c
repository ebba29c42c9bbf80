// SPDX-License-Identifier: GPL-2.0
/* The driver against a simulated module that goes wrong. */

#include <linux/prandom.h>

#include "rig.h"

#define FAULTS_PER_WIRING	120
#define EIO_WITHIN		(250 * NSEC_PER_MSEC)

static u32 below(struct rnd_state *random, u32 limit)
{
	return prandom_u32_state(random) % limit;
}

/* One random thing that a user might do, to each rig that is not NULL. */
static void traffic(struct rnd_state *random, struct rig *a, struct rig *b)
{
	static const char * const pieces[] = {
		"Hello", "world\n", "21°C ", "\033[H", "\033[2;3H", "\033[K", "\f", "é", "ñø",
		"Привет", "\001\002", "\033[?25h", "\033[?25l", "\033[?12h", "\033[?12l",
		"\033[L", "\033[2P", "0123456789abcdef", "x\033[99b",
	};
	u32 choice = below(random, ARRAY_SIZE(pieces) + 3), slot = below(random, 3);
	struct rig *rigs[] = { a, b, NULL }, **rig;
	u8 rows[LCD1602_TALL_ROWS];
	unsigned int i;

	for (i = 0; i < sizeof(rows); i++)
		rows[i] = below(random, 32);

	for (rig = rigs; *rig; rig++) {
		if (choice < ARRAY_SIZE(pieces))
			rig_write(*rig, pieces[choice]);
		else if (choice == ARRAY_SIZE(pieces))
			rig_refresh(*rig);
		else
			rig_glyph(*rig, slot, rows[0] < 4 ? NULL : rows);
	}
}

static bool is_direct(const struct wiring *wiring)
{
	return wiring->sim.board == SIM_DIRECT;
}

/* A module on @wiring, of a size that @like can have. */
static struct rig *sized_rig(struct kunit *test, const struct wiring *wiring,
			     unsigned int size, const struct wiring *like)
{
	static const u8 sizes[][2] = { { 16, 2 }, { 20, 4 }, { 8, 1 }, { 40, 4 } };
	struct rig *rig = rig_new(test, wiring);

	size %= ARRAY_SIZE(sizes) - !is_direct(like);
	rig_resize(rig, sizes[size][0], sizes[size][1]);
	rig->config.tall = sizes[size][1] == 1 && rig_can_be_tall(&like->sim);
	rig->config.lazy_clear = size % 2;
	rig->config.long_lines = size % 2;
	rig->config.late_counter = size < 2;
	rig->config.errors = size % SIM_ERROR_KINDS;
	rig_start(test, rig);
	return rig;
}

static bool can_suffer(const struct wiring *wiring, enum sim_fault fault)
{
	switch (fault) {
	case SIM_STRAY_PULSE:
		return !sim_speaks_i2c(&wiring->sim);
	case SIM_EXPANDER_BROWN_OUT:
		return !is_direct(wiring) && !sim_speaks_i2c(&wiring->sim);
	case SIM_CUT_MESSAGE:
		return wiring->own_transport;
	case SIM_DEAF_EXPANDER:
	case SIM_BOARD_UNPLUGGED:
		return !is_direct(wiring);
	case SIM_WRONG_MODE:
		return rig_is_oled(&wiring->sim);
	default:
		return fault < SIM_FAULTS;
	}
}

/* Returns whether the fault changed the picture. */
static bool one_fault(struct kunit *test, struct rnd_state *random, struct rig *rig,
		      struct rig *healthy, enum sim_fault fault)
{
	unsigned int i;
	bool harmed;

	sim_inject(&rig->sim, fault, 1 + below(random, 150));
	while (rig->sim.fuse)
		traffic(random, rig, healthy);
	for (i = below(random, 3); i; i--)
		traffic(random, rig, healthy);
	sim_mend(&rig->sim);
	harmed = strcmp(rig_glass(rig), rig_glass(healthy));

	if (!rig_can_heal(test->param_value))
		rig_store(rig, "reset", "1");
	rig_refresh(rig);
	rig_refresh(rig);
	rig_put_rom_back(rig);
	KUNIT_ASSERT_STREQ_MSG(test, rig_glass(rig), rig_glass(healthy), "fault %d", fault);
	KUNIT_ASSERT_EQ(test, rig->lcd->result, 0);
	KUNIT_ASSERT_EQ(test, rig->sim.counts.breaches, 0);

	/* From here the datasheets hold again, and the module must stay right. */
	sim_start_counting(&rig->sim);
	traffic(random, rig, healthy);
	KUNIT_ASSERT_STREQ_MSG(test, rig_glass(rig), rig_glass(healthy), "fault %d", fault);
	return harmed;
}

/* The right picture is that of a healthy module that gets the same traffic. */
static void fault_campaign(struct kunit *test)
{
	const struct wiring *wiring = test->param_value;
	enum sim_fault fault = 0;
	unsigned int size, i, harmful = 0, recoveries = 0;
	struct rnd_state random;

	prandom_seed_state(&random, wiring - rig_wirings);
	for (size = 0; size < 4; size++) {
		struct rig *rig = sized_rig(test, wiring, size, wiring);
		struct rig *healthy = sized_rig(test, RIG_WRITE_ONLY, size, wiring);

		for (i = 0; i < FAULTS_PER_WIRING / 4; i++) {
			do {
				fault = (fault + 1) % SIM_ALL_FAULTS;
			} while (!can_suffer(wiring, fault));
			harmful += one_fault(test, &random, rig, healthy, fault);
		}
		recoveries += rig->lcd->panel.recoveries;
		rig_remove_all(test);
	}

	kunit_info(test, "%d faults, %u left a wrong picture at first, %u recoveries\n",
		   FAULTS_PER_WIRING, harmful, recoveries);
	KUNIT_EXPECT_GT(test, harmful, FAULTS_PER_WIRING / 5);
}

static void no_faults_no_recoveries(struct kunit *test)
{
	const struct wiring *wiring = test->param_value;
	struct rig *rig = sized_rig(test, wiring, wiring - rig_wirings, wiring);
	struct rnd_state random;
	unsigned int i;

	prandom_seed_state(&random, 1602);
	for (i = 0; i < 300; i++)
		traffic(&random, rig, NULL);
	KUNIT_EXPECT_EQ(test, rig->lcd->panel.recoveries, 0);
	KUNIT_EXPECT_EQ(test, rig->sim.counts.blankings, 0);
}

static void the_next_write_repairs_a_lost_phase(struct kunit *test)
{
	struct rig *rig = rig_new(test, RIG_READABLE);

	rig_start(test, rig);
	sim_inject(&rig->sim, SIM_LOST_PULSE, 5);
	KUNIT_EXPECT_EQ(test, rig_write(rig, "Hello"), 0);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "Hello|");
	KUNIT_EXPECT_EQ(test, rig->lcd->panel.recoveries, 1);
}

/* No check can read these back, and a wrong one is no recovery. */
static void modes_are_renewed(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	struct sim_chip *chip = &rig->sim.chip[0];

	rig_start(test, rig);
	rig_write(rig, "ab\033[?25h");
	chip->d = false;
	chip->b = true;
	chip->s = true;
	chip->shifted = 5;
	rig_refresh(rig);
	rig_write(rig, "c");
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "abc<_>|");
	KUNIT_EXPECT_EQ(test, rig->lcd->panel.recoveries, 0);
}

static void expect_absent(struct kunit *test, struct rig *rig, const char *text)
{
	u64 start = sim_now();

	KUNIT_EXPECT_EQ(test, rig_write(rig, text), -EIO);
	/* A WS0010 that may only just have got its power needs half a second. */
	KUNIT_EXPECT_LT(test, sim_now() - start,
			EIO_WITHIN + (rig->config.model == SIM_WS0010 ? 500 * NSEC_PER_MSEC : 0));
}

/* Stuck busy, and then an empty socket that reads in each of three ways. */
static void an_absent_panel_keeps_its_text(struct kunit *test)
{
	unsigned int i, kind;

	for (i = 0; i < RIG_WIRINGS; i++) {
		/* On a backpack's own transport, a module that never answered is write-only. */
		if (!rig_wirings[i].readable || rig_wirings[i].own_transport)
			continue;
		for (kind = 0; kind < 4; kind++) {
			struct rig *rig = rig_new(test, &rig_wirings[i]);

			rig_power(test, rig);
			rig->sim.floating = kind;
			sim_inject(&rig->sim, kind ? SIM_UNPLUGGED : SIM_STUCK_BUSY, 0);
			rig_bind(test, rig);
			KUNIT_ASSERT_NOT_NULL(test, rig->lcd);
			expect_absent(test, rig, "kept");

			sim_mend(&rig->sim);
			rig_refresh(rig);
			KUNIT_EXPECT_STREQ(test, rig_glass(rig), "kept|");
			KUNIT_EXPECT_EQ(test, rig->lcd->result, 0);
			rig_remove_all(test);
		}
	}
}

static void a_deaf_expander_is_noticed(struct kunit *test)
{
	unsigned int i;

	for (i = 0; i < RIG_WIRINGS; i++) {
		struct rig *rig;

		if (rig_wirings[i].sim.board == SIM_DIRECT)
			continue;
		rig = rig_new(test, &rig_wirings[i]);
		rig_start(test, rig);
		sim_inject(&rig->sim, SIM_DEAF_EXPANDER, 3);
		expect_absent(test, rig, "kept");

		sim_mend(&rig->sim);
		rig_refresh(rig);
		KUNIT_EXPECT_STREQ(test, rig_glass(rig), "kept|");
		KUNIT_EXPECT_EQ(test, rig->lcd->panel.recoveries, 1);
		rig_remove_all(test);
	}
}

/* A check that gives way at every step still gets to the last cell. */
static void a_check_gives_way_and_goes_on(struct kunit *test)
{
	struct rig *rig = rig_new(test, RIG_READABLE);
	unsigned int turns;

	rig_start(test, rig);
	rig->sim.chip[0].ddram[40 + 15] = 'X';

	for (turns = 0; turns < 40 && !rig->lcd->panel.recoveries; turns++) {
		u32 reads = rig->sim.counts.ram_reads;

		/* An edit whose writer is waiting for the bus. */
		KUNIT_ASSERT_EQ(test, lcd1602_lock(rig->lcd), 0);
		lcd1602_screen_set(&rig->lcd->screens.shared, 0, 'a' + turns % 26);
		rig->lcd->commits++;
		lcd1602_unlock(rig->lcd);

		rig_refresh_turn(rig);
		/* A wrong byte is read twice. */
		if (!rig->lcd->panel.recoveries)
			KUNIT_EXPECT_LE(test, rig->sim.counts.ram_reads - reads, 8);
	}
	KUNIT_EXPECT_EQ(test, rig->lcd->panel.recoveries, 1);
	KUNIT_EXPECT_NULL(test, strchr(rig_glass(rig), 'X'));
}

static struct kunit_case heal_cases[] = {
	KUNIT_CASE_PARAM(fault_campaign, rig_wirings_gen_params),
	KUNIT_CASE_PARAM(no_faults_no_recoveries, rig_wirings_gen_params),
	KUNIT_CASE(the_next_write_repairs_a_lost_phase),
	KUNIT_CASE_PARAM(modes_are_renewed, rig_wirings_gen_params),
	KUNIT_CASE(an_absent_panel_keeps_its_text),
	KUNIT_CASE(a_deaf_expander_is_noticed),
	KUNIT_CASE(a_check_gives_way_and_goes_on),
	{}
};

static struct kunit_suite heal_suite = {
	.name = "lcd1602-heal",
	.suite_init = rig_suite_init,
	.suite_exit = rig_suite_exit,
	.exit = rig_remove_all,
	.test_cases = heal_cases,
};

kunit_test_suite(heal_suite);
