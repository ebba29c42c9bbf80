/* SPDX-License-Identifier: GPL-2.0 */
/* A module behind an 8-bit I2C expander. */
#ifndef LCD1602_BACKPACK_H
#define LCD1602_BACKPACK_H

#include <linux/mutex.h>
#include <linux/types.h>

#include "i2c_bus.h"

enum lcd1602_signal {
	LCD1602_SIGNAL_DB4,
	LCD1602_SIGNAL_RS = 4,
	LCD1602_SIGNAL_E,	/* one for each controller */
	/* A board may lack these. */
	LCD1602_SIGNAL_RW = LCD1602_SIGNAL_E + LCD1602_MAX_CTRLS,
	LCD1602_SIGNAL_LIGHT,
	LCD1602_SIGNALS
};

/**
 * struct lcd1602_expander - a kind of expander
 * @name: for the log
 * @has_registers: as an MCP23008 has, and a PCF8574 has not
 */
struct lcd1602_expander {
	const char *name;
	bool has_registers;
};

/**
 * struct lcd1602_backpack - a backpack
 * @bus: its transport
 * @chip: its expander
 * @pin: the bit of the port for each signal, or 0
 * @light_active_low: the backlight is on while its pin is low
 * @write_only: its address must never be read
 * @lock: guards @bus and the members below, since the light comes at any time
 * @echoes: the port has been seen to read back as it was written
 * @lit: the backlight is to be on
 * @signals: the module's pins that are high, once the message has been sent
 * @padding: the bytes that must go by before E may rise again
 */
struct lcd1602_backpack {
	struct lcd1602_i2c bus;
	const struct lcd1602_expander *chip;
	u8 pin[LCD1602_SIGNALS];
	bool light_active_low;
	bool write_only;
	struct mutex lock;	/* see above */
	bool echoes;
	bool lit;
	u8 signals;
	unsigned int padding;
};

void lcd1602_backpack_init(struct lcd1602_backpack *b);

#endif
