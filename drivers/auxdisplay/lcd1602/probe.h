/* SPDX-License-Identifier: GPL-2.0 */
/* The shared probe, to which the probe of each transport hands itself. */
#ifndef LCD1602_PROBE_H
#define LCD1602_PROBE_H

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/pm.h>
#include <linux/types.h>

#include "panel/panel.h"

#define LCD1602_NAME		"lcd1602"
#define LCD1602_REFRESH_MS	1000

/* Refuse a node, with a message that names the property at fault. */
#define lcd1602_refuse(dev, ...)	dev_err_probe(dev, -EINVAL, __VA_ARGS__)

/**
 * struct lcd1602_board - what a transport's probe knows of a display
 * @transport: the way to it, which must last until the device is unbound
 * @enable_property: the property that gives the E lines, for messages
 * @cols: the default size, unless this is 0
 * @rows: likewise
 * @rom: the default of "character-rom", or NULL
 * @bias: the controller's own supply, if it has one
 */
struct lcd1602_board {
	struct lcd1602_transport *transport;
	const char *enable_property;
	u32 cols;
	u32 rows;
	const char *rom;
	struct lcd1602_bias bias;
};

int lcd1602_read_number(struct device *dev, const char *name, u32 *value, u32 min, u32 max);
int lcd1602_probe(struct device *dev, const struct lcd1602_board *board);
void lcd1602_shutdown(struct device *dev);
extern const struct dev_pm_ops lcd1602_pm_ops;

#endif
