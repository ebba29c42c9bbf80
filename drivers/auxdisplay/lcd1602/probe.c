// SPDX-License-Identifier: GPL-2.0
/*
 * Binding a display, whatever its transport.
 *
 * Every resource is managed, so unbinding is probe read from the bottom up.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/pm.h>
#include <linux/regulator/consumer.h>

#include "core/display.h"
#include "interface/buttons.h"
#include "interface/interface.h"
#include "interface/tty.h"
#include "probe.h"

static const struct attribute_group *lcd1602_groups[] = {
	&lcd1602_value_group, &lcd1602_text_group, &lcd1602_poweroff_group, NULL
};

static int set_power(struct lcd1602 *lcd, bool on)
{
	int err;

	if (!lcd->vdd || on == lcd->powered)
		return 0;

	err = on ? regulator_enable(lcd->vdd) : regulator_disable(lcd->vdd);
	if (err)
		dev_err(lcd->dev, "cannot switch vdd-supply: %pe\n", ERR_PTR(err));
	else
		lcd->powered = on;
	return err;
}

static void power_off(void *lcd)
{
	set_power(lcd, false);
}

static int claim_supply(struct lcd1602 *lcd)
{
	struct regulator *vdd = devm_regulator_get_optional(lcd->dev, "vdd");

	if (PTR_ERR(vdd) == -ENODEV)
		return 0;
	if (IS_ERR(vdd))
		return dev_err_probe(lcd->dev, PTR_ERR(vdd), "cannot get vdd-supply\n");

	lcd->vdd = vdd;
	return devm_add_action_or_reset(lcd->dev, power_off, lcd);
}

static int init_screens(struct lcd1602 *lcd)
{
	const struct lcd1602_geometry *geo = &lcd->config.geo;
	u32 *cells = devm_kcalloc(lcd->dev, lcd1602_visible_cells(geo), sizeof(*cells), GFP_KERNEL);

	if (!cells)
		return -ENOMEM;
	lcd1602_screens_init(&lcd->screens, geo);
	lcd1602_screen_add_alternate(&lcd->screens.shared, cells);
	return 0;
}

static int start_refresh(struct lcd1602 *lcd)
{
	unsigned int ms = lcd->config.refresh_ms;
	int err = lcd1602_lock(lcd);

	if (err)
		return err;
	if (ms == LCD1602_PERIOD_UNSET)
		ms = lcd1602_panel_wants_refresh(&lcd->panel) ? LCD1602_REFRESH_MS : 0;
	lcd1602_set_refresh(lcd, ms);
	lcd1602_unlock(lcd);
	return 0;
}

static void put(void *lcd)
{
	lcd1602_put(lcd);
}

static void stop(void *lcd)
{
	lcd1602_stop(lcd, false);
}

int lcd1602_probe(struct device *dev, const struct lcd1602_hardware *hw)
{
	struct lcd1602_transport *t = hw->transport;
	struct lcd1602_config *config;
	struct lcd1602 *lcd;
	int err;

	lcd = lcd1602_create(dev);
	if (!lcd)
		return -ENOMEM;
	dev_set_drvdata(dev, lcd);
	config = &lcd->config;

	err = devm_add_action_or_reset(dev, put, lcd) ?:
	      lcd1602_config_read(config, dev, hw) ?:
	      init_screens(lcd) ?:
	      claim_supply(lcd) ?:
	      devm_lcd1602_backlight_init(&lcd->backlight, dev, hw) ?:
	      devm_lcd1602_claim_name(lcd) ?:
	      devm_lcd1602_leds_register(&lcd->backlight, lcd->name, hw->label_names_led) ?:
	      set_power(lcd, true);
	if (err)
		return err;

	lcd1602_panel_init(&lcd->panel, &config->geo, t, hw->family, &config->settings);
	lcd->settings = config->settings;
	lcd->rom = config->rom;
	err = devm_add_action_or_reset(dev, stop, lcd);
	if (err)
		return err;

	lcd1602_start(lcd);
	err = start_refresh(lcd) ?:
	      devm_lcd1602_buttons_register(lcd) ?:
	      devm_lcd1602_text_attrs_init(lcd) ?:
	      devm_lcd1602_tty_register(lcd) ?:
	      devm_lcd1602_node_register(lcd, lcd1602_groups) ?:
	      devm_lcd1602_charlcd_register(lcd);
	if (err)
		return err;

	lcd1602_notify_pollers(lcd);
	dev_info(dev, "/dev/%s: %ux%u, %s\n", lcd->name, config->geo.cols, config->geo.rows,
		 t->description);
	return 0;
}

void lcd1602_shutdown(struct device *dev)
{
	struct lcd1602 *lcd = dev_get_drvdata(dev);

	lcd1602_stop(lcd, system_state == SYSTEM_POWER_OFF || system_state == SYSTEM_HALT);
	/* At an unbind their listeners are sent away, but here they may remain. */
	if (lcd->buttons)
		cancel_delayed_work_sync(&lcd->buttons->poll_work);
}

/* User space and the driver's work are frozen, so nothing paints meanwhile. */
static int lcd1602_suspend(struct device *dev)
{
	struct lcd1602 *lcd = dev_get_drvdata(dev);

	lcd1602_power_down(lcd);
	return set_power(lcd, false);
}

static int lcd1602_resume(struct device *dev)
{
	struct lcd1602 *lcd = dev_get_drvdata(dev);
	int err = set_power(lcd, true);

	if (!err)
		lcd1602_start(lcd);
	return err;
}

DEFINE_SIMPLE_DEV_PM_OPS(lcd1602_pm_ops, lcd1602_suspend, lcd1602_resume);
