// SPDX-License-Identifier: GPL-2.0
/* What the WS0010 and the US2066 have that an HD44780 has not. */

#include "rig.h"

static void rom_chooses_the_font_table(struct kunit *test)
{
	static const struct {
		const char *name;
		enum sim_rom rom;
		bool on_four_lines;
	} tables[] = {
		{ "cyrillic", SIM_ROM_CYRILLIC, true }, { "0e", SIM_ROM_0E }, { "0b", SIM_ROM_0B },
		{ "a00", SIM_ROM_A00, true }, { "a02", SIM_ROM_FIXED },
	};
	static const char * const wirings[] = {
		"WS0010, 4-bit, R/W grounded", "WS0010, 8-bit, readable", "WS0010 on a PCF8574",
	};
	unsigned int i, n;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct rig *live = rig_on(test, wirings[i]);
		enum sim_rom now = SIM_ROM_A00;

		rig_start(test, live);
		rig_write(live, "kept");
		for (n = 0; n < ARRAY_SIZE(tables); n++) {
			struct rig *fresh = rig_on(test, wirings[i]);
			bool takes = tables[n].on_four_lines ||
				     (tables[n].rom && live->config.eight_wires);

			now = takes ? tables[n].rom : now;
			KUNIT_EXPECT_EQ(test, rig_store(live, "rom", tables[n].name),
					takes ? 0 : -EINVAL);
			KUNIT_EXPECT_STREQ(test, rig_glass(live), "kept|");
			KUNIT_EXPECT_EQ(test, live->view.rom, now);

			fresh->rom = tables[n].name;
			rig_power(test, fresh);
			rig_bind(test, fresh);
			KUNIT_EXPECT_EQ(test, !!fresh->lcd, takes);
			rig_glass(fresh);
			if (takes)
				KUNIT_EXPECT_EQ(test, fresh->view.rom, now);
		}
		rig_remove_all(test);
	}
}

/* Graphics mode, the converter off, each table open and each argument pending. */
static void every_wrong_mode_heals(struct kunit *test)
{
	static const char * const wirings[] = {
		"WS0010, 4-bit, readable", "WS0010, 8-bit, readable", "WS0010 on a PCF8574",
		"US2066", "US2066 at 5 V and 400 kHz, sequential",
	};
	unsigned int i, mode;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct rig *rig = rig_on(test, wirings[i]);

		rig_start(test, rig);
		for (mode = 1; mode < rig->sim.chip[0].oled->upsets; mode++) {
			rig_write(rig, "\fbefore");
			sim_inject(&rig->sim, SIM_WRONG_MODE, 0);
			rig_write(rig, "\nafter");
			rig_refresh(rig);
			rig_refresh(rig);
			rig_put_rom_back(rig);
			KUNIT_EXPECT_STREQ_MSG(test, rig_glass(rig), "before|after", "%s, mode %u",
					       wirings[i], mode);
		}
	}
}

static void display_off_is_dark_and_stays_so(struct kunit *test)
{
	static const char * const wirings[] = { "WS0010, 4-bit, readable", "US2066" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct rig *rig = rig_on(test, wirings[i]);

		rig_start(test, rig);
		rig_write(rig, "text\033[?25h");
		KUNIT_EXPECT_EQ(test, rig_store(rig, "display", "0"), 0);
		sim_start_counting(&rig->sim);
		rig_refresh(rig);
		KUNIT_EXPECT_EQ(test, rig->sim.counts.visible, 0);
		KUNIT_EXPECT_EQ(test, rig_store(rig, "reset", "1"), 0);
		KUNIT_EXPECT_STREQ(test, rig_glass(rig), "|");
		KUNIT_EXPECT_FALSE(test, rig->view.switched_on);
	}
}

/* Rows that are full, so that the counter reaches the end of each. */
static void a_us2066_has_one_to_four_rows(struct kunit *test)
{
	unsigned int size, row, cell;
	char text[16];

	for (size = 0; size < 8; size++) {
		struct rig *rig = rig_on(test, "US2066");
		unsigned int cols = size < 4 ? 16 : 20, count = 1 + size % 4;

		rig_resize(rig, cols, count);
		rig_start(test, rig);
		for (row = 0; row < count; row++) {
			snprintf(text, sizeof(text), "%c\033[%ub", 'a' + row, cols - 1);
			rig_write(rig, text);
		}
		sim_start_counting(&rig->sim);
		rig_refresh(rig);
		KUNIT_EXPECT_EQ(test, rig->sim.counts.visible + rig->sim.counts.ram_changes, 0);
		rig_glass(rig);
		KUNIT_EXPECT_FALSE(test, rig->view.garbled);
		KUNIT_EXPECT_EQ(test, rig->view.rom, SIM_ROM_US2066_C);
		for (cell = 0; cell < cols * count; cell++)
			KUNIT_ASSERT_EQ_MSG(test, rig->view.cell[cell / cols][cell % cols].code,
					    'a' + cell / cols, "%ux%u, cell %u", cols, count, cell);
		rig_remove_all(test);
	}
}

/* An address that follows the last row would be a message of its own. */
static void a_full_frame_on_a_us2066_is_a_message_a_row(struct kunit *test)
{
	struct rig *rig = rig_on(test, "US2066");

	rig_start(test, rig);
	rig_write(rig, "a\033[31b");
	sim_start_counting(&rig->sim);
	rig_write(rig, "\033[Hb\033[31b");
	KUNIT_EXPECT_EQ(test, rig->sim.counts.transfers, 2);
}

/* Those that look like a Clear, a Function Set or the end of a table among them. */
static void a_us2066_takes_every_contrast(struct kunit *test)
{
	struct rig *rig = rig_on(test, "US2066");
	unsigned int contrast;
	char value[8];

	rig_start(test, rig);
	rig_write(rig, "text");
	rig_glass(rig);
	KUNIT_EXPECT_EQ(test, rig->view.contrast, 127);
	for (contrast = 0; contrast <= 256; contrast++) {
		snprintf(value, sizeof(value), "%u", contrast);
		KUNIT_ASSERT_EQ(test, rig_store(rig, "contrast", value),
				contrast < 256 ? 0 : -EINVAL);
		KUNIT_ASSERT_STREQ(test, rig_glass(rig), "text|");
		KUNIT_ASSERT_EQ(test, rig->view.contrast, min(contrast, 255U));
	}

	sim_inject(&rig->sim, SIM_BROWN_OUT, 0);
	rig_refresh(rig);
	rig_refresh(rig);
	rig_glass(rig);
	KUNIT_EXPECT_EQ(test, rig->view.contrast, 255);
}

static void only_a_start_selects_the_rom_of_a_us2066(struct kunit *test)
{
	struct rig *rig = rig_on(test, "US2066");

	rig_start(test, rig);
	rig_write(rig, "ab");
	rig_refresh(rig);
	KUNIT_ASSERT_EQ(test, rig->sim.counts.breach[SIM_ROM_CHANGE], 0);

	/* After a dip that no message has noticed, the codes come back but the ROM does not. */
	sim_inject(&rig->sim, SIM_BROWN_OUT, 0);
	rig_refresh(rig);
	rig_refresh(rig);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "<61><62>|");
	rig_store(rig, "reset", "1");
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "ab|");

	/* An outage that is noticed leads to a start by itself. */
	sim_inject(&rig->sim, SIM_UNPLUGGED, 0);
	rig_refresh(rig);
	sim_mend(&rig->sim);
	rig_refresh(rig);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "ab|");
}

static void a_start_ends_the_fade_of_a_us2066(struct kunit *test)
{
	struct rig *rig = rig_on(test, "US2066");

	rig_power(test, rig);
	rig->sim.chip[0].us2066.fade = 0x2f;
	rig_bind(test, rig);
	KUNIT_ASSERT_NOT_NULL(test, rig->lcd);
	rig_write(rig, "steady");
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "steady|");
}

static struct kunit_case oled_cases[] = {
	KUNIT_CASE(rom_chooses_the_font_table),
	KUNIT_CASE(every_wrong_mode_heals),
	KUNIT_CASE(display_off_is_dark_and_stays_so),
	KUNIT_CASE(a_us2066_has_one_to_four_rows),
	KUNIT_CASE(a_full_frame_on_a_us2066_is_a_message_a_row),
	KUNIT_CASE(a_us2066_takes_every_contrast),
	KUNIT_CASE(only_a_start_selects_the_rom_of_a_us2066),
	KUNIT_CASE(a_start_ends_the_fade_of_a_us2066),
	{}
};

static struct kunit_suite oled_suite = {
	.name = "lcd1602-oled",
	.suite_init = rig_suite_init,
	.suite_exit = rig_suite_exit,
	.exit = rig_remove_all,
	.test_cases = oled_cases,
};

kunit_test_suite(oled_suite);
