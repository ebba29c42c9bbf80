// SPDX-License-Identifier: GPL-2.0
/* The options. main.py takes the same values, and a test holds the two together. */

#include <stdio.h>
#include <string.h>

#include "options.h"

#define LAST_BUS	999999
#define FIRST_ADDRESS	0x03
#define LAST_ADDRESS	0x77

static unsigned int digit_value(char c)
{
	if (c >= '0' && c <= '9')
		return c - '0';
	c |= 'a' - 'A';
	return c >= 'a' && c <= 'f' ? c - 'a' + 10 : 16;
}

/* The value of a text that is all digits, or -1. Unlike strtol(), this takes no sign or space. */
int parse_number(const char *text, unsigned int base, unsigned int most)
{
	unsigned int value = 0;

	do {
		value = value * base + digit_value(*text);
		if (digit_value(*text) >= base || value > most)
			return -1;
	} while (*++text);
	return value;
}

static bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/* "/dev/lcd1602-door", "lcd1602-door" and the label "door" name the same display. */
static bool read_display(struct options *options, const char *text)
{
	size_t length;

	if (starts_with(text, "/dev/"))
		text += strlen("/dev/");
	length = snprintf(options->display, sizeof(options->display), "%s%s",
			  starts_with(text, "lcd1602") ? "" : "lcd1602-", text);
	return *text && !strchr(text, '/') && length < sizeof(options->display);
}

/* Two hex digits as i2cdetect prints them, with or without 0x. */
static bool read_address(struct options *options, const char *text)
{
	if (starts_with(text, "0x") || starts_with(text, "0X"))
		text += 2;
	options->address = strlen(text) == 2 ? parse_number(text, 16, LAST_ADDRESS) : -1;
	return options->address >= FIRST_ADDRESS;
}

static bool read_bus(struct options *options, const char *text)
{
	options->bus = parse_number(text, 10, LAST_BUS);
	return options->bus >= 0;
}

static bool read_board(struct options *options, const char *text)
{
	options->has_board = true;
	return board_from_name(&options->board, text);
}

static bool read_pins(struct options *options, const char *text)
{
	if (options->has_board)
		return false;
	options->has_board = true;
	return board_from_pins(&options->board, "pcf8574", text);
}

static const struct option {
	const char *variable;
	bool (*read)(struct options *options, const char *text);
	const char *wanted;
} known[] = {
	{ "LCD1602_RUN_DISPLAY", read_display, "the name of a display, such as lcd1602" },
	{ "LCD1602_RUN_BUS", read_bus, "the number of a bus, such as 1" },
	{ "LCD1602_RUN_ADDRESS", read_address, "from 0x03 to 0x77" },
	{ "LCD1602_RUN_BOARD", read_board, "a board that lcd1602-run --help lists" },
	{ "LCD1602_RUN_PINS", read_pins, "like 0,1,2,4,5,6,7,3, with no LCD1602_RUN_BOARD" },
};

/* Returns what is wrong with the first bad option, or NULL. An empty variable counts as unset. */
const char *options_read(struct options *options, char *(*lookup)(const char *name))
{
	static char complaint[100];
	const struct option *option;
	const char *text;

	*options = (struct options){ .bus = -1, .address = -1 };
	for (option = known; option < known + ARRAY_SIZE(known); option++) {
		text = lookup(option->variable);
		if (!text || !*text || option->read(options, text))
			continue;
		snprintf(complaint, sizeof(complaint), "%s must be %s", option->variable,
			 option->wanted);
		return complaint;
	}
	return NULL;
}
