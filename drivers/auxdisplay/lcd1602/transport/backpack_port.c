// SPDX-License-Identifier: GPL-2.0
/*
 * The bus cycle as a stream of bytes for an expander's port. Each byte reaches
 * the pins at its acknowledge, so the wire keeps the time: a pulse is two
 * bytes, and a short wait is the last byte again. The stream can be cut into
 * messages anywhere, since that only makes a wait longer.
 */

#include <linux/bcd.h>
#include <linux/err.h>
#include <linux/kernel.h>

#include "backpack.h"

#define MCP_IODIR	0x00
#define MCP_IPOL	0x01
#define MCP_IOCON	0x05
#define  MCP_IOCON_STAY	BIT(5)		/* the register pointer does not advance */
#define MCP_GPPU	0x06
#define MCP_GPIO	0x09
#define MCP_OLAT	0x0a

/* A longer wait leaves the bus to others. */
#define MOST_PADDING	8

static struct lcd1602_backpack *to_backpack(struct lcd1602_transport *t)
{
	return container_of(t, struct lcd1602_backpack, bus.t);
}

static u8 data_pins(const struct lcd1602_backpack *b, u8 nibble)
{
	unsigned int i;
	u8 pins = 0;

	for (i = 0; i < 4; i++)
		if (nibble & BIT(i))
			pins |= b->pin[LCD1602_SIGNAL_DB4 + i];
	return pins;
}

static u8 select_pins(const struct lcd1602_backpack *b)
{
	return b->pin[LCD1602_SIGNAL_RS] | b->pin[LCD1602_SIGNAL_RW];
}

/* These stay inputs, which on a PCF8574 means high. */
static u8 spare_pins(const struct lcd1602_backpack *b)
{
	unsigned int i;
	u8 used = 0;

	for (i = 0; i < LCD1602_SIGNALS; i++)
		used |= b->pin[i];
	return ~used;
}

/* Add a byte that raises the pins in @signals and lowers the module's others. */
static void put(struct lcd1602_backpack *b, u8 signals)
{
	struct lcd1602_i2c *bus = &b->bus;
	u8 light = b->lit != b->light_active_low ? b->pin[LCD1602_SIGNAL_LIGHT] : 0;

	if (bus->len == bus->limit)
		lcd1602_i2c_send(bus);
	if (!bus->len && b->chip->has_registers)
		lcd1602_i2c_add(bus, MCP_GPIO);
	lcd1602_i2c_add(bus, signals | light | spare_pins(b));

	b->signals = signals;
	if (b->padding)
		b->padding--;
}

/* Raise E with @signals. RS and R/W get a byte of their own before that, if they change. */
static void raise_enable(struct lcd1602_backpack *b, unsigned int ctrl, u8 signals)
{
	while (b->padding || (b->signals ^ signals) & select_pins(b))
		put(b, signals);
	put(b, signals | b->pin[LCD1602_SIGNAL_E + ctrl]);
}

static void write_pulse(struct lcd1602_backpack *b, unsigned int ctrl, u16 op, u8 nibble)
{
	u8 signals = data_pins(b, nibble) | (op & LCD1602_DATA ? b->pin[LCD1602_SIGNAL_RS] : 0);

	raise_enable(b, ctrl, signals);
	put(b, signals);
}

/*
 * The next rise of E comes one byte after the padding, and its fall two. The
 * datasheet's time must be over by the rise, and the worst case by the fall.
 */
static unsigned int padding_for(const struct lcd1602_i2c *bus, enum lcd1602_job job)
{
	int by_rise = DIV_ROUND_UP(bus->timing.rated[job], bus->byte_ns) - 1;
	int by_fall = DIV_ROUND_UP(bus->timing.wait[job], bus->byte_ns) - 2;

	return max(by_rise, by_fall);
}

/* End the message, and hold the next one back until @job is done. */
static int finish(struct lcd1602_backpack *b, enum lcd1602_job job)
{
	int err = lcd1602_i2c_send(&b->bus);

	lcd1602_i2c_pause(&b->bus.t, 0, job, 0);
	b->padding = 0;
	return err;
}

static int backpack_write(struct lcd1602_transport *t, unsigned int ctrl, const u16 *ops,
			  unsigned int count)
{
	struct lcd1602_backpack *b = to_backpack(t);
	unsigned int i, most = min_t(unsigned int, b->bus.limit - 1, MOST_PADDING);
	int err = 0;

	mutex_lock(&b->lock);
	for (i = 0; i < count && !err; i++) {
		enum lcd1602_job job = lcd1602_job_of(ops[i]);

		write_pulse(b, ctrl, ops[i], ops[i] >> 4);
		if (!(ops[i] & LCD1602_ONE_PULSE))
			write_pulse(b, ctrl, ops[i], ops[i]);

		b->padding = padding_for(&b->bus, job);
		if (i == count - 1 || b->padding > most)
			err = finish(b, job);
	}
	mutex_unlock(&b->lock);
	return err;
}

/* Only for a PCF8574, whose high is a weak pull-up that the module can overcome. */
static u8 read_pulse(struct lcd1602_backpack *b, unsigned int ctrl, bool ram)
{
	u8 signals = data_pins(b, 0xf) | b->pin[LCD1602_SIGNAL_RW] |
		     (ram ? b->pin[LCD1602_SIGNAL_RS] : 0);
	u8 port, nibble = 0;
	unsigned int i;

	raise_enable(b, ctrl, signals);
	port = lcd1602_i2c_receive(&b->bus);
	put(b, signals);

	for (i = 0; i < 4; i++)
		if (port & b->pin[LCD1602_SIGNAL_DB4 + i])
			nibble |= BIT(i);
	return nibble;
}

static int backpack_read(struct lcd1602_transport *t, unsigned int ctrl, bool ram)
{
	struct lcd1602_backpack *b = to_backpack(t);
	int ret;

	/* Noise could pass for an answer. */
	if (!b->echoes)
		return U8_MAX;

	mutex_lock(&b->lock);
	lcd1602_i2c_pause(t, ctrl, LCD1602_JOB_INSN, b->bus.timing.quiet);
	ret = read_pulse(b, ctrl, ram) << 4;
	ret |= read_pulse(b, ctrl, ram);
	/* Where R/W is grounded, even a read of the status was an instruction. */
	ret = finish(b, LCD1602_JOB_DATA) ?: ret;
	mutex_unlock(&b->lock);
	return ret;
}

static int write_register(struct lcd1602_backpack *b, u8 reg, u8 value)
{
	lcd1602_i2c_add(&b->bus, reg);
	lcd1602_i2c_add(&b->bus, value);
	return lcd1602_i2c_send(&b->bus);
}

static u8 read_register(struct lcd1602_backpack *b, u8 reg)
{
	lcd1602_i2c_add(&b->bus, reg);
	return lcd1602_i2c_receive(&b->bus);
}

/* After a loss of power, a run of port bytes will have landed in all of these. */
static void set_up_registers(struct lcd1602_backpack *b)
{
	unsigned int reg;

	for (reg = MCP_IPOL; reg <= MCP_GPPU; reg++)
		write_register(b, reg, reg == MCP_IOCON ? MCP_IOCON_STAY : 0);
}

static u8 read_port(struct lcd1602_backpack *b)
{
	lcd1602_i2c_send(&b->bus);
	if (b->chip->has_registers)
		return read_register(b, MCP_OLAT);
	return lcd1602_i2c_receive(&b->bus);
}

/* R/W is left out, since a board may ground it. */
static bool port_echoes(struct lcd1602_backpack *b)
{
	u8 telling = data_pins(b, 0xf) | b->pin[LCD1602_SIGNAL_RS] | b->pin[LCD1602_SIGNAL_E];

	return !((read_port(b) ^ b->signals) & telling);
}

/*
 * A power-up leaves E high, and so may a failed message, which does not say how
 * much of it landed. So ask the expander, and let nothing else move as E falls.
 * One that cannot be asked is taken to have just got its power. If that is wrong,
 * the module may latch one unsure pulse, from which any start recovers.
 */
static int backpack_idle(struct lcd1602_transport *t)
{
	struct lcd1602_backpack *b = to_backpack(t);
	u8 port, data = data_pins(b, 0xf);
	bool seems_to_echo;
	int err;

	mutex_lock(&b->lock);
	t->error = 0;
	if (b->chip->has_registers)
		set_up_registers(b);
	port = b->echoes ? read_port(b) : U8_MAX;
	if (port & b->pin[LCD1602_SIGNAL_RW])
		port |= data;

	put(b, port & (select_pins(b) | data));
	seems_to_echo = !b->echoes && !b->write_only && port_echoes(b);
	put(b, 0);
	b->echoes |= seems_to_echo && port_echoes(b);

	err = lcd1602_i2c_send(&b->bus);
	if (b->chip->has_registers)
		err = write_register(b, MCP_IODIR, spare_pins(b));
	mutex_unlock(&b->lock);
	return err;
}

static int backpack_check(struct lcd1602_transport *t)
{
	struct lcd1602_backpack *b = to_backpack(t);
	int err;

	if (!b->chip->has_registers)
		return 0;

	mutex_lock(&b->lock);
	if (!b->echoes) {
		write_register(b, MCP_IOCON, MCP_IOCON_STAY);
		write_register(b, MCP_IODIR, spare_pins(b));
	} else if (read_register(b, MCP_IODIR) != spare_pins(b) ||
		   read_register(b, MCP_IOCON) != MCP_IOCON_STAY) {
		t->error = t->error ?: -ECONNRESET;
	}
	err = t->error;
	mutex_unlock(&b->lock);
	return err;
}

static void backpack_pause(struct lcd1602_transport *t, unsigned int ctrl, enum lcd1602_job job,
			   u32 ns)
{
	mutex_lock(&to_backpack(t)->lock);
	lcd1602_i2c_pause(t, ctrl, job, ns);
	mutex_unlock(&to_backpack(t)->lock);
}

/*
 * Between two operations E is low, and the other pins are repeated as they are.
 * If the byte cannot be sent, whichever is sent next will carry the light.
 */
static void backpack_light(struct lcd1602_transport *t, bool on)
{
	struct lcd1602_backpack *b = to_backpack(t);

	mutex_lock(&b->lock);
	b->lit = on;
	if (!t->error) {
		put(b, b->signals);
		lcd1602_i2c_send(&b->bus);
		t->error = 0;
	}
	mutex_unlock(&b->lock);
}

static void backpack_report(struct lcd1602_transport *t)
{
	struct i2c_client *client = to_lcd1602_i2c(t)->client;
	/* No backpack lives at 20 to 27 decimal. */
	bool looks_decimal = client->addr >= 20 && client->addr <= 27;

	if (looks_decimal)
		dev_err(&client->dev,
			"panel absent: no answer at address %#04x: that is decimal %u; for what i2cdetect shows as %u, write %#x (backpacks are mostly at 0x27 or 0x3f)\n",
			client->addr, client->addr, client->addr, bin2bcd(client->addr));
	else
		dev_err(&client->dev,
			"panel absent: no answer at address %#04x: check the backpack's power and wires, and its address, which is mostly 0x27 or 0x3f (%pe)\n",
			client->addr, ERR_PTR(t->error));
}

/* The light may be switched before the first start, so the pins must be known. */
static void backpack_take_over(struct lcd1602_transport *t)
{
	backpack_idle(t);
}

static const struct lcd1602_transport_ops backpack_ops = {
	.init = backpack_take_over,
	.idle = backpack_idle,
	.check = backpack_check,
	.pause = backpack_pause,
	.write = backpack_write,
	.read = backpack_read,
	.light = backpack_light,
	.report = backpack_report,
};

/* The owner has filled in the bus, the timing and the pins. */
void lcd1602_backpack_init(struct lcd1602_backpack *b)
{
	struct lcd1602_i2c *bus = &b->bus;
	unsigned int padding = padding_for(bus, LCD1602_JOB_DATA);
	struct lcd1602_costs *costs = &bus->t.costs;

	mutex_init(&b->lock);
	bus->t.ops = &backpack_ops;
	bus->t.width = 4;

	/* An address among data also takes RS down and up again. */
	costs->data = (4 + padding) * bus->byte_ns;
	costs->address = (4 + max(padding, 2U)) * bus->byte_ns;
	costs->clear = bus->timing.wait[LCD1602_JOB_LONG] + costs->address;
}
