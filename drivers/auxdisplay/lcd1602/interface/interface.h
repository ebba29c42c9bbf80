/* SPDX-License-Identifier: GPL-2.0 */
/* The ways in for a program, which probe adds to a display. */
#ifndef LCD1602_INTERFACE_H
#define LCD1602_INTERFACE_H

#include <linux/sysfs.h>
#include <linux/types.h>

struct lcd1602;
struct lcd1602_backlight;

/* chardev.c. The attributes of @groups stand in the node's folder in sysfs. */
int devm_lcd1602_node_register(struct lcd1602 *lcd, const struct attribute_group **groups);
int devm_lcd1602_charlcd_register(struct lcd1602 *lcd);

/* leds.c */
int devm_lcd1602_leds_register(struct lcd1602_backlight *bl, const char *name,
			       bool label_names_led);

/* mistakes.c. It needs lcd1602_lock(). The constant @cause tells one mistake from another. */
void __printf(3, 4) lcd1602_explain(struct lcd1602 *lcd, const char *cause, const char *format,
				    ...);

/* sysfs.c. The call comes after the group is added. */
void lcd1602_notify_pollers(struct lcd1602 *lcd);
extern const struct attribute_group lcd1602_value_group;

/* sysfs_poweroff.c */
extern const struct attribute_group lcd1602_poweroff_group;

/* sysfs_text.c. The call comes before the group is added, and so is undone after it is gone. */
int devm_lcd1602_text_attrs_init(struct lcd1602 *lcd);
extern const struct attribute_group lcd1602_text_group;

#endif
