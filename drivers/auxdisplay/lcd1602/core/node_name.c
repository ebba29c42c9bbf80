// SPDX-License-Identifier: GPL-2.0
/* Giving each display a name of its own, and /dev/lcd to only one. */

#include <linux/device.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/string.h>

#include "display.h"

static DEFINE_MUTEX(names_lock);
static LIST_HEAD(named);

static bool name_taken(const char *name)
{
	struct lcd1602 *other;

	list_for_each_entry(other, &named, names)
		if (!strcmp(other->name, name))
			return true;
	return false;
}

static int choose_name(struct lcd1602 *lcd)
{
	const char *label = lcd->config.label;
	struct lcd1602 *other;
	unsigned int n;

	list_for_each_entry(other, &named, names)
		if (lcd->config.charlcd && other->config.charlcd)
			return dev_err_probe(lcd->dev, -EBUSY,
					     "charlcd-compat: /dev/lcd belongs to %s\n",
					     other->name);

	snprintf(lcd->name, sizeof(lcd->name), LCD1602_NAME "%s%s", *label ? "-" : "", label);
	if (*label && name_taken(lcd->name))
		return dev_err_probe(lcd->dev, -EBUSY, "label \"%s\" is taken\n", label);

	for (n = 1; name_taken(lcd->name); n++)
		snprintf(lcd->name, sizeof(lcd->name), LCD1602_NAME "-%u", n);
	list_add(&lcd->names, &named);
	return 0;
}

static void release_name(void *data)
{
	struct lcd1602 *lcd = data;

	mutex_lock(&names_lock);
	list_del(&lcd->names);
	mutex_unlock(&names_lock);
}

int devm_lcd1602_claim_name(struct lcd1602 *lcd)
{
	int err;

	mutex_lock(&names_lock);
	err = choose_name(lcd);
	mutex_unlock(&names_lock);
	return err ?: devm_add_action_or_reset(lcd->dev, release_name, lcd);
}
