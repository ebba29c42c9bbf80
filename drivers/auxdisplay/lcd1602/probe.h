/* SPDX-License-Identifier: GPL-2.0 */
/* The shared probe, to which the probe of each transport hands itself. */
#ifndef LCD1602_PROBE_H
#define LCD1602_PROBE_H

#include <linux/device.h>
#include <linux/pm.h>

#include "hardware.h"

int lcd1602_probe(struct device *dev, const struct lcd1602_hardware *hw);
void lcd1602_shutdown(struct device *dev);
extern const struct dev_pm_ops lcd1602_pm_ops;

#endif
