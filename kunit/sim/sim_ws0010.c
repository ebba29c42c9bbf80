// SPDX-License-Identifier: GPL-2.0
/*
 * Winstar's WS0010, revision A. It takes Function Set only at the head of a
 * program: after power-on, or after five pulses of zero. The sheet describes
 * those for four lines only. Here they do the same on eight, where nothing
 * else could change the font table of a running chip.
 */

#include "sim.h"

#define SYNCHRONISING_ZEROS	5
#define CONVERTER_SETTLES	10000000

static void power_on(struct sim_chip *chip)
{
	chip->id = false;
	chip->rom = SIM_ROM_A00;
}

static bool pulse(struct sim_chip *chip, u8 db)
{
	struct sim_ws0010 *ws = &chip->ws0010;
	u8 lines = chip->dl && chip->sim->config.eight_wires ? 0xff : 0xf0;
	/* A zero counts even after a first half that came while the chip was busy. */
	bool busy = chip->second_half ? sim_time(chip->sim) < chip->accepts_at : chip->refused;

	if (chip->first_rs || chip->first_rw || busy || db & lines) {
		ws->zeros = 0;
		return false;
	}
	if (++ws->zeros < SYNCHRONISING_ZEROS)
		return false;

	/* Nobody knows whether this can be seen. */
	chip->sim->counts.visible++;
	ws->synchronised = true;
	chip->dl = true;
	chip->second_half = false;
	chip->initialised = false;
	chip->function_sets = 0;
	return true;
}

static void function_set(struct sim_chip *chip, u8 byte)
{
	if (chip->initialised)
		return;
	if (!chip->dl && byte & 0x01)
		sim_breach(chip->sim, SIM_FORBIDDEN_FONT);

	chip->dl = byte & 0x10;
	chip->n = byte & 0x08;
	chip->f = byte & 0x04;
	chip->rom = SIM_ROM_A00 + (byte & 0x03);
	chip->function_sets += chip->ws0010.synchronised || chip->sim->config.eight_wires;
}

static void set_mode_and_power(struct sim_chip *chip, u8 byte, u64 now)
{
	struct sim_ws0010 *ws = &chip->ws0010;

	if (byte & 0x04 && !ws->converter)
		chip->settled_at = now + CONVERTER_SETTLES;
	ws->converter = byte & 0x04;
	ws->graphics = byte & 0x08;
}

static bool instruction(struct sim_chip *chip, u8 byte, u64 now)
{
	if ((byte & 0xe0) == 0x20) {
		function_set(chip, byte);
		return true;
	}
	if ((byte & 0xf3) == 0x13) {
		set_mode_and_power(chip, byte, now);
		return true;
	}
	/* Zeros on their way to five do not end the head of the program. */
	return !chip->initialised && chip->dl && chip->ws0010.zeros;
}

static bool glows(const struct sim_chip *chip)
{
	return chip->ws0010.converter;
}

static bool garbles(const struct sim_chip *chip)
{
	return chip->ws0010.graphics;
}

static void upset(struct sim_chip *chip, unsigned int number)
{
	chip->ws0010.graphics = number & 1;
	chip->ws0010.converter = !(number & 2);
}

const struct sim_oled sim_ws0010 = {
	.power_on = power_on,
	.pulse = pulse,
	.instruction = instruction,
	.glows = glows,
	.garbles = garbles,
	.upset = upset,
	.upsets = 4,
};
