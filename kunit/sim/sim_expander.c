// SPDX-License-Identifier: GPL-2.0
/* The chip of a backpack, a PCF8574 or an MCP23008, and how each board wires it. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "sim.h"

#define NOT_WIRED	SIM_PINS
/* MCP23008 registers. A PCF8574 has only the output latch. */
#define IODIR		0x00
#define IPOL		0x01
#define IOCON		0x05
#define  SEQOP		0x20
#define PORT		0x09
#define OLAT		0x0a

/* The pin behind each line of the expander. */
static const u8 boards[][8] = {
	[SIM_PCF_USUAL] = { SIM_RS, SIM_RW, SIM_E1, SIM_LAMP, 4, 5, 6, 7 },
	[SIM_PCF_MJKDZ] = { 4, 5, 6, 7, SIM_E1, SIM_RW, SIM_RS, SIM_LAMP },
	[SIM_PCF_ELECTROFUN] = { 4, 5, 6, 7, SIM_RS, SIM_RW, SIM_E1, SIM_LAMP },
	[SIM_PCF_JOYIT] = { 4, 5, 6, 7, SIM_RS, SIM_RW, NOT_WIRED, SIM_E1 },
	[SIM_MCP23008] = { NOT_WIRED, SIM_RS, SIM_E1, 4, 5, 6, 7, SIM_LAMP },
};

static u32 to_pins(const struct sim *sim, u8 lines)
{
	u32 pins = 0;
	unsigned int i;

	for (i = 0; i < 8; i++)
		if (lines & BIT(i))
			pins |= BIT(boards[sim->config.board][i]);

	/* A second controller's E takes the line that R/W would have. */
	if (sim->config.twin && pins & BIT(SIM_RW))
		pins ^= BIT(SIM_RW) | BIT(SIM_E2);
	return pins;
}

static bool is_mcp(const struct sim *sim)
{
	return sim->config.board == SIM_MCP23008;
}

static void drive(struct sim *sim)
{
	u32 high = to_pins(sim, sim->expander[OLAT]);

	/* A PCF8574's high is only a weak pull-up, which the module may overcome. */
	if (is_mcp(sim))
		sim_drive_pins(sim, to_pins(sim, ~sim->expander[IODIR]), high);
	else
		sim_drive_pins(sim, ~(high & 0xff), high);
}

static u8 sample(struct sim *sim)
{
	u32 pins = sim_read_pins(sim) | (sim->pins & ~sim->driven & BIT(SIM_RS));
	u8 lines = 0;
	unsigned int i;

	for (i = 0; i < 8; i++)
		if (pins & to_pins(sim, BIT(i)))
			lines |= BIT(i);
	return lines ^ sim->expander[IPOL];
}

/* Carry out a power-up that is due: all lines high, or on an MCP23008 all inputs. */
void sim_expander_follow_supply(struct sim *sim)
{
	u32 excused = sim->excused;

	if (!sim->expander_resets)
		return;
	sim->expander_resets = false;
	if (!sim_has_expander(&sim->config))
		return;

	memset(sim->expander, 0, sizeof(sim->expander));
	sim->expander_register = 0;
	sim->excused = ~0;
	if (sim->config.board == SIM_PI_PLATE) {
		sim_plate_power_on(sim);
	} else {
		sim->expander[is_mcp(sim) ? IODIR : OLAT] = 0xff;
		drive(sim);
	}
	sim->excused = excused;
}

static u8 next_register(struct sim *sim)
{
	u8 reg = sim->expander_register % (OLAT + 1);

	if (!is_mcp(sim))
		return PORT;
	sim->expander_register = sim->expander[IOCON] & SEQOP ? reg : reg + 1;
	return reg;
}

void sim_expander_write(struct sim *sim, unsigned int at, u8 byte)
{
	u8 reg;

	if (is_mcp(sim) && !at) {
		sim->expander_register = byte;
		return;
	}

	/* At shutdown the kernel's PCF8574 driver raises all lines at once. */
	if (system_state > SYSTEM_RUNNING && byte == 0xff)
		sim->excused = ~0;
	reg = next_register(sim);
	if (reg != IODIR || !sim->config.stays_input)
		sim->expander[reg == PORT ? OLAT : reg] = byte;
	drive(sim);
	sim_expander_follow_supply(sim);
}

u8 sim_expander_read(struct sim *sim)
{
	u8 reg = next_register(sim);

	if (reg != PORT)
		return sim->expander[reg];
	return sim->config.reads == SIM_READS_LATCH ? sim->expander[OLAT] : sample(sim);
}
