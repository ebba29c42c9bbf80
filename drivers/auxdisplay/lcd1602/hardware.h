/* SPDX-License-Identifier: GPL-2.0 */
/* What the probe of a transport hands to the shared probe. */
#ifndef LCD1602_HARDWARE_H
#define LCD1602_HARDWARE_H

#include <linux/types.h>

#include "light/light.h"
#include "panel/family.h"
#include "panel/transport.h"

#define LCD1602_NAME	"lcd1602"

/**
 * struct lcd1602_hardware - what a transport's probe knows of a display
 * @transport: the bus to the display, which must last until the device is unbound
 * @family: its controller
 * @light: the light that is part of its board, or NULL
 * @label_names_led: the node's label is a second name of the backlight's LED
 * @enable_property: the property that gives the E lines, for messages
 * @cols: the default number of columns, or 0 if the product has no usual size
 * @rows: the default number of rows
 */
struct lcd1602_hardware {
	struct lcd1602_transport *transport;
	const struct lcd1602_family *family;
	struct lcd1602_light *light;
	bool label_names_led;
	const char *enable_property;
	u32 cols;
	u32 rows;
};

#endif
