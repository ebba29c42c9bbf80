// SPDX-License-Identifier: GPL-2.0
/* From the screen to character codes and slots. */

#include "desk.h"

/* The codes of row 0, where '*' is a slot that holds the cell's own glyph. */
static const char *codes(struct desk *desk, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		const u8 *shape = lcd1602_font_glyph(desk->screen.cell[i]);
		u8 code = desk->frame.code[i];

		if (code < 8 && shape && !memcmp(desk->frame.cgram + 8 * code, shape, 8))
			code = '*';
		desk->text[i] = code;
	}
	desk->text[count] = '\0';
	return desk->text;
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
	{ "nothing fits", "😀", "?" },
	{ "an undefined user glyph", "a\003b", "a b" },
};

KUNIT_ARRAY_PARAM(renderings, renderings, PARAM_NAME);

static void rendering(struct kunit *test)
{
	const struct rendering *r = test->param_value;
	struct desk *desk = desk_new(test, 16, 2);

	desk_write(desk, r->input);
	KUNIT_EXPECT_STREQ(test, codes(desk, strlen(r->codes)), r->codes);
}

static void a_freed_slot_goes_to_a_fallback(struct kunit *test)
{
	struct desk *desk = desk_new(test, 16, 2);

	/* Those that are on the screen already keep their slots. */
	desk_write(desk, " àáâãèéêë");
	desk_write(desk, "\rì");
	KUNIT_EXPECT_STREQ(test, codes(desk, 9), "i********");
	desk_write(desk, "\e[9Gx");
	KUNIT_EXPECT_STREQ(test, codes(desk, 9), "********x");
}

static void a_user_glyph_takes_its_slot(struct kunit *test)
{
	struct desk *desk = desk_new(test, 16, 2);

	desk_write(desk, "àáâãèéêë\007\005");
	lcd1602_screen_set_glyph(&desk->screen, 5, desk_heart);
	desk_write(desk, "");
	KUNIT_EXPECT_STREQ(test, codes(desk, 9), "**a*****\005");
	KUNIT_EXPECT_EQ(test, memcmp(desk->frame.cgram + 40, desk_heart, 8), 0);

	lcd1602_screen_set_glyph(&desk->screen, 5, NULL);
	desk_write(desk, "");
	KUNIT_EXPECT_STREQ(test, codes(desk, 9), "******** ");
}

static void the_rom_decides(struct kunit *test)
{
	struct desk *desk = desk_new(test, 16, 2);

	desk_write(desk, "é\\ア");
	desk->screen.rom = lcd1602_rom_find("a02");
	desk_write(desk, "");
	KUNIT_EXPECT_STREQ(test, codes(desk, 3), "\xe9\\?");
}

static void the_tall_font_has_four_slots(struct kunit *test)
{
	struct desk *desk = desk_new(test, 16, 1);

	desk->geo.tall = true;
	desk_reset(desk);
	lcd1602_screen_set_glyph(&desk->screen, 1, desk_heart);
	desk_write(desk, "\001àáâè");
	KUNIT_EXPECT_EQ(test, memcmp(desk->frame.code, "\002\006\004\000e", 5), 0);
	KUNIT_EXPECT_EQ(test, memcmp(desk->frame.cgram + 16, desk_heart, 11), 0);
}

static struct kunit_case frame_cases[] = {
	KUNIT_CASE_PARAM(rendering, renderings_gen_params),
	KUNIT_CASE(a_freed_slot_goes_to_a_fallback),
	KUNIT_CASE(a_user_glyph_takes_its_slot),
	KUNIT_CASE(the_rom_decides),
	KUNIT_CASE(the_tall_font_has_four_slots),
	{}
};

static struct kunit_suite frame_suite = {
	.name = "lcd1602-frame",
	.test_cases = frame_cases,
};

kunit_test_suite(frame_suite);
