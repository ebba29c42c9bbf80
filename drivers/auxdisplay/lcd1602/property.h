/* SPDX-License-Identifier: GPL-2.0 */
/* Reading a node. Each refusal names the property at fault. Any folder may include this. */
#ifndef LCD1602_PROPERTY_H
#define LCD1602_PROPERTY_H

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/property.h>
#include <linux/types.h>

#define lcd1602_refuse(dev, ...)	dev_err_probe(dev, -EINVAL, __VA_ARGS__)

/* An absent property leaves @value alone. */
int lcd1602_read_number(struct device *dev, const char *name, u32 *value, u32 min, u32 max);
int lcd1602_read_string(struct device *dev, const char *name, const char **value);

#endif
