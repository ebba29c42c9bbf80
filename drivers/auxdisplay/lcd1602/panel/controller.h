/* SPDX-License-Identifier: GPL-2.0 */
/* Operations on one controller of a panel. Those that can fail return 0 or an error. */
#ifndef LCD1602_CONTROLLER_H
#define LCD1602_CONTROLLER_H

#include "panel.h"

static inline int lcd1602_send_all(struct lcd1602_panel *p, unsigned int ctrl, const u16 *ops,
				   unsigned int count)
{
	return p->transport->ops->write(p->transport, ctrl, ops, count);
}

static inline int lcd1602_send(struct lcd1602_panel *p, unsigned int ctrl, u16 op)
{
	return lcd1602_send_all(p, ctrl, &op, 1);
}

static inline int lcd1602_send_entry_mode(struct lcd1602_panel *p, unsigned int ctrl)
{
	return lcd1602_send(p, ctrl, LCD1602_ENTRY | LCD1602_ENTRY_FORWARD);
}

static inline void lcd1602_pause(struct lcd1602_panel *p, unsigned int ctrl, enum lcd1602_job job,
				 u32 ns)
{
	p->transport->ops->pause(p->transport, ctrl, job, ns);
}

/* Whether to wait for a power-on reset. The wait for the first controller covers the second. */
static inline bool lcd1602_is_cold(const struct lcd1602_panel *p, unsigned int ctrl)
{
	return p->start >= LCD1602_POWER_UP && !ctrl;
}

/* start.c */
int lcd1602_send_home(struct lcd1602_panel *p, unsigned int ctrl);
int lcd1602_wipe(struct lcd1602_panel *p, unsigned int ctrl);
int lcd1602_set_up_modes(struct lcd1602_panel *p, unsigned int ctrl);

/* verify.c */
int lcd1602_verify_counter(struct lcd1602_panel *p, unsigned int ctrl);
int lcd1602_verify_answers(struct lcd1602_panel *p, unsigned int ctrl);
int lcd1602_verify_cells(struct lcd1602_panel *p, unsigned int first, unsigned int count);
int lcd1602_verify_cgram(struct lcd1602_panel *p, unsigned int ctrl, unsigned int first,
			 unsigned int count);

/* panel.c */
int lcd1602_panel_note(struct lcd1602_panel *p, int err);
int lcd1602_send_frame(struct lcd1602_panel *p, unsigned int ctrl,
		       const struct lcd1602_frame *frame);

#endif
