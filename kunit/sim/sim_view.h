/* SPDX-License-Identifier: GPL-2.0 */
/* What an eye would see on the simulated glass. User space reads this too. */
#ifndef SIM_VIEW_H
#define SIM_VIEW_H

#include <linux/types.h>

#define SIM_GLASS_ROWS		4
#define SIM_GLASS_COLUMNS	40
#define SIM_CELL_HEIGHT		11

/* The table that turns codes into shapes. Only an OLED has a choice. */
enum sim_rom {
	SIM_ROM_FIXED,
	SIM_ROM_A00,
	SIM_ROM_0E,
	SIM_ROM_CYRILLIC,
	SIM_ROM_0B,
	SIM_ROM_US2066_A,
	SIM_ROM_US2066_B,
	SIM_ROM_US2066_C,
	SIM_ROMS
};

enum sim_colour { SIM_RED, SIM_GREEN, SIM_BLUE, SIM_COLOURS };

struct sim_cell {
	__u8 code;			/* a space where the glass is dark */
	__u8 custom;			/* from CGRAM: only @dots count */
	__u8 underline;
	__u8 blinking;
	__u8 dots[SIM_CELL_HEIGHT];
};

struct sim_view {
	__u8 columns;
	__u8 rows;
	__u8 cell_height;
	__u8 switched_on;
	__u8 oled;			/* its dots glow, and it has no backlight */
	__u8 garbled;			/* by a wrong mode, whatever the cells hold */
	__u8 rom;			/* an enum sim_rom */
	__u8 contrast;
	__u8 lit;			/* at any level */
	__u8 coloured;			/* or else the three levels are alike */
	__u8 level[SIM_COLOURS];	/* of the backlight, up to 255 */
	struct sim_cell cell[SIM_GLASS_ROWS][SIM_GLASS_COLUMNS];
};

#endif
