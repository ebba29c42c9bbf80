// SPDX-License-Identifier: GPL-2.0
/* I2C backpacks: the I2C driver, the known boards, and the properties for their pins. */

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
 * struct board - a kind of backpack. The node's properties can override its pins.
 * @chip: its expander
 * @data: the pins of DB4 to DB7
 * @rs: the pin of RS
 * @e: the pin of E
 * @rw: the pin of R/W, or NO_PIN
 * @light: the pin that switches the light, or NO_PIN
 * @light_flags: the default of "backlight-flags"
 * @light_pin: as in &struct lcd1602_backpack, for a board with more than one switch
 * @button_pin: as in &struct lcd1602_backpack, for a board with buttons
 */
struct board {
	const struct lcd1602_expander *chip;
	u8 data[4];
	u8 rs;
	u8 e;
	u8 rw;
	u8 light;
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

/* If the node gives the default pin of R/W or the light to another signal, they get none. */
static int read_pins(struct lcd1602_backpack *b, struct device *dev, const struct board *board)
{
	u32 pin[LCD1602_SIGNALS] = {
		board->data[0], board->data[1], board->data[2], board->data[3],
		board->rs, board->e, NO_PIN, board->rw, board->light,
	};
	unsigned int signal, taken = 0;
	int err;

	for (signal = 0; signal < LCD1602_SIGNALS; signal++) {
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
	const struct board *board = i2c_get_match_data(client);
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

static const struct board usual = {
	.chip = &pcf8574,
	.data = { 4, 5, 6, 7 }, .rs = 0, .e = 2, .rw = 1, .light = 3,
};

static const struct board mjkdz = {
	.chip = &pcf8574,
	.data = { 0, 1, 2, 3 }, .rs = 6, .e = 4, .rw = 5, .light = 7,
	.light_flags = GPIO_ACTIVE_LOW,
};

static const struct board electrofun = {
	.chip = &pcf8574,
	.data = { 0, 1, 2, 3 }, .rs = 4, .e = 6, .rw = 5, .light = 7,
	.light_flags = GPIO_ACTIVE_LOW,
};

static const struct board joy_it = {
	.chip = &pcf8574,
	.data = { 0, 1, 2, 3 }, .rs = 4, .e = 7, .rw = 5, .light = NO_PIN,
};

static const struct board adafruit = {
	.chip = &mcp23008,
	.data = { 3, 4, 5, 6 }, .rs = 1, .e = 2, .rw = NO_PIN, .light = 7,
};

static const struct board pi_plate = {
	.chip = &mcp23017,
	.data = { 4, 3, 2, 1 }, .rs = 7, .e = 5, .rw = 6, .light = NO_PIN,
	.light_flags = GPIO_ACTIVE_LOW,
	.light_pin = {
		[LCD1602_RED] = SIDE(6), [LCD1602_GREEN] = SIDE(7), [LCD1602_BLUE] = BIT(0),
		[LCD1602_WHITE] = SIDE(5),	/* only clones have this one */
	},
	.button_pin = {
		[LCD1602_UP] = SIDE(3), [LCD1602_DOWN] = SIDE(2), [LCD1602_LEFT] = SIDE(4),
		[LCD1602_RIGHT] = SIDE(1), [LCD1602_SELECT] = SIDE(0),
	},
};

/*
 * The names for new_device: one for each size of the usual backpack, with the columns
 * and rows as its digits, and then each compatible without its vendor.
 */
static const struct i2c_device_id backpack_ids[] = {
	{ .name = "lcd0801", .driver_data = (kernel_ulong_t)&usual },
	{ .name = "lcd0802", .driver_data = (kernel_ulong_t)&usual },
	{ .name = "lcd1601", .driver_data = (kernel_ulong_t)&usual },
	{ .name = "lcd1602", .driver_data = (kernel_ulong_t)&usual },
	{ .name = "lcd1604", .driver_data = (kernel_ulong_t)&usual },
	{ .name = "lcd2002", .driver_data = (kernel_ulong_t)&usual },
	{ .name = "lcd2004", .driver_data = (kernel_ulong_t)&usual },
	{ .name = "lcd2402", .driver_data = (kernel_ulong_t)&usual },
	{ .name = "lcd4002", .driver_data = (kernel_ulong_t)&usual },
	{ .name = "pcf8574-lcd1602", .driver_data = (kernel_ulong_t)&usual },
	{ .name = "mcp23008-lcd1602", .driver_data = (kernel_ulong_t)&adafruit },
	{ .name = "i2c-spi-backpack", .driver_data = (kernel_ulong_t)&adafruit },
	{ .name = "gy-i2clcd", .driver_data = (kernel_ulong_t)&mjkdz },
	{ .name = "lcd-backpack", .driver_data = (kernel_ulong_t)&electrofun },
	{ .name = "rb-lcd20x4", .driver_data = (kernel_ulong_t)&joy_it },
	{ .name = "lcd-pi-plate", .driver_data = (kernel_ulong_t)&pi_plate },
	{ }
};
MODULE_DEVICE_TABLE(i2c, backpack_ids);

static const struct of_device_id backpack_of_match[] = {
	{ .compatible = "pcf8574-lcd1602", .data = &usual },
	{ .compatible = "mcp23008-lcd1602", .data = &adafruit },
	{ .compatible = "adafruit,i2c-spi-backpack", .data = &adafruit },
	{ .compatible = "mjkdz,gy-i2clcd", .data = &mjkdz },
	{ .compatible = "electrofun,lcd-backpack", .data = &electrofun },
	{ .compatible = "joy-it,rb-lcd20x4", .data = &joy_it },
	{ .compatible = "adafruit,lcd-pi-plate", .data = &pi_plate },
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
