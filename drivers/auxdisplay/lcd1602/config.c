// SPDX-License-Identifier: GPL-2.0
/* Reading the node. Each refusal names the property at fault. */

#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/string.h>

#include "config.h"

#define refuse(dev, ...)	dev_err_probe(dev, -EINVAL, __VA_ARGS__)

/* An absent property leaves @value alone. */
static int read_number(struct device *dev, const char *name, u32 *value, u32 min, u32 max)
{
	if (!device_property_present(dev, name))
		return 0;
	if (device_property_read_u32(dev, name, value) || *value < min || *value > max)
		return refuse(dev, "%s must be a number from %u to %u\n", name, min, max);
	return 0;
}

static int read_string(struct device *dev, const char *name, const char **value)
{
	if (device_property_present(dev, name) && device_property_read_string(dev, name, value))
		return refuse(dev, "%s must be a string\n", name);
	return 0;
}

static int read_wiring(struct lcd1602_config *config, struct device *dev)
{
	int data = gpiod_count(dev, "data"), enable = gpiod_count(dev, "enable");

	if (data != 4 && data != 8)
		return refuse(dev, "data-gpios must list 4 or 8 lines\n");
	if (enable < 1 || enable > LCD1602_MAX_CTRLS)
		return refuse(dev, "enable-gpios must list 1 or 2 lines\n");

	config->data_lines = data;
	config->geo.ctrls = enable;
	config->readable = device_property_read_bool(dev, "bus-readable");
	if (config->readable && gpiod_count(dev, "rw") < 1)
		return refuse(dev, "bus-readable needs rw-gpios\n");
	return 0;
}

static int read_size(struct lcd1602_geometry *geo, struct device *dev)
{
	u32 cols = 16, rows = 2, width;
	int err;

	err = read_number(dev, "display-width-chars", &cols, 1, LCD1602_MAX_COLS) ?:
	      read_number(dev, "display-height-chars", &rows, 1, LCD1602_MAX_ROWS);
	if (err)
		return err;

	width = rows > 2 ? cols : LCD1602_LINE_SPOTS;
	err = read_number(dev, "internal-buffer-width", &width, 1, LCD1602_SECOND_LINE);
	if (err)
		return err;

	if (geo->ctrls > 1 && rows <= 2)
		return refuse(dev, "2 enable-gpios need display-height-chars 3 or 4\n");
	if (geo->ctrls == 1 && rows > 2) {
		if (2 * cols > LCD1602_LINE_SPOTS)
			return refuse(dev, "enable-gpios must list 2 lines for a %ux%u module\n",
				      cols, rows);
		if (width < cols || width + cols > LCD1602_LINE_SPOTS)
			return refuse(dev, "internal-buffer-width must be from %u to %u here\n",
				      cols, LCD1602_LINE_SPOTS - cols);
	}

	geo->cols = cols;
	geo->rows = rows;
	geo->buffer_width = width;
	return 0;
}

static int read_layout(struct lcd1602_geometry *geo, struct device *dev)
{
	const char *layout = geo->rows == 1 && geo->cols == 16 ? "split" : "linear";
	u32 font = LCD1602_FONT_ROWS;
	int err;

	err = read_string(dev, "row-layout", &layout) ?:
	      read_number(dev, "font-height", &font, 8, 11);
	if (err)
		return err;

	geo->split = !strcmp(layout, "split");
	if (!geo->split && strcmp(layout, "linear"))
		return refuse(dev, "row-layout must be \"split\" or \"linear\"\n");
	if (geo->split && (geo->rows > 1 || geo->cols % 2))
		return refuse(dev, "row-layout \"split\" needs one row of an even width\n");

	geo->tall = font == 11;
	if (!geo->tall && font != 8)
		return refuse(dev, "font-height must be 8 or 11\n");
	if (geo->tall && (geo->rows > 1 || geo->split))
		return refuse(dev, "font-height 11 needs one row, and row-layout \"linear\"\n");

	lcd1602_geometry_map(geo);
	return 0;
}

static int read_timing(struct lcd1602_config *config, struct device *dev)
{
	unsigned int chip = 0;
	u32 slowest_hz = 0;
	int err;

	/* The last controller of the table is the one for any other name. */
	while (lcd1602_chip_compatible(chip + 1) &&
	       device_property_match_string(dev, "compatible",
					    lcd1602_chip_compatible(chip)) < 0)
		chip++;

	err = read_number(dev, "clock-frequency", &slowest_hz, 20000, 2000000);
	if (err)
		return err;
	lcd1602_chip_timing(&config->timing, chip, slowest_hz);

	config->refresh_ms = config->readable ? LCD1602_REFRESH_MS : 0;
	return read_number(dev, "refresh-ms", &config->refresh_ms, 0, LCD1602_PERIOD_MAX_MS);
}

static int read_names(struct lcd1602_config *config, struct device *dev)
{
	const char *rom = "a00", *label = "";
	char *c;
	int err;

	err = read_string(dev, "character-rom", &rom) ?: read_string(dev, "label", &label);
	if (err)
		return err;

	config->rom = lcd1602_rom_find(rom);
	if (!config->rom)
		return refuse(dev, "character-rom \"%s\" is not a known ROM\n", rom);

	if (strscpy(config->label, label, sizeof(config->label)) < 0)
		return refuse(dev, "label is longer than %d bytes\n", LCD1602_LABEL_MAX);
	/* It becomes part of a file name and of an LED name. */
	for (c = config->label; *c; c++)
		if (isascii(*c) && !isalnum(*c) && !strchr("-.+", *c))
			*c = '_';
	return 0;
}

int lcd1602_config_read(struct lcd1602_config *config, struct device *dev)
{
	config->retain = device_property_read_bool(dev, "retain-state-shutdown");
	config->charlcd = device_property_read_bool(dev, "charlcd-compat");

	return read_wiring(config, dev) ?:
	       read_size(&config->geo, dev) ?:
	       read_layout(&config->geo, dev) ?:
	       read_timing(config, dev) ?:
	       read_names(config, dev);
}
