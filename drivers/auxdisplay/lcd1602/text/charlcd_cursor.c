// SPDX-License-Identifier: GPL-2.0
/*
 * Scripts for /dev/lcd see two positions: a column and row kept in software,
 * and the controller's address counter, which decides where characters land.
 * The two drift apart, at the end of a row above all. The same bytes must
 * leave the same picture here, so both are modelled, drift included.
 *
 * A display shift moves the cells themselves. The controller is never
 * shifted, and the rest of the driver need not know that this exists.
 */

#include <linux/errno.h>
#include <linux/kernel.h>

#include "charlcd_cursor.h"

#define ADDRESS_MASK	0x7f
/* In lcd1602_charlcd_cursor.address: the second controller. */
#define LOWER_HALF	0x80

/* Modules that the dialect never knew have no drift to imitate. */
static bool is_exact(const struct lcd1602_geometry *geo)
{
	return geo->split || geo->ctrls > 1;
}

/* How many spots go round together when the display shifts. */
static unsigned int ring_size(const struct lcd1602_screen *s)
{
	return s->modes.two_line ? LCD1602_LINE_SPOTS : LCD1602_CTRL_SPOTS;
}

/* The spot on its own controller, or -ERANGE where there is no RAM. */
static int address_spot(const struct lcd1602_screen *s, u8 address)
{
	unsigned int line = 0;

	address &= ADDRESS_MASK;
	if (s->modes.two_line) {
		line = address / LCD1602_SECOND_LINE;
		address %= LCD1602_SECOND_LINE;
	}
	return address < ring_size(s) ? line * LCD1602_LINE_SPOTS + address : -ERANGE;
}

/* The cell that the address counter points to, or LCD1602_MAX_CELLS. */
static unsigned int address_cell(const struct lcd1602_screen *s)
{
	int spot = address_spot(s, s->charlcd.address);
	unsigned int ring = ring_size(s);

	if (spot < 0)
		return LCD1602_MAX_CELLS;

	spot = spot / ring * ring + (spot + LCD1602_CTRL_SPOTS - s->charlcd.shift) % ring;
	if (s->charlcd.address & LOWER_HALF)
		spot += LCD1602_CTRL_SPOTS;
	return s->geo->cell[spot];
}

static void seat(struct lcd1602_screen *s, unsigned int x, unsigned int y)
{
	const struct lcd1602_geometry *geo = s->geo;
	unsigned int width = geo->buffer_width, spot;

	if (!is_exact(geo)) {
		s->charlcd.address = (min(x, width - 1) + (y & 1 ? LCD1602_SECOND_LINE : 0) +
				  (y & 2 ? width : 0)) & ADDRESS_MASK;
		return;
	}

	spot = geo->spot[y % geo->rows * geo->cols + min(x, geo->cols - 1U)];
	s->charlcd.address = lcd1602_spot_address(spot, s->modes.two_line) |
			 (spot >= LCD1602_CTRL_SPOTS ? LOWER_HALF : 0);
}

/* Move the address counter by 1 or -1, as the controller would. */
static void step(struct lcd1602_screen *s, int by)
{
	int spot = address_spot(s, s->charlcd.address);

	if (spot < 0)
		s->charlcd.address = (s->charlcd.address + by) & ADDRESS_MASK;
	else
		s->charlcd.address = lcd1602_spot_address(spot + LCD1602_CTRL_SPOTS + by,
							  s->modes.two_line);
}

static bool in_buffer(const struct lcd1602_screen *s, unsigned long x)
{
	return is_exact(s->geo) || x < s->geo->buffer_width;
}

/* Write at the address counter, which on an exact module is at column @x. */
static void store(struct lcd1602_screen *s, unsigned long x, u8 code)
{
	unsigned int cell;

	/* Cells hold glyph numbers, and a tall glyph has two character codes. */
	if (code < LCD1602_ROM_START && lcd1602_is_tall(s))
		code = code % LCD1602_SLOTS / 2;

	if (is_exact(s->geo))
		seat(s, x, s->charlcd.y);
	cell = address_cell(s);
	if (cell < LCD1602_MAX_CELLS)
		lcd1602_screen_set(s, cell, LCD1602_CODE_BASE + code);
	step(s, 1);
}

void lcd1602_charlcd_go(struct lcd1602_screen *s, unsigned long x, unsigned long y)
{
	s->charlcd.x = x;
	s->charlcd.y = y;
	seat(s, x, y);
}

/* Before a write: carry on from wherever the terminal dialect left off. */
void lcd1602_charlcd_take(struct lcd1602_screen *s)
{
	if (s->charlcd.active)
		return;
	lcd1602_charlcd_go(s, s->cur.col, s->cur.row);
	s->charlcd.x += s->cur.wrap_pending;
}

/* After a write: let the terminal dialect carry on from here. */
void lcd1602_charlcd_release(struct lcd1602_screen *s)
{
	struct lcd1602_charlcd_cursor *cur = &s->charlcd;

	if (is_exact(s->geo))
		seat(s, cur->x, cur->y);
	lcd1602_screen_place(s, min_t(unsigned long, cur->y, LCD1602_MAX_ROWS),
			     min_t(unsigned long, cur->x, LCD1602_MAX_COLS));
	s->cur.wrap_pending = cur->x >= s->geo->cols;
	cur->cell = address_cell(s);
	cur->active = true;
}

void lcd1602_charlcd_left(struct lcd1602_screen *s)
{
	if (!s->charlcd.x)
		return;
	if (in_buffer(s, s->charlcd.x))
		step(s, -1);
	s->charlcd.x--;
}

void lcd1602_charlcd_right(struct lcd1602_screen *s)
{
	if (s->charlcd.x >= s->geo->cols)
		return;
	s->charlcd.x++;
	if (in_buffer(s, s->charlcd.x))
		step(s, 1);
}

void lcd1602_charlcd_print(struct lcd1602_screen *s, u8 code)
{
	struct lcd1602_charlcd_cursor *cur = &s->charlcd;

	if (cur->x >= s->geo->cols || !in_buffer(s, cur->x))
		return;
	store(s, cur->x, code);
	if (++cur->x == s->geo->cols)
		seat(s, cur->x - 1, cur->y);
}

void lcd1602_charlcd_kill_line(struct lcd1602_screen *s)
{
	unsigned long x;

	for (x = s->charlcd.x; x < s->geo->cols && in_buffer(s, s->charlcd.x); x++)
		store(s, x, ' ');
	seat(s, s->charlcd.x, s->charlcd.y);
}

void lcd1602_charlcd_new_line(struct lcd1602_screen *s)
{
	unsigned long x;

	for (x = s->charlcd.x; x < s->geo->cols && in_buffer(s, x); x++)
		store(s, x, ' ');
	lcd1602_charlcd_go(s, 0, (s->charlcd.y + 1) % s->geo->rows);
}

/* Move everything in display RAM to the @left, round each line. */
static void rotate(struct lcd1602_screen *s, unsigned int left)
{
	unsigned int ring = ring_size(s), first, i;
	u32 before[LCD1602_CTRL_SPOTS];

	for (first = 0; first < s->geo->ctrls * LCD1602_CTRL_SPOTS; first += ring) {
		const u8 *cell = s->geo->cell + first;

		for (i = 0; i < ring; i++)
			before[i] = s->cell[cell[i]];
		for (i = 0; i < ring; i++)
			lcd1602_screen_set(s, cell[i], before[(i + left) % ring]);
	}
	s->charlcd.shift = (s->charlcd.shift + left) % LCD1602_CTRL_SPOTS;
}

void lcd1602_charlcd_shift(struct lcd1602_screen *s, bool left)
{
	rotate(s, left ? 1 : LCD1602_CTRL_SPOTS - 1);
}

/* The lines change their length, so the shift is undone and done again. */
void lcd1602_charlcd_set_lines(struct lcd1602_screen *s, bool two_line)
{
	unsigned int shift = s->charlcd.shift;

	if (two_line == s->modes.two_line)
		return;
	rotate(s, LCD1602_CTRL_SPOTS - shift);
	s->modes.two_line = two_line;
	rotate(s, shift);
}

/* What the controller's Clear does. The column and row are left alone. */
void lcd1602_charlcd_wipe(struct lcd1602_screen *s)
{
	lcd1602_screen_clear(s);
	s->charlcd.address = 0;
}
