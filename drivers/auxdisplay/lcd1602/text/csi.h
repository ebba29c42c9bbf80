/* SPDX-License-Identifier: GPL-2.0 */
/* The control sequences of the terminal dialect. */
#ifndef LCD1602_CSI_H
#define LCD1602_CSI_H

#include <linux/types.h>

#include "screen.h"
#include "vt.h"

void lcd1602_csi(struct lcd1602_screen *s, const struct lcd1602_vt *vt, u32 final,
		 u32 last);
void lcd1602_set_mode(struct lcd1602_screen *s, u8 marker, unsigned int mode, bool on);
void lcd1602_restore_cursor(struct lcd1602_screen *s);

#endif
