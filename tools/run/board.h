/* SPDX-License-Identifier: GPL-2.0 */
/* Which expander a board has, and how it is wired to the module. */
#ifndef RUN_BOARD_H
#define RUN_BOARD_H

#include "util.h"

enum chip { PCF8574, MCP23008, MCP23017 };

/* In the order of --pins and of the driver's attribute "pins". */
enum signal { PIN_RS, PIN_RW, PIN_E, PIN_DB4, PIN_DB5, PIN_DB6, PIN_DB7, PIN_LIGHT, SIGNALS };

/* An MCP23017 is always a Pi Plate, and @pin is then its port B. */
struct board {
	enum chip chip;
	uint8_t pin[SIGNALS];	/* a mask of the port, or 0 if the signal is not wired */
	bool light_is_low;
};

bool board_from_name(struct board *board, const char *name);
bool board_from_pins(struct board *board, const char *chip, const char *pins);
unsigned int board_usual_address(const struct board *board);

#endif
