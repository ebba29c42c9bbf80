// SPDX-License-Identifier: GPL-2.0
/* The difference between a frame and a controller, as instructions. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "insn.h"
#include "plan.h"

struct planner {
	struct lcd1602_plan *plan;
	struct lcd1602_shadow *shadow;
	const struct lcd1602_frame *frame;
	const struct lcd1602_bank *bank;
	const struct lcd1602_geometry *geo;
	const struct lcd1602_costs *costs;
	unsigned int base;	/* the controller's first spot */
};

void lcd1602_shadow_forget(struct lcd1602_shadow *shadow)
{
	memset16(shadow->code, LCD1602_UNKNOWN, ARRAY_SIZE(shadow->code));
	memset16(shadow->cgram, LCD1602_UNKNOWN, ARRAY_SIZE(shadow->cgram));
	memset(shadow->shape, 0, sizeof(shadow->shape));
	shadow->spot = LCD1602_UNKNOWN;
	shadow->control = LCD1602_UNKNOWN;
}

void lcd1602_shadow_cleared(struct lcd1602_shadow *shadow)
{
	memset16(shadow->code, ' ', ARRAY_SIZE(shadow->code));
	/* Some clones leave the address counter where it was. */
	shadow->spot = LCD1602_UNKNOWN;
}

static void emit(struct planner *p, u16 op)
{
	p->plan->op[p->plan->count++] = op;
}

static bool is_visible(const struct planner *p, unsigned int spot)
{
	return lcd1602_spot_visible(p->geo, p->base + spot);
}

static u8 wanted(const struct planner *p, unsigned int spot)
{
	return p->frame->code[p->base + spot];
}

static void seek(struct planner *p, unsigned int spot)
{
	if (p->shadow->spot != spot)
		emit(p, LCD1602_SET_DDRAM |
			lcd1602_chip_address(p->geo, spot, p->frame->modes.two_line));
	p->shadow->spot = spot;
}

static void write_code(struct planner *p, unsigned int spot, u8 code)
{
	struct lcd1602_shadow *shadow = p->shadow;

	/* Behind an expander, writing one cell again beats jumping over it. */
	if (p->costs->data < p->costs->address &&
	    lcd1602_spot_after(p->geo, shadow->spot) == spot &&
	    shadow->code[shadow->spot] != LCD1602_UNKNOWN)
		emit(p, LCD1602_DATA | shadow->code[shadow->spot++]);

	seek(p, spot);
	emit(p, LCD1602_DATA | code);
	shadow->code[spot] = code;
	shadow->spot = lcd1602_spot_after(p->geo, spot);
}

/*
 * Clear is chosen if it is cheaper than the spaces, and blanks no character
 * that stays, which would flicker.
 */
static bool clear_pays(const struct planner *p)
{
	unsigned int spot, cost = 0;
	bool in_run = false;

	for (spot = 0; spot < LCD1602_CTRL_SPOTS; spot++) {
		u16 held = p->shadow->code[spot];
		bool erased;

		if (!is_visible(p, spot))
			continue;
		if (held == LCD1602_UNKNOWN || (held != ' ' && held == wanted(p, spot)))
			return false;

		erased = held != ' ' && wanted(p, spot) == ' ';
		if (erased)
			cost += p->costs->data;
		else if (in_run && held != wanted(p, spot))
			cost -= min(cost, p->costs->address);	/* a jump, after Clear */
		in_run = erased;
	}
	return cost > p->costs->clear;
}

/* The slots whose dots are about to change. */
static unsigned int stale_slots(const struct planner *p)
{
	bool tall = p->frame->modes.tall;
	unsigned int slot, row, stale = 0;

	for (slot = 0; slot < lcd1602_slots(tall); slot++) {
		unsigned int at = lcd1602_slot_address(slot, tall);

		for (row = 0; p->bank->shape[slot] && row < lcd1602_glyph_rows(tall); row++)
			if (p->shadow->cgram[at + row] != p->bank->cgram[at + row])
				stale |= BIT(slot);
	}
	return stale;
}

/*
 * Before the @stale slots are loaded, take them out of each cell that would
 * show a shape it is not meant to. A user glyph that is only being redefined
 * stays where it is, but that of another screen is another glyph.
 */
static void vacate(struct planner *p, unsigned int stale)
{
	bool tall = p->frame->modes.tall;
	unsigned int spot, slot, reassigned = 0;

	for (slot = 0; slot < LCD1602_SLOTS; slot++)
		if (p->shadow->shape[slot] != p->bank->shape[slot] ||
		    p->shadow->screen != p->frame->screen)
			reassigned |= BIT(slot);

	for (spot = 0; spot < LCD1602_CTRL_SPOTS; spot++) {
		u16 held = p->shadow->code[spot];
		unsigned int before, after;

		if (!is_visible(p, spot) || held == LCD1602_UNKNOWN)
			continue;
		before = lcd1602_code_slots(held, tall) & stale;
		after = lcd1602_code_slots(wanted(p, spot), tall) & stale;
		if (before && (before != after || before & reassigned))
			write_code(p, spot, after ? ' ' : wanted(p, spot));
	}
}

static void load_slots(struct planner *p, unsigned int stale)
{
	bool tall = p->frame->modes.tall;
	unsigned int slot, at, next = LCD1602_UNKNOWN;

	for (slot = 0; slot < lcd1602_slots(tall); slot++) {
		unsigned int first = lcd1602_slot_address(slot, tall);

		if (!(stale & BIT(slot)))
			continue;
		for (at = first; at < first + lcd1602_glyph_rows(tall); at++) {
			if (p->shadow->cgram[at] == p->bank->cgram[at])
				continue;
			if (at != next)
				emit(p, LCD1602_SET_CGRAM | at);
			emit(p, LCD1602_DATA | p->bank->cgram[at]);
			p->shadow->cgram[at] = p->bank->cgram[at];
			next = at + 1;
		}
	}
	p->shadow->spot = LCD1602_UNKNOWN;
}

static void set_control(struct planner *p, bool has_cursor)
{
	const struct lcd1602_modes *modes = &p->frame->modes;
	u16 control = LCD1602_CONTROL;

	if (p->frame->display)
		control |= LCD1602_CONTROL_ON;
	if (has_cursor && modes->cursor)
		control |= LCD1602_CONTROL_CURSOR;
	if (has_cursor && modes->blink)
		control |= LCD1602_CONTROL_BLINK;

	if (p->shadow->control != control)
		emit(p, control);
	p->shadow->control = control;
}

/*
 * Fill @plan with the instructions for controller @ctrl, and bring @shadow to
 * the state that they leave. The address counter always ends in DDRAM.
 */
void lcd1602_plan(struct lcd1602_plan *plan, struct lcd1602_shadow *shadow,
		  const struct lcd1602_frame *frame, const struct lcd1602_geometry *geo,
		  unsigned int ctrl, const struct lcd1602_costs *costs)
{
	struct planner p = {
		plan, shadow, frame, &frame->bank[ctrl], geo, costs, ctrl * LCD1602_CTRL_SPOTS
	};
	bool has_cursor = frame->cursor / LCD1602_CTRL_SPOTS == ctrl;
	unsigned int spot, stale = stale_slots(&p);

	plan->count = 0;
	/* What is being hidden goes first, and what is being revealed last. */
	if (!frame->display || (!has_cursor && shadow->control & LCD1602_CONTROL_ON))
		set_control(&p, has_cursor);

	if (clear_pays(&p)) {
		emit(&p, LCD1602_CLEAR);
		lcd1602_shadow_cleared(shadow);
	}

	if (stale) {
		vacate(&p, stale);
		load_slots(&p, stale);
	}
	memcpy(shadow->shape, p.bank->shape, sizeof(shadow->shape));
	shadow->screen = frame->screen;

	for (spot = 0; spot < LCD1602_CTRL_SPOTS; spot++)
		if (is_visible(&p, spot) && shadow->code[spot] != wanted(&p, spot))
			write_code(&p, spot, wanted(&p, spot));

	if (has_cursor)
		seek(&p, frame->cursor - p.base);
	else if (shadow->spot == LCD1602_UNKNOWN)
		seek(&p, 0);
	set_control(&p, has_cursor);
}
