// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C bus. Each byte reaches its device at the clock on which it would, and
 * like an interrupt-driven controller the adapter sleeps while the wire is busy.
 */

#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/string.h>

#include "sim.h"

/* In clocks: a start or a stop, and a byte with its acknowledge. */
#define CONDITION	1
#define BYTE		9
#define SHORT_MESSAGE	5
#define MUX_ADDRESS	0x70
#define CANCELS_AFTER	NSEC_PER_MSEC
#define TIMES_OUT_AFTER	NSEC_PER_SEC

u16 sim_i2c_address(const struct sim_config *config)
{
	static const u8 usual[SIM_BOARDS] = {
		[SIM_AIP31068] = 0x3e, [SIM_ST7032] = 0x3e, [SIM_US2066] = 0x3c,
		[SIM_PI_PLATE] = 0x20,
	};

	return config->address ?: usual[config->board] ?: 0x27;
}

static int refusal(const struct sim *sim, bool at_address)
{
	enum sim_errors errors = (sim->bus ?: sim)->config.errors;

	if (errors == SIM_ERRORS_PI)
		return -EREMOTEIO;
	return at_address || errors == SIM_ERRORS_ALLWINNER ? -ENXIO : -EIO;
}

static bool acknowledges(const struct sim *sim)
{
	return !sim->deaf && !sim->board_unplugged && !sim->sda_stuck &&
	       !(sim->unplugged && sim_speaks_i2c(&sim->config));
}

static bool is_due_to_refuse(struct sim *sim)
{
	u32 one_in = sim->config.refuse_one_in;

	if (!one_in)
		return false;
	if (sim->config.refuses_at_random)
		return !((sim_random(sim) << 8 | sim_random(sim)) % one_in);
	sim->since_refusal = (sim->since_refusal + 1) % one_in;
	return !sim->since_refusal;
}

static u8 as_received(struct sim *sim, u8 sent)
{
	switch (sim->config.reads) {
	case SIM_READS_ZEROS:
		return 0x00;
	case SIM_READS_ONES:
		return 0xff;
	case SIM_READS_NOISE:
		return sim_random(sim);
	default:
		return sent;
	}
}

static bool is_for_light(const struct sim *sim, const struct i2c_msg *msg)
{
	return sim->config.light >= SIM_PCA9633 && msg->addr == sim_light_address(&sim->config);
}

/* Returns whether the byte is acknowledged. It has landed either way. */
static bool take_byte(struct sim *sim, const struct i2c_msg *msg, unsigned int at)
{
	if (is_for_light(sim, msg))
		return sim_light_write(sim, at, msg->buf[at]);

	if (sim->config.board == SIM_PI_PLATE)
		sim_plate_write(sim, at, msg->buf[at]);
	else if (sim_has_expander(&sim->config))
		sim_expander_write(sim, at, msg->buf[at]);
	else if (sim_speaks_i2c(&sim->config))
		sim_serial_write(sim, at, msg->buf[at]);
	return true;
}

static u8 give_byte(struct sim *sim, const struct i2c_msg *msg)
{
	if (is_for_light(sim, msg))
		return sim_light_read(sim);
	if (sim->config.board == SIM_PI_PLATE)
		return as_received(sim, sim_plate_read(sim));
	return sim_has_expander(&sim->config) ? as_received(sim, sim_expander_read(sim)) : 0xff;
}

/* One message on the wire. @ns is how long it has held the bus so far. */
struct passage {
	struct i2c_msg *msg;
	u64 start, ns, limit_ns;
	u32 clock_ns;
};

static int deliver(struct sim *sim, struct passage *p)
{
	bool read = p->msg->flags & I2C_M_RD;
	unsigned int at;

	if (!is_for_light(sim, p->msg)) {
		sim->counts.transfers++;
		sim->counts.i2c_writes += !read && p->msg->len;
	}

	for (at = 0; at < p->msg->len; at++) {
		p->ns += BYTE * p->clock_ns;
		if (!acknowledges(sim) || sim->cut) {
			sim->cut = false;
			return refusal(sim, false);
		}
		/* A write lands at its own acknowledge. A read samples at the one before. */
		sim->edge_at = p->start + p->ns - p->clock_ns * (CONDITION + BYTE * read);
		if (read)
			p->msg->buf[at] = give_byte(sim, p->msg);
		else if (!take_byte(sim, p->msg, at))
			return refusal(sim, false);
		if (p->ns > p->limit_ns)
			return -EIO;
		if (sim->passing_eio && at == 1 && p->msg->len > 2) {
			sim->passing_eio = false;
			return -EIO;
		}
	}
	return 0;
}

/* The host cannot know how far it got, nor where the pins are unless it can read them. */
static void after_failure(struct sim *sim)
{
	sim->counts.failures++;
	sim->excused |= SIM_PROTOCOL_BREACHES;
	if ((sim->config.no_reads || sim->config.reads != SIM_READS_RIGHT) &&
	    sim->pins & (BIT(SIM_E1) | BIT(SIM_E2)))
		sim->excused |= BIT(SIM_SELECT_HOLD) | BIT(SIM_DATA_SETUP);
}

static bool is_stuck(const struct sim *bus)
{
	while (bus && !bus->sda_stuck)
		bus = bus->neighbour;
	return bus;
}

static int to_device(struct sim *bus, struct sim *sim, struct passage *p)
{
	bool read = p->msg->flags & I2C_M_RD;
	int err = refusal(bus, true);

	if (is_for_light(sim, p->msg)) {
		sim->counts.light_messages++;
		if (!sim_light_acknowledges(sim, read))
			return err;
	} else if (read) {
		sim->counts.i2c_reads++;
		if (sim->config.no_reads || sim_speaks_i2c(&sim->config))
			sim_breach(sim, SIM_FORBIDDEN_READ);
	}

	if (!is_stuck(bus) && acknowledges(sim) && !is_due_to_refuse(sim)) {
		sim->in_message = true;
		err = deliver(sim, p);
		sim->in_message = false;
	}
	/* A light that refuses a message upsets nothing, so it excuses nothing. */
	if ((err && !is_for_light(sim, p->msg)) || is_stuck(bus))
		after_failure(sim);
	return err;
}

/* The board that has a chip at that address, and is not cut off by the multiplexer. */
static struct sim *addressee(struct sim *bus, const struct i2c_msg *msg)
{
	struct sim *sim;

	for (sim = bus; sim; sim = sim->neighbour)
		if ((!sim->config.channels || sim->config.channels & bus->mux) &&
		    (sim_i2c_address(&sim->config) == msg->addr || is_for_light(sim, msg)))
			break;
	return sim;
}

/* It switches at the stop, so not for the rest of this transfer. */
static void to_mux(struct sim *bus, struct passage *p)
{
	unsigned int at;

	for (at = 0; at < p->msg->len; at++) {
		p->ns += BYTE * p->clock_ns;
		if (p->msg->flags & I2C_M_RD)
			p->msg->buf[at] = bus->next_mux;
		else
			bus->next_mux = p->msg->buf[at];
	}
}

static int one_message(struct sim *bus, struct i2c_msg *msg)
{
	u32 clock_ns = NSEC_PER_SEC / bus->config.i2c_hz;
	struct passage p = {
		.msg = msg, .start = sim_now(), .clock_ns = clock_ns,
		.ns = (u64)clock_ns * (2 * CONDITION + BYTE),
		.limit_ns = bus->config.adapter == SIM_I2C_MCP2221 ? CANCELS_AFTER : U64_MAX,
	};
	struct sim *sim = addressee(bus, msg);
	int err = refusal(bus, true);

	if (sim) {
		spin_lock(&sim->lock);
		err = to_device(bus, sim, &p);
	} else if (bus->config.channels && msg->addr == MUX_ADDRESS) {
		to_mux(bus, &p);
		err = 0;
	}
	if (is_stuck(bus)) {
		p.ns += TIMES_OUT_AFTER;
		err = -ETIMEDOUT;
	}
	if (sim) {
		sim->counts.bus_ns += p.ns;
		sim->counts.longest_ns = max_t(u32, sim->counts.longest_ns, p.ns);
		spin_unlock(&sim->lock);
	}

	/* Zeros look most like an answer: a module that is ready, or every button down. */
	if (err && msg->flags & I2C_M_RD)
		memset(msg->buf, 0, msg->len);
	sim_let_pass(p.ns);
	return err;
}

static bool refuses(const struct sim *bus, const struct i2c_msg *msg, bool last)
{
	enum sim_adapter adapter = bus->config.adapter;

	return (msg->flags & I2C_M_RD && !last) ||
	       (adapter >= SIM_I2C_PI5 && !msg->len) ||
	       (adapter == SIM_I2C_SHORT && (!last || msg->len > SHORT_MESSAGE));
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim *bus = i2c_get_adapdata(adapter);
	int i, err = 0;

	for (i = 0; i < count; i++)
		if (refuses(bus, &msgs[i], i == count - 1))
			return -EOPNOTSUPP;

	if (bus->config.neighbour_ns)
		sim_let_pass(bus->config.neighbour_ns);
	for (i = 0; i < count && !err; i++)
		err = one_message(bus, &msgs[i]);
	bus->mux = bus->next_mux;
	if (bus->config.i2c_late_ns)
		sim_let_pass(bus->config.i2c_late_ns);
	return err ?: count;
}

static int smbus_transfer(struct i2c_adapter *adapter, u16 addr, unsigned short flags,
			  char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	bool read = read_write == I2C_SMBUS_READ, with_data = size == I2C_SMBUS_BYTE_DATA;
	u8 out[] = { command, with_data && !read ? data->byte : 0 };
	struct i2c_msg msgs[] = {
		{ .addr = addr, .len = 1 + (with_data && !read), .buf = out },
		{ .addr = addr, .len = 1, .buf = read ? &data->byte : NULL, .flags = I2C_M_RD },
	};

	if (size != I2C_SMBUS_BYTE && !with_data)
		return -EOPNOTSUPP;
	return min(transfer(adapter, msgs + (read && !with_data), 1 + (read && with_data)), 0);
}

static u32 functionality(struct i2c_adapter *adapter)
{
	struct sim *bus = i2c_get_adapdata(adapter);

	if (bus->config.adapter == SIM_I2C_SMBUS)
		return I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA;
	if (bus->config.adapter == SIM_I2C_PI4)
		return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	return I2C_FUNC_I2C | (I2C_FUNC_SMBUS_EMUL & ~I2C_FUNC_SMBUS_QUICK);
}

static const struct i2c_algorithm plain_algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = smbus_transfer,
	.functionality = functionality,
};

static const struct i2c_adapter_quirks quirks[SIM_ADAPTERS] = {
	[SIM_I2C_PI5] = { .flags = I2C_AQ_NO_ZERO_LEN },
	[SIM_I2C_SHORT] = {
		.flags = I2C_AQ_NO_ZERO_LEN,
		.max_num_msgs = 1,
		.max_write_len = SHORT_MESSAGE,
		.max_read_len = SHORT_MESSAGE,
	},
};

static void leave_bus(void *data)
{
	struct sim *sim = data, *before = sim->bus;

	i2c_lock_bus(&sim->bus->i2c, I2C_LOCK_SEGMENT);
	while (before->neighbour != sim)
		before = before->neighbour;
	before->neighbour = sim->neighbour;
	i2c_unlock_bus(&sim->bus->i2c, I2C_LOCK_SEGMENT);
}

static int devm_join_bus(struct device *dev, struct sim *sim, struct sim *bus)
{
	sim->bus = bus;
	i2c_lock_bus(&bus->i2c, I2C_LOCK_SEGMENT);
	sim->neighbour = bus->neighbour;
	bus->neighbour = sim;
	i2c_unlock_bus(&bus->i2c, I2C_LOCK_SEGMENT);
	return devm_add_action_or_reset(dev, leave_bus, sim);
}

/* Put the device on the bus of @on_bus, which must outlast it, or on one of its own. */
int devm_sim_add_i2c(struct device *dev, struct sim *sim, struct sim *on_bus)
{
	spin_lock(&sim->lock);
	sim->expander_resets = true;
	sim_expander_follow_supply(sim);
	/* E rose with the supply, however long the host has taken to get here. */
	sim->chip[0].ignored = true;
	sim->chip[1].ignored = true;
	spin_unlock(&sim->lock);

	if (on_bus)
		return devm_join_bus(dev, sim, on_bus);

	sim->i2c.owner = THIS_MODULE;
	sim->i2c.algo = sim->config.adapter == SIM_I2C_SMBUS ? &smbus_algorithm : &plain_algorithm;
	sim->i2c.quirks = &quirks[sim->config.adapter];
	sim->i2c.dev.parent = dev;
	sim->i2c.dev.of_node = dev->of_node;
	strscpy(sim->i2c.name, sim->name, sizeof(sim->i2c.name));
	i2c_set_adapdata(&sim->i2c, sim);
	return devm_i2c_add_adapter(dev, &sim->i2c);
}
