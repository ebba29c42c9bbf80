/* SPDX-License-Identifier: GPL-2.0 */
/* What an eye would see on the simulated glass. User space reads this too. */
#ifndef SIM_VIEW_H
#define SIM_VIEW_H

#include <linux/types.h>

#define SIM_GLASS_ROWS		4
#define SIM_GLASS_COLUMNS	40
#define SIM_CELL_HEIGHT		11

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
	__u8 lit;
	struct sim_cell cell[SIM_GLASS_ROWS][SIM_GLASS_COLUMNS];
};

#endif
