// SPDX-License-Identifier: GPL-2.0
/* The module wired straight to a GPIO chip. */

#include <linux/device.h>
#include <linux/module.h>

#include "sim.h"

/* Give the lines in @mask the direction in @driven and the level in @levels. */
static void update(struct gpio_chip *gc, u32 mask, u32 driven, u32 levels)
{
	struct sim *sim = gpiochip_get_data(gc);

	might_sleep_if(gc->can_sleep);
	spin_lock(&sim->lock);
	sim_drive_pins(sim, (sim->driven & ~mask) | (driven & mask),
		       (sim->levels & ~mask) | (levels & mask));
	spin_unlock(&sim->lock);
}

static int get_direction(struct gpio_chip *gc, unsigned int line)
{
	struct sim *sim = gpiochip_get_data(gc);

	return sim->driven & BIT(line) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int direction_input(struct gpio_chip *gc, unsigned int line)
{
	struct sim *sim = gpiochip_get_data(gc);

	update(gc, BIT(line), 0, sim->levels);
	return 0;
}

static int direction_output(struct gpio_chip *gc, unsigned int line, int value)
{
	struct sim *sim = gpiochip_get_data(gc);

	if (sim->config.turn_ns)
		sim_let_pass(sim->config.turn_ns);
	update(gc, BIT(line), ~0, value ? ~0 : 0);
	return 0;
}

static void set_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	struct sim *sim = gpiochip_get_data(gc);

	if (*mask & ~sim->driven) {
		spin_lock(&sim->lock);
		sim_breach(sim, SIM_INPUT_SET);
		spin_unlock(&sim->lock);
	}
	update(gc, *mask, sim->driven, *bits);
}

static void set(struct gpio_chip *gc, unsigned int line, int value)
{
	unsigned long mask = BIT(line), bits = value ? mask : 0;

	set_multiple(gc, &mask, &bits);
}

static int get_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	struct sim *sim = gpiochip_get_data(gc);

	might_sleep_if(gc->can_sleep);
	spin_lock(&sim->lock);
	*bits = (*mask & ~sim->driven & 0xff ? sim_read_pins(sim) : sim->levels) & *mask;
	spin_unlock(&sim->lock);
	return 0;
}

static int get(struct gpio_chip *gc, unsigned int line)
{
	unsigned long mask = BIT(line), bits;

	get_multiple(gc, &mask, &bits);
	return !!bits;
}

int devm_sim_add_gpio(struct device *dev, struct sim *sim)
{
	sim->gpio = (struct gpio_chip){
		.label = sim->name,
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = SIM_PINS,
		.can_sleep = sim->config.sleeping,
		.get_direction = get_direction,
		.direction_input = direction_input,
		.direction_output = direction_output,
		.get = get,
		.get_multiple = get_multiple,
		.set = set,
		.set_multiple = set_multiple,
	};
	return devm_gpiochip_add_data(dev, &sim->gpio, sim);
}
