// SPDX-License-Identifier: GPL-2.0
/* What the node says of any display, whatever its transport. */

#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/string.h>

#include "../property.h"
#include "config.h"

static int read_size(struct lcd1602_geometry *geo, struct device *dev,
		     const struct lcd1602_hardware *hw)
{
	u32 cols = hw->cols ?: 16, rows = hw->cols ? hw->rows : 2, width;
	int err;

	err = lcd1602_read_number(dev, "display-width-chars", &cols, 1, LCD1602_MAX_COLS) ?:
	      lcd1602_read_number(dev, "display-height-chars", &rows, 1, LCD1602_MAX_ROWS);
	if (err)
		return err;

	width = rows > 2 ? cols : LCD1602_LINE_SPOTS;
	err = lcd1602_read_number(dev, "internal-buffer-width", &width, 1, LCD1602_SECOND_LINE);
	if (err)
		return err;

	geo->ctrls = hw->transport->ctrls;
	if (geo->ctrls > 1 && rows <= 2)
		return lcd1602_refuse(dev, "%s: two E lines need display-height-chars 3 or 4\n",
				      hw->enable_property);
	if (geo->ctrls == 1 && rows > 2) {
		if (2 * cols > LCD1602_LINE_SPOTS)
			return lcd1602_refuse(dev, "%s: a %ux%u module needs two E lines\n",
					      hw->enable_property, cols, rows);
		if (width < cols || width + cols > LCD1602_LINE_SPOTS)
			return lcd1602_refuse(dev,
					      "internal-buffer-width must be from %u to %u here\n",
					      cols, LCD1602_LINE_SPOTS - cols);
	}

	geo->cols = cols;
	geo->rows = rows;
	geo->buffer_width = width;
	geo->row_pitch = hw->family->row_pitch[rows - 1];
	return 0;
}

static int read_layout(struct lcd1602_geometry *geo, struct device *dev, bool has_tall_font)
{
	const char *layout = geo->rows == 1 && geo->cols == 16 ? "split" : "linear";
	u32 font = LCD1602_FONT_ROWS;
	int err;

	err = lcd1602_read_string(dev, "row-layout", &layout) ?:
	      lcd1602_read_number(dev, "font-height", &font, 8, has_tall_font ? 11 : 8);
	if (err)
		return err;

	geo->split = !strcmp(layout, "split");
	if (!geo->split && strcmp(layout, "linear"))
		return lcd1602_refuse(dev, "row-layout must be \"split\" or \"linear\"\n");
	if (geo->split && (geo->rows > 1 || geo->cols % 2))
		return lcd1602_refuse(dev, "row-layout \"split\" needs one row of an even width\n");

	geo->tall = font == 11;
	if (!geo->tall && font != 8)
		return lcd1602_refuse(dev, "font-height must be 8 or 11\n");
	if (geo->tall && (geo->rows > 1 || geo->split))
		return lcd1602_refuse(dev, "font-height 11 needs one row, and row-layout linear\n");

	lcd1602_geometry_map(geo);
	return 0;
}

static int read_rom(struct lcd1602_config *config, struct device *dev,
		    const struct lcd1602_hardware *hw)
{
	const char *rom = hw->family->rom ?: "a00";
	int table, err = lcd1602_read_string(dev, "character-rom", &rom);

	if (err)
		return err;

	config->rom = lcd1602_rom_find(rom);
	if (!config->rom)
		return lcd1602_refuse(dev, "character-rom \"%s\" is not a known ROM\n", rom);
	table = lcd1602_font_table(hw->family, config->rom, hw->transport->width);
	if (table < 0)
		return lcd1602_refuse(dev, "character-rom: %s\n", hw->family->roms_expected);
	config->settings.font_table = table;
	return 0;
}

static int read_label(struct lcd1602_config *config, struct device *dev)
{
	const char *label = "";
	int err = lcd1602_read_string(dev, "label", &label);
	char *c;

	if (err)
		return err;
	if (strscpy(config->label, label, sizeof(config->label)) < 0)
		return lcd1602_refuse(dev, "label is longer than %d bytes\n", LCD1602_LABEL_MAX);
	/* The label becomes part of a file name and of an LED name. */
	for (c = config->label; *c; c++)
		if (isascii(*c) && !isalnum(*c) && !strchr("-.+", *c))
			*c = '_';
	return 0;
}

static int read_settings(struct lcd1602_settings *s, struct device *dev,
			 const struct lcd1602_family *family)
{
	unsigned int i;
	u32 contrast;
	int err;

	for (i = 0; i < LCD1602_OPTIONS && family->options[i]; i++)
		s->option[i] = device_property_read_bool(dev, family->options[i]);
	if (!family->contrast.property)
		return 0;

	contrast = family->contrast.usual[s->option[0]];
	err = lcd1602_read_number(dev, family->contrast.property, &contrast, 0,
				  family->contrast.max);
	s->contrast = contrast;
	return err;
}

int lcd1602_config_read(struct lcd1602_config *config, struct device *dev,
			const struct lcd1602_hardware *hw)
{
	config->retain = device_property_read_bool(dev, "retain-state-shutdown");
	config->charlcd = device_property_read_bool(dev, "charlcd-compat");
	config->refresh_ms = LCD1602_PERIOD_UNSET;

	return read_size(&config->geo, dev, hw) ?:
	       read_layout(&config->geo, dev, hw->family->has_tall_font) ?:
	       read_rom(config, dev, hw) ?:
	       read_label(config, dev) ?:
	       read_settings(&config->settings, dev, hw->family) ?:
	       lcd1602_read_number(dev, "refresh-ms", &config->refresh_ms, 0,
				   LCD1602_PERIOD_MAX_MS);
}
