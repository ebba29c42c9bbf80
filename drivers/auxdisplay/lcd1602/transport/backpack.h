/* SPDX-License-Identifier: GPL-2.0 */
/* A module behind an I2C expander. */
#ifndef LCD1602_BACKPACK_H
#define LCD1602_BACKPACK_H

#include <linux/mutex.h>
#include <linux/types.h>

#include "../light/light.h"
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
 * @id: for the attribute "expander"
 * @has_registers: it is set up through registers, as an MCP23008 is and a PCF8574 is not
 * @has_side_port: it has a second port, besides the one that the module is on
 */
struct lcd1602_expander {
	const char *name;
	const char *id;
	bool has_registers;
	bool has_side_port;
};

/**
 * struct lcd1602_backpack - a backpack
 * @bus: its transport
 * @chip: its expander
 * @pin: the bit of the module's port for each signal, or 0
 * @pins_text: @pin as the attribute "pins" shows it
 * @light: its backlight
 * @light_pin: the bit for each channel of @light, or 0. Like all masks of 16 bits
 *	here, it has the side port in its high byte.
 * @light_active_low: a channel is on while its pin is low
 * @button_pin: the bit that each button grounds, or 0
 * @inputs: the pins that drive nothing. A PCF8574 makes a pin an input by setting it high.
 * @write_only: its address must never be read
 * @lock: guards @bus and the members below, since the light is set at any time
 * @echoes: the port has been seen to read back as it was written
 * @lamps: those of the light's pins that are to be high
 * @signals: the module's pins that are high, once the message has been sent
 * @padding: how many bytes must go by before E may rise again
 */
struct lcd1602_backpack {
	struct lcd1602_i2c bus;
	const struct lcd1602_expander *chip;
	u8 pin[LCD1602_SIGNALS];
	char pins_text[sizeof("0,1,2,4,5,6,7,3:low")];
	struct lcd1602_light light;
	u16 light_pin[LCD1602_CHANNELS];
	bool light_active_low;
	u16 button_pin[LCD1602_BUTTONS];
	u16 inputs;
	bool write_only;
	struct mutex lock;	/* see above */
	bool echoes;
	u16 lamps;
	u8 signals;
	unsigned int padding;
};

static inline struct lcd1602_backpack *to_lcd1602_backpack(struct lcd1602_transport *t)
{
	return container_of(t, struct lcd1602_backpack, bus.t);
}

/* backpack_port.c */
void lcd1602_backpack_init(struct lcd1602_backpack *b);

/* backpack_registers.c. The first five need the lock, and set the transport's error. */
void lcd1602_mcp_begin_run(struct lcd1602_backpack *b);
u8 lcd1602_mcp_read_latch(struct lcd1602_backpack *b);
void lcd1602_mcp_set_up(struct lcd1602_backpack *b);
void lcd1602_mcp_send_lamps(struct lcd1602_backpack *b);
void lcd1602_mcp_drive_pins(struct lcd1602_backpack *b);
int lcd1602_mcp_check(struct lcd1602_transport *t);
void lcd1602_mcp_leave(struct lcd1602_transport *t);
int lcd1602_mcp_buttons(struct lcd1602_transport *t, u8 held);

#endif
