/* SPDX-License-Identifier: GPL-2.0 */
/* The dialect of /dev/lcd. */
#ifndef LCD1602_CHARLCD_H
#define LCD1602_CHARLCD_H

#include <linux/types.h>

#include "screen.h"
#include "wants.h"

enum lcd1602_charlcd_state {
	LCD1602_CHARLCD_TEXT,
	LCD1602_CHARLCD_ESC,		/* after ESC */
	LCD1602_CHARLCD_BRACKET,	/* after ESC [ */
	LCD1602_CHARLCD_TWO,		/* after ESC [ 2 */
	LCD1602_CHARLCD_COMMAND,	/* after ESC [ L */
	LCD1602_CHARLCD_MOVE,		/* in ESC [ L x or y */
	LCD1602_CHARLCD_GLYPH,		/* in ESC [ L G */
	LCD1602_CHARLCD_UNKNOWN,	/* in a sequence that is not understood */
};

/**
 * struct lcd1602_charlcd - one writer's half-received sequence, zero at first
 * @state: which sequence it is
 * @len: bytes since the ESC
 * @invalid: the sequence will have no effect when it ends
 * @wants: LCD1602_WANT_* bits, until the owner clears them
 * @move: the position that it names so far
 * @move.value: the column and the row
 * @move.given: which of the two it has named
 * @move.axis: which of them the digits belong to
 * @move.digits: a digit has come for @move.axis
 * @glyph: the glyph that it defines so far
 * @glyph.slot: the glyph's number
 * @glyph.count: complete rows
 * @glyph.rows: the rows, with any half-received one after the complete ones
 */
struct lcd1602_charlcd {
	enum lcd1602_charlcd_state state;
	u8 len;
	bool invalid;
	u8 wants;
	struct {
		unsigned long value[2];
		bool given[2];
		u8 axis;
		bool digits;
	} move;
	struct {
		u8 slot;
		u8 count;
		u8 rows[LCD1602_FONT_ROWS];
	} glyph;
};

void lcd1602_charlcd_write(struct lcd1602_charlcd *p, struct lcd1602_screen *s,
			   const u8 *bytes, size_t len);

#endif
