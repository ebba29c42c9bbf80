// SPDX-License-Identifier: GPL-2.0
/* Reading one property of a node. */

#include "property.h"

int lcd1602_read_number(struct device *dev, const char *name, u32 *value, u32 min, u32 max)
{
	if (!device_property_present(dev, name))
		return 0;
	if (device_property_read_u32(dev, name, value) || *value < min || *value > max)
		return lcd1602_refuse(dev, "%s must be a number from %u to %u\n", name, min, max);
	return 0;
}

int lcd1602_read_string(struct device *dev, const char *name, const char **value)
{
	if (device_property_present(dev, name) && device_property_read_string(dev, name, value))
		return lcd1602_refuse(dev, "%s must be a string\n", name);
	return 0;
}
