// SPDX-License-Identifier: GPL-2.0
/*
 * Looking a character up in the ROMs and in the built-in font. Look-alikes and
 * fallbacks are worked out when the tables are made, in tools/charset/.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../text/sparse_table.h"
#include "charset.h"

#define ASCII_END	0x80
#define WIDE_FIRST	0xff01
#define WIDE_LAST	0xff5e
/* Unicode has bold, italic and other styles as so many alphabets, or sets of digits, in a row. */
#define STYLED_LETTERS	0x1d400
#define LETTER_STYLES	13
#define STYLED_DIGITS	0x1d7ce
#define DIGIT_STYLES	5
/* A fallback's low bits are the code of a stand-in, and its high bits say how poor that is. */
#define LOSS_SHIFT	8
/* A shape is the dots of its rows in one little-endian number, the top row lowest. */
#define SHAPE_BYTES	5

/**
 * struct lcd1602_rom - what a character ROM can show
 * @name: as in the character-rom property
 * @ascii_codes: the code of each ASCII character, or 0
 * @code_keys: the other characters that it has
 * @codes: their codes
 * @fallback_keys: the characters for which common_fallbacks[] is wrong on this ROM
 * @fallbacks: their stand-ins
 * @code_blocks: the length of @code_keys
 * @fallback_blocks: the length of @fallback_keys
 */
struct lcd1602_rom {
	const char *name;
	const u8 *ascii_codes;
	const struct lcd1602_keys *code_keys;
	const u8 *codes;
	const struct lcd1602_keys *fallback_keys;
	const u16 *fallbacks;
	unsigned int code_blocks;
	unsigned int fallback_blocks;
};

#include "tables/font.h"
#include "tables/rom.h"

static int look_up(const struct lcd1602_keys *keys, unsigned int blocks, const u16 *values, u32 ch)
{
	int index = lcd1602_key_index(keys, blocks, ch);

	return index < 0 ? index : values[index];
}

/* Where several characters always look the same, the other tables list only one of them. */
static u32 twin(u32 ch)
{
	int other;

	if (ch < ASCII_END)
		return ch;
	if (ch >= WIDE_FIRST && ch <= WIDE_LAST)
		return ch - WIDE_FIRST + '!';
	if (ch - STYLED_LETTERS < LETTER_STYLES * 2 * 26)
		return ((ch - STYLED_LETTERS) / 26 % 2 ? 'a' : 'A') + (ch - STYLED_LETTERS) % 26;
	if (ch - STYLED_DIGITS < DIGIT_STYLES * 10)
		return '0' + (ch - STYLED_DIGITS) % 10;
	other = look_up(twins_keys, ARRAY_SIZE(twins_keys), twins, ch);
	return other < 0 ? ch : other;
}

const struct lcd1602_rom *lcd1602_rom_find(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(roms); i++)
		if (!strcmp(roms[i].name, name))
			return &roms[i];
	return NULL;
}

const char *lcd1602_rom_name(const struct lcd1602_rom *rom)
{
	return rom->name;
}

int lcd1602_rom_code(const struct lcd1602_rom *rom, u32 ch)
{
	int index;

	ch = twin(ch);
	if (ch < ASCII_END)
		return rom->ascii_codes[ch] ?: -ENOENT;
	index = lcd1602_key_index(rom->code_keys, rom->code_blocks, ch);
	return index < 0 ? index : rom->codes[index];
}

struct lcd1602_stand_in lcd1602_rom_stand_in(const struct lcd1602_rom *rom, u32 ch)
{
	int value;

	ch = twin(ch);
	value = look_up(rom->fallback_keys, rom->fallback_blocks, rom->fallbacks, ch);
	if (value < 0)
		value = look_up(common_fallbacks_keys, ARRAY_SIZE(common_fallbacks_keys),
				common_fallbacks, ch);
	if (value < 0)
		return (struct lcd1602_stand_in){ '?', LCD1602_LOSS_ALL };
	return (struct lcd1602_stand_in){ value & U8_MAX, value >> LOSS_SHIFT };
}

int lcd1602_font_find(u32 ch)
{
	ch = twin(ch);
	/* The index starts with all of printable ASCII. */
	if (ch < ASCII_END)
		return ch >= ' ' && ch <= '~' ? font_index[ch - ' '] : -ENOENT;
	return look_up(font_index_keys, ARRAY_SIZE(font_index_keys), font_index, ch);
}

const u8 *lcd1602_font_shape(unsigned int glyph)
{
	return font_shapes[glyph];
}

const u8 *lcd1602_font_glyph(u32 ch)
{
	int glyph = lcd1602_font_find(ch);

	return glyph < 0 ? NULL : font_shapes[glyph];
}

void lcd1602_font_unpack(const u8 *shape, u8 rows[LCD1602_FONT_ROWS])
{
	unsigned int i;
	u64 dots = 0;

	for (i = SHAPE_BYTES; i--;)
		dots = dots << 8 | shape[i];
	for (i = 0; i < LCD1602_FONT_ROWS; i++, dots >>= LCD1602_DOTS)
		rows[i] = dots & LCD1602_DOT_MASK;
}
