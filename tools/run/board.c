// SPDX-License-Identifier: GPL-2.0
/* Boards by name, and by a list of pins such as "6,5,4,0,1,2,3,7:low". */

#include <string.h>

#include "board.h"

static const char * const chip_names[] = {
	[PCF8574] = "pcf8574", [MCP23008] = "mcp23008", [MCP23017] = "mcp23017",
};

/* The names are the overlay's. The check "run" holds each row against the driver's. */
static const struct named_board {
	const char *name, *chip, *pins;
} boards[] = {
	{ .name = "usual",	.chip = "pcf8574",	.pins = "0,1,2,4,5,6,7,3" },
	{ .name = "mjkdz",	.chip = "pcf8574",	.pins = "6,5,4,0,1,2,3,7:low" },
	{ .name = "electrofun",	.chip = "pcf8574",	.pins = "4,5,6,0,1,2,3,7:low" },
	{ .name = "joyit",	.chip = "pcf8574",	.pins = "4,5,7,0,1,2,3,-" },
	{ .name = "adafruit",	.chip = "mcp23008",	.pins = "1,-,2,3,4,5,6,7" },
	{ .name = "pi_plate",	.chip = "mcp23017",	.pins = "7,6,5,4,3,2,1,-" },
};

/* The name of an expander stands for the first board that has it. */
bool board_from_name(struct board *board, const char *name)
{
	const struct named_board *row;

	if (!strcmp(name, "pi-plate"))
		name = "pi_plate";
	for (row = boards; row < boards + ARRAY_SIZE(boards); row++)
		if (!strcmp(name, row->name) || !strcmp(name, row->chip))
			return board_from_pins(board, row->chip, row->pins);
	return false;
}

static bool read_pins(struct board *board, const char *text)
{
	unsigned int signal, taken = 0;

	for (signal = 0; signal < SIGNALS; signal++, text++) {
		if (signal && *text++ != ',')
			return false;
		if (*text == '-' && (signal == PIN_RW || signal == PIN_LIGHT))
			continue;
		if (*text < '0' || *text > '7' || taken & BIT(*text - '0'))
			return false;
		board->pin[signal] = BIT(*text - '0');
		taken |= board->pin[signal];
	}
	board->light_is_low = board->pin[PIN_LIGHT] && !strcmp(text, ":low");
	return !*text || board->light_is_low;
}

bool board_from_pins(struct board *board, const char *chip, const char *pins)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(chip_names); i++) {
		if (!strcmp(chip, chip_names[i])) {
			*board = (struct board){ .chip = i };
			return read_pins(board, pins);
		}
	}
	return false;
}

unsigned int board_usual_address(const struct board *board)
{
	return board->chip == PCF8574 ? 0x27 : 0x20;
}
