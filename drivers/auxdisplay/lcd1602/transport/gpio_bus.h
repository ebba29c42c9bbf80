/* SPDX-License-Identifier: GPL-2.0 */
/* Bytes on the module's parallel bus, through GPIO lines. */
#ifndef LCD1602_GPIO_BUS_H
#define LCD1602_GPIO_BUS_H

#include <linux/types.h>

#include "../panel/clock.h"

struct gpio_desc;

enum lcd1602_line {
	LCD1602_LINE_DATA,	/* 4 or 8 of them, the lowest first */
	LCD1602_LINE_RS = 8,
	LCD1602_LINE_RW,
	LCD1602_LINE_E,		/* one for each controller */
	LCD1602_LINES = LCD1602_LINE_E + 2
};

/**
 * struct lcd1602_bus - the lines to a module
 * @line: the lines, NULL where not wired; set by the caller
 * @width: the number of data lines; set by the caller
 * @readable: the module may drive the data lines; set by the caller
 * @may_fail: the GPIO chip can sleep, so it may be at the far end of a bus
 * @one_chip: all the lines belong to one GPIO chip
 * @echoes: the chip @may_fail, and has been seen to read RS back as it was set
 * @slow: each change of a line is a transfer to an expander
 * @clock: for the waits
 * @change_ns: the least time that a change of a line has taken
 * @levels: a bit for each line that is driven high
 * @error: the first error from gpiolib. While it is set, nothing is sent.
 * @selected_at: when RS and R/W last changed
 * @rose_at: when an E line last rose
 * @sampled_at: when the data lines were last sampled
 * @fell_at: when an E line last fell, which starts an instruction
 */
struct lcd1602_bus {
	struct gpio_desc *line[LCD1602_LINES];
	unsigned int width;
	bool readable;
	bool may_fail;
	bool one_chip;
	bool echoes;
	bool slow;
	struct lcd1602_clock clock;
	u32 change_ns;
	unsigned long levels;
	int error;
	u64 selected_at;
	u64 rose_at;
	u64 sampled_at;
	u64 fell_at;
};

void lcd1602_bus_init(struct lcd1602_bus *bus);
void lcd1602_bus_park(struct lcd1602_bus *bus);
int lcd1602_bus_check(struct lcd1602_bus *bus);

/*
 * E first rises no sooner than @start_at, and falls no sooner than @latch_at.
 * Reading and polling are only for a readable bus.
 */
void lcd1602_bus_write(struct lcd1602_bus *bus, unsigned int ctrl, bool rs, u8 byte,
		       u64 start_at, u64 latch_at);
void lcd1602_bus_pulse(struct lcd1602_bus *bus, unsigned int ctrl, u8 byte, u64 start_at);
int lcd1602_bus_read(struct lcd1602_bus *bus, unsigned int ctrl, bool rs, u64 start_at);
int lcd1602_bus_poll(struct lcd1602_bus *bus, unsigned int ctrl, u64 start_at);

#endif
