/* SPDX-License-Identifier: GPL-2.0 */
/* The attributes rowN and glyphN. */
#ifndef LCD1602_SYSFS_TEXT_H
#define LCD1602_SYSFS_TEXT_H

#include <linux/sysfs.h>

struct lcd1602;

/* Call this before the group is added, so that it is undone after the group is gone. */
int devm_lcd1602_text_attrs_init(struct lcd1602 *lcd);
extern const struct attribute_group lcd1602_text_group;

#endif
