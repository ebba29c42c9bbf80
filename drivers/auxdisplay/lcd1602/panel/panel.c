// SPDX-License-Identifier: GPL-2.0
/* Starting a module, updating it, and starting it again when it goes wrong. */

#include <linux/err.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "controller.h"

void lcd1602_panel_init(struct lcd1602_panel *p, const struct lcd1602_geometry *geo,
			struct lcd1602_transport *t, const struct lcd1602_family *family,
			const struct lcd1602_settings *settings)
{
	p->transport = t;
	p->geo = geo;
	p->family = family;
	p->settings = *settings;
	p->start = LCD1602_FIRST_START;
	if (t->ops->init)
		t->ops->init(t);
}

void lcd1602_panel_restart(struct lcd1602_panel *p, enum lcd1602_start start)
{
	p->start = max(p->start, start);
}

/* The user asks for a reset, and may have only just plugged the module in or freed its bus. */
void lcd1602_panel_reset(struct lcd1602_panel *p)
{
	atomic64_set(&p->transport->holdoff.until, 0);
	lcd1602_panel_restart(p, LCD1602_POWER_UP);
}

/* Prepare for a loss of power, during which a high line would feed the module. */
void lcd1602_panel_let_go(struct lcd1602_panel *p)
{
	struct lcd1602_transport *t = p->transport;

	if (!t->ops->idle(t) && t->ops->leave)
		t->ops->leave(t);
	lcd1602_panel_restart(p, LCD1602_POWER_UP);
}

/* The new settings are sent with the next frame. */
void lcd1602_panel_configure(struct lcd1602_panel *p, const struct lcd1602_settings *settings)
{
	p->contrast_changed |= settings->contrast != p->settings.contrast;
	p->settings = *settings;
}

/* Whether a refresh can heal the panel and is cheap enough. Ask only after its first start. */
bool lcd1602_panel_wants_refresh(const struct lcd1602_panel *p)
{
	return p->reads || !(p->transport->refresh_is_costly || p->family->heals_only_if_read);
}

/* Describe @err in p->finding, and return it. verify.c describes wrong reads by itself. */
int lcd1602_panel_note(struct lcd1602_panel *p, int err)
{
	if (p->transport->error && err) {
		snprintf(p->finding, sizeof(p->finding), "the bus failed with %pe", ERR_PTR(err));
		/* The board may come back with another module, which perhaps cannot be read. */
		p->has_answered = false;
	} else if (err == -ETIMEDOUT) {
		strscpy(p->finding, "the busy flag stayed high", sizeof(p->finding));
	}
	return err;
}

int lcd1602_send_frame(struct lcd1602_panel *p, unsigned int ctrl,
		       const struct lcd1602_frame *frame)
{
	struct lcd1602_transport *t = p->transport;
	struct lcd1602_plan plan;

	lcd1602_plan(&plan, &p->shadow[ctrl], frame, p->geo, ctrl, &t->costs);
	return t->ops->write(t, ctrl, plan.op, plan.count);
}

/* Initialise the module if p->start asks for that. The next frame then rewrites everything. */
static int start(struct lcd1602_panel *p)
{
	struct lcd1602_transport *t = p->transport;
	unsigned int ctrl;
	int err = 0;

	if (p->start == LCD1602_RUNNING)
		return 0;

	/* An expander may have lost its power along with the module. */
	if (p->start >= LCD1602_POWER_UP) {
		p->reads = t->reads;
		err = t->ops->idle(t);
	}

	for (ctrl = 0; ctrl < p->geo->ctrls && !err; ctrl++) {
		lcd1602_shadow_forget(&p->shadow[ctrl]);
		err = p->family->start(p, ctrl) ?: lcd1602_verify_answers(p, ctrl);
	}
	p->contrast_changed = false;
	p->start = LCD1602_RUNNING;
	p->refresh.left = 0;
	return err;
}

/* Send what differs from @frame, and check the result where reading is cheap. */
static int update(struct lcd1602_panel *p, const struct lcd1602_frame *frame)
{
	bool checked = p->reads == LCD1602_READS_FREELY && lcd1602_backoff_allows(&p->backoff);
	struct lcd1602_transport *t = p->transport;
	unsigned int ctrl;
	int err;

	err = (t->ops->tune ? t->ops->tune(t) : 0) ?:
	      (p->contrast_changed ? p->family->contrast.send(p, 0) : 0);
	p->contrast_changed = false;
	for (ctrl = 0; ctrl < p->geo->ctrls && !err; ctrl++)
		err = lcd1602_send_frame(p, ctrl, frame) ?:
		      (checked ? lcd1602_verify_counter(p, ctrl) : 0);

	if (checked && !err)
		lcd1602_backoff_passed(&p->backoff, 1);
	return err;
}

/* The line count and the font can change only during initialisation. */
static void set_function(struct lcd1602_panel *p, const struct lcd1602_modes *modes)
{
	u8 function = LCD1602_FUNCTION | p->settings.font_table |
		      (p->transport->width != 4 ? LCD1602_FUNCTION_8BIT : 0) |
		      (modes->two_line ? LCD1602_FUNCTION_2LINE : 0) |
		      (modes->tall && p->family->has_tall_font ? LCD1602_FUNCTION_TALL : 0);

	if (function != p->function)
		lcd1602_panel_restart(p, LCD1602_RESYNC);
	p->function = function;
}

static int repair(struct lcd1602_panel *p, const struct lcd1602_frame *frame)
{
	int err;

	/* The cause may be a brown-out, and the controller may still be in its reset. */
	lcd1602_panel_restart(p, LCD1602_POWER_UP);
	err = start(p);
	if (err)
		return err;

	lcd1602_backoff_repair(&p->backoff);
	return update(p, frame);
}

/*
 * Make the module show @frame, repairing it if need be. Returns 0, or -EIO if
 * even a fresh start did not help.
 */
int lcd1602_panel_show(struct lcd1602_panel *p, const struct lcd1602_frame *frame)
{
	set_function(p, &frame->modes);
	if (!p->wrong && !lcd1602_panel_note(p, start(p) ?: update(p, frame)))
		return 0;

	p->wrong = lcd1602_panel_note(p, repair(p, frame));
	if (p->wrong)
		return -EIO;

	WRITE_ONCE(p->recoveries, p->recoveries + 1);
	return 0;
}
