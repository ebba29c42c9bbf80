// SPDX-License-Identifier: GPL-2.0
/* Adafruit's Pi Plate: an MCP23017 with the module, three colours and five buttons. */

#include <linux/bitrev.h>
#include <linux/kernel.h>

#include "sim.h"

/* A port's registers, in the order that both banks keep. */
enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, REGISTERS };

#define BANK		0x80
#define SEQOP		0x20
#define BANK_1_PORT_B	0x10
#define BUTTON_LINES	GENMASK(SIM_BUTTONS - 1, 0)
#define CLONE_LAMP	BIT(5)

static u8 *port_a(struct sim *sim)
{
	return sim->expander;
}

static u8 *port_b(struct sim *sim)
{
	return sim->expander + REGISTERS;
}

/* Port B has the data lines backward, in bits 4 to 1. */
static u32 to_pins(u8 a, u8 b)
{
	return !!(a & BIT(7)) << SIM_GREEN_PIN | !!(a & BIT(6)) << SIM_RED_PIN |
	       !!(a & CLONE_LAMP) << SIM_LAMP | (b & BIT(0)) << SIM_BLUE_PIN |
	       !!(b & BIT(7)) << SIM_RS | !!(b & BIT(6)) << SIM_RW | !!(b & BIT(5)) << SIM_E1 |
	       (bitrev8(b) << 1 & 0xf0);
}

static void drive(struct sim *sim)
{
	u8 *a = port_a(sim), *b = port_b(sim);

	sim_drive_pins(sim, to_pins(~a[IODIR], ~b[IODIR]), to_pins(a[OLAT] ^ CLONE_LAMP, b[OLAT]));
}

void sim_plate_power_on(struct sim *sim)
{
	port_a(sim)[IODIR] = 0xff;
	port_b(sim)[IODIR] = 0xff;
	drive(sim);
}

/* As some other software left it, with that IOCON and every other register unhelpful. */
void sim_plate_leave(struct sim *sim, u8 iocon)
{
	u32 excused;
	u8 *port;

	spin_lock(&sim->lock);
	for (port = port_a(sim); port <= port_b(sim); port += REGISTERS) {
		port[IPOL] = 0xff;
		port[GPINTEN] = 0xff;
		port[GPPU] = 0x00;
		port[OLAT] = 0x95;
	}
	port_a(sim)[IOCON] = iocon & ~BIT(0);
	port_a(sim)[IODIR] = 0xff;
	port_b(sim)[IODIR] = 0x01;

	excused = sim->excused;
	sim->excused = ~0;
	drive(sim);
	sim->excused = excused;
	spin_unlock(&sim->lock);
}

/* Hold a button down for that long from now. 0 lets go of one that is held. */
void sim_press(struct sim *sim, enum sim_button button, u64 ns)
{
	struct sim_press *press = &sim->press[button];
	u64 now = sim_now();

	spin_lock(&sim->lock);
	if (ns)
		*press = (struct sim_press){ now, now + ns };
	else
		press->up_at = min(press->up_at, now);
	spin_unlock(&sim->lock);
}

static bool is_closed(struct sim *sim, const struct sim_press *press)
{
	u64 now = sim_time(sim);

	if (now - press->down_at < SIM_BOUNCE_NS || now - press->up_at < SIM_BOUNCE_NS)
		return sim_random(sim) & 0x80;
	return now >= press->down_at && now < press->up_at;
}

/* An input with no pull-up floats. */
static u8 sample_a(struct sim *sim)
{
	u8 lines = port_a(sim)[GPPU] | sim_random(sim);
	unsigned int i;

	sim->counts.button_reads++;
	for (i = 0; i < SIM_BUTTONS; i++)
		if (is_closed(sim, &sim->press[i]))
			lines &= ~BIT(i);
	return lines;
}

/* The module pulls RS and R/W up. */
static u8 sample_b(struct sim *sim)
{
	return 0xc0 | bitrev8((sim_read_pins(sim) & 0xf0) >> 1);
}

static u8 sample(struct sim *sim, const u8 *port)
{
	u8 lines = port == port_a(sim) ? sample_a(sim) : sample_b(sim);

	return ((lines ^ port[IPOL]) & port[IODIR]) | (port[OLAT] & ~port[IODIR]);
}

/* The port that the pointer selects, or NULL, and the register in it. */
static u8 *selected(struct sim *sim, u8 *reg)
{
	u8 pointer = sim->expander_register;
	bool banked = port_a(sim)[IOCON] & BANK;
	bool in_b = pointer & (banked ? BANK_1_PORT_B : 1);

	*reg = banked ? pointer & ~BANK_1_PORT_B : pointer / 2;
	if (*reg >= REGISTERS) {
		sim_breach(sim, SIM_BAD_ADDRESS);
		return NULL;
	}
	/* The two ports share one IOCON. */
	return in_b && *reg != IOCON ? port_b(sim) : port_a(sim);
}

static void advance(struct sim *sim)
{
	u8 iocon = port_a(sim)[IOCON], *pointer = &sim->expander_register;

	if (iocon & SEQOP)
		*pointer ^= !(iocon & BANK);
	else if (!(iocon & BANK))
		*pointer = (*pointer + 1) % (2 * REGISTERS);
	else if ((*pointer & ~BANK_1_PORT_B) == OLAT)
		*pointer ^= BANK_1_PORT_B | OLAT;
	else
		++*pointer;
}

void sim_plate_write(struct sim *sim, unsigned int at, u8 byte)
{
	u8 reg, *port, *a = port_a(sim);

	if (!at) {
		sim->expander_register = byte;
		return;
	}

	port = selected(sim, &reg);
	if (port && reg != INTF && reg != INTCAP)
		port[reg == GPIO ? OLAT : reg] = reg == IOCON ? byte & ~BIT(0) : byte;
	/* A button would short it. */
	if (~a[IODIR] & a[OLAT] & BUTTON_LINES)
		sim_breach(sim, SIM_CONTENTION);
	advance(sim);
	drive(sim);
	sim_expander_follow_supply(sim);
}

u8 sim_plate_read(struct sim *sim)
{
	u8 reg, *port = selected(sim, &reg);

	advance(sim);
	if (!port)
		return 0;
	if (reg != GPIO)
		return port[reg];
	return sim->config.reads == SIM_READS_LATCH ? port[OLAT] : sample(sim, port);
}
