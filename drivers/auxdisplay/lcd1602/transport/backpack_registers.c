// SPDX-License-Identifier: GPL-2.0
/*
 * The registers of an MCP23008 or MCP23017. An MCP23017 is kept in bank 1, where
 * each port has the registers of an MCP23008 and the register pointer can stand still.
 * The module is on its port B. Port A, with the buttons, is called the side port.
 */

#include <linux/errno.h>
#include <linux/kernel.h>

#include "backpack.h"

#define IODIR		0x00
#define IPOL		0x01
#define IOCON		0x05
#define  IOCON_STAY	BIT(5)		/* the register pointer does not advance */
#define  IOCON_BANK	BIT(7)
#define GPPU		0x06
#define GPIO		0x09
#define OLAT		0x0a
#define PORT_B		0x10
#define BANK_0_IOCON	0x0a

/* The address of register @reg for the port that the module is on. */
static u8 module_register(const struct lcd1602_backpack *b, u8 reg)
{
	return b->chip->has_side_port ? PORT_B + reg : reg;
}

static u8 iocon(const struct lcd1602_backpack *b)
{
	return IOCON_STAY | (b->chip->has_side_port ? IOCON_BANK : 0);
}

static u8 pull_ups(const struct lcd1602_backpack *b)
{
	unsigned int i, pins = 0;

	for (i = 0; i < LCD1602_BUTTONS; i++)
		pins |= b->button_pin[i];
	return pins >> 8;
}

static void write_register(struct lcd1602_backpack *b, u8 reg, u8 value)
{
	lcd1602_i2c_send(&b->bus);
	lcd1602_i2c_add(&b->bus, reg);
	lcd1602_i2c_add(&b->bus, value);
	lcd1602_i2c_send(&b->bus);
}

void lcd1602_mcp_begin_run(struct lcd1602_backpack *b)
{
	lcd1602_i2c_add(&b->bus, module_register(b, GPIO));
}

u8 lcd1602_mcp_read_latch(struct lcd1602_backpack *b)
{
	return lcd1602_i2c_receive(&b->bus, module_register(b, OLAT));
}

/* On an MCP23017 the first write selects bank 0, or in bank 0 merely turns interrupts off. */
static void send_iocon(struct lcd1602_backpack *b)
{
	if (b->chip->has_side_port) {
		write_register(b, IOCON, 0);
		write_register(b, BANK_0_IOCON, iocon(b));
	} else {
		write_register(b, IOCON, iocon(b));
	}
}

/* Set every register, since text sent after a loss of power lands in all of them. */
void lcd1602_mcp_set_up(struct lcd1602_backpack *b)
{
	unsigned int reg;

	send_iocon(b);
	for (reg = IPOL; reg <= GPPU; reg++) {
		if (reg == IOCON)
			continue;
		write_register(b, module_register(b, reg), 0);
		if (b->chip->has_side_port)
			write_register(b, reg, reg == GPPU ? pull_ups(b) : 0);
	}
}

void lcd1602_mcp_send_lamps(struct lcd1602_backpack *b)
{
	if (b->chip->has_side_port)
		write_register(b, OLAT, b->lamps >> 8);
}

/* Make outputs of the pins in use. The caller has already set the module's port. */
void lcd1602_mcp_drive_pins(struct lcd1602_backpack *b)
{
	lcd1602_mcp_send_lamps(b);
	if (b->chip->has_side_port)
		write_register(b, IODIR, b->inputs >> 8);
	write_register(b, module_register(b, IODIR), b->inputs);
}

static bool has_its_set_up(struct lcd1602_backpack *b)
{
	struct lcd1602_i2c *bus = &b->bus;

	return lcd1602_i2c_receive(bus, IOCON) == iocon(b) &&
	       lcd1602_i2c_receive(bus, module_register(b, IODIR)) == (u8)b->inputs &&
	       (!b->chip->has_side_port || lcd1602_i2c_receive(bus, IODIR) == b->inputs >> 8);
}

/* Read the registers that reveal a loss of power, if reads work, and write the others again. */
int lcd1602_mcp_check(struct lcd1602_transport *t)
{
	struct lcd1602_backpack *b = to_lcd1602_backpack(t);
	int err;

	if (!b->chip->has_registers)
		return 0;

	mutex_lock(&b->lock);
	if (!b->echoes) {
		send_iocon(b);
		lcd1602_mcp_drive_pins(b);
	} else if (!has_its_set_up(b)) {
		t->error = t->error ?: -ECONNRESET;
	} else if (b->chip->has_side_port) {
		lcd1602_mcp_send_lamps(b);
		write_register(b, IPOL, 0);
		write_register(b, GPPU, pull_ups(b));
	}
	err = t->error;
	mutex_unlock(&b->lock);
	return err;
}

/* Other libraries expect IOCON as it is after a reset. The pins stay as they are. */
void lcd1602_mcp_leave(struct lcd1602_transport *t)
{
	struct lcd1602_backpack *b = to_lcd1602_backpack(t);

	mutex_lock(&b->lock);
	if (b->chip->has_registers)
		write_register(b, IOCON, 0);
	mutex_unlock(&b->lock);
}

/* After a loss of power GPIO has another address and the pull-ups are off, which fakes a press. */
static bool can_sense_buttons(struct lcd1602_backpack *b)
{
	struct lcd1602_i2c *bus = &b->bus;

	return lcd1602_i2c_read(bus, IOCON) == iocon(b) &&
	       lcd1602_i2c_read(bus, IODIR) == b->inputs >> 8 &&
	       lcd1602_i2c_read(bus, GPPU) == pull_ups(b) &&
	       lcd1602_i2c_read(bus, IPOL) == 0;
}

/* This does not take b->lock, which a frame can hold for longer than a press lasts. */
int lcd1602_mcp_buttons(struct lcd1602_transport *t, u8 held)
{
	struct lcd1602_backpack *b = to_lcd1602_backpack(t);
	int port, down = 0;
	unsigned int i;

	if (!READ_ONCE(b->echoes))
		return -EIO;

	mutex_lock(&b->bus.wire);
	port = lcd1602_i2c_read(&b->bus, GPIO);
	for (i = 0; i < LCD1602_BUTTONS && port >= 0; i++)
		down |= !((port << 8) & b->button_pin[i]) << i;
	if (down & ~held && !can_sense_buttons(b))
		port = -EIO;
	mutex_unlock(&b->bus.wire);
	return port < 0 ? port : down;
}
