/* SPDX-License-Identifier: GPL-2.0 */
/* What the owner of a panel is told about it. */
#ifndef LCD1602_STATUS_H
#define LCD1602_STATUS_H

#include <linux/types.h>

#include "../panel/panel.h"

struct device;

/**
 * struct lcd1602_status - the state of a panel after the last frame
 * @absent: the frame could not be shown
 * @readable: the panel has answered a read
 * @told_unreadable: the log has said that the panel cannot be read, though it is wired for it
 * @told_unsteady: the log has said that the panel keeps being repaired
 * @absences: how often the panel has been absent since it last worked for a while
 * @missed_at: when the panel was last found absent, in jiffies
 */
struct lcd1602_status {
	bool absent;
	bool readable;
	bool told_unreadable;
	bool told_unsteady;
	u8 absences;
	u64 missed_at;
};

void lcd1602_status_update(struct lcd1602_status *s, struct device *dev,
			   const struct lcd1602_panel *p);
const char *lcd1602_status_name(const struct lcd1602_status *s);

#endif
