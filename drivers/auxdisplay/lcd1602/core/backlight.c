// SPDX-License-Identifier: GPL-2.0
/*
 * From the brightness of the LEDs to the levels of the lights. A flash overrides
 * the level for a while without touching the brightness, so it disturbs neither
 * a trigger nor a reader.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/jiffies.h>
#include <linux/kernel.h>

#include "../text/wants.h"
#include "backlight.h"

#define BELL_MS		150
#define GLOW_MS		4000

/* A channel that has no LED is always at full. */
static u8 share_of(const struct lcd1602_backlight *bl, enum lcd1602_channel channel)
{
	if (!bl->full[channel])
		return LCD1602_FULL;
	return bl->brightness[channel] * LCD1602_FULL / bl->full[channel];
}

static void find_levels(const struct lcd1602_backlight *bl, u8 *level)
{
	unsigned int i, white = share_of(bl, LCD1602_WHITE);

	if (bl->flashing)
		white = bl->flash_on ? white ?: LCD1602_FULL : 0;
	level[LCD1602_WHITE] = white;
	for (i = 0; i < LCD1602_COLOURS; i++)
		level[i] = DIV_ROUND_CLOSEST(share_of(bl, i) * white, LCD1602_FULL);
}

/*
 * After a light has failed with @err: has the whole board gone? The panel logs that,
 * but may not have noticed yet. A bus that has just timed out is not asked again.
 */
static bool board_is_missing(struct lcd1602_transport *t, int err)
{
	return err == -EAGAIN || READ_ONCE(t->error) ||
	       (err != -ETIMEDOUT && t->ops->ping && t->ops->ping(t));
}

static void drive(struct lcd1602_backlight *bl, struct lcd1602_light *light, const u8 *level)
{
	int err = (light->stale && light->start ? light->start(light) : 0) ?:
		  light->set(light, level);

	light->stale = err;
	if (!err || bl->told_failure || board_is_missing(bl->transport, err))
		return;
	dev_warn(bl->dev, "the light does not work: its %s fails (%pe); is this the right board?\n",
		 light->name, ERR_PTR(err));
	bl->told_failure = true;
}

static void apply(struct lcd1602_backlight *bl, bool only_stale)
{
	u8 level[LCD1602_CHANNELS];
	unsigned int i;

	lockdep_assert_held(&bl->lock);
	find_levels(bl, level);
	for (i = 0; i < LCD1602_LIGHTS && !bl->frozen; i++)
		if (bl->light[i] && (bl->light[i]->stale || !only_stale))
			drive(bl, bl->light[i], level);
}

void lcd1602_backlight_set(struct lcd1602_backlight *bl, enum lcd1602_channel channel,
			   u8 brightness)
{
	mutex_lock(&bl->lock);
	bl->brightness[channel] = brightness;
	if (channel == LCD1602_WHITE && !brightness)
		WRITE_ONCE(bl->offs, bl->offs + 1);
	apply(bl, false);
	mutex_unlock(&bl->lock);
}

/* Heal the lights that a loss of power leaves dark, and those that have failed. */
void lcd1602_backlight_renew(struct lcd1602_backlight *bl)
{
	unsigned int i;

	mutex_lock(&bl->lock);
	for (i = 0; i < LCD1602_LIGHTS; i++)
		if (bl->light[i] && bl->light[i]->start)
			bl->light[i]->stale = true;
	apply(bl, true);
	mutex_unlock(&bl->lock);
}

static void end_flash(struct work_struct *work)
{
	struct lcd1602_backlight *bl =
		container_of(work, struct lcd1602_backlight, flash_end.work);

	mutex_lock(&bl->lock);
	bl->flashing = false;
	apply(bl, false);
	mutex_unlock(&bl->lock);
}

static void flash(struct lcd1602_backlight *bl, bool on, unsigned int ms)
{
	bl->flashing = true;
	bl->flash_on = on;
	apply(bl, false);
	mod_delayed_work(system_freezable_wq, &bl->flash_end, msecs_to_jiffies(ms));
}

/*
 * Carry out LCD1602_WANT_LIGHT or LCD1602_WANT_DARK without waiting for the bus. They go
 * to the LED at once, and so keep their order among the writes to its brightness.
 */
void lcd1602_backlight_switch(struct lcd1602_backlight *bl, unsigned int wants)
{
	struct led_classdev *led = bl->led[LCD1602_WHITE];

	/* A trigger that blinks the light wins. */
	if (!(wants & LCD1602_LIGHT_WANTS) || !led || led->blink_delay_on || led->blink_delay_off)
		return;

	/* A dim light stays dim. */
	led_set_brightness(led, wants & LCD1602_WANT_DARK ? 0 :
				READ_ONCE(led->brightness) ?: led->max_brightness);
}

/* Wait for lcd1602_backlight_switch(), and carry out the other wants that concern the light. */
void lcd1602_backlight_serve(struct lcd1602_backlight *bl, unsigned int wants)
{
	struct led_classdev *led = bl->led[LCD1602_WHITE];

	if (!led || !wants)
		return;
	flush_work(&led->set_brightness_work);

	mutex_lock(&bl->lock);
	if (wants & LCD1602_WANT_GLOW) {
		flash(bl, true, GLOW_MS);
	} else if (wants & LCD1602_WANT_BELL &&
		   jiffies - bl->last_bell >= msecs_to_jiffies(2 * BELL_MS)) {
		/* With a rest between bells, a flood of them still blinks. */
		bl->last_bell = jiffies;
		flash(bl, !bl->brightness[LCD1602_WHITE], BELL_MS);
	}
	mutex_unlock(&bl->lock);
}

/*
 * End any flash, leave the light as @parting says, and touch it no more. No
 * lcd1602_backlight_serve() may come until it is thawed.
 */
void lcd1602_backlight_freeze(struct lcd1602_backlight *bl, enum lcd1602_parting parting)
{
	unsigned int i;

	cancel_delayed_work_sync(&bl->flash_end);

	mutex_lock(&bl->lock);
	/* A brightness that was set just now may not have reached us yet. */
	for (i = 0; i < LCD1602_CHANNELS && parting != LCD1602_LEAVE_DARK; i++)
		if (bl->led[i])
			bl->brightness[i] = parting == LCD1602_LEAVE_LIT ? bl->full[i] :
					    READ_ONCE(bl->led[i]->brightness);
	bl->flashing = parting == LCD1602_LEAVE_DARK;
	bl->flash_on = false;
	apply(bl, false);
	bl->flashing = false;
	bl->frozen = true;
	mutex_unlock(&bl->lock);
}

/* Put the light out for a system suspend, until it is thawed. */
void lcd1602_backlight_suspend(struct lcd1602_backlight *bl)
{
	unsigned int i;

	/* Nobody else touches the lights once they are frozen. */
	lcd1602_backlight_freeze(bl, LCD1602_LEAVE_DARK);
	for (i = 0; i < LCD1602_LIGHTS; i++)
		if (bl->light[i] && bl->light[i]->suspend)
			bl->light[i]->suspend(bl->light[i]);
}

/* The lights may have been without power. */
void lcd1602_backlight_thaw(struct lcd1602_backlight *bl)
{
	unsigned int i;

	mutex_lock(&bl->lock);
	for (i = 0; i < LCD1602_LIGHTS; i++)
		if (bl->light[i])
			bl->light[i]->stale = true;
	bl->frozen = false;
	apply(bl, true);
	mutex_unlock(&bl->lock);
}

/* Claim the lights. They are left alone until they are thawed. */
int devm_lcd1602_backlight_init(struct lcd1602_backlight *bl, struct device *dev,
				const struct lcd1602_hardware *hw)
{
	bl->dev = dev;
	bl->transport = hw->transport;
	mutex_init(&bl->lock);
	INIT_DELAYED_WORK(&bl->flash_end, end_flash);
	bl->frozen = true;
	bl->last_bell = jiffies - msecs_to_jiffies(2 * BELL_MS);

	bl->light[0] = hw->light;
	bl->light[1] = devm_lcd1602_gpio_light(dev, hw->transport);
	if (IS_ERR(bl->light[1]))
		return PTR_ERR(bl->light[1]);
	bl->light[2] = devm_lcd1602_pwm_light(dev);
	return PTR_ERR_OR_ZERO(bl->light[2]);
}
