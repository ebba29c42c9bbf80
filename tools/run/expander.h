/* SPDX-License-Identifier: GPL-2.0 */
/* The board that a program believes it is talking to. */
#ifndef RUN_EXPANDER_H
#define RUN_EXPANDER_H

#include "board.h"
#include "hd44780.h"

enum mcp_register {
	IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, REGISTERS
};

/* A Plate's buttons, in the order of their pins on port A. */
enum button { SELECT, RIGHT, DOWN, UP, LEFT, BUTTONS };

/* LAMP_PLAIN is a backpack's light, or the one that a clone of the Plate has on A5. */
enum lamp { LAMP_RED, LAMP_GREEN, LAMP_BLUE, LAMP_PLAIN, LAMPS };

/* Each mask has a bit for each lamp. */
struct lamps {
	uint8_t driven, on;
};

struct expander {
	struct board board;
	struct hd44780 lcd;
	uint8_t reg[2][REGISTERS];	/* by port. A PCF8574 has only OLAT. */
	uint8_t pointer;
	bool written;			/* a byte has reached a PCF8574 */
	unsigned int (*pressed)(void);	/* a bit for each button that is down */
};

void expander_power_on(struct expander *x, const struct board *board, void (*before_wipe)(void),
		       unsigned int (*pressed)(void));
void expander_write(struct expander *x, uint8_t byte, bool starts_message);
uint8_t expander_read(struct expander *x);
struct lamps expander_lamps(const struct expander *x);
bool expander_awaits_buttons(const struct expander *x);

#endif
