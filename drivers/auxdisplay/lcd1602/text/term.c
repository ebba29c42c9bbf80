// SPDX-License-Identifier: GPL-2.0
/* What text, controls and escape sequences do to the screen. */

#include <linux/kernel.h>

#include "csi.h"
#include "term.h"
#include "unicode.h"

#define MODE_DECCKM	1
#define MODE_DECARM	8
#define MODE_FRONT	1602
#define MODE_STANDBY	1603

/* The DEC special graphics set, which replaces '_' to '~'. */
static const u16 line_drawing[] = {
	0x0020, 0x25c6, 0x2592, 0x2409, 0x240c, 0x240d, 0x240a, 0x00b0,
	0x00b1, 0x2424, 0x240b, 0x2518, 0x2510, 0x250c, 0x2514, 0x253c,
	0x23ba, 0x23bb, 0x2500, 0x23bc, 0x23bd, 0x251c, 0x2524, 0x2534,
	0x252c, 0x2502, 0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,
};

static bool is_raw(const struct lcd1602_term *term)
{
	return term->decoder.encoding == LCD1602_RAW;
}

static void put(struct lcd1602_term *term, struct lcd1602_screen *s, u32 ch)
{
	term->last = ch;
	term->last_cell = lcd1602_screen_print(s, ch);
	term->joinable = true;
}

static bool join(struct lcd1602_term *term, struct lcd1602_screen *s, u32 mark)
{
	u32 joined = term->joinable ? lcd1602_compose(term->last, mark) : 0;

	/* Another writer may have replaced the letter meanwhile. */
	if (!joined || s->cell[term->last_cell] != term->last)
		return false;

	term->last = joined;
	lcd1602_screen_set(s, term->last_cell, joined);
	return true;
}

static void print_unicode(struct lcd1602_term *term, struct lcd1602_screen *s, u32 ch)
{
	u32 cells[LCD1602_CHAR_CELLS];
	unsigned int i, count = lcd1602_cells(ch, cells);

	/* A voicing mark is changed to stand alone, and so joins nothing. */
	if (cells[0] == ch && join(term, s, ch))
		return;
	for (i = 0; i < count; i++)
		put(term, s, cells[i]);
}

static void print(struct lcd1602_term *term, struct lcd1602_screen *s, u32 ch)
{
	if (is_raw(term))
		put(term, s, LCD1602_CODE_BASE + ch);
	else if (ch > '~')
		print_unicode(term, s, ch);
	else if (ch >= '_' && s->cur.graphics[s->cur.shifted])
		put(term, s, line_drawing[ch - '_']);
	else
		put(term, s, ch);
}

static void control(struct lcd1602_term *term, struct lcd1602_screen *s, u32 ch)
{
	if (term->is_tty && ch < C0_BEL)
		return;
	if ((!term->is_tty && lcd1602_is_glyph_byte(s, ch)) || (ch == C0_DEL && is_raw(term))) {
		put(term, s, LCD1602_CODE_BASE + ch);
		return;
	}

	term->joinable = false;
	switch (ch) {
	case C0_BEL:
		term->wants |= LCD1602_WANT_BELL;
		break;
	case C0_BS:
		lcd1602_screen_settle(s);
		lcd1602_screen_move(s, s->cur.row, s->cur.col - 1);
		break;
	case C0_HT:
		lcd1602_screen_tab(s, 1);
		break;
	case C0_LF:
	case C0_VT:
		lcd1602_screen_line_feed(s);
		if (term->scroll_at_once)
			lcd1602_screen_settle(s);
		break;
	case C0_FF:
		lcd1602_screen_clear(s);
		break;
	case C0_CR:
		lcd1602_screen_move(s, s->cur.row, 0);
		break;
	case C0_SO:
	case C0_SI:
		s->cur.shifted = ch == C0_SO;
		break;
	}
}

static void reset_keys(struct lcd1602_term *term)
{
	term->application_keys = false;
	term->repeat_keys = false;
}

static void plain_escape(struct lcd1602_term *term, struct lcd1602_screen *s, u32 final)
{
	switch (final) {
	case 'c':	/* RIS */
		lcd1602_screen_reset(s);
		reset_keys(term);
		term->wants |= LCD1602_WANT_DISPLAY_ON;
		term->last = 0;
		if (is_raw(term))
			term->decoder.encoding = LCD1602_UTF8;
		break;
	case 'D':	/* IND */
	case 'E':	/* NEL */
	case 'M':	/* RI */
		lcd1602_screen_settle(s);
		lcd1602_screen_index(s, final == 'M' ? -1 : 1);
		if (final == 'E')
			lcd1602_screen_move(s, s->cur.row, 0);
		break;
	case 'H':	/* HTS */
		s->tabs |= BIT_ULL(s->cur.col);
		break;
	case '7':	/* DECSC */
		s->saved = s->cur;
		break;
	case '8':	/* DECRC */
		lcd1602_restore_cursor(s);
		break;
	}
}

static void escape(struct lcd1602_term *term, struct lcd1602_screen *s, u32 final)
{
	term->joinable = false;
	switch (term->vt.intermediate) {
	case 0:
		plain_escape(term, s, final);
		break;
	case '(':
	case ')':
		s->cur.graphics[term->vt.intermediate == ')'] = final == '0';
		break;
	case '%':
		if (final == '@')
			term->decoder.encoding = LCD1602_RAW;
		else if (final == 'G')
			term->decoder.encoding = LCD1602_UTF8;
		break;
	}
}

/* SM and RM. A mode that follows a change of screen concerns the new screen. */
static struct lcd1602_screen *set_modes(struct lcd1602_term *term, struct lcd1602_screen *s,
					bool on)
{
	unsigned int i;

	for (i = 0; i < LCD1602_VT_PARAMS && s; i++) {
		unsigned int mode = term->vt.param[i];
		unsigned int private_mode = term->vt.marker == '?' ? mode : 0;

		if (private_mode == MODE_DECCKM)
			term->application_keys = on;
		else if (private_mode == MODE_DECARM)
			term->repeat_keys = on;
		else if (private_mode == MODE_FRONT && term->ops)
			s = term->ops->choose(term, on ? LCD1602_FRONT : LCD1602_SHARED);
		else if (private_mode == MODE_STANDBY && term->ops)
			s = term->ops->choose(term, on ? LCD1602_STANDBY : LCD1602_SHARED);
		else
			lcd1602_set_mode(s, term->vt.marker, mode, on);
	}
	return s;
}

static struct lcd1602_screen *control_sequence(struct lcd1602_term *term,
					       struct lcd1602_screen *s, u32 final)
{
	/* A colour may come between a letter and its accent. */
	if (final != 'm')
		term->joinable = false;
	if (!term->vt.intermediate && (final == 'h' || final == 'l'))
		return set_modes(term, s, final == 'h');
	if (!term->vt.marker && term->vt.intermediate == '!' && final == 'p')
		reset_keys(term);	/* DECSTR */

	lcd1602_csi(s, &term->vt, final, term->last);
	return s;
}

/* Returns the screen that the next characters go to, or NULL if there is none. */
static struct lcd1602_screen *take(struct lcd1602_term *term, struct lcd1602_screen *s,
				   const u32 *chars, unsigned int count)
{
	for (; count; count--, chars++) {
		enum lcd1602_vt_event event = lcd1602_vt_feed(&term->vt, *chars);

		if (event == LCD1602_VT_PRINT) {
			print(term, s, *chars);
		} else if (event == LCD1602_VT_CONTROL) {
			control(term, s, *chars);
		} else if (event == LCD1602_VT_ESC) {
			escape(term, s, *chars);
		} else if (event == LCD1602_VT_CSI) {
			s = control_sequence(term, s, *chars);
			if (!s)
				break;
		} else if (event != LCD1602_VT_NOTHING && term->ops) {
			term->ops->string(term, event, *chars);
		}
	}
	return s;
}

/* The bytes go to @s, until a sequence among them chooses another screen. */
void lcd1602_term_write(struct lcd1602_term *term, struct lcd1602_screen *s,
			const u8 *bytes, size_t len)
{
	bool guessed = term->decoder.guessed;
	u32 chars[LCD1602_DECODE_MAX];

	for (; len && s; len--, bytes++) {
		lcd1602_vt_count_byte(&term->vt);
		s = take(term, s, chars, lcd1602_decode(&term->decoder, *bytes, chars));
	}
	if (term->decoder.guessed != guessed)
		term->wants |= LCD1602_WANT_GUESS_LOGGED;
}

/* The writer has closed its file. */
void lcd1602_term_end(struct lcd1602_term *term, struct lcd1602_screen *s)
{
	bool guessed = term->decoder.guessed;
	u32 chars[LCD1602_DECODE_MAX];

	take(term, s, chars, lcd1602_decode_end(&term->decoder, chars));
	if (term->decoder.guessed != guessed)
		term->wants |= LCD1602_WANT_GUESS_LOGGED;
}
