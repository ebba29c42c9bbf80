// SPDX-License-Identifier: GPL-2.0
/* The end of an initialisation, which is the same for most controllers. */

#include <linux/kernel.h>

#include "controller.h"

/* Undo any display shift, and have the next frame resend Display Control. No read shows them. */
int lcd1602_send_home(struct lcd1602_panel *p, unsigned int ctrl)
{
	p->shadow[ctrl].control = LCD1602_UNKNOWN;
	/* Some clones leave the address counter where it was. */
	p->shadow[ctrl].spot = LCD1602_UNKNOWN;
	return lcd1602_send(p, ctrl, LCD1602_HOME);
}

int lcd1602_wipe(struct lcd1602_panel *p, unsigned int ctrl)
{
	static const u16 ops[] = { LCD1602_CONTROL, LCD1602_CLEAR };

	lcd1602_shadow_cleared(&p->shadow[ctrl]);
	return lcd1602_send_all(p, ctrl, ops, ARRAY_SIZE(ops));
}

/* Only the first start clears. After any other, the picture is simply written over. */
int lcd1602_set_up_modes(struct lcd1602_panel *p, unsigned int ctrl)
{
	int err = p->start == LCD1602_FIRST_START ? lcd1602_wipe(p, ctrl) :
						    lcd1602_send_home(p, ctrl);

	return err ?: lcd1602_send_entry_mode(p, ctrl);
}
