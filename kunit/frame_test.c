// SPDX-License-Identifier: GPL-2.0
/* From the screen to character codes and slots. */

#include "bare_screen.h"

/* The codes of a row, where '*' is a slot that holds the cell's own glyph. */
static const char *row_codes(struct bare *bare, unsigned int row, unsigned int count)
{
	unsigned int i, first = row * bare->geo.cols;

	for (i = 0; i < count; i++) {
		const u8 *shape = lcd1602_font_glyph(bare->screen.cell[first + i]);
		unsigned int spot = bare->geo.spot[first + i];
		const u8 *cgram = bare->frame.bank[spot / LCD1602_CTRL_SPOTS].cgram;
		u8 code = bare->frame.code[spot];
		u8 dots[LCD1602_FONT_ROWS];

		if (shape)
			lcd1602_font_unpack(shape, dots);
		if (code < 8 && shape && !memcmp(cgram + 8 * code, dots, sizeof(dots)))
			code = '*';
		bare->text[i] = code;
	}
	bare->text[count] = '\0';
	return bare->text;
}

static const char *codes(struct bare *bare, unsigned int count)
{
	return row_codes(bare, 0, count);
}

static const struct rendering {
	const char *name;
	const char *input;
	const char *codes;
} renderings[] = {
	{ "degrees", "21°C", "21\337C" },
	{ "a drawn letter and a ROM one", "é°", "*\xdf" },
	{ "backslash and tilde", "C:\\tmp ~", "C:*tmp *" },
	{ "a raw code", "\xef\x83\xbf", "\xff" },
	{ "Russian", "Привет, мир", "*p**e*, **p" },
	{ "twelve letters", "àáâãèéêëìíòù", "********iiou" },
	{ "one slot for each letter", "éééééééééàà", "***********" },
	{ "look-alikes", "“А”–\xc2\xa0ア", "\"A\"- \xb1" },
	{ "the most frequent first", "àáâãèéêëìì", "*******e**" },
	{ "a lost accent before a likeness", "кккàáâãèéêë", "kkk********" },
	{ "no likeness before a lost accent", "ààáâãèéêëëж", "*******e***" },
	{ "of equals, one with no hint", "джлчшэцяы", "*******R*" },
	{ "twins count together", "ĐàáâãèéêëÐ", "********e*" },
	{ "Vietnamese", "Nhiệt độ ở Huế", "Nhi*t ** * Hu*" },
	{ "status symbols", "⏸☀⚠🔋🔒🔔↻⠋", "********" },
	{ "voicing marks", "か゛は゜ｷﾞ", "\xb6\xde\xca\xdf\xb7\xde" },
	{ "nothing fits", "🦄", "?" },
	{ "an undefined user glyph", "a\003b", "a b" },
};

KUNIT_ARRAY_PARAM(renderings, renderings, PARAM_NAME);

static void rendering(struct kunit *test)
{
	const struct rendering *r = test->param_value;
	struct bare *bare = bare_new(test, 16, 2);

	bare_write(bare, r->input);
	KUNIT_EXPECT_STREQ(test, codes(bare, strlen(r->codes)), r->codes);
}

static void a_freed_slot_goes_to_a_fallback(struct kunit *test)
{
	struct bare *bare = bare_new(test, 16, 2);

	/* Those that are on the screen already keep their slots. */
	bare_write(bare, " àáâãèéêë");
	bare_write(bare, "\rì");
	KUNIT_EXPECT_STREQ(test, codes(bare, 9), "i********");
	bare_write(bare, "\e[9Gx");
	KUNIT_EXPECT_STREQ(test, codes(bare, 9), "********x");
}

static void a_russian_menu_is_legible(struct kunit *test)
{
	struct bare *bare = bare_new(test, 16, 2);

	bare_write(bare, "Выберите пункт\nДля выхода нажми");
	KUNIT_EXPECT_STREQ(test, row_codes(bare, 0, 14), "B*6ep**e nyHk*");
	KUNIT_EXPECT_STREQ(test, row_codes(bare, 1, 16), "*** B*xo*a Ha*M*");
}

static void a_stronger_claim_moves_one_slot(struct kunit *test)
{
	struct bare *bare = bare_new(test, 16, 2);
	u8 before[8];

	bare_write(bare, "àáâãèéêë");
	memcpy(before, bare->frame.code, sizeof(before));
	bare_write(bare, "ж");
	KUNIT_EXPECT_STREQ(test, codes(bare, 9), "*******e*");
	KUNIT_EXPECT_EQ(test, memcmp(bare->frame.code, before, 7), 0);
}

static void moving_text_keeps_its_slots(struct kunit *test)
{
	struct bare *bare = bare_new(test, 16, 2);
	struct lcd1602_bank before;

	bare_write(bare, "àáâãèéêëìí 1");
	before = bare->frame.bank[0];
	bare_write(bare, "\f2 íìëêéèãâáà");
	KUNIT_EXPECT_STREQ(test, codes(bare, 12), "2 ii********");
	KUNIT_EXPECT_EQ(test, memcmp(bare->frame.bank[0].cgram, before.cgram, 64), 0);
}

/* Reloading the slot that is in view would blank the cell for a moment. */
static void a_spinner_loads_a_slot_that_is_out_of_view(struct kunit *test)
{
	struct bare *bare = bare_new(test, 16, 2);
	unsigned int step;

	for (step = 1; step < 20; step++) {
		u8 last = bare->frame.code[0];

		lcd1602_screen_set(&bare->screen, 0, 0x2800 + step);
		bare_write(bare, "");
		KUNIT_EXPECT_STREQ(test, codes(bare, 1), "*");
		KUNIT_EXPECT_NE(test, bare->frame.code[0], last);
	}
}

static void each_controller_has_eight_slots(struct kunit *test)
{
	struct bare *bare = bare_new(test, 40, 4);

	bare_write(bare, "àáâã\nèéêëì\nìíîï\nòóôõà");
	KUNIT_EXPECT_STREQ(test, row_codes(bare, 0, 4), "****");
	KUNIT_EXPECT_STREQ(test, row_codes(bare, 1, 5), "****i");
	KUNIT_EXPECT_STREQ(test, row_codes(bare, 2, 4), "****");
	KUNIT_EXPECT_STREQ(test, row_codes(bare, 3, 5), "****a");
}

static void every_cell_may_want_a_slot(struct kunit *test)
{
	struct bare *bare = bare_new(test, 40, 4);
	unsigned int cell;

	for (cell = 0; cell < LCD1602_MAX_CELLS; cell++)
		lcd1602_screen_set(&bare->screen, cell, 0x2801 + cell);
	bare_write(bare, "");
	KUNIT_EXPECT_STREQ(test, row_codes(bare, 0, 10), "********::");
	KUNIT_EXPECT_STREQ(test, row_codes(bare, 2, 10), "********::");
}

static void a_user_glyph_takes_its_slot(struct kunit *test)
{
	struct bare *bare = bare_new(test, 16, 2);

	bare_write(bare, "àáâãèéêë\007\005");
	lcd1602_screen_set_glyph(&bare->screen, 5, bare_heart);
	bare_write(bare, "");
	KUNIT_EXPECT_STREQ(test, codes(bare, 9), "**a*****\005");
	KUNIT_EXPECT_EQ(test, memcmp(bare->frame.bank[0].cgram + 40, bare_heart, 8), 0);

	lcd1602_screen_set_glyph(&bare->screen, 5, NULL);
	bare_write(bare, "");
	KUNIT_EXPECT_STREQ(test, codes(bare, 9), "******** ");
}

static void codes_8_to_15_become_0_to_7(struct kunit *test)
{
	struct bare *bare = bare_new(test, 16, 2);

	lcd1602_screen_set_glyph(&bare->screen, 0, bare_heart);
	lcd1602_screen_set_glyph(&bare->screen, 7, bare_heart);
	bare_write(bare, "\uf008\uf00f\uf009\uf010");
	KUNIT_EXPECT_EQ(test, memcmp(bare->frame.code, "\000\007 \020", 4), 0);
}

static void the_rom_decides(struct kunit *test)
{
	struct bare *bare = bare_new(test, 16, 2);

	bare_write(bare, "é\\ア");
	bare->rom = lcd1602_rom_find("a02");
	bare_write(bare, "");
	KUNIT_EXPECT_STREQ(test, codes(bare, 3), "\xe9\\?");
}

static void the_tall_font_has_four_slots(struct kunit *test)
{
	struct bare *bare = bare_new(test, 16, 1);

	bare->geo.tall = true;
	bare_reset(bare);
	lcd1602_screen_set_glyph(&bare->screen, 1, bare_heart);
	bare_write(bare, "\001àáâè");
	KUNIT_EXPECT_EQ(test, memcmp(bare->frame.code, "\002\006\004\000e", 5), 0);
	KUNIT_EXPECT_EQ(test, memcmp(bare->frame.bank[0].cgram + 16, bare_heart, 11), 0);
}

static struct kunit_case frame_cases[] = {
	KUNIT_CASE_PARAM(rendering, renderings_gen_params),
	KUNIT_CASE(a_freed_slot_goes_to_a_fallback),
	KUNIT_CASE(a_russian_menu_is_legible),
	KUNIT_CASE(a_stronger_claim_moves_one_slot),
	KUNIT_CASE(moving_text_keeps_its_slots),
	KUNIT_CASE(a_spinner_loads_a_slot_that_is_out_of_view),
	KUNIT_CASE(each_controller_has_eight_slots),
	KUNIT_CASE(every_cell_may_want_a_slot),
	KUNIT_CASE(a_user_glyph_takes_its_slot),
	KUNIT_CASE(codes_8_to_15_become_0_to_7),
	KUNIT_CASE(the_rom_decides),
	KUNIT_CASE(the_tall_font_has_four_slots),
	{}
};

static struct kunit_suite frame_suite = {
	.name = "lcd1602-frame",
	.test_cases = frame_cases,
};

kunit_test_suite(frame_suite);
