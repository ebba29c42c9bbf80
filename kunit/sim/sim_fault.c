// SPDX-License-Identifier: GPL-2.0
/* What goes wrong with real modules. */

#include <linux/string.h>

#include "sim.h"

/* Seeded, so that every run is the same. */
u8 sim_random(struct sim *sim)
{
	sim->random = sim->random * 1664525 + 1013904223;
	return sim->random >> 24;
}

static void stray_pulse(struct sim *sim, struct sim_chip *chip)
{
	u64 now = sim_time(sim);

	if (now < chip->reset_until || sim_speaks_i2c(&sim->config))
		return;
	sim_chip_rise(chip, sim->pins & BIT(SIM_RS), sim->pins & BIT(SIM_RW), now);
	sim_chip_fall(chip, sim->pins, now);
}

static void power_cycle(struct sim *sim)
{
	unsigned int i;

	for (i = 0; i < sim_chips(sim); i++)
		sim_chip_power_on(&sim->chip[i]);
	sim_light_power_on(sim);
}

void sim_strike(struct sim *sim, enum sim_fault fault)
{
	struct sim_chip *chip = &sim->chip[sim_random(sim) % sim_chips(sim)];
	unsigned int i;

	sim->excused |= SIM_PROTOCOL_BREACHES;
	switch (fault) {
	case SIM_STRAY_PULSE:
		stray_pulse(sim, chip);
		break;
	case SIM_LOST_PULSE:
		sim->lose_pulse = true;
		break;
	case SIM_FLIPPED_BIT:
		sim->flip = 0x80 >> sim_random(sim) % (sim->config.eight_wires ? 8 : 4);
		break;
	case SIM_BROWN_OUT:
		power_cycle(sim);
		break;
	case SIM_SCRAMBLED_CGRAM:
		for (i = 0; i < sizeof(chip->cgram); i++)
			chip->cgram[i] = sim_random(sim);
		break;
	case SIM_EXPANDER_BROWN_OUT:
		/* The host cannot know that the pins have moved. */
		sim->excused = ~0;
		sim->expander_resets = true;
		break;
	case SIM_CUT_MESSAGE:
		sim->cut = true;
		break;
	case SIM_BOARD_UNPLUGGED:
		sim->excused = ~0;
		sim->board_unplugged = true;
		sim->unplugged = true;
		break;
	case SIM_STUCK_BUSY:
		sim->stuck = true;
		break;
	case SIM_UNPLUGGED:
		sim->unplugged = true;
		sim->floating++;
		break;
	case SIM_DEAF_EXPANDER:
		/* The first transfer to get through makes all the missed changes. */
		sim->excused = ~0;
		sim->deaf = true;
		break;
	case SIM_STUCK_SDA:
		sim->sda_stuck = true;
		break;
	case SIM_WRONG_MODE:
		if (chip->oled)
			chip->oled->upset(chip, 1 + sim->wrong_modes++ % (chip->oled->upsets - 1));
		break;
	case SIM_LIGHT_BROWN_OUT:
		sim_light_power_on(sim);
		break;
	case SIM_DEAF_LIGHT:
		sim->dimmer.deaf = true;
		break;
	case SIM_SLEEPLESS_PWM:
		sim->dimmer.sleepless = true;
		break;
	case SIM_PASSING_EIO:
		sim->passing_eio = true;
		break;
	default:
		break;
	}
}

/* Strike at the rise of that pulse from now, or at once if it is 0. */
void sim_inject(struct sim *sim, enum sim_fault fault, unsigned int after_pulses)
{
	spin_lock(&sim->lock);
	sim->armed = fault;
	sim->fuse = after_pulses;
	if (!after_pulses)
		sim_strike(sim, fault);
	sim_expander_follow_supply(sim);
	spin_unlock(&sim->lock);
}

/* End the faults that last. The module keeps whatever harm they did. */
void sim_mend(struct sim *sim)
{
	spin_lock(&sim->lock);
	if (sim->unplugged)
		power_cycle(sim);
	sim->expander_resets |= sim->board_unplugged;
	sim_expander_follow_supply(sim);
	sim->board_unplugged = false;
	sim->unplugged = false;
	sim->stuck = false;
	sim->deaf = false;
	sim->sda_stuck = false;
	sim->dimmer.deaf = false;
	sim->dimmer.sleepless = false;
	spin_unlock(&sim->lock);
}

/* The states of the interface, which a US2066 lacks. */
static unsigned int phases(const struct sim *sim)
{
	return sim->config.model == SIM_US2066I ? 2 : SIM_START_STATES;
}

unsigned int sim_start_states(const struct sim *sim)
{
	return phases(sim) * (sim->chip[0].oled ? sim->chip[0].oled->upsets : 1);
}

static void leave_oled(struct sim_chip *chip, unsigned int phase, unsigned int upset)
{
	if (chip->oled == &sim_ws0010) {
		chip->rom = SIM_ROM_CYRILLIC;
	} else {
		chip->f = false;
		chip->contrast = 0x01;
		chip->us2066 = (struct sim_us2066){
			.four_lines = phase, .segram = phase, .six_dots = true,
			.double_height = true, .direction = 0x05, .regulator = 0x10, .roms = 0x01,
			.segments = 0x30, .gpio = 0x03, .fade = 0x30,
		};
	}
	chip->oled->upset(chip, upset);
}

/*
 * As some other software left it: full of text, with every mode wrong, and
 * busy with a Clear. Phase 0 is 8-bit, 1 is 4-bit, and 2 + n is 4-bit with
 * nibble n pending. On an OLED the phases repeat for each of its own modes.
 */
void sim_leave_in_state(struct sim *sim, unsigned int state)
{
	unsigned int i, phase = state % phases(sim);

	spin_lock(&sim->lock);
	for (i = 0; i < sim_chips(sim); i++) {
		struct sim_chip *chip = &sim->chip[i];

		sim_chip_power_on(chip);
		memset(chip->ddram, '%', sizeof(chip->ddram));
		chip->reset_until = 0;
		chip->busy_until = sim_time(sim) +
				   (chip->oled == &sim_ws0010 ? 6200000 : 4100000);
		chip->ac_moves_at = chip->busy_until;
		chip->accepts_at = chip->busy_until;
		chip->may_rise_at = chip->busy_until;
		chip->initialised = true;
		chip->id = false;
		chip->s = true;
		chip->d = true;
		chip->c = true;
		chip->b = true;
		chip->f = true;
		chip->shifted = 3;
		chip->dl = phase == 0 || sim_speaks_i2c(&sim->config);
		chip->is = phase % 2 && sim->config.model == SIM_ST7032I;
		chip->second_half = !chip->dl && phase >= 2;
		chip->byte = (phase - 2) << 4;
		if (chip->oled)
			leave_oled(chip, phase, state / phases(sim) % chip->oled->upsets);
	}
	sim_light_leave(sim);
	spin_unlock(&sim->lock);
}

/* Zero the counts, and excuse nothing from here on. */
void sim_start_counting(struct sim *sim)
{
	spin_lock(&sim->lock);
	memset(&sim->counts, 0, sizeof(sim->counts));
	sim->excused = 0;
	spin_unlock(&sim->lock);
}
