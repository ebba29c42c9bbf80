/* SPDX-License-Identifier: GPL-2.0 */
/* The text that is left on the display when the machine powers off. */
#ifndef LCD1602_POWEROFF_H
#define LCD1602_POWEROFF_H

#include <linux/sysfs.h>
#include <linux/types.h>

struct lcd1602;

bool lcd1602_poweroff_write(struct lcd1602 *lcd);
extern const struct attribute_group lcd1602_poweroff_group;

#endif
