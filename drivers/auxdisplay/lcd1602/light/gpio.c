// SPDX-License-Identifier: GPL-2.0
/* A light that GPIO lines switch: one for all of it, or one for each colour. */

#include <linux/err.h>
#include <linux/gpio/consumer.h>

#include "../panel/holdoff.h"
#include "../property.h"
#include "light.h"

struct gpio_light {
	struct lcd1602_light light;
	struct lcd1602_transport *transport;
	struct gpio_desc *line[LCD1602_CHANNELS];
};

static int gpio_light_set(struct lcd1602_light *light, const u8 *level)
{
	struct gpio_light *g = container_of(light, struct gpio_light, light);
	unsigned int i;

	for (i = 0; i < LCD1602_CHANNELS; i++) {
		if (!g->line[i])
			continue;
		/* The line may be on an expander, on the same bus as the display. */
		if (gpiod_cansleep(g->line[i]) && lcd1602_is_stuck(g->transport))
			return -EAGAIN;
		gpiod_set_value_cansleep(g->line[i], level[i] != 0);
	}
	return 0;
}

struct lcd1602_light *devm_lcd1602_gpio_light(struct device *dev, struct lcd1602_transport *t)
{
	static const char * const names[LCD1602_CHANNELS] = {
		"backlight-red", "backlight-green", "backlight-blue", "backlight",
	};
	struct gpio_light found = {
		.light = { .name = "GPIO line", .set = gpio_light_set }, .transport = t,
	};
	struct gpio_light *g;
	unsigned int i, colours = 0;

	for (i = 0; i < LCD1602_CHANNELS; i++) {
		found.line[i] = devm_gpiod_get_optional(dev, names[i], GPIOD_OUT_LOW);
		if (IS_ERR(found.line[i]))
			return ERR_PTR(dev_err_probe(dev, PTR_ERR(found.line[i]),
						     "cannot claim %s-gpios\n", names[i]));
		colours += found.line[i] && i < LCD1602_COLOURS;
	}

	if (colours % LCD1602_COLOURS)
		return ERR_PTR(lcd1602_refuse(dev, "backlight-*-gpios: give all 3 colours\n"));
	if (!colours && !found.line[LCD1602_WHITE])
		return NULL;

	found.light.has_colours = colours;
	g = devm_kmemdup(dev, &found, sizeof(found), GFP_KERNEL);
	return g ? &g->light : ERR_PTR(-ENOMEM);
}
