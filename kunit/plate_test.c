// SPDX-License-Identifier: GPL-2.0
/* The Pi Plate: its expander, and its buttons on the simulator's clock. */

#include <linux/input.h>

#include "interface/buttons.h"
#include "rig.h"

#define PRESS_NS	(60 * NSEC_PER_MSEC)

static const enum sim_button wired[LCD1602_BUTTONS] = {
	SIM_UP, SIM_DOWN, SIM_LEFT, SIM_RIGHT, SIM_SELECT,
};

static void it_starts_from_any_iocon_and_leaves_none(struct kunit *test)
{
	unsigned int iocon;

	/* Bits 1 to 4 and 6 concern only the interrupt pins and the slew rate. */
	for (iocon = 0; iocon < 8; iocon++) {
		struct rig *rig = rig_on(test, "Pi Plate");

		rig->retain = true;
		rig_power(test, rig);
		sim_plate_leave(&rig->sim, (iocon & 1) << 7 | (iocon & 2) << 4 |
				(iocon & 4 ? 0x5e : 0));
		rig_bind(test, rig);
		KUNIT_ASSERT_NOT_NULL(test, rig->lcd);
		KUNIT_EXPECT_EQ(test, rig_write(rig, "Hello"), 0);

		device_release_driver(rig->dev);
		KUNIT_EXPECT_EQ(test, rig->sim.expander[SIM_IOCON], 0);
		KUNIT_EXPECT_STREQ(test, rig_glass(rig), "Hello|");
		KUNIT_EXPECT_TRUE(test, rig->view.lit);
		rig_remove_all(test);
	}
}

static struct rig *start(struct kunit *test, const u32 *keycodes)
{
	struct rig *rig = rig_on(test, "Pi Plate");

	if (!IS_ENABLED(CONFIG_INPUT))
		kunit_skip(test, "this kernel has no input layer");
	rig->keycodes = keycodes;
	rig_start(test, rig);
	KUNIT_ASSERT_NOT_NULL(test, rig->lcd->buttons);
	return rig;
}

/* Poll every @ms for 120 ms, and count how often @code goes down. */
static unsigned int presses(struct rig *rig, unsigned int ms, unsigned int code)
{
	struct lcd1602_buttons *b = rig->lcd->buttons;
	unsigned int passed, count = 0;

	for (passed = 0; passed < 120; passed += ms) {
		bool was_down = test_bit(code, b->input->key);

		b->poll_work.work.func(&b->poll_work.work);
		cancel_delayed_work_sync(&b->poll_work);
		count += !was_down && test_bit(code, b->input->key);
		sim_let_pass(ms * NSEC_PER_MSEC);
	}
	return count;
}

/* At each phase, with polls from faster than the bounce to as slow as they can get. */
static void a_short_press_counts_once(struct kunit *test)
{
	static const u16 codes[] = {
		BTN_DPAD_UP, BTN_DPAD_DOWN, BTN_DPAD_LEFT, BTN_DPAD_RIGHT, BTN_SELECT,
	};
	static const u8 periods[] = { 2, 16, 20, 40 };
	struct rig *rig = start(test, NULL);
	unsigned long *down = rig->lcd->buttons->input->key;
	unsigned int i, period;

	for (period = 0; period < ARRAY_SIZE(periods); period++) {
		for (i = 0; i < 20; i++) {
			unsigned int button = i % LCD1602_BUTTONS;

			sim_press(&rig->sim, wired[button], PRESS_NS);
			sim_let_pass(i * periods[period] * NSEC_PER_MSEC / 20);
			KUNIT_EXPECT_EQ_MSG(test, presses(rig, periods[period], codes[button]), 1,
					    "every %u ms, press %u", periods[period], i);
			KUNIT_EXPECT_TRUE(test, bitmap_empty(down, KEY_CNT));
		}
	}
}

static void a_failed_read_presses_nothing(struct kunit *test)
{
	static const enum sim_fault faults[] = {
		SIM_DEAF_EXPANDER, SIM_EXPANDER_BROWN_OUT, SIM_BOARD_UNPLUGGED, SIM_STUCK_SDA,
	};
	struct rig *rig = start(test, NULL);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(faults); i++) {
		sim_inject(&rig->sim, faults[i], 0);
		KUNIT_EXPECT_EQ(test, presses(rig, 16, BTN_SELECT), 0);
		sim_mend(&rig->sim);
		KUNIT_EXPECT_EQ(test, presses(rig, 16, BTN_SELECT), 0);

		sim_let_pass(60ULL * NSEC_PER_SEC);
		rig_refresh(rig);
		sim_press(&rig->sim, SIM_SELECT, PRESS_NS);
		KUNIT_EXPECT_EQ_MSG(test, presses(rig, 16, BTN_SELECT), 1, "fault %d", faults[i]);
	}
}

static void no_button_stays_down_on_a_board_that_has_gone(struct kunit *test)
{
	struct rig *rig = start(test, NULL);
	unsigned int i;

	sim_press(&rig->sim, SIM_UP, 10ULL * NSEC_PER_SEC);
	KUNIT_EXPECT_EQ(test, presses(rig, 16, BTN_DPAD_UP), 1);
	sim_inject(&rig->sim, SIM_DEAF_EXPANDER, 0);
	presses(rig, 16, BTN_DPAD_UP);
	KUNIT_EXPECT_EQ(test, rig->lcd->buttons->held, BIT(LCD1602_UP));
	for (i = 0; i < 4; i++)
		presses(rig, 16, BTN_DPAD_UP);
	KUNIT_EXPECT_EQ(test, rig->lcd->buttons->held, 0);
}

static void the_node_may_give_other_codes(struct kunit *test)
{
	static const u32 codes[] = { BTN_0, BTN_1, BTN_2, BTN_3, BTN_4 };
	static const u32 wrong[] = { BTN_0, BTN_1, BTN_2, BTN_3, KEY_CNT };
	struct rig *rig = start(test, codes), *refused = rig_on(test, "Pi Plate");

	sim_press(&rig->sim, SIM_LEFT, PRESS_NS);
	KUNIT_EXPECT_EQ(test, presses(rig, 16, BTN_2), 1);

	refused->keycodes = wrong;
	rig_power(test, refused);
	rig_bind(test, refused);
	KUNIT_EXPECT_NULL(test, refused->lcd);
}

static struct kunit_case plate_cases[] = {
	KUNIT_CASE(it_starts_from_any_iocon_and_leaves_none),
	KUNIT_CASE(a_short_press_counts_once),
	KUNIT_CASE(a_failed_read_presses_nothing),
	KUNIT_CASE(no_button_stays_down_on_a_board_that_has_gone),
	KUNIT_CASE(the_node_may_give_other_codes),
	{}
};

static struct kunit_suite plate_suite = {
	.name = "lcd1602-plate",
	.suite_init = rig_suite_init,
	.suite_exit = rig_suite_exit,
	.exit = rig_remove_all,
	.test_cases = plate_cases,
};

kunit_test_suite(plate_suite);
