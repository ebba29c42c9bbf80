// SPDX-License-Identifier: GPL-2.0
/* What each sequence that starts with ESC [ does to the screen. */

#include <linux/kernel.h>

#include "csi.h"

/* Go to @row, counted from the origin. */
static void place(struct lcd1602_screen *s, int row, int col)
{
	if (s->cur.origin)
		row = min_t(int, s->top + row, s->bottom);
	lcd1602_screen_place(s, row, col);
}

/* Move by @down rows. A margin stops a cursor that is not already past it. */
static void move_rows(struct lcd1602_screen *s, int down, int col)
{
	int row = s->cur.row + down;

	if (s->cur.row >= s->top)
		row = max_t(int, row, s->top);
	if (s->cur.row <= s->bottom)
		row = min_t(int, row, s->bottom);

	lcd1602_screen_settle(s);
	lcd1602_screen_move(s, row, col);
}

/* An edit at the cursor carries out a held scroll and ends a pending wrap. */
static void begin_edit(struct lcd1602_screen *s)
{
	move_rows(s, 0, s->cur.col);
}

/* ED and EL, on the cells from @first up to @end. */
static void erase_part(struct lcd1602_screen *s, unsigned int part,
		       unsigned int first, unsigned int end)
{
	unsigned int here = s->cur.row * s->geo->cols + s->cur.col;

	if (part > 2)
		return;
	/* After a full row the cursor stays on its last character, which an erase onward spares. */
	if (part == 0 && s->cur.wrap_pending)
		here++;
	else
		begin_edit(s);
	lcd1602_screen_erase(s, part == 0 ? here : first, part == 1 ? here + 1 : end);
}

static void delete_lines(struct lcd1602_screen *s, int count)
{
	if (s->cur.row < s->top || s->cur.row > s->bottom)
		return;
	move_rows(s, 0, 0);
	lcd1602_screen_scroll(s, s->cur.row, count);
}

static void slide_region(struct lcd1602_screen *s, int left)
{
	unsigned int row;

	lcd1602_screen_settle(s);
	for (row = s->top; row <= s->bottom; row++)
		lcd1602_screen_slide(s, row, 0, left);
}

static void repeat(struct lcd1602_screen *s, u32 ch, unsigned int count)
{
	unsigned int cols = s->geo->cols;
	unsigned int flood = lcd1602_visible_cells(s->geo) + cols;

	/* Once the character fills the screen, a further whole row of it changes nothing. */
	if (count > flood)
		count = flood + (count - flood) % cols;
	while (count--)
		lcd1602_screen_print(s, ch);
}

static void set_region(struct lcd1602_screen *s, unsigned int first, unsigned int last)
{
	if (!last || last > s->geo->rows)
		last = s->geo->rows;
	/* A region has two rows at least, where the module has them. */
	if (first > last || (first == last && s->geo->rows > 1))
		return;

	s->top = first - 1;
	s->bottom = last - 1;
	s->saved.scroll_held = false;
	place(s, 0, 0);
}

static void save_or_restore(struct lcd1602_screen *s, bool save)
{
	if (save)
		s->saved = s->cur;
	else
		lcd1602_restore_cursor(s);
}

static void erase_alternate(struct lcd1602_screen *s)
{
	if (s->alternate)
		lcd1602_screen_erase(s, 0, lcd1602_visible_cells(s->geo));
}

static void set_private_mode(struct lcd1602_screen *s, unsigned int mode, bool on)
{
	switch (mode) {
	case 6:
		s->cur.origin = on;
		place(s, 0, 0);
		break;
	case 7:
		s->autowrap = on;
		s->cur.wrap_pending &= on;
		break;
	case 12:
		s->modes.blink = on;
		break;
	case 25:
		s->modes.cursor = on;
		break;
	case 47:
		lcd1602_screen_select(s, on);
		break;
	case 1047:
		if (!on)
			erase_alternate(s);
		lcd1602_screen_select(s, on);
		break;
	case 1048:
		save_or_restore(s, on);
		break;
	case 1049:
		/* The cursor is kept with the usual screen, and the other starts blank. */
		if (on)
			s->saved = s->cur;
		lcd1602_screen_select(s, on);
		erase_alternate(s);
		if (!on)
			lcd1602_restore_cursor(s);
		break;
	}
}

/* Carry out one parameter of SM or RM, whose private marker is @marker. */
void lcd1602_set_mode(struct lcd1602_screen *s, u8 marker, unsigned int mode, bool on)
{
	if (marker == '?')
		set_private_mode(s, mode, on);
	else if (!marker && mode == 4)
		s->insert = on;
}

void lcd1602_restore_cursor(struct lcd1602_screen *s)
{
	s->cur = s->saved;
	s->charlcd.active = false;
	if (s->cur.origin)
		s->cur.row = clamp(s->cur.row, s->top, s->bottom);
}

static void plain_csi(struct lcd1602_screen *s, const u16 *param, u32 final, u32 last)
{
	int n = param[0] ?: 1, row = s->cur.row, col = s->cur.col;
	int cols = s->geo->cols, line = row * cols;

	switch (final) {
	case 'A':	/* CUU */
	case 'F':	/* CPL */
		move_rows(s, -n, final == 'A' ? col : 0);
		break;
	case 'B':	/* CUD */
	case 'E':	/* CNL */
		move_rows(s, n, final == 'B' ? col : 0);
		break;
	case 'C':	/* CUF */
	case 'a':	/* HPR */
	case 'D':	/* CUB */
		move_rows(s, 0, final == 'D' ? col - n : col + n);
		break;
	case 'I':	/* CHT */
	case 'Z':	/* CBT */
		lcd1602_screen_tab(s, final == 'I' ? n : -n);
		break;
	case 'e':	/* VPR, which unlike CUD passes a margin */
		lcd1602_screen_settle(s);
		place(s, row + n - (s->cur.origin ? s->top : 0), col);
		break;
	case 'G':	/* CHA */
	case '`':	/* HPA */
		lcd1602_screen_move(s, row, n - 1);
		break;
	case 'd':	/* VPA */
		place(s, n - 1, col);
		break;
	case 'H':	/* CUP */
	case 'f':	/* HVP */
		place(s, n - 1, param[1] - 1);
		break;
	case 'J':	/* ED */
		erase_part(s, param[0], 0, lcd1602_visible_cells(s->geo));
		break;
	case 'K':	/* EL */
		erase_part(s, param[0], line, line + cols);
		break;
	case 'X':	/* ECH */
		begin_edit(s);
		lcd1602_screen_erase(s, line + col, line + min(col + n, cols));
		break;
	case '@':	/* ICH */
	case 'P':	/* DCH */
		begin_edit(s);
		lcd1602_screen_slide(s, row, col, final == 'P' ? n : -n);
		break;
	case 'L':	/* IL */
	case 'M':	/* DL */
		delete_lines(s, final == 'M' ? n : -n);
		break;
	case 'S':	/* SU */
	case 'T':	/* SD */
		lcd1602_screen_settle(s);
		lcd1602_screen_scroll(s, s->top, final == 'S' ? n : -n);
		break;
	case 'b':	/* REP */
		if (last)
			repeat(s, last, n);
		break;
	case 'g':	/* TBC */
		if (param[0] == 0)
			s->tabs &= ~BIT_ULL(col);
		else if (param[0] == 3)
			s->tabs = 0;
		break;
	case 'r':	/* DECSTBM */
		set_region(s, n, param[1]);
		break;
	case 's':
	case 'u':
		save_or_restore(s, final == 's');
		break;
	}
}

/* Carry out the sequence that @final ended, unless it sets modes. REP repeats @last. */
void lcd1602_csi(struct lcd1602_screen *s, const struct lcd1602_vt *vt, u32 final,
		 u32 last)
{
	int n = vt->param[0] ?: 1;

	if (vt->marker)
		return;
	if (!vt->intermediate)
		plain_csi(s, vt->param, final, last);
	else if (vt->intermediate == ' ' && (final == '@' || final == 'A'))
		slide_region(s, final == '@' ? n : -n);		/* SL, SR */
	else if (vt->intermediate == '!' && final == 'p')
		lcd1602_screen_soft_reset(s);			/* DECSTR */
}
