// SPDX-License-Identifier: GPL-2.0
/*
 * The module on a backpack: an I2C bus with one expander on it, for the
 * kernel's own expander drivers. Like an interrupt-driven controller, the bus
 * sleeps for as long as a transfer would be on the wire.
 */

#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/string.h>

#include "sim.h"

#define NOT_WIRED	SIM_PINS
/* MCP23008 registers. A PCF8574 has only the output latch. */
#define IODIR		0x00
#define PORT		0x09
#define OLAT		0x0a

/* The pin behind each line of the expander. */
static const u8 boards[][8] = {
	[SIM_PCF_USUAL] = { SIM_RS, SIM_RW, SIM_E1, SIM_LAMP, 4, 5, 6, 7 },
	[SIM_PCF_MJKDZ] = { 4, 5, 6, 7, SIM_E1, SIM_RW, SIM_RS, SIM_LAMP },
	[SIM_MCP23008] = { NOT_WIRED, SIM_RS, SIM_E1, 4, 5, 6, 7, SIM_LAMP },
};

static u32 to_pins(const struct sim *sim, u8 lines)
{
	u32 pins = 0;
	unsigned int i;

	for (i = 0; i < 8; i++)
		if (lines & BIT(i))
			pins |= BIT(boards[sim->config.board][i]);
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
	u32 pins = sim_read_pins(sim);
	u8 lines = 0;
	unsigned int i;

	for (i = 0; i < 8; i++)
		if (pins & to_pins(sim, BIT(i)))
			lines |= BIT(i);
	return lines;
}

static void exchange(struct sim *sim, const struct i2c_msg *msg, unsigned int at)
{
	bool read = msg->flags & I2C_M_RD;
	u8 reg = PORT;

	if (is_mcp(sim)) {
		if (!read && !at) {
			sim->expander_register = msg->buf[0];
			return;
		}
		reg = sim->expander_register++ % sizeof(sim->expander);
	}

	if (read) {
		msg->buf[at] = reg == PORT ? sample(sim) : sim->expander[reg];
	} else {
		/* At shutdown the kernel's PCF8574 driver raises all lines at once. */
		if (system_state > SYSTEM_RUNNING && msg->buf[at] == 0xff)
			sim->excused = ~0;
		sim->expander[reg == PORT ? OLAT : reg] = msg->buf[at];
		drive(sim);
	}
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim *sim = i2c_get_adapdata(adapter);
	unsigned int at;
	int i;

	for (i = 0; i < count; i++) {
		bool answers = msgs[i].addr == SIM_I2C_ADDRESS && !READ_ONCE(sim->deaf);
		/* Start and stop, and nine clocks for the address and each byte. */
		u64 clocks = 2 + 9 * (1 + (answers ? msgs[i].len : 0));

		sim_let_pass(clocks * (NSEC_PER_SEC / sim->config.i2c_hz));
		if (!answers)
			return -ENXIO;

		spin_lock(&sim->lock);
		sim->counts.transfers++;
		for (at = 0; at < msgs[i].len; at++)
			exchange(sim, &msgs[i], at);
		spin_unlock(&sim->lock);
	}
	return count;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

int devm_sim_add_i2c(struct device *dev, struct sim *sim)
{
	/* A PCF8574 powers up all high, and an MCP23008 with all lines inputs. */
	spin_lock(&sim->lock);
	sim->expander[is_mcp(sim) ? IODIR : OLAT] = 0xff;
	sim->excused = ~0;
	drive(sim);
	sim->excused = 0;
	/* E rose with the supply, however long the host has taken to get here. */
	sim->chip[0].ignored = true;
	spin_unlock(&sim->lock);

	sim->i2c.owner = THIS_MODULE;
	sim->i2c.algo = &algorithm;
	sim->i2c.dev.parent = dev;
	sim->i2c.dev.of_node = dev->of_node;
	strscpy(sim->i2c.name, sim->name, sizeof(sim->i2c.name));
	i2c_set_adapdata(&sim->i2c, sim);
	return devm_i2c_add_adapter(dev, &sim->i2c);
}
