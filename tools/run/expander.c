// SPDX-License-Identifier: GPL-2.0
/* A PCF8574, an MCP23008 or a Pi Plate's MCP23017, from their datasheets. */

#include "expander.h"

#define IOCON_BANK	0x80
#define IOCON_SEQOP	0x20
/* With IOCON_BANK, the registers of port B start here. */
#define BANK_B		0x10
#define BUTTON_PINS	(BIT(BUTTONS) - 1)

enum port { PORT_A, PORT_B };

static bool is_plate(const struct expander *x)
{
	return x->board.chip == MCP23017;
}

static enum port module_port(const struct expander *x)
{
	return is_plate(x) ? PORT_B : PORT_A;
}

void expander_power_on(struct expander *x, const struct board *board, void (*before_wipe)(void),
		       unsigned int (*pressed)(void))
{
	*x = (struct expander){ .board = *board, .pressed = pressed };
	hd44780_power_on(&x->lcd, before_wipe);
	if (board->chip == PCF8574) {
		x->reg[PORT_A][OLAT] = 0xff;
		return;
	}
	x->reg[PORT_A][IODIR] = 0xff;
	x->reg[PORT_B][IODIR] = 0xff;
}

/* The levels of a port while the module drives nothing. It pulls up every line but E. */
static uint8_t resting_levels(const struct expander *x, enum port port)
{
	const uint8_t *reg = x->reg[port];
	uint8_t pulled_up = port == module_port(x) ? ~x->board.pin[PIN_E] | reg[GPPU] : 0xff;

	return (reg[OLAT] & ~reg[IODIR]) | (pulled_up & reg[IODIR]);
}

static void drive_module(struct expander *x)
{
	uint8_t levels = resting_levels(x, module_port(x));
	const uint8_t *pin = x->board.pin;
	struct hd44780_pins pins = {
		.rs = levels & pin[PIN_RS], .rw = levels & pin[PIN_RW], .e = levels & pin[PIN_E],
	};
	unsigned int i;

	for (i = 0; i < 4; i++)
		if (levels & pin[PIN_DB4 + i])
			pins.data |= BIT(4 + i);
	hd44780_drive(&x->lcd, pins);
}

/* The pins of @port that the module or a button holds low. */
static uint8_t pulled_low(const struct expander *x, enum port port)
{
	uint8_t data = hd44780_output(&x->lcd), low = 0;
	unsigned int i;

	if (port != module_port(x))
		return x->reg[port][IODIR] & BUTTON_PINS ? x->pressed() : 0;
	for (i = 0; i < 4; i++)
		if (!(data & BIT(4 + i)))
			low |= x->board.pin[PIN_DB4 + i];
	return low;
}

/* The register that the pointer selects, or REGISTERS or more if it selects none. */
static unsigned int selected(const struct expander *x, enum port *port)
{
	*port = PORT_A;
	if (!is_plate(x))
		return x->pointer;
	if (!(x->reg[PORT_A][IOCON] & IOCON_BANK)) {
		*port = x->pointer % 2;
		return x->pointer / 2;
	}
	*port = x->pointer >= BANK_B;
	return x->pointer - *port * BANK_B;
}

static void advance_pointer(struct expander *x)
{
	uint8_t iocon = x->reg[PORT_A][IOCON];
	bool paired = is_plate(x) && !(iocon & IOCON_BANK);

	if (iocon & IOCON_SEQOP)
		x->pointer ^= paired;
	else if (paired)
		x->pointer = (x->pointer + 1) % (2 * REGISTERS);
	else if (x->pointer == OLAT)
		x->pointer = is_plate(x) ? BANK_B : 0;
	else
		x->pointer = x->pointer == BANK_B + OLAT ? 0 : x->pointer + 1;
}

static void write_register(struct expander *x, uint8_t byte)
{
	enum port port;
	unsigned int reg = selected(x, &port);

	if (reg == IOCON) {
		/* Both ports have this register in common, and some of its bits do not exist. */
		x->reg[PORT_A][IOCON] = byte & (is_plate(x) ? 0xfe : 0x3e);
		x->reg[PORT_B][IOCON] = x->reg[PORT_A][IOCON];
	} else if (reg < REGISTERS && reg != INTF && reg != INTCAP) {
		x->reg[port][reg == GPIO ? OLAT : reg] = byte;
	}
	advance_pointer(x);
}

void expander_write(struct expander *x, uint8_t byte, bool starts_message)
{
	if (x->board.chip == PCF8574)
		x->reg[PORT_A][OLAT] = byte;
	else if (starts_message)
		x->pointer = byte;
	else
		write_register(x, byte);
	x->written = true;
	drive_module(x);
}

static uint8_t read_port(const struct expander *x, enum port port)
{
	uint8_t inputs = x->reg[port][IODIR];

	return (resting_levels(x, port) & ~(pulled_low(x, port) & inputs)) ^
	       (x->reg[port][IPOL] & inputs);
}

uint8_t expander_read(struct expander *x)
{
	unsigned int reg;
	enum port port;

	/* A PCF8574's high is a weak pull-up, which the module overcomes. */
	if (x->board.chip == PCF8574)
		return x->reg[PORT_A][OLAT] & ~pulled_low(x, PORT_A);

	reg = selected(x, &port);
	advance_pointer(x);
	if (reg == GPIO)
		return read_port(x, port);
	return reg < REGISTERS ? x->reg[port][reg] : 0;
}

static void add_lamp(struct lamps *lamps, enum lamp lamp, const uint8_t *reg, uint8_t pin,
		     bool is_low)
{
	if (!(pin & ~reg[IODIR]))
		return;
	lamps->driven |= BIT(lamp);
	if (!(reg[OLAT] & pin) == is_low)
		lamps->on |= BIT(lamp);
}

/* A lamp is driven once the program has made an output of its pin. */
struct lamps expander_lamps(const struct expander *x)
{
	struct lamps lamps = {};

	if (is_plate(x)) {
		add_lamp(&lamps, LAMP_RED, x->reg[PORT_A], BIT(6), true);
		add_lamp(&lamps, LAMP_GREEN, x->reg[PORT_A], BIT(7), true);
		add_lamp(&lamps, LAMP_BLUE, x->reg[PORT_B], BIT(0), true);
		add_lamp(&lamps, LAMP_PLAIN, x->reg[PORT_A], BIT(5), true);
	} else if (x->written) {
		add_lamp(&lamps, LAMP_PLAIN, x->reg[PORT_A], x->board.pin[PIN_LIGHT],
			 x->board.light_is_low);
	}
	return lamps;
}

/* Whether the program has given a Plate's buttons the pull-ups that they need. */
bool expander_awaits_buttons(const struct expander *x)
{
	return is_plate(x) && x->reg[PORT_A][GPPU] & BUTTON_PINS;
}
