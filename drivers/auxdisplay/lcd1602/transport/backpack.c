// SPDX-License-Identifier: GPL-2.0
/* I2C backpacks: the driver, and which board it has before it. */

#include <dt-bindings/gpio/gpio.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/string.h>

#include "../compat.h"
#include "../probe.h"
#include "../property.h"
#include "backpack.h"
#include "drivers.h"

#define NO_PIN	8

static const char * const pin_properties[LCD1602_SIGNALS] = {
	"d4-pin", "d5-pin", "d6-pin", "d7-pin", "rs-pin", "enable-pin", "enable2-pin",
	"rw-pin", "backlight-pin",
};

/* A pin of the side port, in a mask of 16 bits. */
#define SIDE(pin)	BIT(8 + (pin))

/**
 * struct board - a backpack
 * @chip: its expander
 * @pin: the default for each of pin_properties
 * @light_flags: the default of "backlight-flags"
 * @light_pin: as in &struct lcd1602_backpack, if there is more than one switch
 * @button_pin: likewise, if it has buttons
 */
struct board {
	const struct lcd1602_expander *chip;
	u8 pin[LCD1602_SIGNALS];
	u8 light_flags;
	u16 light_pin[LCD1602_CHANNELS];
	u16 button_pin[LCD1602_BUTTONS];
};

static const struct lcd1602_expander pcf8574 = { .name = "PCF8574", .id = "pcf8574" };

static const struct lcd1602_expander mcp23008 = {
	.name = "MCP23008", .id = "mcp23008", .has_registers = true,
};

static const struct lcd1602_expander mcp23017 = {
	.name = "MCP23017", .id = "mcp23017", .has_registers = true, .has_side_port = true,
};

/* R/W and the light give up their default pin to any other signal that has it. */
static int read_pins(struct lcd1602_backpack *b, struct device *dev, const struct board *board)
{
	unsigned int signal, taken = 0;
	u32 pin[LCD1602_SIGNALS];
	int err;

	for (signal = 0; signal < LCD1602_SIGNALS; signal++) {
		pin[signal] = board->pin[signal];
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

/* Fill in the attributes "expander" and "pins". */
static void describe_board(struct lcd1602_backpack *b)
{
	static const u8 order[] = {
		LCD1602_SIGNAL_RS, LCD1602_SIGNAL_RW, LCD1602_SIGNAL_E,
		LCD1602_SIGNAL_DB4, LCD1602_SIGNAL_DB4 + 1, LCD1602_SIGNAL_DB4 + 2,
		LCD1602_SIGNAL_DB4 + 3, LCD1602_SIGNAL_LIGHT,
	};
	bool low = b->pin[LCD1602_SIGNAL_LIGHT] && b->light_active_low;
	char *end = b->pins_text;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(order); i++) {
		if (i)
			*end++ = ',';
		*end++ = b->pin[order[i]] ? '0' + __ffs(b->pin[order[i]]) : '-';
	}
	strscpy(end, low ? ":low" : "", sizeof(":low"));

	b->bus.t.expander = b->chip->id;
	b->bus.t.pins = b->pins_text;
}

static int read_board(struct lcd1602_backpack *b, struct device *dev, const struct board *board)
{
	struct lcd1602_transport *t = &b->bus.t;
	u32 flags = board->light_flags;
	int err;

	err = read_pins(b, dev, board) ?:
	      lcd1602_read_number(dev, "backlight-flags", &flags, 0, GPIO_ACTIVE_LOW);
	if (err)
		return err;

	b->chip = board->chip;
	b->light_active_low = flags & GPIO_ACTIVE_LOW;
	memcpy(b->light_pin, board->light_pin, sizeof(b->light_pin));
	b->light_pin[LCD1602_WHITE] |= b->pin[LCD1602_SIGNAL_LIGHT];
	memcpy(b->button_pin, board->button_pin, sizeof(b->button_pin));
	t->ctrls = b->pin[LCD1602_SIGNAL_E + 1] ? 2 : 1;
	t->may_not_read = true;
	b->write_only = device_property_read_bool(dev, "write-only");
	t->has_buttons = b->button_pin[0] && !b->write_only;
	if (!b->chip->has_registers && b->pin[LCD1602_SIGNAL_RW] && !b->write_only)
		t->reads = LCD1602_READS_STATUS;
	return 0;
}

static int backpack_probe(struct i2c_client *client)
{
	const struct board *board = lcd1602_i2c_board(client);
	struct lcd1602_hardware hw = { .enable_property = "enable2-pin" };
	struct device *dev = &client->dev;
	struct lcd1602_backpack *b;
	int err;

	if (!board)
		return -ENODEV;
	hw.family = lcd1602_parallel_family(dev);
	if (IS_ERR(hw.family))
		return PTR_ERR(hw.family);
	b = devm_kzalloc(dev, sizeof(*b), GFP_KERNEL);
	if (!b)
		return -ENOMEM;

	err = lcd1602_i2c_init(&b->bus, client, board->chip->name, 1 + board->chip->has_registers,
			       I2C_FUNC_SMBUS_BYTE) ?:
	      lcd1602_timing_read(&b->bus.timing, dev, &hw.family->times) ?:
	      read_board(b, dev, board);
	if (err)
		return err;
	lcd1602_backpack_init(b);
	describe_board(b);

	hw.transport = &b->bus.t;
	if (b->light_pin[LCD1602_WHITE] || b->light.has_colours)
		hw.light = &b->light;
	/*
	 * Only a name of backpack_ids gives a size. A client that matched by a compatible
	 * is named after its first one, which may be anybody's.
	 */
	if (device_get_match_data(dev) ||
	    sscanf(client->name, "lcd%2u%2u", &hw.cols, &hw.rows) != 2)
		hw.cols = 0;
	return lcd1602_probe(dev, &hw);
}

/* The pins are DB4 to DB7, RS, E, a second E, R/W and the light. */
static const struct board usual = { &pcf8574, { 4, 5, 6, 7, 0, 2, NO_PIN, 1, 3 } };
static const struct board adafruit = { &mcp23008, { 3, 4, 5, 6, 1, 2, NO_PIN, NO_PIN, 7 } };

#define USUAL_BOARD(name)	{ name, (kernel_ulong_t)&usual }

/* For new_device, also on a kernel without devicetree. The digits are the size. */
static const struct i2c_device_id backpack_ids[] = {
	USUAL_BOARD("lcd0801"), USUAL_BOARD("lcd0802"), USUAL_BOARD("lcd1601"),
	USUAL_BOARD("lcd1602"), USUAL_BOARD("lcd1604"), USUAL_BOARD("lcd2002"),
	USUAL_BOARD("lcd2004"), USUAL_BOARD("lcd2402"), USUAL_BOARD("lcd4002"),
	USUAL_BOARD("pcf8574-lcd1602"),
	{ "mcp23008-lcd1602", (kernel_ulong_t)&adafruit },
	{ }
};
MODULE_DEVICE_TABLE(i2c, backpack_ids);

#define BOARD(name, ...)	{ .compatible = name, .data = &(const struct board){ __VA_ARGS__ } }

static const struct of_device_id backpack_of_match[] = {
	{ .compatible = "pcf8574-lcd1602", .data = &usual },
	{ .compatible = "mcp23008-lcd1602", .data = &adafruit },
	{ .compatible = "adafruit,i2c-spi-backpack", .data = &adafruit },
	BOARD("mjkdz,gy-i2clcd", &pcf8574, { 0, 1, 2, 3, 6, 4, NO_PIN, 5, 7 }, GPIO_ACTIVE_LOW),
	BOARD("electrofun,lcd-backpack", &pcf8574, { 0, 1, 2, 3, 4, 6, NO_PIN, 5, 7 },
	      GPIO_ACTIVE_LOW),
	BOARD("joy-it,rb-lcd20x4", &pcf8574, { 0, 1, 2, 3, 4, 7, NO_PIN, 5, NO_PIN }),
	/* Only the clones have the last of these lights. */
	BOARD("adafruit,lcd-pi-plate", &mcp23017, { 4, 3, 2, 1, 7, 5, NO_PIN, 6, NO_PIN },
	      GPIO_ACTIVE_LOW, { SIDE(6), SIDE(7), BIT(0), SIDE(5) },
	      { SIDE(3), SIDE(2), SIDE(4), SIDE(1), SIDE(0) }),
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
