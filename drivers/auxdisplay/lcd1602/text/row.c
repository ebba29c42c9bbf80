// SPDX-License-Identifier: GPL-2.0
/* The text of the row attributes. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "row.h"
#include "screen.h"
#include "unicode.h"
#include "vt.h"

/* A few changes are a quarter of the text, within these bounds. */
#define FEW_MIN		4
#define FEW_MAX		16

struct row_parser {
	const struct lcd1602_screen *screen;
	struct lcd1602_row *row;
	struct lcd1602_vt vt;
	struct lcd1602_returns returns;
	size_t count;
	size_t padding;	/* how many of the last characters only pad the text */
	u16 room;	/* how many units row->text can hold */
	u32 last;	/* not stored yet, since a mark may join it */
	bool line_ended;
};

/* What finds no room is padding, or comes before a CR that starts the text again. */
static void store_unit(struct row_parser *p, u16 unit)
{
	struct lcd1602_row *r = p->row;

	if (!r->text)
		r->wide |= unit > U8_MAX;
	else if (r->len < p->room && r->wide)
		((u16 *)r->text)[r->len] = unit;
	else if (r->len < p->room)
		((u8 *)r->text)[r->len] = unit;
	r->len++;
}

static u16 unit_at(const struct lcd1602_row *r, unsigned int at)
{
	return r->wide ? ((const u16 *)r->text)[at] : ((const u8 *)r->text)[at];
}

static bool is_blank(u32 ch)
{
	return ch == LCD1602_CODE_BASE + ' ' || lcd1602_is_space(ch);
}

static void store_last(struct row_parser *p)
{
	u32 cells[LCD1602_CHAR_CELLS];

	if (!p->last)
		return;
	if (p->last > U16_MAX) {
		store_unit(p, lcd1602_high_surrogate(p->last));
		store_unit(p, lcd1602_low_surrogate(p->last));
	} else {
		store_unit(p, p->last);
	}
	p->row->width += lcd1602_cells(p->last, cells);
	if (!is_blank(p->last) && !p->padding)
		p->row->inked = p->row->width;
}

static void start_text(struct row_parser *p)
{
	p->row->len = 0;
	p->row->width = 0;
	p->row->inked = 0;
	p->count = 0;
	p->last = 0;
	p->padding = 0;
}

static void push(struct row_parser *p, u32 ch, bool pads)
{
	store_last(p);
	p->last = ch;
	p->count++;
	p->padding = pads ? p->padding + 1 : 0;
}

static void append(struct row_parser *p, u32 ch, bool pads)
{
	struct lcd1602_returns *cr = &p->returns;

	if (cr->pending) {
		start_text(p);
		cr->restarted = true;
		cr->seen = true;
	}
	cr->pending = 0;
	cr->has_text = true;

	/* Line ends count as one blank between lines, and none after the last. */
	if (p->line_ended && p->count)
		push(p, ' ', pads);
	p->line_ended = false;
	push(p, ch, pads);
}

static void add_printable(struct row_parser *p, u32 ch)
{
	u32 joined = p->line_ended ? 0 : lcd1602_compose(p->last, ch);
	u32 cells[LCD1602_CHAR_CELLS];

	if (joined)
		p->last = joined;
	else if (lcd1602_cells(ch, cells))
		append(p, ch, false);
}

/* A CR counts as one that starts the text again, until an LF follows it at once. */
static void follow_returns(struct lcd1602_returns *cr, u32 ch)
{
	if (ch == C0_LF && cr->was_last)
		cr->pending--;
	if (ch == C0_CR)
		cr->pending = min(cr->pending + 1, 2);
	cr->was_last = ch == C0_CR;
}

static void take_row_char(void *context, u32 ch)
{
	struct row_parser *p = context;
	enum lcd1602_vt_event event = lcd1602_vt_feed(&p->vt, ch);

	follow_returns(&p->returns, event == LCD1602_VT_CONTROL ? ch : 0);
	if (event == LCD1602_VT_PRINT)
		add_printable(p, ch);
	else if (event != LCD1602_VT_CONTROL)
		return;
	else if (lcd1602_is_glyph_byte(p->screen, ch))
		append(p, LCD1602_CODE_BASE + ch, !ch && !(p->screen->glyphs_defined & BIT(0)));
	else if (ch == C0_HT)
		append(p, ' ', false);
	else if (ch == C0_LF || ch == C0_CR)
		p->line_ended = true;
}

/* The NULs that fit in the row stay, since glyph 0 may be defined later. */
static void cut_padding(struct row_parser *p)
{
	size_t cut = min_t(size_t, p->padding, max(p->row->width - (int)p->screen->geo->cols, 0));

	p->row->len -= cut;
	p->row->width -= cut;
	p->count -= cut;
}

/*
 * Decode @bytes into @r, dropping escape sequences. Call this first with @r all
 * zero, and again once r->text has lcd1602_row_size() bytes. Returns 0, or
 * -E2BIG for more than LCD1602_ROW_MAX characters.
 */
int lcd1602_row_parse(struct lcd1602_row *r, const struct lcd1602_screen *s, const u8 *bytes,
		      size_t len)
{
	struct row_parser p = { .screen = s, .row = r, .room = r->len };

	start_text(&p);
	r->guessed = lcd1602_decode_all(bytes, len, take_row_char, &p);
	store_last(&p);
	cut_padding(&p);
	return p.count > LCD1602_ROW_MAX ? -E2BIG : 0;
}

/* Bring @cr, which is all zero before a line's first write, up to date with its next. */
void lcd1602_row_follow(struct lcd1602_returns *cr, const struct lcd1602_screen *s,
			const u8 *bytes, size_t len)
{
	struct lcd1602_row r = {};
	struct row_parser p = { .screen = s, .row = &r, .returns = *cr };

	p.returns.has_text = false;
	p.returns.restarted = false;
	if (lcd1602_is_meter(cr) || memchr(bytes, C0_CR, len))
		lcd1602_decode_all(bytes, len, take_row_char, &p);
	*cr = p.returns;
}

/* The character at unit @at, which is moved on to the next. */
u32 lcd1602_row_next(const struct lcd1602_row *r, unsigned int *at)
{
	u16 unit = unit_at(r, (*at)++);

	if (!lcd1602_is_high_surrogate(unit))
		return unit;
	return lcd1602_join_surrogates(unit, unit_at(r, (*at)++));
}

/* How far @a goes on to match @b from @at, where @b is @ahead of it by so many units. */
static int match(const struct lcd1602_row *a, const struct lcd1602_row *b, int at, int ahead)
{
	while (at < a->len && at + ahead < b->len && unit_at(a, at) == unit_at(b, at + ahead))
		at++;
	return at;
}

/*
 * Whether a few insertions, deletions and replacements turn @a into @b. This is
 * Ukkonen's method: for each lead that @b may have, reach[] holds how far into
 * @a the changes so far can get.
 */
bool lcd1602_row_resembles(const struct lcd1602_row *a, const struct lcd1602_row *b)
{
	int few = clamp(a->len / 4, FEW_MIN, FEW_MAX), changes, ahead;
	int table[2 * FEW_MAX + 3], *reach = table + FEW_MAX + 1;

	memset(table, -1, sizeof(table));
	for (changes = 0; changes <= few; changes++) {
		int inserted = -1;

		for (ahead = -changes; ahead <= changes; ahead++) {
			int at = max(reach[ahead], reach[ahead + 1]) + 1;

			at = match(a, b, max(at, inserted), ahead);
			if (ahead == b->len - a->len && at >= a->len)
				return true;
			inserted = reach[ahead];
			reach[ahead] = at;
		}
	}
	return false;
}

/* This leaves the row unmarked in s->touched, which is for other changes. */
void lcd1602_row_show(const struct lcd1602_row *r, struct lcd1602_screen *s,
		      unsigned int row)
{
	unsigned int cols = s->geo->cols, period = r->width + LCD1602_ROW_GAP;
	unsigned int i, count, at = 0, col = (period - r->offset) % period;
	u32 cells[LCD1602_CHAR_CELLS], *line = s->cell + row * cols;

	memset32(line, ' ', cols);
	while (at < r->len) {
		count = lcd1602_cells(lcd1602_row_next(r, &at), cells);
		for (i = 0; i < count; i++, col = (col + 1) % period)
			if (col < cols)
				line[col] = cells[i];
	}
}

void lcd1602_row_step(struct lcd1602_row *r)
{
	r->offset = (r->offset + 1) % (r->width + LCD1602_ROW_GAP);
}
