// SPDX-License-Identifier: GPL-2.0
/*
 * Lights with an I2C chip of their own. Most of these cannot be read, so each is
 * described by a list of writes. Each refresh repeats them, which heals a loss of power.
 */

#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/property.h>

#include "../panel/holdoff.h"
#include "chip.h"

/* One write to a register, and the time that the chip needs after it. */
struct step {
	u8 reg;
	u8 value;
	u16 wait_us;
};

/**
 * struct lcd1602_light_chip - a chip, and how a board has wired it
 * @reset: unless it is all zeros, this write undoes what another program has left.
 *	It would be seen, so it is sent only until the chip has first answered.
 * @start: the writes that take the chip from its power-on state to showing its levels
 * @steps: how many writes @start has
 * @level: the register of each output, or 0
 * @has_colours: the outputs are red, green and blue; otherwise all feed one light
 * @top: the highest level
 * @switches: for a chip whose level 0 is not off, the register that switches the outputs;
 *	otherwise 0. It has two bits for each output, the lower of which turns it on.
 * @latch: unless its register is 0, the write that makes new levels take effect
 */
struct lcd1602_light_chip {
	struct step reset;
	struct step start[4];
	u8 steps;
	u8 level[LCD1602_COLOURS];
	bool has_colours;
	u8 top;
	u8 switches;
	struct step latch;
};

const struct lcd1602_light_chip lcd1602_pca963x = {
	.start = {
		{ .reg = 0x00, .value = 0x00, .wait_us = 500 },	/* wake up */
		{ .reg = 0x01, .value = 0x01 },			/* open-drain outputs */
		{ .reg = 0x08, .value = 0x2a },			/* a PWM for each of three */
	},
	.steps = 3,
	.level = { [LCD1602_RED] = 0x04, [LCD1602_GREEN] = 0x03, [LCD1602_BLUE] = 0x02 },
	.has_colours = true,
	.top = 0xff,
};

const struct lcd1602_light_chip lcd1602_sn3193_42ma = {
	.start = {
		{ .reg = 0x00, .value = 0x20 },	/* run */
		{ .reg = 0x02, .value = 0x00 },	/* PWM mode */
		{ .reg = 0x03, .value = 0x00 },	/* 42 mA */
		{ .reg = 0x1d, .value = 0x01 },	/* only the first output */
	},
	.steps = 4,
	.level = { 0x04 },
	.top = 0xff,
	.latch = { .reg = 0x07, .value = 0x00 },
};

/* The current is limited before the chip runs, since it powers up with four times as much. */
const struct lcd1602_light_chip lcd1602_sn3193_10ma = {
	.reset = { .reg = 0x2f, .value = 0x00 },
	.start = {
		{ .reg = 0x03, .value = 0x04 },	/* 10 mA */
		{ .reg = 0x00, .value = 0x20 },	/* run */
		{ .reg = 0x01, .value = 0x00 },	/* no breathing */
		{ .reg = 0x02, .value = 0x01 },	/* PWM mode */
	},
	.steps = 4,
	.level = { 0x04, 0x05, 0x06 },
	.top = 0xff,
	.latch = { .reg = 0x07, .value = 0xff },
};

const struct lcd1602_light_chip lcd1602_sgm31323 = {
	.reset = { .reg = 0x00, .value = 0x07, .wait_us = 200 },
	.level = { [LCD1602_RED] = 0x06, [LCD1602_GREEN] = 0x07, [LCD1602_BLUE] = 0x08 },
	.has_colours = true,
	.top = 0xbf,
	.switches = 0x04,
};

/* The chip of DFRobot's RGB V2.0, which nobody has identified. */
const struct lcd1602_light_chip lcd1602_plain_rgb = {
	.level = { [LCD1602_RED] = 0x01, [LCD1602_GREEN] = 0x02, [LCD1602_BLUE] = 0x03 },
	.has_colours = true,
	.top = 0xff,
};

/**
 * struct chip_light - a light
 * @light: its interface to the backlight
 * @chip: its kind
 * @client: the I2C device that claims the chip's address
 * @transport: the display's transport, which is on the same bus
 * @clock: for the waits
 * @holdoff: apart from the display's, so that the text goes on if only this chip times out
 * @has_answered: the chip has acknowledged a write, so it was there for its reset
 * @name: holds the name of @light
 */
struct chip_light {
	struct lcd1602_light light;
	const struct lcd1602_light_chip *chip;
	struct i2c_client *client;
	struct lcd1602_transport *transport;
	struct lcd1602_clock clock;
	struct lcd1602_holdoff holdoff;
	bool has_answered;
	char name[16];
};

static int send(struct chip_light *c, struct step step)
{
	u64 start = lcd1602_now();
	int err;

	if (lcd1602_is_stuck(c->transport) || lcd1602_is_held_off(&c->holdoff))
		return -EAGAIN;

	err = i2c_smbus_write_byte_data(c->client, step.reg, step.value);
	c->has_answered |= !err;
	/* A write that failed may have landed all the same. */
	if (step.wait_us)
		lcd1602_wait_until(&c->clock, lcd1602_now() + step.wait_us * NSEC_PER_USEC);
	return lcd1602_holdoff_note(&c->holdoff, err, start);
}

static int chip_start(struct lcd1602_light *light)
{
	struct chip_light *c = container_of(light, struct chip_light, light);
	const struct lcd1602_light_chip *chip = c->chip;
	unsigned int i;
	int err = 0;

	/* A chip may reset before it acknowledges. The next write shows whether it is there. */
	if (!c->has_answered && (chip->reset.reg || chip->reset.value) &&
	    send(c, chip->reset) == -EAGAIN)
		return -EAGAIN;

	for (i = 0; i < chip->steps && !err; i++)
		err = send(c, chip->start[i]);
	return err;
}

static int chip_set(struct lcd1602_light *light, const u8 *level)
{
	struct chip_light *c = container_of(light, struct chip_light, light);
	const struct lcd1602_light_chip *chip = c->chip;
	struct step switches = { .reg = chip->switches };
	unsigned int i;
	int err = 0;

	for (i = 0; i < LCD1602_COLOURS && chip->level[i] && !err; i++) {
		u8 wanted = level[chip->has_colours ? i : LCD1602_WHITE];
		struct step step = {
			.reg = chip->level[i], .value = wanted * chip->top / LCD1602_FULL,
		};

		switches.value |= (wanted != 0) << 2 * i;
		err = send(c, step);
	}
	return err ?:
	       (switches.reg ? send(c, switches) : 0) ?:
	       (chip->latch.reg ? send(c, chip->latch) : 0);
}

/* Does the firmware give the chip a node of its own? Its device may not exist yet. */
static bool has_own_node(struct i2c_adapter *adapter, u8 address)
{
	struct fwnode_handle *node;
	bool found = false;
	u32 reg;

	device_for_each_child_node(&adapter->dev, node)
		found |= !fwnode_property_read_u32(node, "reg", &reg) && reg == address;
	return found;
}

/* Returns the light, or NULL if the chip belongs to another driver, or an error pointer. */
struct lcd1602_light *devm_lcd1602_chip_light(struct i2c_client *display,
					      struct lcd1602_transport *t,
					      const struct lcd1602_light_chip *chip, u8 address)
{
	struct i2c_client *client;
	struct chip_light *c;

	if (has_own_node(display->adapter, address))
		return NULL;
	client = devm_i2c_new_dummy_device(&display->dev, display->adapter, address);
	if (IS_ERR(client))
		return PTR_ERR(client) == -EBUSY ? NULL : ERR_CAST(client);

	c = devm_kzalloc(&display->dev, sizeof(*c), GFP_KERNEL);
	if (!c)
		return ERR_PTR(-ENOMEM);

	c->light = (struct lcd1602_light){
		.name = c->name, .start = chip_start, .set = chip_set,
		.dims = true, .has_colours = chip->has_colours,
	};
	c->chip = chip;
	c->client = client;
	c->transport = t;
	lcd1602_clock_init(&c->clock);
	snprintf(c->name, sizeof(c->name), "chip at %#04x", address);
	return &c->light;
}
