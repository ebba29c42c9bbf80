// SPDX-License-Identifier: GPL-2.0
/* I2C backpacks: the driver, and which board it has before it. */

#include <dt-bindings/gpio/gpio.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../compat.h"
#include "../probe.h"
#include "backpack.h"
#include "drivers.h"

#define NO_PIN	8

static const char * const pin_properties[LCD1602_SIGNALS] = {
	"d4-pin", "d5-pin", "d6-pin", "d7-pin", "rs-pin", "enable-pin", "enable2-pin",
	"rw-pin", "backlight-pin",
};

/* @pin is the default for each of pin_properties. */
struct expander {
	const char *name;
	bool has_registers;
	u8 pin[LCD1602_SIGNALS];
};

static const struct expander pcf8574 = { "PCF8574", false, { 4, 5, 6, 7, 0, 2, NO_PIN, 1, 3 } };
static const struct expander mcp23008 = {
	"MCP23008", true, { 3, 4, 5, 6, 1, 2, NO_PIN, NO_PIN, 7 },
};

/* R/W and the light give up their default pin to any other signal that has it. */
static int read_pins(struct lcd1602_backpack *b, struct device *dev, const struct expander *chip)
{
	unsigned int signal, taken = 0;
	u32 pin[LCD1602_SIGNALS];
	int err;

	for (signal = 0; signal < LCD1602_SIGNALS; signal++) {
		pin[signal] = chip->pin[signal];
		err = lcd1602_read_number(dev, pin_properties[signal], &pin[signal], 0, NO_PIN - 1);
		if (err)
			return err;
		if (signal >= LCD1602_SIGNAL_RW &&
		    !device_property_present(dev, pin_properties[signal]))
			continue;

		if (pin[signal] != NO_PIN && taken & BIT(pin[signal]))
			return lcd1602_refuse(dev, "%s: pin %u is taken by another signal\n",
					      pin_properties[signal], pin[signal]);
		taken |= BIT(pin[signal]);
		b->pin[signal] = BIT(pin[signal]);
	}

	for (signal = LCD1602_SIGNAL_RW; signal < LCD1602_SIGNALS; signal++)
		if (!(taken & BIT(pin[signal])))
			b->pin[signal] = BIT(pin[signal]);
	return 0;
}

static int read_board(struct lcd1602_backpack *b, struct device *dev, const struct expander *chip)
{
	struct lcd1602_transport *t = &b->bus.t;
	u32 flags = GPIO_ACTIVE_HIGH;
	int err;

	err = read_pins(b, dev, chip) ?:
	      lcd1602_read_number(dev, "backlight-flags", &flags, 0, GPIO_ACTIVE_LOW);
	if (err)
		return err;

	b->has_registers = chip->has_registers;
	b->light_active_low = flags & GPIO_ACTIVE_LOW;
	t->has_light = b->pin[LCD1602_SIGNAL_LIGHT];
	t->ctrls = b->pin[LCD1602_SIGNAL_E + 1] ? 2 : 1;
	t->may_not_read = true;
	b->write_only = device_property_read_bool(dev, "write-only");
	if (!chip->has_registers && b->pin[LCD1602_SIGNAL_RW] && !b->write_only)
		t->reads = LCD1602_READS_STATUS;
	return 0;
}

static int backpack_probe(struct i2c_client *client)
{
	const struct expander *chip = i2c_get_match_data(client);
	struct lcd1602_board board = { .enable_property = "enable2-pin" };
	struct device *dev = &client->dev;
	struct lcd1602_backpack *b;
	int err;

	if (!chip)
		return -ENODEV;
	b = devm_kzalloc(dev, sizeof(*b), GFP_KERNEL);
	if (!b)
		return -ENOMEM;

	err = lcd1602_i2c_init(&b->bus, client, chip->name, 1 + chip->has_registers,
			       I2C_FUNC_SMBUS_BYTE) ?:
	      lcd1602_timing_read(&b->bus.timing, dev, NULL) ?:
	      read_board(b, dev, chip);
	if (err)
		return err;
	lcd1602_backpack_init(b);

	board.transport = &b->bus.t;
	if (sscanf(client->name, "lcd%2u%2u", &board.cols, &board.rows) != 2)
		board.cols = 0;	/* not a name that gives the size */
	return lcd1602_probe(dev, &board);
}

#define USUAL_BOARD(name)	{ name, (kernel_ulong_t)&pcf8574 }

/* For new_device. The digits are the columns and the rows. */
static const struct i2c_device_id backpack_ids[] = {
	USUAL_BOARD("lcd0801"), USUAL_BOARD("lcd0802"), USUAL_BOARD("lcd1601"),
	USUAL_BOARD("lcd1602"), USUAL_BOARD("lcd1604"), USUAL_BOARD("lcd2002"),
	USUAL_BOARD("lcd2004"), USUAL_BOARD("lcd2402"), USUAL_BOARD("lcd4002"),
	USUAL_BOARD("pcf8574-lcd1602"),
	{ "mcp23008-lcd1602", (kernel_ulong_t)&mcp23008 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, backpack_ids);

static const struct of_device_id backpack_of_match[] = {
	{ .compatible = "pcf8574-lcd1602", .data = &pcf8574 },
	{ .compatible = "mcp23008-lcd1602", .data = &mcp23008 },
	{ }
};
MODULE_DEVICE_TABLE(of, backpack_of_match);

struct i2c_driver lcd1602_backpack_driver = {
	.LCD1602_I2C_PROBE = backpack_probe,
	.shutdown = lcd1602_i2c_shutdown,
	.id_table = backpack_ids,
	.driver = {
		.name = LCD1602_NAME,
		.of_match_table = backpack_of_match,
		.pm = pm_sleep_ptr(&lcd1602_pm_ops),
	},
};
