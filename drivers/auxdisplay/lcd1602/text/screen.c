// SPDX-License-Identifier: GPL-2.0
/* The operations that both dialects and sysfs build their effects from. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "screen.h"

void lcd1602_screen_init(struct lcd1602_screen *s, const struct lcd1602_geometry *geo)
{
	memset(s, 0, sizeof(*s));
	s->geo = geo;
	lcd1602_screen_reset(s);
}

/*
 * Give a new screen its alternate screen, in as many @cells as are visible. These
 * are allocated separately so that a display fits in a page of memory.
 */
void lcd1602_screen_add_alternate(struct lcd1602_screen *s, u32 *cells)
{
	s->other.cell = cells;
	lcd1602_screen_reset(s);
}

void lcd1602_screen_default_modes(struct lcd1602_screen *s)
{
	s->modes = (struct lcd1602_modes){
		.two_line = s->geo->rows > 1 || s->geo->split,
		.tall = s->geo->tall,
	};
}

/* Reset how text is placed, and leave the picture and the cursor's place alone. */
void lcd1602_screen_soft_reset(struct lcd1602_screen *s)
{
	lcd1602_screen_settle(s);
	s->cur = (struct lcd1602_cursor){
		.row = s->cur.row,
		.col = s->cur.col,
		.wrap_pending = s->cur.wrap_pending,
	};
	s->saved = (struct lcd1602_cursor){};
	s->top = 0;
	s->bottom = s->geo->rows - 1;
	s->insert = false;
	s->autowrap = true;
}

/* Back to the state after probe, except for the user glyphs. */
void lcd1602_screen_reset(struct lcd1602_screen *s)
{
	lcd1602_screen_soft_reset(s);
	s->tabs = 0x0101010101010100ULL;
	s->alternate = false;
	s->other.saved = s->saved;
	if (s->other.cell)
		memset32(s->other.cell, ' ', lcd1602_visible_cells(s->geo));
	lcd1602_screen_default_modes(s);
	lcd1602_screen_clear(s);
}

/* Show the alternate screen or the usual one. The cursor stays where it is. */
void lcd1602_screen_select(struct lcd1602_screen *s, bool alternate)
{
	unsigned int cell;

	if (alternate == s->alternate || !s->other.cell)
		return;

	s->alternate = alternate;
	for (cell = 0; cell < lcd1602_visible_cells(s->geo); cell++)
		swap(s->cell[cell], s->other.cell[cell]);
	swap(s->saved, s->other.saved);
	s->cur.scroll_held = false;
	s->touched = GENMASK(LCD1602_MAX_ROWS - 1, 0);
}

/* Blank every cell, hidden ones too, and home the cursor. */
void lcd1602_screen_clear(struct lcd1602_screen *s)
{
	memset32(s->cell, ' ', LCD1602_MAX_CELLS);
	s->touched = GENMASK(LCD1602_MAX_ROWS - 1, 0);
	s->charlcd.shift = 0;
	s->saved.scroll_held = false;
	lcd1602_screen_place(s, s->cur.origin ? s->top : 0, 0);
}

void lcd1602_screen_set(struct lcd1602_screen *s, unsigned int cell, u32 ch)
{
	s->cell[cell] = ch;
	if (cell < lcd1602_visible_cells(s->geo))
		s->touched |= BIT(cell / s->geo->cols);
}

/* Blank the visible cells from @from up to, but not including, @to. */
void lcd1602_screen_erase(struct lcd1602_screen *s, unsigned int from, unsigned int to)
{
	for (; from < to; from++)
		lcd1602_screen_set(s, from, ' ');
}

/* Move @len cells @by places toward the first, or away if it is negative. */
static void move_cells(u32 *cells, unsigned int len, int by)
{
	unsigned int gap = min_t(unsigned int, abs(by), len);
	unsigned int kept = len - gap;

	if (by > 0) {
		memmove(cells, cells + gap, kept * sizeof(*cells));
		memset32(cells + kept, ' ', gap);
	} else {
		memmove(cells + gap, cells, kept * sizeof(*cells));
		memset32(cells, ' ', gap);
	}
}

/* Scroll the rows from @top to the bottom of the scrolling region. */
void lcd1602_screen_scroll(struct lcd1602_screen *s, unsigned int top, int up)
{
	int cols = s->geo->cols;

	move_cells(s->cell + top * cols, (s->bottom + 1 - top) * cols, up * cols);
	s->touched |= GENMASK(s->bottom, top);
}

/* Move the end of a row, from @col on, sideways. */
void lcd1602_screen_slide(struct lcd1602_screen *s, unsigned int row,
			  unsigned int col, int left)
{
	move_cells(s->cell + row * s->geo->cols + col, s->geo->cols - col, left);
	s->touched |= BIT(row);
}

/* Define a user glyph from LCD1602_TALL_ROWS @rows, or release it with NULL. */
void lcd1602_screen_set_glyph(struct lcd1602_screen *s, unsigned int slot,
			      const u8 *rows)
{
	if (rows) {
		memcpy(s->glyph[slot], rows, sizeof(s->glyph[slot]));
		s->glyphs_defined |= BIT(slot);
	} else {
		memset(s->glyph[slot], 0, sizeof(s->glyph[slot]));
		s->glyphs_defined &= ~BIT(slot);
	}
}

/* Move the cursor to the nearest cell. A held scroll stays held. */
void lcd1602_screen_move(struct lcd1602_screen *s, int row, int col)
{
	s->cur.row = clamp(row, 0, s->geo->rows - 1);
	s->cur.col = clamp(col, 0, s->geo->cols - 1);
	s->cur.wrap_pending = false;
	s->charlcd.active = false;
}

/* Absolute row positioning, which drops a held scroll. */
void lcd1602_screen_place(struct lcd1602_screen *s, int row, int col)
{
	s->cur.scroll_held = false;
	lcd1602_screen_move(s, row, col);
}

/* One row down (1) or up (-1), scrolling at the edge of the region. */
void lcd1602_screen_index(struct lcd1602_screen *s, int down)
{
	int row = s->cur.row;

	if (row == (down > 0 ? s->bottom : s->top))
		lcd1602_screen_scroll(s, s->top, down);
	else
		row += down;
	lcd1602_screen_move(s, row, s->cur.col);
}

/* Move on by @count tab stops, or back if it is negative, as far as the edge. */
void lcd1602_screen_tab(struct lcd1602_screen *s, int count)
{
	int col = s->cur.col, by = count > 0 ? 1 : -1;

	lcd1602_screen_settle(s);
	while (count && col + by >= 0 && col + by < s->geo->cols) {
		col += by;
		if (s->tabs & BIT_ULL(col))
			count -= by;
	}
	/* In the last column nothing moves on, so a pending wrap stays pending. */
	if (col != s->cur.col)
		lcd1602_screen_move(s, s->cur.row, col);
}

/* Carry out a held scroll. */
void lcd1602_screen_settle(struct lcd1602_screen *s)
{
	if (!s->cur.scroll_held)
		return;

	s->cur.scroll_held = false;
	s->saved.scroll_held = false;
	lcd1602_screen_scroll(s, s->top, 1);
}

void lcd1602_screen_line_feed(struct lcd1602_screen *s)
{
	lcd1602_screen_settle(s);
	s->cur.scroll_held = s->cur.row == s->bottom;
	lcd1602_screen_move(s, s->cur.row + !s->cur.scroll_held, 0);
}

/* Put @ch at the cursor and advance. Returns the cell that it went to. */
unsigned int lcd1602_screen_print(struct lcd1602_screen *s, u32 ch)
{
	struct lcd1602_cursor *cur = &s->cur;
	unsigned int cell;

	lcd1602_screen_settle(s);
	if (cur->wrap_pending && s->autowrap) {
		cur->col = 0;
		lcd1602_screen_index(s, 1);
	}
	if (s->insert)
		lcd1602_screen_slide(s, cur->row, cur->col, -1);

	cell = cur->row * s->geo->cols + cur->col;
	lcd1602_screen_set(s, cell, ch);

	if (cur->col + 1 < s->geo->cols)
		cur->col++;
	else
		cur->wrap_pending = s->autowrap;
	s->charlcd.active = false;
	return cell;
}

/* The cell that the cursor is drawn in, which need not be a visible one. */
unsigned int lcd1602_screen_cursor_cell(const struct lcd1602_screen *s)
{
	return s->charlcd.active ? s->charlcd.cell : s->cur.row * s->geo->cols + s->cur.col;
}
