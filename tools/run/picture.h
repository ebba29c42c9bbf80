/* SPDX-License-Identifier: GPL-2.0 */
/* From the program's controller to one write for /dev/lcd1602. */
#ifndef RUN_PICTURE_H
#define RUN_PICTURE_H

#include "hd44780.h"

/* Eight glyphs, four rows with 80 cells of three bytes, and the cursor take under 700 bytes. */
#define PICTURE_MAX	1024

/* The shape of the display, which has HD44780_CELLS at most. */
struct glass {
	unsigned int columns, rows;
	unsigned int third_row;	/* where on the first line that row starts */
	bool split;		/* the right half of its one row is the second line */
	bool tall;		/* it has four glyphs of 11 rows */
};

struct picture {
	char bytes[PICTURE_MAX];
	size_t length;
	unsigned int slots;	/* a bit for each glyph that it defines */
};

void picture_make(struct picture *picture, const struct hd44780 *lcd, const struct glass *glass,
		  unsigned int old_slots);

#endif
