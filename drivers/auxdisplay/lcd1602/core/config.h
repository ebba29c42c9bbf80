/* SPDX-License-Identifier: GPL-2.0 */
/* A display as its devicetree node describes it. */
#ifndef LCD1602_CONFIG_H
#define LCD1602_CONFIG_H

#include <linux/limits.h>
#include <linux/types.h>

#include "../hardware.h"
#include "../render/charset.h"
#include "../text/geometry.h"

#define LCD1602_LABEL_MAX	32
#define LCD1602_REFRESH_MS	1000
/* The longest period of the refresh and of the marquee: an hour. */
#define LCD1602_PERIOD_MAX_MS	3600000
/* The node has no "refresh-ms". */
#define LCD1602_PERIOD_UNSET	U32_MAX

struct lcd1602_config {
	struct lcd1602_geometry geo;
	const struct lcd1602_rom *rom;
	struct lcd1602_settings settings;
	char label[LCD1602_LABEL_MAX + 1];
	u32 refresh_ms;
	bool retain;
	bool charlcd;
};

int lcd1602_config_read(struct lcd1602_config *config, struct device *dev,
			const struct lcd1602_hardware *hw);

#endif
