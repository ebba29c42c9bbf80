// SPDX-License-Identifier: GPL-2.0
/* The module's pins: who drives them, and whether each edge is on time. */

#include <linux/printk.h>
#include <linux/string.h>

#include "sim.h"

/* The worst figure that any of the datasheets gives, at any voltage. */
enum {
	T_AS = 100,
	T_AH = 20,
	PWEH = 480,
	T_CYCE = 1200,
	T_DSW = 195,
	T_H = 20,
	T_DDR = 360,
	/* The datasheets bound neither the low time nor letting go of the bus. */
	PWEL = PWEH,
	T_RELEASE = 100,
};

#define DB		GENMASK(SIM_DB0 + 7, SIM_DB0)
#define SELECT		(BIT(SIM_RS) | BIT(SIM_RW))
#define PULLED_UP	(DB | SELECT)
#define MOST_LOGGED	5

static const char * const breach_text[SIM_BREACHES] = {
	[SIM_SELECT_SETUP] = "RS or R/W changed too shortly before E rose",
	[SIM_SELECT_HOLD] = "RS or R/W changed during a pulse or too soon after",
	[SIM_PULSE_WIDTH] = "E was high or low too briefly",
	[SIM_CYCLE_TIME] = "two pulses came too close together",
	[SIM_DATA_SETUP] = "data changed too shortly before E fell",
	[SIM_DATA_HOLD] = "data changed too soon after E fell",
	[SIM_SAMPLED_EARLY] = "the bus was sampled when it held no valid data",
	[SIM_CONTENTION] = "two drivers on a data line",
	[SIM_FORBIDDEN_READ] = "a read from a board that cannot take one",
	[SIM_INPUT_SET] = "a level was set on an input, which newer kernels refuse",
	[SIM_OVERTAKEN] = "a line changed while another chip's write was under way",
	[SIM_BAD_TRANSFER] = "an I2C transfer that the adapter or the chip cannot take",
	[SIM_OVERCURRENT] = "the backlight gets more current than it is made for",
	[SIM_PWM_DISABLED] = "the PWM was disabled, which leaves its level undefined",
	[SIM_WHILE_BUSY] = "an access while busy",
	[SIM_POLLED_EARLY] = "the busy flag was read too early",
	[SIM_STALE_READ] = "a RAM read with no address set before it",
	[SIM_SPLIT_BYTE] = "RS or R/W changed between the halves of a byte",
	[SIM_BAD_ADDRESS] = "an access to an address that has no RAM",
	[SIM_NOT_INITIALISED] = "the initialisation sequence is incomplete",
	[SIM_BACK_POWERED] = "a line is high while the module has no power",
	[SIM_OVERDRIVEN] = "a supply setting that 5 V would damage",
	[SIM_DOUBLE_HEIGHT] = "the double-height font was selected",
	[SIM_FORBIDDEN_FONT] = "a font table that does not work on four lines",
	[SIM_WRONG_TABLE] = "a byte that the open instruction table does not have",
	[SIM_LIGHT_STARTING] = "a write to the light's chip while it starts",
	[SIM_ROM_CHANGE] = "a ROM was selected with the display on, or no Clear followed",
};

void sim_breach(struct sim *sim, enum sim_breach breach)
{
	if (sim->excused & BIT(breach))
		return;

	sim->counts.breach[breach]++;
	if (++sim->counts.breaches <= MOST_LOGGED && !sim->quiet)
		pr_err("lcd-sim %s: BREACH: %s\n", sim->name, breach_text[breach]);
}

static void require(struct sim *sim, bool kept, enum sim_breach breach)
{
	if (!kept)
		sim_breach(sim, breach);
}

static u32 grounded(const struct sim *sim)
{
	return sim->config.rw_grounded << SIM_RW | sim->config.low_grounded * (BIT(SIM_DB4) - 1);
}

static u32 wired(const struct sim *sim)
{
	return GENMASK(SIM_PINS - 1, sim->config.eight_wires ? SIM_DB0 : SIM_DB4) & ~grounded(sim);
}

static u32 resolve(const struct sim *sim)
{
	u32 pins = (sim->levels ^ sim->config.inverted) & sim->driven;

	return (pins | (PULLED_UP & ~sim->driven)) & ~grounded(sim);
}

static bool is_high(const struct sim *sim, unsigned int pin)
{
	return sim->pins & BIT(pin);
}

/* Count a pulse, let any fault strike, and say whether it reaches the controller. */
bool sim_pulse_arrives(struct sim *sim, struct sim_chip *chip, bool rw, u64 now)
{
	bool lost;

	sim->counts.pulses++;
	if (sim->fuse && !--sim->fuse)
		sim_strike(sim, sim->armed);

	lost = sim->lose_pulse || sim->unplugged || !sim->powered;
	sim->lose_pulse = false;
	if (!lost && now < chip->reset_until) {
		/* During the internal reset there is nothing but a busy flag. */
		sim_breach(sim, rw ? SIM_POLLED_EARLY : SIM_WHILE_BUSY);
		lost = true;
	}
	return !lost;
}

static void enable_rose(struct sim *sim, struct sim_chip *chip, u64 now)
{
	bool rw = is_high(sim, SIM_RW);

	require(sim, now - sim->selected_at >= T_AS, SIM_SELECT_SETUP);
	require(sim, now - chip->rose_at >= T_CYCE, SIM_CYCLE_TIME);
	require(sim, now - chip->fell_at >= PWEL, SIM_PULSE_WIDTH);
	chip->rose_at = now;
	chip->reading = rw;

	chip->ignored = !sim_pulse_arrives(sim, chip, rw, now);
	if (!chip->ignored)
		sim_chip_rise(chip, is_high(sim, SIM_RS), rw, now);
}

static void enable_fell(struct sim *sim, struct sim_chip *chip, u64 now)
{
	require(sim, now - chip->rose_at >= PWEH, SIM_PULSE_WIDTH);
	require(sim, now - chip->fell_at >= T_CYCE, SIM_CYCLE_TIME);
	require(sim, chip->reading || now - sim->data_at >= T_DSW, SIM_DATA_SETUP);
	chip->fell_at = now;

	if (!chip->ignored)
		sim_chip_fall(chip, (sim->pins & DB) ^ sim->flip, now);
	sim->flip = 0;
}

static void check_holds(struct sim *sim, u32 before, u64 now)
{
	u32 changed = before ^ sim->pins;
	unsigned int i;

	for (i = 0; i < sim_chips(sim); i++) {
		const struct sim_chip *chip = &sim->chip[i];
		bool was_high = before & BIT(SIM_E1 + i);

		if (changed & SELECT)
			require(sim, !was_high && now - chip->fell_at >= T_AH, SIM_SELECT_HOLD);
		if (changed & DB && !chip->reading)
			require(sim, was_high || now - chip->fell_at >= T_H, SIM_DATA_HOLD);
		if (sim->driven & DB && chip->reading)
			require(sim, now - chip->fell_at >= T_RELEASE, SIM_CONTENTION);
	}

	if (changed & SELECT)
		sim->selected_at = now;
	if (changed & DB)
		sim->data_at = now;
}

static void check_drivers(struct sim *sim, u32 before)
{
	/* With R/W high, one glitch on E would be enough. */
	if (is_high(sim, SIM_RW)) {
		require(sim, !(sim->driven & DB), SIM_CONTENTION);
		require(sim, !is_high(sim, SIM_E1) || !is_high(sim, SIM_E2), SIM_CONTENTION);
		require(sim, !sim->config.five_volt || before & BIT(SIM_RW), SIM_FORBIDDEN_READ);
	}
}

static void follow_supply(struct sim *sim)
{
	bool powered = !sim->config.switched || is_high(sim, SIM_VDD);
	unsigned int i;

	for (i = 0; i < sim_chips(sim) && powered != sim->powered; i++)
		sim_chip_power_on(&sim->chip[i]);
	sim->counts.power_ups += powered && !sim->powered;
	sim->powered = powered;

	require(sim, powered || !(sim->pins & sim->driven & GENMASK(SIM_E2, SIM_DB0)),
		SIM_BACK_POWERED);
}

/* The host now drives the pins in @driven, to @levels, and no others. */
void sim_drive_pins(struct sim *sim, u32 driven, u32 levels)
{
	u32 changed, before = sim->pins, was_driven = sim->driven;
	u64 now = sim_time(sim);
	unsigned int i;

	sim->driven = driven & wired(sim);
	sim->levels = levels;
	sim->pins = resolve(sim);

	/* The benchmark charges this function to the driver, so it skips what it can. */
	changed = before ^ sim->pins;
	if ((changed | (sim->driven ^ was_driven)) >> SIM_LAMP)
		sim_light_notice(sim);
	if (sim->config.switched)
		follow_supply(sim);
	if (changed & (SELECT | DB) || sim->driven != was_driven)
		check_holds(sim, before, now);
	check_drivers(sim, before);
	for (i = 0; changed >> (SIM_E1 + i) && i < sim_chips(sim); i++) {
		if (!(changed & BIT(SIM_E1 + i)))
			continue;
		if (is_high(sim, SIM_E1 + i))
			enable_rose(sim, &sim->chip[i], now);
		else
			enable_fell(sim, &sim->chip[i], now);
	}
}

/* An empty socket has no pull-ups: it reads low, high, or as last driven. */
static u8 empty_socket(const struct sim *sim)
{
	if (sim->floating % 3 == 2)
		return sim->levels;
	return sim->floating % 3 ? 0xff : 0x00;
}

/* The levels that the host finds when it samples the data lines. */
u32 sim_read_pins(struct sim *sim)
{
	u32 db = sim->unplugged ? empty_socket(sim) : 0xff;
	/* An expander samples its whole port, also to learn the state of E. */
	bool valid = !is_high(sim, SIM_RW) || sim->config.board != SIM_DIRECT;
	unsigned int i;

	for (i = 0; i < sim_chips(sim); i++) {
		const struct sim_chip *chip = &sim->chip[i];

		if (!chip->reading || !is_high(sim, SIM_E1 + i))
			continue;
		valid = sim_time(sim) - chip->rose_at >= T_DDR;
		if (!chip->ignored)
			db = chip->output ^ sim->flip;
	}
	require(sim, valid, SIM_SAMPLED_EARLY);

	return ((db ^ sim->config.inverted) & DB & ~sim->driven) | (sim->levels & sim->driven);
}

/* Power the module up, with none of its pins driven. */
void sim_init(struct sim *sim, const char *name, const struct sim_config *config)
{
	static const enum sim_model own_model[SIM_BOARDS] = {
		[SIM_AIP31068] = SIM_AIP31068L,
		[SIM_ST7032] = SIM_ST7032I,
		[SIM_US2066] = SIM_US2066I,
	};
	unsigned int i;

	memset(sim, 0, sizeof(*sim));
	spin_lock_init(&sim->lock);
	sim->config = *config;
	if (sim_speaks_i2c(config))
		sim->config.model = own_model[config->board];
	sim->name = name;
	sim->random = 1602;
	sim->pins = resolve(sim);
	for (i = 0; i < ARRAY_SIZE(sim->chip); i++)
		sim->chip[i].sim = sim;
	follow_supply(sim);
	sim_light_power_on(sim);
}
