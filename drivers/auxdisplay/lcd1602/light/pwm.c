// SPDX-License-Identifier: GPL-2.0
/* A light that a PWM dims. */

#include <linux/err.h>
#include <linux/pwm.h>

#include "../compat.h"
#include "../property.h"
#include "light.h"

struct pwm_light {
	struct lcd1602_light light;
	struct pwm_device *pwm;
	struct pwm_state state;
};

static int pwm_light_set(struct lcd1602_light *light, const u8 *level)
{
	struct pwm_light *p = container_of(light, struct pwm_light, light);

	/* It stays enabled for dark too, since a disabled PWM has no defined level. */
	p->state.enabled = true;
	pwm_set_relative_duty_cycle(&p->state, level[LCD1602_WHITE], LCD1602_FULL);
	return pwm_apply_might_sleep(p->pwm, &p->state);
}

/* Some PWM drivers, such as the STM32's, refuse to suspend while a PWM is enabled. */
static void pwm_light_suspend(struct lcd1602_light *light)
{
	struct pwm_light *p = container_of(light, struct pwm_light, light);

	p->state.enabled = false;
	pwm_apply_might_sleep(p->pwm, &p->state);
}

struct lcd1602_light *devm_lcd1602_pwm_light(struct device *dev)
{
	struct pwm_light *p;

	if (!device_property_present(dev, "pwms"))
		return NULL;
	if (!IS_ENABLED(CONFIG_PWM)) {
		dev_warn(dev, "the light cannot be dimmed: this kernel has no PWM support\n");
		return NULL;
	}

	p = devm_kzalloc(dev, sizeof(*p), GFP_KERNEL);
	if (!p)
		return ERR_PTR(-ENOMEM);
	p->pwm = devm_pwm_get(dev, NULL);
	if (IS_ERR(p->pwm))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(p->pwm), "cannot claim pwms\n"));

	pwm_init_state(p->pwm, &p->state);
	if (!p->state.period)
		return ERR_PTR(lcd1602_refuse(dev, "pwms must give a period\n"));

	p->light = (struct lcd1602_light){
		.name = "PWM", .set = pwm_light_set, .suspend = pwm_light_suspend, .dims = true,
	};
	return &p->light;
}
