/* SPDX-License-Identifier: GPL-2.0 */
/* A switch or a dimmer of a backlight. A display may have several, which are driven alike. */
#ifndef LCD1602_LIGHT_H
#define LCD1602_LIGHT_H

#include <linux/types.h>

#include "../panel/transport.h"

#define LCD1602_FULL	255

struct device;

/* A light without colours follows LCD1602_WHITE. */
enum lcd1602_channel {
	LCD1602_RED,
	LCD1602_GREEN,
	LCD1602_BLUE,
	LCD1602_WHITE,
	LCD1602_CHANNELS
};

#define LCD1602_COLOURS	LCD1602_WHITE

/**
 * struct lcd1602_light - a light
 * @name: for the log
 * @start: optional; set up what a loss of power undoes, in a way that cannot be
 *	seen on a light that is already running
 * @set: give each channel its level. A mere switch is on at every level but 0.
 * @suspend: optional; prepare a dark light for a system suspend. The next @set ends that.
 * @dims: it has more levels than on and off
 * @has_colours: it has a red, a green and a blue channel
 * @stale: kept by the caller; the light has yet to be started, or its last call failed
 *
 * The calls may sleep, and may come while the transport is at work. @start and @set
 * return 0 or an error, which is -EAGAIN if the whole display is out of reach.
 */
struct lcd1602_light {
	const char *name;
	int (*start)(struct lcd1602_light *light);
	int (*set)(struct lcd1602_light *light, const u8 *level);
	void (*suspend)(struct lcd1602_light *light);
	bool dims;
	bool has_colours;
	bool stale;
};

/* These return the light that the node describes, or NULL, or an error pointer. */
struct lcd1602_light *devm_lcd1602_gpio_light(struct device *dev, struct lcd1602_transport *t);
struct lcd1602_light *devm_lcd1602_pwm_light(struct device *dev);

#endif
