/* SPDX-License-Identifier: GPL-2.0 */
/* The ways to show a Unicode character: ROM codes and built-in glyphs. */
#ifndef LCD1602_CHARSET_H
#define LCD1602_CHARSET_H

#include <linux/types.h>

#include "../text/glyph.h"

struct lcd1602_rom;

/* What a reader loses when a stand-in takes the place of a character. */
enum lcd1602_loss {
	LCD1602_LOSS_STYLE,	/* it looks like the character, or is its other case */
	LCD1602_LOSS_MARK,	/* it is the letter without an accent */
	LCD1602_LOSS_SHAPE,	/* it is no more than a hint */
	LCD1602_LOSS_ALL,	/* it is a question mark */
};

struct lcd1602_stand_in {
	u8 code;
	u8 loss;
};

/* The ROM of that name, or NULL. */
const struct lcd1602_rom *lcd1602_rom_find(const char *name);
const char *lcd1602_rom_name(const struct lcd1602_rom *rom);

/* The code (0x10-0xff) of @ch or of a look-alike, or -ENOENT. */
int lcd1602_rom_code(const struct lcd1602_rom *rom, u32 ch);

/* The nearest thing in the ROM to a @ch that it lacks. */
struct lcd1602_stand_in lcd1602_rom_stand_in(const struct lcd1602_rom *rom, u32 ch);

/* The number of the built-in glyph for @ch, or -ENOENT. One shape has one number. */
int lcd1602_font_find(u32 ch);

/* The packed dots of the glyph with that number. */
const u8 *lcd1602_font_shape(unsigned int glyph);

/* Both in one: the packed dots for @ch, or NULL. */
const u8 *lcd1602_font_glyph(u32 ch);

void lcd1602_font_unpack(const u8 *shape, u8 rows[LCD1602_FONT_ROWS]);

#endif
