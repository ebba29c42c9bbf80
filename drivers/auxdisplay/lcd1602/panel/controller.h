/* SPDX-License-Identifier: GPL-2.0 */
/* The things that are done to one controller of a panel. Each returns 0 or an error. */
#ifndef LCD1602_CONTROLLER_H
#define LCD1602_CONTROLLER_H

#include "panel.h"

static inline int lcd1602_send(struct lcd1602_panel *p, unsigned int ctrl, u16 op)
{
	return p->transport->ops->write(p->transport, ctrl, &op, 1);
}

/* start.c */
int lcd1602_regain_phase(struct lcd1602_panel *p, unsigned int ctrl);
int lcd1602_send_bias(struct lcd1602_panel *p, unsigned int ctrl);
int lcd1602_send_home(struct lcd1602_panel *p, unsigned int ctrl);
int lcd1602_start_controller(struct lcd1602_panel *p, unsigned int ctrl);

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
