// SPDX-License-Identifier: GPL-2.0
/*
 * The parser of the charlcd dialect. Existing scripts decide its rules: a
 * sequence that is not understood swallows bytes up to the next LF, or until
 * it is SEQUENCE_MAX long.
 */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../compat.h"
#include "charlcd.h"
#include "charlcd_cursor.h"
#include "vt.h"

#define SEQUENCE_MAX	24
/* The slot number is this far into ESC [ L G. */
#define GLYPH_SLOT_AT	4

static void clear(struct lcd1602_screen *s)
{
	lcd1602_charlcd_wipe(s);
	lcd1602_charlcd_go(s, 0, 0);
}

/* Returns the LCD1602_WANT_* bits for what the display itself must then do. */
static u8 initialise(struct lcd1602_screen *s)
{
	lcd1602_charlcd_wipe(s);
	lcd1602_screen_default_modes(s);
	s->modes.cursor = true;
	s->modes.blink = true;
	return LCD1602_WANT_RESET | LCD1602_WANT_DISPLAY_ON | LCD1602_WANT_DARK;
}

static void text(struct lcd1602_screen *s, u8 byte)
{
	switch (byte) {
	case C0_BS:
		lcd1602_charlcd_left(s);
		lcd1602_charlcd_print(s, ' ');
		lcd1602_charlcd_left(s);
		break;
	case C0_FF:
		clear(s);
		break;
	case C0_LF:
		lcd1602_charlcd_new_line(s);
		break;
	case C0_CR:
		lcd1602_charlcd_go(s, 0, s->charlcd.y);
		break;
	default:
		lcd1602_charlcd_print(s, byte == C0_HT ? ' ' : byte);
	}
}

static enum lcd1602_charlcd_state command(struct lcd1602_charlcd *p,
					  struct lcd1602_screen *s, u8 byte)
{
	switch (byte) {
	case 'D':
	case 'd':
		lcd1602_want(&p->wants,
			     byte == 'D' ? LCD1602_WANT_DISPLAY_ON : LCD1602_WANT_DISPLAY_OFF);
		break;
	case 'C':
	case 'c':
		s->modes.cursor = byte == 'C';
		break;
	case 'B':
	case 'b':
		s->modes.blink = byte == 'B';
		break;
	case 'F':
	case 'f':
		s->modes.tall = byte == 'F';
		break;
	case 'N':
	case 'n':
		lcd1602_charlcd_set_lines(s, byte == 'N');
		break;
	case '+':
	case '-':
		lcd1602_want(&p->wants, byte == '+' ? LCD1602_WANT_LIGHT : LCD1602_WANT_DARK);
		break;
	case '*':
		p->wants |= LCD1602_WANT_GLOW;
		break;
	case 'l':
		lcd1602_charlcd_left(s);
		break;
	case 'r':
		lcd1602_charlcd_right(s);
		break;
	case 'L':
	case 'R':
		lcd1602_charlcd_shift(s, byte == 'L');
		break;
	case 'k':
		lcd1602_charlcd_kill_line(s);
		break;
	case 'I':
		lcd1602_want(&p->wants, initialise(s));
		break;
	case 'x':
	case 'y':
		p->move.axis = byte == 'y';
		return LCD1602_CHARLCD_MOVE;
	case 'G':
		return LCD1602_CHARLCD_GLYPH;
	default:
		return LCD1602_CHARLCD_UNKNOWN;
	}
	return LCD1602_CHARLCD_TEXT;
}

/* Any number of "x<column>" and "y<row>", and then ';'. */
static enum lcd1602_charlcd_state move(struct lcd1602_charlcd *p,
				       struct lcd1602_screen *s, u8 byte)
{
	unsigned long *value = &p->move.value[p->move.axis];

	if (isdigit(byte)) {
		*value = (p->move.digits ? *value * 10 : 0) + (byte - '0');
		p->move.given[p->move.axis] = true;
		p->move.digits = true;
		return LCD1602_CHARLCD_MOVE;
	}

	p->invalid |= !p->move.digits;
	if (byte != ';') {
		p->invalid |= byte != 'x' && byte != 'y';
		p->move.axis = byte == 'y';
		p->move.digits = false;
		return LCD1602_CHARLCD_MOVE;
	}

	if (!p->invalid)
		lcd1602_charlcd_go(s, p->move.given[0] ? p->move.value[0] : s->charlcd.x,
				   p->move.given[1] ? p->move.value[1] : s->charlcd.y);
	return LCD1602_CHARLCD_TEXT;
}

/*
 * Rows that the sequence leaves out keep their dots. Under the tall font, an
 * odd number stands for the lower part of a glyph.
 */
static void define_glyph(const struct lcd1602_charlcd *p, struct lcd1602_screen *s)
{
	bool tall = lcd1602_is_tall(s);
	unsigned int i, slot = p->glyph.slot >> tall;
	unsigned int first = (p->glyph.slot & tall) * LCD1602_FONT_ROWS;
	u8 rows[LCD1602_TALL_ROWS];

	memcpy(rows, s->glyph[slot], sizeof(rows));
	for (i = 0; i < p->glyph.count && first + i < sizeof(rows); i++)
		rows[first + i] = p->glyph.rows[i] & LCD1602_DOT_MASK;
	lcd1602_screen_set_glyph(s, slot, rows);
	lcd1602_charlcd_go(s, s->charlcd.x, s->charlcd.y);
}

/* A slot number, up to eight hex pairs, and then ';'. */
static enum lcd1602_charlcd_state glyph(struct lcd1602_charlcd *p,
					struct lcd1602_screen *s, u8 byte)
{
	int digit = hex_to_bin(byte);
	bool low = (p->len - GLYPH_SLOT_AT) % 2 == 0;

	if (!byte)
		return LCD1602_CHARLCD_UNKNOWN;

	if (p->len == GLYPH_SLOT_AT) {
		p->glyph.slot = byte - '0';
		p->invalid = p->glyph.slot >= LCD1602_SLOTS;
	} else if (digit >= 0 && p->glyph.count < LCD1602_FONT_ROWS) {
		/* A byte that is no digit still uses up its half of a pair. */
		p->glyph.rows[p->glyph.count] |= low ? digit : digit << 4;
		p->glyph.count += low;
	}

	if (byte != ';')
		return LCD1602_CHARLCD_GLYPH;
	if (!p->invalid)
		define_glyph(p, s);
	return LCD1602_CHARLCD_TEXT;
}

static enum lcd1602_charlcd_state escape_byte(struct lcd1602_charlcd *p,
					      struct lcd1602_screen *s, u8 byte)
{
	switch (p->state) {
	case LCD1602_CHARLCD_ESC:
		if (byte == '[')
			return LCD1602_CHARLCD_BRACKET;
		break;
	case LCD1602_CHARLCD_BRACKET:
		if (byte == 'L')
			return LCD1602_CHARLCD_COMMAND;
		if (byte == '2')
			return LCD1602_CHARLCD_TWO;
		if (byte != 'H')
			break;
		lcd1602_charlcd_go(s, 0, 0);
		return LCD1602_CHARLCD_TEXT;
	case LCD1602_CHARLCD_TWO:
		if (byte != 'J')
			break;
		clear(s);
		return LCD1602_CHARLCD_TEXT;
	case LCD1602_CHARLCD_COMMAND:
		return command(p, s, byte);
	case LCD1602_CHARLCD_MOVE:
		return move(p, s, byte);
	case LCD1602_CHARLCD_GLYPH:
		return glyph(p, s, byte);
	default:
		break;
	}
	return LCD1602_CHARLCD_UNKNOWN;
}

void lcd1602_charlcd_write(struct lcd1602_charlcd *p, struct lcd1602_screen *s,
			   const u8 *bytes, size_t len)
{
	lcd1602_charlcd_take(s);
	for (; len; len--, bytes++) {
		if (*bytes == C0_LF || p->len >= SEQUENCE_MAX)
			p->state = LCD1602_CHARLCD_TEXT;

		if (p->state != LCD1602_CHARLCD_TEXT) {
			p->len++;
			p->state = escape_byte(p, s, *bytes);
		} else if (*bytes == C0_ESC) {
			*p = (struct lcd1602_charlcd){
				.state = LCD1602_CHARLCD_ESC,
				.wants = p->wants,
			};
		} else {
			text(s, *bytes);
		}
	}
	lcd1602_charlcd_release(s);
}
