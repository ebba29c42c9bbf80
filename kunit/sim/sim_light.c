// SPDX-License-Identifier: GPL-2.0
/* The backlight: the pins, the PWM or the chip that sets its level. */

#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/string.h>

#include "sim.h"

#define FULL		255
/* Neither what a host asks for when it wants the light on, nor when it wants it off. */
#define UNDEFINED	77

/* PCA9633 and PCA9632 */
#define PCA_MODE1	0x00
#define  PCA_SLEEP	0x10
#define PCA_MODE2	0x01
#define  PCA_INVERTED	0x10
#define  PCA_TOTEM_POLE	0x04
#define PCA_PWM0	0x02
#define PCA_GROUP	0x06
#define PCA_LEDOUT	0x08
#define PCA_WAKES_IN	500000

static void pca_power_on(struct sim_dimmer *chip)
{
	chip->reg[PCA_MODE1] = PCA_SLEEP | 0x01;
	chip->reg[PCA_MODE2] = PCA_TOTEM_POLE | 0x01;
	chip->reg[PCA_GROUP] = 0xff;
}

static void pca_written(struct sim *sim, u8 reg, u8 before)
{
	if (reg == PCA_MODE1 && before & ~sim->dimmer.reg[reg] & PCA_SLEEP)
		sim->dimmer.ready_at = sim_time(sim) + PCA_WAKES_IN;
}

static u8 pca_level(const struct sim_dimmer *chip, enum sim_colour colour)
{
	unsigned int output = SIM_BLUE - colour, duty = chip->reg[PCA_PWM0 + output];
	const u8 by_mode[] = { 0, FULL, duty, duty * chip->reg[PCA_GROUP] / FULL };
	u8 level = by_mode[chip->reg[PCA_LEDOUT] >> 2 * output & 0x03];

	if (chip->reg[PCA_MODE1] & PCA_SLEEP || chip->reg[PCA_MODE2] & PCA_TOTEM_POLE)
		return 0;
	return chip->reg[PCA_MODE2] & PCA_INVERTED ? FULL - level : level;
}

/* SN3193 */
#define SN_SHUTDOWN	0x00
#define  SN_RUNNING	0x20
#define SN_BREATHING	0x01
#define SN_MODE		0x02
#define  SN_ONE_SHOT	0x20
#define SN_CURRENT	0x03
#define SN_PWM1		0x04
#define SN_UPDATE	0x07
#define SN_OUTPUTS	0x1d
#define SN_RESET	0x2f
#define SN_42_MA	0x00
#define SN_10_MA	0x04
#define SN_5_MA		0x08

static void sn_power_on(struct sim_dimmer *chip)
{
	chip->reg[SN_SHUTDOWN] = 0x01;
	chip->reg[SN_OUTPUTS] = 0x07;
}

static bool sn_runs(const struct sim_dimmer *chip)
{
	return chip->reg[SN_SHUTDOWN] == SN_RUNNING && !(chip->reg[SN_MODE] & SN_ONE_SHOT);
}

/* One output feeds this board's light, which needs all of the current. */
static u8 waveshare_level(const struct sim_dimmer *chip, enum sim_colour colour)
{
	return sn_runs(chip) ? chip->latched[0] >> (chip->reg[SN_CURRENT] == SN_42_MA ? 0 : 2) : 0;
}

/* All three feed this one's. */
static u8 dfrobot_level(const struct sim_dimmer *chip, enum sim_colour colour)
{
	return sn_runs(chip) ? (chip->latched[0] + chip->latched[1] + chip->latched[2]) / 3 : 0;
}

static void sn_written(struct sim *sim, u8 reg, u8 before)
{
	struct sim_dimmer *chip = &sim->dimmer;
	u8 current_limit = chip->reg[SN_CURRENT];
	unsigned int i;

	if (reg == SN_RESET)
		sim_light_power_on(sim);
	for (i = 0; reg == SN_UPDATE && i < ARRAY_SIZE(chip->latched); i++)
		chip->latched[i] = chip->reg[SN_OUTPUTS] & BIT(i) ? chip->reg[SN_PWM1 + i] : 0;

	if (sim->config.light == SIM_SN3193_DFROBOT && sn_runs(chip) &&
	    memchr_inv(chip->latched, 0, sizeof(chip->latched)) &&
	    current_limit != SN_10_MA && current_limit != SN_5_MA)
		sim_breach(sim, SIM_OVERCURRENT);
}

/* SGM31323 */
#define SGM_CONTROL	0x00
#define  SGM_RESET	0x07
#define SGM_CHANNELS	0x04
#define SGM_RED		0x06
#define SGM_STEPS	0xc0
#define SGM_RESETS_IN	200000

static void sgm_written(struct sim *sim, u8 reg, u8 before)
{
	struct sim_dimmer *chip = &sim->dimmer;

	if (reg == SGM_CONTROL && chip->reg[reg] == SGM_RESET) {
		sim_light_power_on(sim);
		chip->ready_at = sim_time(sim) + SGM_RESETS_IN;
	}
	if (reg >= SGM_RED && chip->reg[reg] >= SGM_STEPS)
		sim_breach(sim, SIM_OVERCURRENT);
}

/* Its lowest step is not off. */
static u8 sgm_level(const struct sim_dimmer *chip, enum sim_colour colour)
{
	if (chip->reg[SGM_CONTROL] || (chip->reg[SGM_CHANNELS] >> 2 * colour & 0x03) != 1)
		return 0;
	return min(chip->reg[SGM_RED + colour] + 1, SGM_STEPS) * FULL / SGM_STEPS;
}

static u8 level_at_2d(const struct sim_dimmer *chip, enum sim_colour colour)
{
	return chip->reg[0x01 + colour];
}

#define PCA_REGISTERS	GENMASK_ULL(0x0c, 0x00)
#define SN_REGISTERS	(GENMASK_ULL(0x1d, 0x00) | BIT_ULL(SN_RESET))

enum reading { REFUSED, NOISE, RIGHT };

static const struct light_chip {
	u8 address;
	bool coloured;
	enum reading reading;
	u64 registers;
	u8 (*level)(const struct sim_dimmer *chip, enum sim_colour colour);
	void (*written)(struct sim *sim, u8 reg, u8 before);
	void (*power_on)(struct sim_dimmer *chip);
} chips[SIM_LIGHTS] = {
	[SIM_PCA9633] = { 0x60, true, RIGHT, PCA_REGISTERS, pca_level, pca_written, pca_power_on },
	[SIM_PCA9632] = { 0x62, true, RIGHT, PCA_REGISTERS, pca_level, pca_written, pca_power_on },
	[SIM_SN3193_WAVESHARE] = {
		0x6b, false, REFUSED, SN_REGISTERS, waveshare_level, sn_written, sn_power_on
	},
	[SIM_SN3193_DFROBOT] = {
		0x6b, false, REFUSED, SN_REGISTERS, dfrobot_level, sn_written, sn_power_on
	},
	[SIM_SGM31323] = { 0x30, true, NOISE, GENMASK_ULL(0x08, 0x00), sgm_level, sgm_written },
	[SIM_CHIP_AT_2D] = { 0x2d, true, NOISE, GENMASK_ULL(0x03, 0x01), level_at_2d },
};

u16 sim_light_address(const struct sim_config *config)
{
	return chips[config->light].address;
}

void sim_light_power_on(struct sim *sim)
{
	struct sim_dimmer *chip = &sim->dimmer;

	memset(chip->reg, 0, sizeof(chip->reg));
	memset(chip->latched, 0, sizeof(chip->latched));
	chip->ready_at = 0;
	if (chips[sim->config.light].power_on)
		chips[sim->config.light].power_on(chip);
	sim_light_notice(sim);
}

/* As some other software left it: each register that its start sets is wrong. */
void sim_light_leave(struct sim *sim)
{
	memset(sim->dimmer.reg, 0x34, sizeof(sim->dimmer.reg));
}

bool sim_light_acknowledges(const struct sim *sim, bool read)
{
	return !sim->dimmer.deaf && !(read && chips[sim->config.light].reading == REFUSED);
}

static bool has_register(const struct sim *sim, u8 reg)
{
	return reg < sizeof(sim->dimmer.reg) && chips[sim->config.light].registers & BIT_ULL(reg);
}

/*
 * A KTD2026, which has the SGM31323's registers, resets before it can acknowledge.
 * An SN3193 does acknowledge: that is how the kernel's own driver for it finds the chip.
 */
static bool is_silent_reset(const struct sim *sim, u8 reg, u8 byte)
{
	return sim->config.light == SIM_SGM31323 && reg == SGM_CONTROL && byte == SGM_RESET;
}

/* A message is a register and one byte. Returns whether the chip acknowledges @byte. */
bool sim_light_write(struct sim *sim, unsigned int at, u8 byte)
{
	const struct light_chip *kind = &chips[sim->config.light];
	u8 reg = sim->dimmer.pointer;
	bool resets = at == 1 && is_silent_reset(sim, reg, byte);

	if (!at) {
		sim->dimmer.pointer = byte;
	} else if (at > 1 || !has_register(sim, reg)) {
		sim_breach(sim, SIM_BAD_TRANSFER);
	} else if (sim_time(sim) < sim->dimmer.ready_at) {
		sim_breach(sim, SIM_LIGHT_STARTING);
	} else {
		swap(sim->dimmer.reg[reg], byte);
		if (kind->written)
			kind->written(sim, reg, byte);
		sim_light_notice(sim);
	}
	return !resets;
}

u8 sim_light_read(struct sim *sim)
{
	if (chips[sim->config.light].reading == RIGHT && has_register(sim, sim->dimmer.pointer))
		return sim->dimmer.reg[sim->dimmer.pointer];
	return sim_random(sim);
}

static u8 sinks(const struct sim *sim, enum sim_pin pin)
{
	return sim->driven & ~sim->pins & BIT(pin) ? FULL : 0;
}

static u8 pwm_level(const struct sim_dimmer *pwm)
{
	if (!pwm->enabled)
		return UNDEFINED;
	return div64_u64(pwm->high_ns * FULL + pwm->period_ns / 2, pwm->period_ns);
}

static u8 level_of(const struct sim *sim, enum sim_colour colour)
{
	bool lamp = sim->pins & BIT(SIM_LAMP);

	switch (sim->config.light) {
	case SIM_SWITCHED:
		return lamp ? FULL : 0;
	case SIM_COLOUR_PINS:
		return sinks(sim, SIM_RED_PIN + colour);
	case SIM_RED_ONLY:
		return sinks(sim, SIM_RED_PIN);
	case SIM_PWM:
		return lamp || sim->config.board == SIM_DIRECT ? pwm_level(&sim->dimmer) : 0;
	default:
		return sim->unplugged ? 0 : chips[sim->config.light].level(&sim->dimmer, colour);
	}
}

/* Returns whether the light has colours. */
bool sim_light_levels(const struct sim *sim, u8 *level)
{
	enum sim_colour colour;

	for (colour = 0; colour < SIM_COLOURS; colour++)
		level[colour] = level_of(sim, colour);
	return sim->config.light == SIM_COLOUR_PINS || chips[sim->config.light].coloured;
}

/* Count a change, if there has been one. */
void sim_light_notice(struct sim *sim)
{
	u8 level[SIM_COLOURS];

	sim_light_levels(sim, level);
	if (!memcmp(level, sim->noticed, sizeof(level)))
		return;
	memcpy(sim->noticed, level, sizeof(level));
	sim->counts.light_changes++;
	sim->counts.light_outs += !memchr_inv(level, 0, sizeof(level));
}
