// SPDX-License-Identifier: GPL-2.0
/*
 * A picture is one write, which the driver applies as one, so that no other writer's text or
 * glyphs get into it. Its rows go by the row escape, which neither depends on the modes that
 * others have set nor changes them. It defines only the glyphs that show, and so leaves the
 * other slots to the driver's font.
 */

#include <stdarg.h>
#include <stdio.h>

#include "picture.h"

#define SLOTS		8
#define GLYPH_CODES	16
#define GLYPH_ROWS	8
#define TALL_ROWS	11
#define SET		"\033]1602;"

static __printf(2, 3) void add(struct picture *picture, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	picture->length += vsnprintf(picture->bytes + picture->length,
				     sizeof(picture->bytes) - picture->length, format, args);
	va_end(args);
}

static int cell_at(const struct hd44780 *lcd, const struct glass *glass, unsigned int row,
		   unsigned int column)
{
	unsigned int half = glass->columns / 2;

	if (glass->split && column >= half)
		return hd44780_cell_at(lcd, 1, column - half);
	return hd44780_cell_at(lcd, row % 2, column + row / 2 * glass->third_row);
}

/* The code that the driver takes for @code. In the tall font, two codes name each glyph. */
static unsigned int driver_code(const struct hd44780 *lcd, const struct glass *glass, uint8_t code)
{
	unsigned int slot = code % SLOTS >> lcd->tall;

	if (code >= GLYPH_CODES)
		return code;
	return glass->tall && slot >= SLOTS / 2 ? ' ' : slot;
}

static void add_row(struct picture *picture, const struct hd44780 *lcd, const struct glass *glass,
		    unsigned int row)
{
	unsigned int column, code;
	int cell;

	add(picture, SET "row%u=", row);
	for (column = 0; column < glass->columns; column++) {
		cell = cell_at(lcd, glass, row, column);
		code = cell < 0 ? ' ' : driver_code(lcd, glass, lcd->ddram[cell]);
		if (code < SLOTS)
			picture->slots |= BIT(code);
		if (code == ' ')
			add(picture, " ");
		else	/* U+F000 + code, in UTF-8 */
			add(picture, "\xef%c%c", 0x80 | code >> 6, 0x80 | (code & 0x3f));
	}
	add(picture, "\a");
}

/* Define the glyph if the rows show it, and release it otherwise. */
static void add_glyph(struct picture *picture, const struct hd44780 *lcd,
		      const struct glass *glass, unsigned int slot)
{
	unsigned int row, has = lcd->tall ? TALL_ROWS : GLYPH_ROWS;
	unsigned int wanted = glass->tall ? TALL_ROWS : GLYPH_ROWS;

	add(picture, SET "glyph%u=", slot);
	for (row = 0; row < wanted && picture->slots & BIT(slot); row++)
		add(picture, "%02x",
		    row < has ? lcd->cgram[(slot << lcd->tall) * GLYPH_ROWS + row] & 0x1f : 0);
	add(picture, "\a");
}

/* A cursor that does not show leaves the display's own where other writers have put it. */
static void add_cursor(struct picture *picture, const struct hd44780 *lcd,
		       const struct glass *glass)
{
	int cell = lcd->cursor || lcd->blink ? hd44780_cursor_cell(lcd) : -1;
	unsigned int i;

	for (i = 0; i < glass->rows * glass->columns && cell >= 0; i++) {
		if (cell_at(lcd, glass, i / glass->columns, i % glass->columns) != cell)
			continue;
		add(picture, "\033[?6l\033[%u;%uH\033[?25%c\033[?12%c", i / glass->columns + 1,
		    i % glass->columns + 1, lcd->cursor ? 'h' : 'l', lcd->blink ? 'h' : 'l');
		return;
	}
	add(picture, "\033[?25l\033[?12l");
}

/* @old_slots are those that the picture before this one defined. */
void picture_make(struct picture *picture, const struct hd44780 *lcd, const struct glass *glass,
		  unsigned int old_slots)
{
	unsigned int i;

	picture->length = 0;
	picture->slots = 0;
	for (i = 0; i < glass->rows; i++)
		add_row(picture, lcd, glass, i);
	for (i = 0; i < SLOTS; i++)
		if ((picture->slots | old_slots) & BIT(i))
			add_glyph(picture, lcd, glass, i);
	add_cursor(picture, lcd, glass);
}
