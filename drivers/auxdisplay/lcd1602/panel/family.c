// SPDX-License-Identifier: GPL-2.0
/* Finding the controller that a node names, for modules with a parallel bus. */

#include <linux/err.h>
#include <linux/kernel.h>

#include "../property.h"
#include "family.h"

/* The last family suits every LCD, and is taken if the node names none of the others. */
static const struct lcd1602_family * const parallel[] = {
	&lcd1602_st7066u, &lcd1602_ks0066, &lcd1602_splc780d, &lcd1602_ws0010, &lcd1602_hd44780,
};

/* Returns the family, or an error pointer. */
const struct lcd1602_family *lcd1602_parallel_family(struct device *dev)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(parallel) - 1; i++)
		if (device_property_match_string(dev, "compatible", parallel[i]->compatible) >= 0 ||
		    device_property_match_string(dev, "controller", parallel[i]->compatible) >= 0)
			return parallel[i];

	if (device_property_present(dev, "controller"))
		return ERR_PTR(lcd1602_refuse(dev, "controller is not a known one\n"));
	return parallel[i];
}
