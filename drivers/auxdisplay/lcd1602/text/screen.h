/* SPDX-License-Identifier: GPL-2.0 */
/* A picture: Unicode cells, the cursor, the modes, the user glyphs and the scrolling rows. */
#ifndef LCD1602_SCREEN_H
#define LCD1602_SCREEN_H

#include <linux/bits.h>
#include <linux/types.h>

#include "decode.h"
#include "geometry.h"
#include "glyph.h"
#include "row.h"

/* The cell LCD1602_CODE_BASE + n shows character code n. */
#define LCD1602_CODE_BASE	0xf000
/* Character codes below this come from CGRAM. */
#define LCD1602_ROM_START	0x10

/**
 * struct lcd1602_cursor - the cursor, and all that DECSC saves with it
 * @row: from 0
 * @col: from 0
 * @wrap_pending: the row is full, and the next character starts a new one
 * @scroll_held: a line feed on the bottom row has not scrolled yet
 * @origin: rows count from the scrolling region
 * @graphics: G0 and G1 hold the line-drawing set
 * @shifted: G1 is in use
 */
struct lcd1602_cursor {
	u8 row;
	u8 col;
	bool wrap_pending;
	bool scroll_held;
	bool origin;
	bool graphics[2];
	bool shifted;
};

/**
 * struct lcd1602_charlcd_cursor - the cursor as the charlcd dialect sees it
 * @active: that dialect was the last to move the cursor
 * @x: its column, which may be anywhere outside the screen
 * @y: its row, likewise
 * @address: where its next character goes, which may differ from @x and @y
 * @cell: the cell that @address was last at, or LCD1602_MAX_CELLS
 * @shift: how far it has shifted the display to the left
 */
struct lcd1602_charlcd_cursor {
	bool active;
	unsigned long x;
	unsigned long y;
	u8 address;
	u8 cell;
	u8 shift;
};

/* The switches of the controller that belong to a picture. */
struct lcd1602_modes {
	bool cursor;
	bool blink;
	bool two_line;
	bool tall;
};

/**
 * struct lcd1602_screen - a picture
 * @geo: the module's shape
 * @cell: the characters, by cell index
 * @cur: the cursor
 * @saved: the cursor saved by DECSC
 * @other: the usual or the alternate screen, whichever is not in @cell
 * @other.cell: its visible cells, or NULL if the owner gave no room for them
 * @other.saved: its own saved cursor
 * @alternate: @cell holds the alternate screen
 * @charlcd: the cursor of the charlcd dialect
 * @modes: the controller's switches
 * @tabs: a bit for each column that has a tab stop
 * @id: a number that no other screen of the display has had; 0 for the shared screen
 * @top: first row of the scrolling region
 * @bottom: last row of the scrolling region
 * @insert: a character pushes the rest of the row to the right
 * @autowrap: a full row continues on the next
 * @glyph: the user glyphs
 * @glyphs_defined: a bit for each of @glyph
 * @touched: a bit for each row written to, until the owner clears it
 * @marquee: the rows that scroll, whose texts the owner allocates
 */
struct lcd1602_screen {
	const struct lcd1602_geometry *geo;
	u32 cell[LCD1602_MAX_CELLS];
	struct lcd1602_cursor cur;
	struct lcd1602_cursor saved;
	struct {
		u32 *cell;
		struct lcd1602_cursor saved;
	} other;
	bool alternate;
	struct lcd1602_charlcd_cursor charlcd;
	struct lcd1602_modes modes;
	u64 tabs;
	u32 id;
	u8 top;
	u8 bottom;
	bool insert;
	bool autowrap;
	u8 glyph[LCD1602_SLOTS][LCD1602_TALL_ROWS];
	u8 glyphs_defined;
	u8 touched;
	struct lcd1602_marquee marquee;
};

static inline bool lcd1602_is_code(u32 ch)
{
	return (ch & ~0xffU) == LCD1602_CODE_BASE;
}

/* The controller ignores the tall font in two-line mode. */
static inline bool lcd1602_is_tall(const struct lcd1602_screen *s)
{
	return s->modes.tall && !s->modes.two_line;
}

/* Bytes 0-7 show the user glyphs, but 7 is the bell while its glyph is free. */
static inline bool lcd1602_is_glyph_byte(const struct lcd1602_screen *s, u32 ch)
{
	return ch < 7 || (ch == 7 && s->glyphs_defined & BIT(7));
}

void lcd1602_screen_init(struct lcd1602_screen *s, const struct lcd1602_geometry *geo);
void lcd1602_screen_add_alternate(struct lcd1602_screen *s, u32 *cells);
void lcd1602_screen_reset(struct lcd1602_screen *s);
void lcd1602_screen_soft_reset(struct lcd1602_screen *s);
void lcd1602_screen_default_modes(struct lcd1602_screen *s);
void lcd1602_screen_clear(struct lcd1602_screen *s);
void lcd1602_screen_select(struct lcd1602_screen *s, bool alternate);

void lcd1602_screen_set(struct lcd1602_screen *s, unsigned int cell, u32 ch);
void lcd1602_screen_erase(struct lcd1602_screen *s, unsigned int from, unsigned int to);
void lcd1602_screen_scroll(struct lcd1602_screen *s, unsigned int top, int up);
void lcd1602_screen_slide(struct lcd1602_screen *s, unsigned int row,
			  unsigned int col, int left);
void lcd1602_screen_set_glyph(struct lcd1602_screen *s, unsigned int slot,
			      const u8 *rows);

void lcd1602_screen_move(struct lcd1602_screen *s, int row, int col);
void lcd1602_screen_place(struct lcd1602_screen *s, int row, int col);
void lcd1602_screen_index(struct lcd1602_screen *s, int down);
void lcd1602_screen_tab(struct lcd1602_screen *s, int count);
void lcd1602_screen_line_feed(struct lcd1602_screen *s);
void lcd1602_screen_settle(struct lcd1602_screen *s);
unsigned int lcd1602_screen_print(struct lcd1602_screen *s, u32 ch);

unsigned int lcd1602_screen_cursor_cell(const struct lcd1602_screen *s);

#endif
