// SPDX-License-Identifier: GPL-2.0
/*
 * WiseChip's US2066, with its extended and OLED tables. The picture counts as
 * garbled while any register differs from what the modules' sheets prescribe.
 */

#include <linux/kernel.h>

#include "sim.h"

#define SET_REGULATOR	0x71	/* the arguments of these two are data */
#define SET_ROMS	0x72
#define CLOSE_OLED	0x78
#define OPEN_OLED	0x79
#define SET_FADE	0x23
#define  FADES_OR_BLINKS	0x20
#define SET_CONTRAST	0x81
#define SET_CLOCK	0xd5
#define SET_PHASES	0xd9
#define SET_SEGMENTS	0xda
#define SET_VCOMH	0xdb
#define SET_GPIO	0xdc

#define REGULATOR_ON	0x5c
#define SETTLES_AT_3V3	100000000
#define SETTLES_AT_5V	200000000

static void power_on(struct sim_chip *chip)
{
	/* It has no rule about Function Sets. A start with a gap garbles the picture. */
	chip->initialised = true;
	chip->contrast = 0x7f;
	chip->rom = SIM_ROM_US2066_A;
	chip->us2066 = (struct sim_us2066){
		.regulator = REGULATOR_ON, .clock = 0x70, .phases = 0x78, .segments = 0x10,
		.vcomh = 0x20,
	};
}

/* Where the argument of an instruction goes, or NULL if it takes none. */
static u8 *register_of(struct sim_chip *chip, u8 byte)
{
	struct sim_us2066 *us = &chip->us2066;

	switch (byte) {
	case SET_REGULATOR:
		return us->oled_table ? NULL : &us->regulator;
	case SET_ROMS:
		return us->oled_table ? NULL : &us->roms;
	}
	if (!us->oled_table)
		return NULL;

	switch (byte) {
	case SET_FADE:
		return &us->fade;
	case SET_CONTRAST:
		return &chip->contrast;
	case SET_CLOCK:
		return &us->clock;
	case SET_PHASES:
		return &us->phases;
	case SET_SEGMENTS:
		return &us->segments;
	case SET_VCOMH:
		return &us->vcomh;
	case SET_GPIO:
		return &us->gpio;
	}
	return NULL;
}

/* The next byte is the argument, even if its RS says otherwise. */
static void take_argument(struct sim_chip *chip, u8 byte)
{
	struct sim_us2066 *us = &chip->us2066;

	*register_of(chip, us->pending) = byte;
	us->pending = 0;
	chip->rom = SIM_ROM_US2066_A + (us->roms >> 2 & 0x03) % 3;
}

static void function_set(struct sim_chip *chip, u8 byte)
{
	struct sim_us2066 *us = &chip->us2066;

	chip->n = byte & 0x08;
	us->extended = byte & 0x02;
	if (us->extended) {
		us->inverted = byte & 0x01;
		return;
	}
	us->segram = byte & 0x01;
	us->double_height = byte & 0x04;
	if (us->double_height)
		sim_breach(chip->sim, SIM_DOUBLE_HEIGHT);
}

static void in_a_table(struct sim_chip *chip, u8 byte)
{
	struct sim_us2066 *us = &chip->us2066;

	if (byte == OPEN_OLED || byte == CLOSE_OLED) {
		us->oled_table = byte == OPEN_OLED;
	} else if (register_of(chip, byte)) {
		us->pending = byte;
		/* The SSD1311's sheet wants the display off before this, and a Clear after it. */
		us->wants_clear |= byte == SET_ROMS;
		if (byte == SET_ROMS && chip->d)
			sim_breach(chip->sim, SIM_ROM_CHANGE);
	} else if (!us->oled_table && (byte & 0xf8) == 0x08) {
		us->four_lines = byte & 0x01;
		us->six_dots = byte & 0x04;
	} else if (!us->oled_table && (byte & 0xfc) == 0x04) {
		us->direction = byte;
	} else {
		sim_breach(chip->sim, SIM_WRONG_TABLE);
	}
}

static bool instruction(struct sim_chip *chip, u8 byte, u64 now)
{
	struct sim_us2066 *us = &chip->us2066;

	if (us->pending) {
		take_argument(chip, byte);
	} else if ((byte & 0xe0) == 0x20 && !us->oled_table) {
		function_set(chip, byte);
	} else if (us->extended) {
		in_a_table(chip, byte);
	} else {
		us->wants_clear &= byte != 0x01;
		if ((byte & 0xfc) == 0x0c && us->wants_clear)
			sim_breach(chip->sim, SIM_ROM_CHANGE);
		if ((byte & 0xfc) == 0x0c && !us->was_on) {
			us->was_on = true;
			chip->settled_at = now + (chip->sim->config.five_volt ? SETTLES_AT_5V :
										SETTLES_AT_3V3);
		}
		/* With IS set, neither the shifts nor the CGRAM can be reached. */
		return us->segram && (fls(byte) == 5 || fls(byte) == 7);
	}
	return true;
}

static bool data(struct sim_chip *chip, u8 byte)
{
	struct sim_us2066 *us = &chip->us2066;

	if (!us->extended)
		return false;
	if (!us->pending || us->oled_table)
		sim_breach(chip->sim, SIM_WRONG_TABLE);
	if (us->pending == SET_REGULATOR && chip->sim->config.five_volt && byte != REGULATOR_ON)
		sim_breach(chip->sim, SIM_OVERDRIVEN);
	if (us->pending)
		take_argument(chip, byte);
	return true;
}

static bool glows(const struct sim_chip *chip)
{
	return chip->us2066.regulator == (chip->sim->config.five_volt ? REGULATOR_ON : 0);
}

static bool garbles(const struct sim_chip *chip)
{
	const struct sim_config *config = &chip->sim->config;
	const struct sim_us2066 *us = &chip->us2066;
	unsigned int lines = sim_chip_lines(chip).count;

	return (lines != config->rows && !(lines == 2 && config->rows == 1)) ||
	       us->six_dots || us->inverted || us->double_height || us->direction != 0x06 ||
	       us->roms > 0x08 || us->roms & 0x03 || us->clock != 0x70 || us->gpio ||
	       us->segments != (config->sequential_segments ? 0x00 : 0x10) ||
	       us->phases != 0xf1 || us->vcomh != 0x40 || us->fade & FADES_OR_BLINKS;
}

/* All closed, each table open, each argument pending, and last an inverted screen. */
static const struct {
	bool extended, oled_table;
	u8 pending;
	bool inverted;
} upsets[] = {
	{ false },
	{ true },
	{ true, false, SET_REGULATOR },
	{ true, false, SET_ROMS },
	{ true, true },
	{ true, true, SET_CONTRAST },
	{ true, true, SET_CLOCK },
	{ true, true, SET_PHASES },
	{ true, true, SET_SEGMENTS },
	{ true, true, SET_VCOMH },
	{ true, true, SET_GPIO },
	{ true, true, SET_FADE },
	{ .inverted = true },
};

static void upset(struct sim_chip *chip, unsigned int number)
{
	chip->us2066.extended = upsets[number].extended;
	chip->us2066.oled_table = upsets[number].oled_table;
	chip->us2066.pending = upsets[number].pending;
	chip->us2066.inverted = upsets[number].inverted;
}

const struct sim_oled sim_us2066 = {
	.power_on = power_on,
	.instruction = instruction,
	.data = data,
	.glows = glows,
	.garbles = garbles,
	.upset = upset,
	.upsets = ARRAY_SIZE(upsets),
};
