/* SPDX-License-Identifier: GPL-2.0 */
/*
 * All that differs between controllers. Each family is one constant description,
 * and no code outside its file asks which family it has.
 */
#ifndef LCD1602_FAMILY_H
#define LCD1602_FAMILY_H

#include <linux/stringify.h>
#include <linux/types.h>

#include "../text/geometry.h"
#include "timing.h"

#define LCD1602_OPTIONS	2

struct device;
struct lcd1602_panel;
struct lcd1602_rom;

/**
 * struct lcd1602_settings - what the owner has chosen for a controller
 * @option: whether the node has each of &lcd1602_family.options
 * @contrast: the contrast, if the family sets one by instruction
 * @font_table: the bits of Function Set that select the ROM; see &lcd1602_family.font_table
 */
struct lcd1602_settings {
	bool option[LCD1602_OPTIONS];
	u8 contrast;
	u8 font_table;
};

/**
 * struct lcd1602_contrast - a contrast that is set by instruction
 * @property: its name in the node, or NULL if there is no such contrast
 * @max: its highest value
 * @expected: the message for a value that is out of range
 * @usual: its default; [1] applies if the node has the family's first option, else [0]
 * @send: sends the value in the panel's settings to a controller
 */
struct lcd1602_contrast {
	const char *property;
	u8 max;
	const char *expected;
	u8 usual[2];
	int (*send)(struct lcd1602_panel *p, unsigned int ctrl);
};

#define LCD1602_CONTRAST_UP_TO(n) \
	.max = (n), .expected = "expected a number from 0 to " __stringify(n)

/**
 * struct lcd1602_family - a kind of controller
 * @compatible: its name in a devicetree
 * @times: the execution times of its datasheet
 * @start: initialise a controller from any state, and set its entry mode.
 *	&lcd1602_panel.start says how thorough that must be.
 * @renew: for a refresh, send again what @start has set up, apart from the entry
 *	mode, without changing the picture. If @blind, no read will follow, so this
 *	must also find the phase: which half of a byte the controller expects next.
 * @row_pitch: the distance between the addresses of two rows, on modules of one to
 *	four rows; or zeros for the layout of an HD44780
 * @font_table: optional; return the bits of Function Set that select @rom on a bus
 *	of @width data lines, or -EINVAL if the controller cannot show that ROM
 * @roms_expected: the message for a ROM that @font_table refuses
 * @rom: the default of "character-rom", if that is not a00
 * @options: the names of its own boolean properties
 * @contrast: how its contrast is set, if that is done by instruction
 * @has_tall_font: Function Set can choose 5x11 dots
 * @wakes_slowly: after a loss of power, @renew brings its supply up again, and it may
 *	miss the text that follows meanwhile
 * @heals_only_if_read: @renew cannot find the phase, so only a read reveals a wrong one
 */
struct lcd1602_family {
	const char *compatible;
	struct lcd1602_times times;
	int (*start)(struct lcd1602_panel *p, unsigned int ctrl);
	int (*renew)(struct lcd1602_panel *p, unsigned int ctrl, bool blind);
	u8 row_pitch[LCD1602_MAX_ROWS];
	int (*font_table)(const struct lcd1602_rom *rom, unsigned int width);
	const char *roms_expected;
	const char *rom;
	const char *options[LCD1602_OPTIONS];
	struct lcd1602_contrast contrast;
	bool has_tall_font;
	bool wakes_slowly;
	bool heals_only_if_read;
};

extern const struct lcd1602_family lcd1602_hd44780, lcd1602_st7066u, lcd1602_ks0066;
extern const struct lcd1602_family lcd1602_splc780d, lcd1602_aip31068, lcd1602_st7032;
extern const struct lcd1602_family lcd1602_ws0010, lcd1602_us2066;

static inline int lcd1602_font_table(const struct lcd1602_family *family,
				     const struct lcd1602_rom *rom, unsigned int width)
{
	return family->font_table ? family->font_table(rom, width) : 0;
}

const struct lcd1602_family *lcd1602_parallel_family(struct device *dev);

#endif
