/* SPDX-License-Identifier: GPL-2.0 */
/* The controller that a program believes it is driving. */
#ifndef RUN_HD44780_H
#define RUN_HD44780_H

#include "util.h"

#define HD44780_CELLS	80

/* What the controller has done since its owner last cleared hd44780.events. */
#define HD44780_PULSED	BIT(0)	/* E has fallen */
#define HD44780_CHANGED	BIT(1)	/* the picture is due to be painted */
#define HD44780_STORED	BIT(2)	/* a character or a row of a glyph was written */
#define HD44780_PRINTED	BIT(3)	/* a character was written */
#define HD44780_CLEARED	BIT(4)

/* The levels of the module's pins. @data has DB7 in bit 7, and nothing below DB4. */
struct hd44780_pins {
	bool rs, rw, e;
	uint8_t data;
};

struct hd44780 {
	uint8_t ddram[HD44780_CELLS];
	uint8_t cgram[64];
	uint8_t address;
	uint8_t shift;		/* to the left, in cells */
	bool in_cgram;
	bool four_bit, two_lines, tall;
	bool display, cursor, blink;
	bool backward, shift_on_write;

	struct hd44780_pins pins;
	struct hd44780_pins at_rise;	/* RS and R/W count as E found them */
	bool in_pulse;
	bool second_half;
	uint8_t byte;			/* that is being written or read */

	unsigned int events;
	/* Called while the picture still stands, before a Clear or a display off wipes it. */
	void (*before_wipe)(void);
};

void hd44780_power_on(struct hd44780 *lcd, void (*before_wipe)(void));
void hd44780_drive(struct hd44780 *lcd, struct hd44780_pins pins);
uint8_t hd44780_output(const struct hd44780 *lcd);
int hd44780_cell_at(const struct hd44780 *lcd, unsigned int line, unsigned int segment);
int hd44780_cursor_cell(const struct hd44780 *lcd);

#endif
