// SPDX-License-Identifier: GPL-2.0
/*
 * The attribute poweroff_message. No program is left by the time that the disks
 * are safe, so the driver keeps the text. The attribute is a binary one so that,
 * as in a file, a write can go on from the last: a shell sends each line by itself.
 */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../compat.h"
#include "../core/display.h"
#include "interface.h"

#define MESSAGE_MAX	256

static ssize_t poweroff_message_read(struct file *file, struct kobject *kobj,
				     lcd1602_bin_attribute *attr, char *buf, loff_t pos,
				     size_t count)
{
	struct lcd1602 *lcd = dev_get_drvdata(kobj_to_dev(kobj)->parent);
	char text[MESSAGE_MAX + 1];
	int err = lcd1602_lock(lcd);
	size_t len;

	if (err)
		return err;
	len = lcd1602_without_newline(lcd->poweroff_text, lcd->poweroff_len);
	if (len)
		memcpy(text, lcd->poweroff_text, len);
	lcd1602_unlock(lcd);

	text[len++] = '\n';
	return memory_read_from_buffer(buf, count, &pos, text, len);
}

/* Replace all but the first @kept bytes of the message. */
static int store(struct lcd1602 *lcd, size_t kept, const char *buf, size_t count)
{
	char *text = kmalloc(kept + count, GFP_KERNEL);

	if (!text)
		return -ENOMEM;
	if (kept)
		memcpy(text, lcd->poweroff_text, kept);
	memcpy(text + kept, buf, count);

	if (lcd1602_without_newline(text, kept + count) > MESSAGE_MAX) {
		kfree(text);
		lcd1602_explain(lcd, "long message", "poweroff_message: more than %d bytes\n",
				MESSAGE_MAX);
		return -EINVAL;
	}
	kfree(lcd->poweroff_text);
	lcd->poweroff_text = text;
	lcd->poweroff_len = kept + count;
	return 0;
}

static ssize_t poweroff_message_write(struct file *file, struct kobject *kobj,
				      lcd1602_bin_attribute *attr, char *buf, loff_t pos,
				      size_t count)
{
	struct lcd1602 *lcd = dev_get_drvdata(kobj_to_dev(kobj)->parent);
	int err = lcd1602_lock(lcd);

	if (err)
		return err;
	err = store(lcd, pos == lcd->poweroff_len ? pos : 0, buf, count);
	lcd1602_unlock(lcd);
	return err ?: (ssize_t)count;
}

static BIN_ATTR_RW(poweroff_message, 0);

static lcd1602_bin_attribute *poweroff_attrs[] = { &bin_attr_poweroff_message, NULL };

const struct attribute_group lcd1602_poweroff_group = { .bin_attrs = poweroff_attrs };
