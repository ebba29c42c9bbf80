/* SPDX-License-Identifier: GPL-2.0 */
/* The lights of a display, as LEDs. */
#ifndef LCD1602_BACKLIGHT_H
#define LCD1602_BACKLIGHT_H

#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "../hardware.h"

/* That of the board, that of the GPIO lines, and the PWM. */
#define LCD1602_LIGHTS	3

/* How a light is left when the driver lets go of it. */
enum lcd1602_parting {
	LCD1602_LEAVE_DARK,
	LCD1602_LEAVE_AS_IT_IS,
	LCD1602_LEAVE_LIT,
};

/* The LED of one channel. */
struct lcd1602_led {
	struct led_classdev led;
	struct lcd1602_backlight *bl;
	enum lcd1602_channel channel;
};

/**
 * struct lcd1602_backlight - a backlight
 * @dev: the display's device
 * @transport: the display's transport
 * @light: its lights; any may be NULL
 * @led: the LED of each channel that it has; none at all if it has no light
 * @first_led: room for the one LED that most displays have
 * @flash_end: ends a flash
 * @lock: guards the lights and the members below. Only a transport's locks nest in it.
 * @full: the highest brightness of each of @led, or 0. The LEDs go one by one
 *	at an unbind, and each may still call after another has been freed.
 * @brightness: what each is set to
 * @flashing: a flash overrides the brightness of the whole light
 * @flash_on: the light is on during the flash
 * @frozen: the hardware is not to be touched: it sleeps, or has been let go
 * @told_failure: the log has said that a light does not work
 * @offs: how often the whole light has been set to 0, even if it was dark already
 * @last_bell: when the last bell began, in jiffies
 */
struct lcd1602_backlight {
	struct device *dev;
	struct lcd1602_transport *transport;
	struct lcd1602_light *light[LCD1602_LIGHTS];
	struct led_classdev *led[LCD1602_CHANNELS];
	struct lcd1602_led first_led;
	struct delayed_work flash_end;
	struct mutex lock;	/* see above */
	u8 full[LCD1602_CHANNELS];
	u8 brightness[LCD1602_CHANNELS];
	bool flashing;
	bool flash_on;
	bool frozen;
	bool told_failure;
	unsigned int offs;
	unsigned long last_bell;
};

int devm_lcd1602_backlight_init(struct lcd1602_backlight *bl, struct device *dev,
				const struct lcd1602_hardware *hw);
void lcd1602_backlight_set(struct lcd1602_backlight *bl, enum lcd1602_channel channel,
			   u8 brightness);
void lcd1602_backlight_switch(struct lcd1602_backlight *bl, unsigned int wants);
void lcd1602_backlight_serve(struct lcd1602_backlight *bl, unsigned int wants);
void lcd1602_backlight_renew(struct lcd1602_backlight *bl);
void lcd1602_backlight_freeze(struct lcd1602_backlight *bl, enum lcd1602_parting parting);
void lcd1602_backlight_suspend(struct lcd1602_backlight *bl);
void lcd1602_backlight_thaw(struct lcd1602_backlight *bl);

#endif
