// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight's LED devices. They only have a call that may sleep, so the LED
 * core moves a trigger that fires in interrupt context to a worker.
 */

#include <linux/device.h>
#include <linux/property.h>

#include "../core/backlight.h"
#include "interface.h"

static struct lcd1602_led *to_channel(struct led_classdev *led)
{
	return container_of(led, struct lcd1602_led, led);
}

static int set_channel(struct led_classdev *led, enum led_brightness brightness)
{
	lcd1602_backlight_set(to_channel(led)->bl, to_channel(led)->channel, brightness);
	return 0;
}

/* This has no effect while a trigger is blinking the real LED. */
static int set_alias(struct led_classdev *alias, enum led_brightness brightness)
{
	led_set_brightness_sync(to_channel(alias)->bl->led[LCD1602_WHITE], brightness);
	return 0;
}

static enum led_brightness get_alias(struct led_classdev *alias)
{
	return READ_ONCE(to_channel(alias)->bl->led[LCD1602_WHITE]->brightness);
}

/*
 * The LED core drops the trigger before it removes the file that sets one. A trigger
 * that is set in between would go on firing at an LED that has been freed.
 */
static void remove_led(void *data)
{
	struct led_classdev *led = data;

	mutex_lock(&led->led_access);
	led_sysfs_disable(led);
	mutex_unlock(&led->led_access);
	led_classdev_unregister(led);
}

/* Add an LED at full brightness. A second LED for a channel is another name for the first. */
static int add_led(struct lcd1602_backlight *bl, enum lcd1602_channel channel, u8 full,
		   const char *name)
{
	struct lcd1602_led *c = &bl->first_led;
	int err;

	if (c->bl)
		c = devm_kzalloc(bl->dev, sizeof(*c), GFP_KERNEL);
	if (!c || !name)
		return -ENOMEM;

	c->bl = bl;
	c->channel = channel;
	c->led.name = name;
	c->led.max_brightness = full;
	c->led.brightness = full;
	if (bl->led[channel]) {
		c->led.brightness_set_blocking = set_alias;
		c->led.brightness_get = get_alias;
	} else {
		c->led.brightness_set_blocking = set_channel;
		mutex_lock(&bl->lock);
		bl->led[channel] = &c->led;
		bl->full[channel] = full;
		bl->brightness[channel] = full;
		mutex_unlock(&bl->lock);
	}

	err = led_classdev_register(bl->dev, &c->led);
	if (err)
		return dev_err_probe(bl->dev, err, "cannot register the LED %s\n", name);
	return devm_add_action_or_reset(bl->dev, remove_led, &c->led);
}

/* The highest brightness of the whole light or of its @colours, or 0 if there is none. */
static u8 full_brightness(const struct lcd1602_backlight *bl, bool colours)
{
	unsigned int i;
	u8 full = 0;

	for (i = 0; i < LCD1602_LIGHTS; i++)
		if (bl->light[i] && (bl->light[i]->has_colours || !colours))
			full |= bl->light[i]->dims ? LCD1602_FULL : 1;
	return full;
}

/* "@name::backlight", and for each colour "red:" and so on before the label, or else @name. */
int devm_lcd1602_leds_register(struct lcd1602_backlight *bl, const char *name,
			       bool label_names_led)
{
	static const char * const colours[LCD1602_COLOURS] = { "red", "green", "blue" };
	u8 full = full_brightness(bl, false), colour_full = full_brightness(bl, true);
	struct device *dev = bl->dev;
	const char *label = "";
	unsigned int i;
	int err;

	if (!full)
		return 0;
	device_property_read_string(dev, "label", &label);

	err = add_led(bl, LCD1602_WHITE, full,
		      devm_kasprintf(dev, GFP_KERNEL, "%s::backlight", name));
	if (!err && label_names_led && *label)
		err = add_led(bl, LCD1602_WHITE, full, label);

	for (i = 0; i < LCD1602_COLOURS && colour_full && !err; i++)
		err = add_led(bl, i, colour_full,
			      devm_kasprintf(dev, GFP_KERNEL, "%s:%s", colours[i],
					     *label ? label : name));
	return err;
}
