// SPDX-License-Identifier: GPL-2.0
/* ROM codes, built-in glyphs, fallbacks and combining marks. */

#include <kunit/test.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "render/charset.h"
#include "text/decode.h"
#include "text/unicode.h"

/* A mapping for this ROM holds for all of them. */
#define EVERY_ROM	NULL

struct mapping {
	const char *rom;
	u32 ch;
	int code;
};

struct char_range {
	u32 first;
	u32 last;
};

static const char *const rom_names[] = { "a00", "a02", "0b", "0d", "0e", "cyrillic", "us2066-c" };

static const struct char_range font_ranges[] = {
	{ 0x0020, 0x007e }, { 0x00a0, 0x00ac }, { 0x00ae, 0x017f },	/* Latin */
	{ 0x0218, 0x021b },						/* Romanian */
	{ 0x01a0, 0x01a1 }, { 0x01af, 0x01b0 }, { 0x1ea0, 0x1ef9 },	/* Vietnamese */
	{ 0x018f, 0x018f }, { 0x0259, 0x0259 }, { 0x04d8, 0x04d9 },	/* schwa */
	{ 0x05d0, 0x05ea }, { 0x05f3, 0x05f4 }, { 0x20aa, 0x20ab },	/* Hebrew, ₪ ₫ */
	{ 0x0384, 0x038a }, { 0x038c, 0x038c }, { 0x038e, 0x03a1 },	/* Greek */
	{ 0x03a3, 0x03ce },
	{ 0x0400, 0x045f }, { 0x0490, 0x0491 },				/* Cyrillic */
	{ 0x0192, 0x0192 }, { 0x02c6, 0x02c6 }, { 0x02dc, 0x02dc },	/* Windows-1252 */
	{ 0x2013, 0x2014 }, { 0x2018, 0x201a }, { 0x201c, 0x201e },
	{ 0x2020, 0x2022 }, { 0x2026, 0x2026 }, { 0x2030, 0x2030 },
	{ 0x2039, 0x203a }, { 0x20ac, 0x20ac }, { 0x2122, 0x2122 },
	{ 0x2190, 0x2199 },						/* arrows */
	{ 0x2500, 0x259f },						/* boxes, blocks */
	{ 0x2260, 0x2260 }, { 0x2264, 0x2265 }, { 0x23ba, 0x23bd },	/* DEC graphics */
	{ 0x2409, 0x240d }, { 0x2424, 0x2424 }, { 0x25c6, 0x25c6 },
	{ 0x2116, 0x2116 }, { 0x25b2, 0x25b2 }, { 0x25b6, 0x25b6 },	/* symbols */
	{ 0x25bc, 0x25bc }, { 0x25c0, 0x25c0 }, { 0x2665, 0x2665 },
	{ 0x266a, 0x266b }, { 0x2713, 0x2713 },
	{ 0x2660, 0x2667 }, { 0x23e9, 0x23ea }, { 0x23ed, 0x23ef },	/* suits, players */
	{ 0x23f8, 0x23fb }, { 0x2600, 0x2603 }, { 0x26a0, 0x26a1 },	/* weather, warning */
	{ 0x21ba, 0x21bb }, { 0x1f50a, 0x1f50c }, { 0x1f511, 0x1f514 },	/* status */
	{ 0x2801, 0x28ff },						/* braille */
	{ 0x20a1, 0x20a1 }, { 0x20a6, 0x20a6 }, { 0x20a8, 0x20ae },	/* currency */
	{ 0x20b1, 0x20b2 }, { 0x20b4, 0x20b5 }, { 0x20b8, 0x20ba },
	{ 0x20bc, 0x20c1 }, { 0x058f, 0x058f }, { 0x060b, 0x060b },
	{ 0x09f3, 0x09f3 }, { 0x0e3f, 0x0e3f }, { 0x17db, 0x17db },
	{ 0xfdfc, 0xfdfc }, { 0x5143, 0x5143 }, { 0x5186, 0x5186 },
	{ 0x2109, 0x2109 }, { 0x1f311, 0x1f319 },			/* ℉, the moon */
	{ 0x2669, 0x266f }, { 0x1d12a, 0x1d12b },			/* music */
	{ 0x25a0, 0x25d7 }, { 0x25e2, 0x25e7 }, { 0x25fb, 0x25fe },	/* bars, prompts */
	{ 0x2794, 0x2794 }, { 0x2798, 0x27af }, { 0x27f5, 0x27ff },
};

static const struct lcd1602_rom *get_rom(struct kunit *test, const char *name)
{
	const struct lcd1602_rom *rom = lcd1602_rom_find(name);

	KUNIT_ASSERT_NOT_NULL(test, rom);
	return rom;
}

static const u8 *get_glyph(struct kunit *test, u32 ch)
{
	const u8 *glyph = lcd1602_font_glyph(ch);

	KUNIT_ASSERT_NOT_NULL_MSG(test, glyph, "U+%04X", ch);
	return glyph;
}

struct dots {
	u8 row[LCD1602_FONT_ROWS];
};

static struct dots get_dots(struct kunit *test, u32 ch)
{
	struct dots dots;

	lcd1602_font_unpack(get_glyph(test, ch), dots.row);
	return dots;
}

static int fallback(const struct lcd1602_rom *rom, u32 ch)
{
	int code = lcd1602_rom_code(rom, ch);

	return code < 0 ? lcd1602_rom_stand_in(rom, ch).code : code;
}

static int loss(const struct lcd1602_rom *rom, u32 ch)
{
	return lcd1602_rom_stand_in(rom, ch).loss;
}

static void expect_mappings(struct kunit *test, int (*map)(const struct lcd1602_rom *, u32),
			    const struct mapping *cases, unsigned int count)
{
	const struct mapping *m;
	unsigned int i;

	for (m = cases; m < cases + count; m++)
		for (i = 0; i < ARRAY_SIZE(rom_names); i++)
			if (m->rom == EVERY_ROM || !strcmp(m->rom, rom_names[i]))
				KUNIT_EXPECT_EQ_MSG(test, map(get_rom(test, rom_names[i]), m->ch),
						    m->code, "U+%04X on %s", m->ch, rom_names[i]);
}

static void roms_are_found_by_name(struct kunit *test)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(rom_names); i++)
		KUNIT_EXPECT_STREQ(test, lcd1602_rom_name(get_rom(test, rom_names[i])),
				   rom_names[i]);
	KUNIT_EXPECT_NULL(test, lcd1602_rom_find(""));
	KUNIT_EXPECT_NULL(test, lcd1602_rom_find("a0"));
	KUNIT_EXPECT_NULL(test, lcd1602_rom_find("a000"));
}

static void ascii_is_itself_but_for_the_gaps(struct kunit *test)
{
	/* In the order of rom_names[] */
	static const char *const gaps[] = { "\\~", "", "", "\\~", "\\~", "\\{|}~", "\\~" };
	unsigned int i;
	int ch;

	for (i = 0; i < ARRAY_SIZE(rom_names); i++) {
		const struct lcd1602_rom *rom = get_rom(test, rom_names[i]);

		for (ch = 0; ch < 0x80; ch++) {
			bool kept = ch >= ' ' && ch <= '~' && !strchr(gaps[i], ch);

			KUNIT_EXPECT_EQ_MSG(test, lcd1602_rom_code(rom, ch) == ch, kept,
					    "0x%02x on %s", ch, rom_names[i]);
		}
	}
}

static void each_rom_has_its_traps(struct kunit *test)
{
	static const struct mapping cases[] = {
		{ "a00", '\\', -ENOENT }, { "a00", '~', -ENOENT },
		{ "a00", 0x00a5, 0x5c }, { "a00", 0x2192, 0x7e },		/* ¥ → */
		{ "a00", 0x00b0, 0xdf }, { "a00", 0x00df, 0xe2 },		/* ° ß */
		{ "a00", 0x2588, 0xff }, { "a00", 0x00e4, 0xe1 },		/* █ ä */
		{ "a00", 0x00e9, -ENOENT }, { "a00", 0x5186, 0xfc },		/* é 円 */
		{ "a00", 0x03c1, 0xe6 },					/* ρ */

		{ "a02", 0x2588, -ENOENT }, { "a02", 0x00ff, 0xff },		/* █ ÿ */
		{ "a02", 0x00b0, 0xb0 }, { "a02", 0x00a8, -ENOENT },		/* ° ¨ */
		{ "a02", 0x00ac, -ENOENT }, { "a02", 0x042e, 0xac },		/* ¬ Ю */
		{ "a02", 0x25b6, 0x10 }, { "a02", 0x00df, 0xdf },		/* ▶ ß */
		{ "a02", 0x1f514, 0x98 },

		{ "0b", 0x2588, -ENOENT }, { "0b", 0x00e9, 0x82 },		/* █ é */
		{ "0b", 0x00b0, 0xb2 }, { "0b", 0x00df, 0xe0 },			/* ° ß */
		{ "0b", 0x00b1, 0x10 }, { "0b", 0x0394, 0xd5 },			/* ± Δ */

		{ "0d", 0x2588, -ENOENT }, { "0d", 0x00a5, 0x5c },		/* █ ¥ */
		{ "0d", 0x00b0, 0xf2 }, { "0d", 0x00e9, 0x82 },			/* ° é */
		{ "0d", 0x03a9, 0x1e }, { "0d", 0x00e1, 0xe0 },			/* Ω á */
		{ "0d", 0x30a2, 0xb1 }, { "0d", 0x2192, 0x7e },			/* ア → */
		{ "0d", 0x2264, 0xf9 }, { "0d", 0x2265, 0xfa },			/* ≤ ≥ */

		{ "us2066-c", 0x2264, 0xfa }, { "us2066-c", 0x2265, 0xf9 },	/* ≤ ≥ */
		{ "us2066-c", 0x00b0, 0xf2 }, { "us2066-c", 0x00e9, 0x82 },	/* ° é */

		{ "0e", '\\', 0xda }, { "0e", '~', -ENOENT },
		{ "0e", 0x00e9, 0x96 }, { "0e", 0x00df, 0xc3 },			/* é ß */
		{ "0e", 0x00c7, -ENOENT }, { "0e", 0x2588, 0xff },		/* Ç █ */

		{ "cyrillic", '\\', -ENOENT }, { "cyrillic", '{', -ENOENT },
		{ "cyrillic", '|', -ENOENT }, { "cyrillic", '}', -ENOENT },
		{ "cyrillic", '~', -ENOENT }, { "cyrillic", 0x00a2, 0x5c },	/* ¢ */
		{ "cyrillic", 0x0401, 0xa2 }, { "cyrillic", 0x044f, 0xc7 },	/* Ё я */
		{ "cyrillic", 0x00b0, -ENOENT }, { "cyrillic", 0x00c0, -ENOENT },	/* ° À */
	};

	expect_mappings(test, lcd1602_rom_code, cases, ARRAY_SIZE(cases));
}

static void lookalikes_use_the_rom(struct kunit *test)
{
	static const struct mapping cases[] = {
		/* Cyrillic A, er and soft sign; Greek Eta and omicron */
		{ EVERY_ROM, 0x0410, 'A' }, { EVERY_ROM, 0x0440, 'p' }, { EVERY_ROM, 0x042c, 'b' },
		{ EVERY_ROM, 0x0397, 'H' }, { EVERY_ROM, 0x03bf, 'o' },
		/* Quotes, dashes, minus, spaces, kelvin */
		{ EVERY_ROM, 0x2018, '\'' }, { EVERY_ROM, 0x2019, '\'' },
		{ "a00", 0x201c, '"' }, { "a02", 0x201c, 0x12 },
		{ EVERY_ROM, 0x2013, '-' }, { EVERY_ROM, 0x2014, '-' }, { EVERY_ROM, 0x2212, '-' },
		{ EVERY_ROM, 0x00a0, ' ' }, { EVERY_ROM, 0x202f, ' ' }, { EVERY_ROM, 0x3000, ' ' },
		{ EVERY_ROM, 0x212a, 'K' },
		/* Full-width ASCII, its ends and its backslash; both widths of katakana */
		{ EVERY_ROM, 0xff00, -ENOENT }, { EVERY_ROM, 0xff01, '!' }, { "a02", 0xff5e, '~' },
		{ EVERY_ROM, 0xff5f, -ENOENT }, { "a00", 0xff3c, -ENOENT }, { "0e", 0xff3c, 0xda },
		{ "a00", 0x30a2, 0xb1 }, { "a00", 0xff71, 0xb1 },		/* ア ｱ */
		{ "a00", 0x30fc, 0xb0 },					/* ー */
		/* Twins outside ASCII: micro, ohm, Cyrillic Io, Ghe and Pe, Greek Pi */
		{ "a00", 0x00b5, 0xe4 }, { "a00", 0x2126, 0xf4 }, { "a02", 0x0401, 0xcb },
		{ "a02", 0x0413, 0x92 }, { "0b", 0x041f, 0xd9 }, { "cyrillic", 0x03a0, 0xa8 },
	};

	expect_mappings(test, lcd1602_rom_code, cases, ARRAY_SIZE(cases));
}

static void doubtful_codes_yield_to_the_font(struct kunit *test)
{
	static const struct mapping cases[] = {
		{ "a00", 0x00a3, 0xed }, { "a00", 0x03b8, 0xf2 },		/* £ θ */
		{ "a02", 0x00d8, 0xd8 }, { "a02", 0x0424, 0xd8 },		/* Ø Ф */
		{ "0b", 0x00c5, 0x8f }, { "0e", 0x00b0, 0xd2 },			/* Å ° */
		{ "cyrillic", 0x2116, 0xcc }, { "cyrillic", 0x00e9, 0xea },	/* № é */
	};
	const struct mapping *m;

	for (m = cases; m < cases + ARRAY_SIZE(cases); m++)
		KUNIT_EXPECT_EQ_MSG(test, lcd1602_rom_code(get_rom(test, m->rom), m->ch), -ENOENT,
				    "U+%04X on %s", m->ch, m->rom);
	expect_mappings(test, fallback, cases, ARRAY_SIZE(cases));

	/* The font has no peseta sign. */
	KUNIT_EXPECT_EQ(test, lcd1602_rom_code(get_rom(test, "a02"), 0x20a7), 0xb4);
}

static void russian_needs_no_slot_on_its_rom(struct kunit *test)
{
	const struct lcd1602_rom *rom = get_rom(test, "cyrillic");
	u32 ch;

	for (ch = 0x0410; ch <= 0x044f; ch++)
		KUNIT_EXPECT_GE_MSG(test, lcd1602_rom_code(rom, ch), 0x20, "U+%04X", ch);
	KUNIT_EXPECT_EQ(test, lcd1602_rom_code(rom, 0x0401), 0xa2);
	KUNIT_EXPECT_EQ(test, lcd1602_rom_code(rom, 0x0451), 0xb5);
}

static void a_russian_greeting_fits_a00(struct kunit *test)
{
	/* Привет, мир */
	static const u16 text[] = {
		0x041f, 0x0440, 0x0438, 0x0432, 0x0435, 0x0442, ',', ' ', 0x043c, 0x0438, 0x0440,
	};
	static const char codes[] = "*p**e*, **p";	/* a star is a drawn glyph */
	const struct lcd1602_rom *rom = get_rom(test, "a00");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(text); i++) {
		KUNIT_EXPECT_EQ(test, lcd1602_rom_code(rom, text[i]),
				codes[i] == '*' ? -ENOENT : codes[i]);
		KUNIT_EXPECT_NOT_NULL(test, lcd1602_font_glyph(text[i]));
	}
}

/* The font is the same for every ROM, so this is coverage on each of them. */
static void the_font_covers_its_ranges(struct kunit *test)
{
	const struct char_range *r;
	unsigned int row;
	u32 ch;

	for (r = font_ranges; r < font_ranges + ARRAY_SIZE(font_ranges); r++) {
		for (ch = r->first; ch <= r->last; ch++) {
			struct dots glyph = get_dots(test, ch);
			int dots = 0;

			for (row = 0; row < LCD1602_FONT_ROWS; row++)
				dots |= glyph.row[row];
			KUNIT_EXPECT_LE_MSG(test, dots, 0x1f, "U+%04X", ch);
			KUNIT_EXPECT_EQ_MSG(test, dots == 0, ch == ' ' || ch == 0xa0, "U+%04X", ch);
		}
	}
}

static void glyphs_have_their_dots(struct kunit *test)
{
	static const struct {
		u32 ch;
		u8 rows[LCD1602_FONT_ROWS];
	} cases[] = {
		{ '\\', { 0x00, 0x10, 0x08, 0x04, 0x02, 0x01, 0x00, 0x00 } },
		{ '~', { 0x00, 0x00, 0x08, 0x15, 0x02, 0x00, 0x00, 0x00 } },
		{ 0x00e9, { 0x02, 0x04, 0x0e, 0x11, 0x1f, 0x10, 0x0e, 0x00 } }, /* é */
		{ 0x041f, { 0x1f, 0x11, 0x11, 0x11, 0x11, 0x11, 0x11, 0x00 } }, /* П */
		{ 0x20b9, { 0x1f, 0x02, 0x1f, 0x02, 0x1c, 0x08, 0x06, 0x00 } }, /* ₹ */
		{ 0x250c, { 0x00, 0x00, 0x00, 0x07, 0x04, 0x04, 0x04, 0x04 } }, /* ┌ */
		{ 0x280b, { 0x1b, 0x00, 0x18, 0x00, 0x00, 0x00, 0x00, 0x00 } }, /* ⠋ */
		{ 0x28f4, { 0x00, 0x00, 0x03, 0x00, 0x1b, 0x00, 0x1b, 0x00 } }, /* ⣴ */
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++)
		KUNIT_EXPECT_EQ_MSG(test, memcmp(get_dots(test, cases[i].ch).row, cases[i].rows,
						 LCD1602_FONT_ROWS), 0, "U+%04X", cases[i].ch);
}

static void bars_grow_by_eighths(struct kunit *test)
{
	static const u8 from_left[] = { 0x10, 0x10, 0x18, 0x1c, 0x1c, 0x1e, 0x1e, 0x1f };
	unsigned int i, row;

	for (i = 0; i < 8; i++) {
		for (row = 0; row < LCD1602_FONT_ROWS; row++) {
			KUNIT_EXPECT_EQ(test, get_dots(test, 0x2581 + i).row[row],
					row + i >= 7 ? 0x1f : 0);
			KUNIT_EXPECT_EQ(test, get_dots(test, 0x258f - i).row[row], from_left[i]);
		}
	}
}

static void one_shape_has_one_pointer(struct kunit *test)
{
	u32 a, b;

	/* Greek Pi and Cyrillic Pe; the two backslashes; two bars of four columns */
	KUNIT_EXPECT_PTR_EQ(test, get_glyph(test, 0x03a0), get_glyph(test, 0x041f));
	KUNIT_EXPECT_PTR_EQ(test, get_glyph(test, '\\'), get_glyph(test, 0xff3c));
	KUNIT_EXPECT_PTR_EQ(test, get_glyph(test, 0x2589), get_glyph(test, 0x258a));

	/* Among the accented Latin letters, only Eth and D with stroke are alike. */
	for (a = 0xc0; a <= 0x17f; a++)
		for (b = a + 1; b <= 0x17f; b++)
			KUNIT_EXPECT_EQ_MSG(test, get_glyph(test, a) == get_glyph(test, b),
					    a == 0xd0 && b == 0x110, "U+%04X, U+%04X", a, b);
}

static void fallbacks_are_the_nearest_code(struct kunit *test)
{
	static const struct mapping cases[] = {
		{ "a00", 0x00e9, 'e' }, { "a00", 0x00d1, 'N' },			/* é Ñ */
		{ "a00", 0x00f8, 'o' }, { EVERY_ROM, 0x0141, 'L' },		/* ø Ł */
		{ EVERY_ROM, 0x0219, 's' }, { EVERY_ROM, 0x1eee, 'U' },		/* ș Ữ */
		{ "a00", 0x1ec7, 'e' }, { "a02", 0x1ec7, 0xea },		/* ệ */
		{ "a00", 0x03ac, 0xe0 }, { "cyrillic", 0x03ac, 'a' },		/* ά */
		{ EVERY_ROM, 0x1fa7, 'w' }, { "a00", 0x0451, 'e' },		/* ᾧ ё */
		{ "a00", 0x043f, 'n' }, { "a00", 0x043a, 'k' },			/* п к */
		{ "a00", 0x0438, 'u' }, { "a00", 0x0417, '3' },			/* и З */
		{ "a00", 0x043d, 'H' }, { "a00", 0x044f, 'R' },			/* н я */
		{ "a02", 0x0434, 0x81 }, { "0b", 0x043b, 0xd7 },		/* д л */
		{ "a00", 0x03b7, 'n' }, { "0d", 0x03c1, 'p' },			/* η ρ */
		{ EVERY_ROM, 0x20ac, 'E' }, { EVERY_ROM, 0x2500, '-' },		/* € ─ */
		{ EVERY_ROM, 0x256c, '+' }, { "a00", 0x2502, '|' },		/* ╬ │ */
		{ EVERY_ROM, 0x2581, '_' }, { "a00", 0x2587, 0xff },		/* ▁ ▇ */
		{ "a02", 0x2587, '#' }, { "0b", 0x2588, '#' },			/* ▇ █ */
		{ "a00", 0x2260, '#' },						/* ≠ */
		/* Never the code of an ASCII character that this ROM has replaced */
		{ "a00", '\\', '/' }, { "a00", '~', '-' },
		{ "a00", 0x2248, '-' }, { "a00", 0x2572, '/' },			/* ≈ ╲ */
		{ "0e", 0x2572, 0xda }, { "0e", '~', 0xd5 },			/* ╲ */
		{ "cyrillic", '{', '(' }, { "cyrillic", '|', '!' },
		{ "cyrillic", 0x2502, '!' },					/* │ */
		{ "cyrillic", 0xff5b, '(' },
		/* Stand-ins and kana */
		{ "0e", 0x00c7, 0xc4 }, { "cyrillic", 0x00b0, 0xef },		/* Ç ° */
		{ "a00", 0x30ac, 0xb6 }, { "a00", 0x3042, 0xb1 },		/* ガ あ */
		{ "a00", 0x3071, 0xca }, { "a02", 0x30ac, '?' },		/* ぱ ガ */
	};

	expect_mappings(test, fallback, cases, ARRAY_SIZE(cases));
}

static void stand_ins_are_graded(struct kunit *test)
{
	static const struct mapping cases[] = {
		{ "a00", 0x043a, LCD1602_LOSS_STYLE }, { "a00", 0x043d, LCD1602_LOSS_STYLE },
		{ "a00", 0x00e9, LCD1602_LOSS_MARK }, { "a00", 0x0142, LCD1602_LOSS_MARK },
		{ "a00", 0x0434, LCD1602_LOSS_SHAPE }, { "a02", 0x0434, LCD1602_LOSS_STYLE },
		{ "a00", '\\', LCD1602_LOSS_SHAPE }, { "a00", 0x044b, LCD1602_LOSS_ALL },
	};

	expect_mappings(test, loss, cases, ARRAY_SIZE(cases));
}

/* A character, then every letter of one script that it may stand in for. */
static const u16 * const cyrillic_readings[] = {
	u"A", u"a", u"Bв", u"bь", u"C", u"c", u"EЀЁ", u"eѐё", u"Hн", u"IЇ", u"iї",
	u"J", u"j", u"KЌ", u"kкќ", u"Mм", u"m", u"N", u"nПп", u"O", u"o", u"P", u"p",
	u"rГгЃѓ", u"S", u"s", u"Tт", u"UИЍ", u"uиѝ", u"WШ", u"wш", u"X", u"x",
	u"YУЎ", u"yў", u"gд", u"3Зз", u"6Бб", NULL
};

static const u16 * const greek_readings[] = {
	u"AΆ", u"aαά", u"Bβ", u"EΈ", u"eεέ", u"HΉ", u"h", u"IΊΪ", u"iιίϊΐ", u"K",
	u"kκ", u"l", u"Mμ", u"N", u"nηή", u"OΌ", u"oό", u"P", u"pρ", u"T", u"tτ",
	u"uυύϋΰ", u"v", u"wωώ", u"X", u"xχ", u"YΎΫ", u"yγ", u"Zζ", NULL
};

static bool misreads(const u16 * const *readings, u32 ch, u8 code)
{
	const u16 *letter;

	while (*readings && **readings != code)
		readings++;
	if (!*readings)
		return false;
	for (letter = *readings + 1; *letter; letter++)
		if (*letter == ch)
			return false;
	return true;
}

static void expect_no_misreading(struct kunit *test, const u16 * const *readings,
				 u32 first, u32 last)
{
	unsigned int i;
	u32 ch;

	for (i = 0; i < ARRAY_SIZE(rom_names); i++) {
		const struct lcd1602_rom *rom = get_rom(test, rom_names[i]);

		for (ch = first; ch <= last; ch++)
			KUNIT_EXPECT_FALSE_MSG(test, lcd1602_rom_code(rom, ch) < 0 &&
					       misreads(readings, ch, fallback(rom, ch)),
					       "U+%04X on %s", ch, rom_names[i]);
	}
}

static void no_stand_in_reads_as_another_letter(struct kunit *test)
{
	expect_no_misreading(test, greek_readings, 0x0386, 0x03ce);
	expect_no_misreading(test, cyrillic_readings, 0x0400, 0x045f);
}

static void kana_and_their_marks_are_in_each_kana_rom(struct kunit *test)
{
	static const char * const names[] = { "a00", "0d", "us2066-c" };
	unsigned int i;
	u32 ch;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		const struct lcd1602_rom *rom = get_rom(test, names[i]);

		KUNIT_EXPECT_EQ(test, lcd1602_rom_code(rom, 0x309b), 0xde);
		KUNIT_EXPECT_EQ(test, lcd1602_rom_code(rom, 0x309c), 0xdf);
		for (ch = 0xff61; ch <= 0xff9f; ch++)
			KUNIT_EXPECT_EQ(test, lcd1602_rom_code(rom, ch), ch - 0xff61 + 0xa1);
		/* Each hiragana shows as its katakana. */
		for (ch = 0x3041; ch <= 0x3096; ch++) {
			KUNIT_EXPECT_GE_MSG(test, fallback(rom, ch), 0xa6, "U+%04X", ch);
			KUNIT_EXPECT_EQ(test, fallback(rom, ch), fallback(rom, ch + 0x60));
		}
	}
}

static void emoji_show_as_their_symbols(struct kunit *test)
{
	static const u32 pairs[][2] = {
		{ 0x1f600, 0x263a }, { 0x1f499, 0x2665 }, { 0x1f504, 0x21bb },	/* ☺ ♥ ↻ */
		{ 0x1f31e, 0x2600 }, { 0x1f328, 0x2744 }, { 0x1f6a8, 0x26a0 },	/* ☀ ❄ ⚠ */
		{ 0x1f3b5, 0x266a }, { 0x1f534, 0x25cf }, { 0x2705, 0x2713 },	/* ♪ ● ✓ */
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pairs); i++)
		KUNIT_EXPECT_PTR_EQ(test, get_glyph(test, pairs[i][0]),
				    get_glyph(test, pairs[i][1]));
}

static void the_moon_has_eight_phases(struct kunit *test)
{
	u32 a, b;

	for (a = 0x1f311; a <= 0x1f318; a++)
		for (b = a + 1; b <= 0x1f318; b++)
			KUNIT_EXPECT_PTR_NE(test, get_glyph(test, a), get_glyph(test, b));
}

static void styled_forms_show_as_plain_ones(struct kunit *test)
{
	static const struct mapping cases[] = {
		{ "a00", 0x2082, '2' }, { "a00", 0x207b, '-' },			/* ₂ ⁻ */
		{ EVERY_ROM, 0x1d43, 'a' }, { EVERY_ROM, 0x209c, 't' },		/* ᵃ ₜ */
		{ EVERY_ROM, 0x2113, 'l' }, { EVERY_ROM, 0x211d, 'R' },		/* ℓ ℝ */
		{ EVERY_ROM, 0x2460, '1' }, { EVERY_ROM, 0x277e, '9' },		/* ① ❾ */
		{ EVERY_ROM, 0x24b6, 'A' }, { EVERY_ROM, 0x1f17f, 'P' },	/* Ⓐ 🅿 */
		{ EVERY_ROM, 0x1f1e9, 'D' }, { "a00", 0x32d0, 0xb1 },		/* a flag, ㋐ */
		{ "a00", 0x279c, 0x7e }, { "a00", 0x27f5, 0x7f },		/* ➜ ⟵ */
		{ "a00", 0x21b3, 0x7e }, { "a00", 0x219b, '?' },		/* ↳ ↛ */
		{ EVERY_ROM, 0x276f, '>' },					/* ❯ */
		/* The ends of the mathematical alphabets and digits */
		{ EVERY_ROM, 0x1d3ff, '?' }, { EVERY_ROM, 0x1d400, 'A' },
		{ EVERY_ROM, 0x1d41a, 'a' }, { EVERY_ROM, 0x1d6a3, 'z' },
		{ EVERY_ROM, 0x1d6a4, '?' }, { EVERY_ROM, 0x1d7ce, '0' },
		{ EVERY_ROM, 0x1d7ff, '9' }, { EVERY_ROM, 0x1d800, '?' },
	};

	expect_mappings(test, fallback, cases, ARRAY_SIZE(cases));
}

/* Write the first character of a text, and then its cells. */
static void spell_first(void *context, u32 ch)
{
	u32 cells[LCD1602_CHAR_CELLS];
	unsigned int i, count = lcd1602_cells(ch, cells);
	char *text = context;

	if (*text)
		return;
	text += lcd1602_encode(ch, text);
	for (i = 0; i < count; i++)
		text += lcd1602_encode(cells[i], text);
}

static void some_signs_are_spelled_out(struct kunit *test)
{
	/* A character, and then its cells. The last few have one of their own. */
	static const char * const cases[] = {
		"㎡m²", "㎑kHz", "㍱hPa", "㏀k\u03a9", "⑩10", "⓴20", "⒜(a)",
		"ⅧVIII", "ﬁfi", "🆗OK", "⅛ 1\u20448", "㌐キ゛カ゛", "ヴウ゛",
		"℃℃", "™™", "……", "½½", "⅓⅓", "‼‼", "①①",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		char text[(1 + LCD1602_CHAR_CELLS) * LCD1602_UTF8_MAX + 1] = "";

		lcd1602_decode_all(cases[i], strlen(cases[i]), spell_first, text);
		KUNIT_EXPECT_STREQ(test, (const char *)text, cases[i]);
	}
}

static void no_styled_form_is_a_question_mark(struct kunit *test)
{
	static const struct char_range forms[] = {
		{ 0x2074, 0x208e }, { 0x2090, 0x209c }, { 0x2150, 0x217f }, { 0x2460, 0x24ff },
		{ 0x2776, 0x2793 }, { 0x3371, 0x337a }, { 0x3380, 0x33df }, { 0x1f130, 0x1f16c },
	};
	u32 ch, cells[LCD1602_CHAR_CELLS];
	const struct char_range *r;
	unsigned int i, n;

	for (i = 0; i < ARRAY_SIZE(rom_names); i++) {
		const struct lcd1602_rom *rom = get_rom(test, rom_names[i]);

		for (r = forms; r < forms + ARRAY_SIZE(forms); r++)
			for (ch = r->first; ch <= r->last; ch++)
				for (n = lcd1602_cells(ch, cells); n--;)
					KUNIT_EXPECT_TRUE_MSG(test, lcd1602_font_glyph(cells[n]) ||
							      fallback(rom, cells[n]) != '?',
							      "U+%04X on %s", ch, rom_names[i]);
	}
}

static void latin_and_boxes_have_fallbacks(struct kunit *test)
{
	static const struct char_range letters[] = {
		{ 0x00c0, 0x017f }, { 0x0218, 0x021b }, { 0x1ea0, 0x1ef9 }, { 0x2500, 0x259f },
	};
	const struct char_range *r;
	unsigned int i;
	u32 ch;

	for (i = 0; i < ARRAY_SIZE(rom_names); i++) {
		const struct lcd1602_rom *rom = get_rom(test, rom_names[i]);

		for (r = letters; r < letters + ARRAY_SIZE(letters); r++)
			for (ch = r->first; ch <= r->last; ch++)
				KUNIT_EXPECT_NE_MSG(test, fallback(rom, ch), '?',
						    "U+%04X on %s", ch, rom_names[i]);
	}
}

static void unknown_characters_are_question_marks(struct kunit *test)
{
	/* The last three are U+00E9 with bits that a narrow field would lose. */
	static const u32 unknown[] = {
		0x00, 0x1f, 0x7f, 0x80, 0x6f22, 0xd800, 0xfffd, 0x1f984, 0x10ffff, 0xffffffff,
		0x100e9, 0x2000e9, 0x800000e9,
	};
	const struct lcd1602_rom *rom = get_rom(test, "a02");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(unknown); i++) {
		KUNIT_EXPECT_EQ_MSG(test, lcd1602_rom_code(rom, unknown[i]), -ENOENT, "case %u", i);
		KUNIT_EXPECT_NULL_MSG(test, lcd1602_font_glyph(unknown[i]), "case %u", i);
		KUNIT_EXPECT_EQ_MSG(test, fallback(rom, unknown[i]), '?', "case %u", i);
	}
}

static void marks_join_one_by_one(struct kunit *test)
{
	static const struct {
		u32 parts[5];
		u32 whole;
	} cases[] = {
		{ { 'e', 0x0301 }, 0x00e9 },
		{ { 'S', 0x0326 }, 0x0218 },
		{ { 'e', 0x0323, 0x0302 }, 0x1ec7 },
		{ { 'e', 0x0302, 0x0323 }, 0x1ec7 },
		{ { 'u', 0x031b, 0x0303 }, 0x1eef },
		{ { 0x03b9, 0x0308, 0x0301 }, 0x0390 },
		{ { 0x03c9, 0x0314, 0x0342, 0x0345 }, 0x1fa7 },
		{ { 0x0438, 0x0306 }, 0x0439 },
		{ { 0x30ab, 0x3099 }, 0x30ac },
		{ { 0x306f, 0x309a }, 0x3071 },
		{ { '=', 0x0338 }, 0x2260 },
		{ { 0x1100, 0x1161 }, 0xac00 },
		{ { 0x1112, 0x1161, 0x11ab }, 0xd55c },
		{ { 0x1112, 0x1175, 0x11c2 }, 0xd7a3 },
		/* No such character */
		{ { 'q', 0x0301 }, 0 },
		{ { 'e', 'e' }, 0 },
		{ { 0, 0x0301 }, 0 },
		{ { 0x00e9, 0x0301 }, 0 },
		{ { 0x10065, 0x0301 }, 0 },
		{ { 'e', 0x10301 }, 0 },
		{ { 0x1113, 0x1161 }, 0 },
		{ { 0x1100, 0x1176 }, 0 },
		{ { 0xac00, 0x11a7 }, 0 },
		{ { 0xac00, 0x11c3 }, 0 },
		{ { 0xac01, 0x11a8 }, 0 },
		{ { 0xd7a4, 0x11a8 }, 0 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		const u32 *part = cases[i].parts;
		u32 ch = *part;

		while (*++part)
			ch = lcd1602_compose(ch, *part);
		KUNIT_EXPECT_EQ_MSG(test, ch, cases[i].whole, "case %u", i);
	}
}

static void zero_width_characters_are_known(struct kunit *test)
{
	static const u32 hidden[] = {
		0x0080, 0x009f, 0x00ad, 0x0300, 0x036f, 0x0489, 0x200b, 0x200d, 0x202e,
		0x20e3, 0x3099, 0xfe0f, 0xfeff, 0x1f3fb, 0x1f3ff, 0xe0001, 0xe01ef,
	};
	static const u32 shown[] = {
		' ', 'a', 0x007f, 0x00a0, 0x00ae, 0x02ff, 0x0370, 0x200a, 0x2010, 0x309b,
		0xf000, 0xff9e, 0x1f3fa, 0x1f400, 0xe01f0, 0x200300, 0xffffffff,
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(hidden); i++)
		KUNIT_EXPECT_TRUE_MSG(test, lcd1602_is_zero_width(hidden[i]), "U+%04X", hidden[i]);
	for (i = 0; i < ARRAY_SIZE(shown); i++)
		KUNIT_EXPECT_FALSE_MSG(test, lcd1602_is_zero_width(shown[i]), "U+%04X", shown[i]);
}

static struct kunit_case charset_cases[] = {
	KUNIT_CASE(roms_are_found_by_name),
	KUNIT_CASE(ascii_is_itself_but_for_the_gaps),
	KUNIT_CASE(each_rom_has_its_traps),
	KUNIT_CASE(lookalikes_use_the_rom),
	KUNIT_CASE(doubtful_codes_yield_to_the_font),
	KUNIT_CASE(russian_needs_no_slot_on_its_rom),
	KUNIT_CASE(a_russian_greeting_fits_a00),
	KUNIT_CASE(the_font_covers_its_ranges),
	KUNIT_CASE(glyphs_have_their_dots),
	KUNIT_CASE(bars_grow_by_eighths),
	KUNIT_CASE(one_shape_has_one_pointer),
	KUNIT_CASE(fallbacks_are_the_nearest_code),
	KUNIT_CASE(stand_ins_are_graded),
	KUNIT_CASE(no_stand_in_reads_as_another_letter),
	KUNIT_CASE(kana_and_their_marks_are_in_each_kana_rom),
	KUNIT_CASE(emoji_show_as_their_symbols),
	KUNIT_CASE(the_moon_has_eight_phases),
	KUNIT_CASE(styled_forms_show_as_plain_ones),
	KUNIT_CASE(some_signs_are_spelled_out),
	KUNIT_CASE(no_styled_form_is_a_question_mark),
	KUNIT_CASE(latin_and_boxes_have_fallbacks),
	KUNIT_CASE(unknown_characters_are_question_marks),
	KUNIT_CASE(marks_join_one_by_one),
	KUNIT_CASE(zero_width_characters_are_known),
	{}
};

static struct kunit_suite charset_suite = {
	.name = "lcd1602-charset",
	.test_cases = charset_cases,
};

kunit_test_suite(charset_suite);
