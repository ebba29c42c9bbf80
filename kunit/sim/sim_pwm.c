// SPDX-License-Identifier: GPL-2.0
/* A PWM controller with one channel, which feeds the backlight's transistor. */

#include <linux/device.h>
#include <linux/module.h>
#include <linux/pwm.h>

#include "sim.h"

#if IS_ENABLED(CONFIG_PWM)

static struct sim *sim_of(struct pwm_chip *chip);

static int apply(struct pwm_chip *chip, struct pwm_device *pwm, const struct pwm_state *state)
{
	struct sim *sim = sim_of(chip);
	struct sim_dimmer *dimmer = &sim->dimmer;
	u64 high_ns = state->polarity == PWM_POLARITY_NORMAL ? state->duty_cycle :
							       state->period - state->duty_cycle;
	int err = -EIO;

	might_sleep();
	spin_lock(&sim->lock);
	sim->counts.light_messages++;
	if (!dimmer->deaf) {
		if (dimmer->enabled && !state->enabled && !dimmer->suspending)
			sim_breach(sim, SIM_PWM_DISABLED);
		dimmer->enabled = state->enabled;
		dimmer->period_ns = state->period;
		dimmer->high_ns = high_ns;
		sim_light_notice(sim);
		err = 0;
	}
	spin_unlock(&sim->lock);
	return err;
}

static const struct pwm_ops ops = {
	.apply = apply,
#ifndef pwmchip_add	/* a macro that passes the owner, since Linux 6.7 */
	.owner = THIS_MODULE,
#endif
};

#ifndef HAS_PWMCHIP_ALLOC
struct sim_pwm {
	struct pwm_chip chip;
	struct sim *sim;
};

static struct sim *sim_of(struct pwm_chip *chip)
{
	return container_of(chip, struct sim_pwm, chip)->sim;
}

static struct pwm_chip *new_chip(struct device *dev, struct sim *sim)
{
	struct sim_pwm *pwm = devm_kmalloc(dev, sizeof(*pwm), GFP_KERNEL);

	if (!pwm)
		return ERR_PTR(-ENOMEM);
	*pwm = (struct sim_pwm){ .chip = { .dev = dev, .npwm = 1 }, .sim = sim };
	return &pwm->chip;
}
#else
static struct sim *sim_of(struct pwm_chip *chip)
{
	return pwmchip_get_drvdata(chip);
}

static struct pwm_chip *new_chip(struct device *dev, struct sim *sim)
{
	struct pwm_chip *chip = devm_pwmchip_alloc(dev, 1, 0);

	if (!IS_ERR(chip))
		pwmchip_set_drvdata(chip, sim);
	return chip;
}
#endif

int devm_sim_add_pwm(struct device *dev, struct sim *sim)
{
	struct pwm_chip *chip = new_chip(dev, sim);

	if (IS_ERR(chip))
		return PTR_ERR(chip);
	chip->ops = &ops;
	return devm_pwmchip_add(dev, chip);
}

#else

int devm_sim_add_pwm(struct device *dev, struct sim *sim)
{
	return -ENODEV;
}

#endif
