// SPDX-License-Identifier: GPL-2.0
/*
 * The periodic refresh. It first restores each controller's phase and modes, and then
 * goes over the RAM in pieces of eight bytes. A piece is read and compared where that
 * is cheap, and is otherwise sent again. Frames may be shown between any two steps,
 * and no step changes the picture on a healthy module.
 */

#include <linux/kernel.h>
#include <linux/time64.h>
#include <linux/string.h>

#include "clock.h"
#include "controller.h"

#define PIECE_BYTES	8
#define CGRAM_PIECES	(LCD1602_CGRAM_BYTES / PIECE_BYTES)

/* However short its period is, the refresh works for at most one part in so many of the time. */
#define DUTY_DIVISOR	6
/* Work that takes longer is mostly a wait for a chip's reset, during which the bus is free. */
#define MOST_CHARGED_NS	(150 * NSEC_PER_MSEC)

/*
 * Each controller gets these steps before the pieces of RAM. A write may have to wait
 * for a whole step. The step after Return Home must wait for that, so it is kept short.
 */
enum { STEP_PHASE, STEP_HOME, STEP_CONTROL, HEAD_STEPS };

/* The pieces are the visible cells, and then the CGRAM of each controller. */
static unsigned int cell_pieces(const struct lcd1602_panel *p)
{
	return DIV_ROUND_UP(lcd1602_visible_cells(p->geo), PIECE_BYTES);
}

static unsigned int all_pieces(const struct lcd1602_panel *p)
{
	return cell_pieces(p) + p->geo->ctrls * CGRAM_PIECES;
}

/* Cells are always in use. A glyph is loaded whole, so its first byte tells whether it is. */
static bool is_in_use(const struct lcd1602_panel *p, unsigned int piece)
{
	if (piece < cell_pieces(p))
		return true;
	piece -= cell_pieces(p);
	return p->shadow[piece / CGRAM_PIECES].cgram[piece % CGRAM_PIECES * PIECE_BYTES] !=
	       LCD1602_UNKNOWN;
}

/*
 * To spare the bus and the CPU, a refresh that cannot read sends at most half of all
 * the pieces. A chip that wakes slowly gets them all: it may miss one whole refresh
 * after a loss of power, and the next one must then complete the picture.
 */
static void begin(struct lcd1602_panel *p)
{
	bool in_halves = p->reads < LCD1602_READS_RAM && !p->family->wakes_slowly;
	unsigned int count, all = all_pieces(p);
	unsigned int share = in_halves ? DIV_ROUND_UP(all, 2) : all;
	struct lcd1602_refresh *r = &p->refresh;

	for (count = 0; count < all && share; count++)
		share -= is_in_use(p, (r->piece + count) % all);

	r->head = 0;
	r->left = p->geo->ctrls * HEAD_STEPS + count;
	r->checked = lcd1602_backoff_allows(&p->backoff);
}

/* Whether this refresh may read, and the panel allows the kind of read that is @needed. */
static bool goes_by_reading(const struct lcd1602_panel *p, enum lcd1602_reads needed)
{
	return p->refresh.checked && p->reads >= needed;
}

static int refresh_phase(struct lcd1602_panel *p, unsigned int ctrl)
{
	struct lcd1602_transport *t = p->transport;

	return (t->ops->check && !ctrl ? t->ops->check(t) : 0) ?:
	       p->family->renew(p, ctrl, !goes_by_reading(p, LCD1602_READS_STATUS)) ?:
	       lcd1602_verify_answers(p, ctrl) ?:
	       lcd1602_send_entry_mode(p, ctrl);
}

static int head_step(struct lcd1602_panel *p, unsigned int ctrl, unsigned int step,
		     const struct lcd1602_frame *frame)
{
	switch (step) {
	case STEP_PHASE:
		return refresh_phase(p, ctrl);
	case STEP_HOME:
		return lcd1602_send_home(p, ctrl);
	default:
		return lcd1602_send_frame(p, ctrl, frame);
	}
}

static int refresh_cells(struct lcd1602_panel *p, unsigned int first,
			 const struct lcd1602_frame *frame)
{
	unsigned int end = min(first + PIECE_BYTES, lcd1602_visible_cells(p->geo));
	unsigned int cell, ctrl;
	int err = 0;

	if (goes_by_reading(p, LCD1602_READS_RAM))
		return lcd1602_verify_cells(p, first, end - first);

	for (cell = first; cell < end; cell++) {
		unsigned int spot = p->geo->spot[cell];

		p->shadow[spot / LCD1602_CTRL_SPOTS].code[spot % LCD1602_CTRL_SPOTS] =
			LCD1602_UNKNOWN;
	}
	for (ctrl = 0; ctrl < p->geo->ctrls && !err; ctrl++)
		err = lcd1602_send_frame(p, ctrl, frame);
	return err;
}

static int refresh_cgram(struct lcd1602_panel *p, unsigned int ctrl, unsigned int first,
			 const struct lcd1602_frame *frame)
{
	if (goes_by_reading(p, LCD1602_READS_RAM))
		return lcd1602_verify_cgram(p, ctrl, first, PIECE_BYTES);

	memset16(p->shadow[ctrl].cgram + first, LCD1602_UNKNOWN, PIECE_BYTES);
	return lcd1602_send_frame(p, ctrl, frame);
}

static int next_step(struct lcd1602_panel *p, const struct lcd1602_frame *frame)
{
	struct lcd1602_refresh *r = &p->refresh;
	unsigned int ctrl = r->head / HEAD_STEPS, piece = r->piece;

	if (ctrl < p->geo->ctrls)
		return head_step(p, ctrl, r->head++ % HEAD_STEPS, frame);

	r->piece = (piece + 1) % all_pieces(p);
	if (!is_in_use(p, piece))
		return 0;
	if (piece < cell_pieces(p))
		return refresh_cells(p, piece * PIECE_BYTES, frame);
	piece -= cell_pieces(p);
	return refresh_cgram(p, piece / CGRAM_PIECES, piece % CGRAM_PIECES * PIECE_BYTES, frame);
}

/*
 * Put the next refresh off in return for the work that this one has done from the
 * time @since until now. The steps charge for themselves. Only the task that runs
 * the refresh may call this or lcd1602_panel_refresh_delay(), so they need no lock.
 */
void lcd1602_panel_charge_refresh(struct lcd1602_panel *p, u64 since)
{
	u64 spent = min_t(u64, lcd1602_now() - since, MOST_CHARGED_NS);

	p->refresh.not_before = max(p->refresh.not_before, since) + DUTY_DIVISOR * spent;
}

/* The nanoseconds until the next step is allowed. A refresh that has begun is never held up. */
u64 lcd1602_panel_refresh_delay(const struct lcd1602_panel *p)
{
	return p->refresh.left ? 0 : max_t(s64, p->refresh.not_before - lcd1602_now(), 0);
}

/*
 * Do one step of a refresh, and return whether more remain. @frame is the one
 * that was shown last. The caller must end a run of steps with
 * lcd1602_panel_show(), which puts the cursor back and makes any repair.
 */
bool lcd1602_panel_refresh_step(struct lcd1602_panel *p, const struct lcd1602_frame *frame)
{
	struct lcd1602_refresh *r = &p->refresh;
	u64 since = lcd1602_now();

	if (p->wrong || p->start != LCD1602_RUNNING)
		return false;
	if (!r->left)
		begin(p);

	p->wrong = lcd1602_panel_note(p, next_step(p, frame));
	lcd1602_panel_charge_refresh(p, since);
	if (p->wrong)
		return false;

	if (!--r->left && r->checked)
		lcd1602_backoff_passed(&p->backoff, LCD1602_CALM);
	return r->left;
}
