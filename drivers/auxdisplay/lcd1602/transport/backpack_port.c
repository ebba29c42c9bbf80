// SPDX-License-Identifier: GPL-2.0
/*
 * The bus cycle as a stream of bytes for an expander's port. Each byte reaches
 * the pins at its acknowledge, so the wire keeps the time: a pulse is two
 * bytes, and a short wait repeats the last byte. The stream can be split into
 * messages anywhere, since that only makes a wait longer.
 */

#include <linux/bcd.h>
#include <linux/err.h>
#include <linux/kernel.h>

#include "backpack.h"

/* A wait of more bytes than this ends the message, and leaves the bus to others. */
#define MOST_PADDING	8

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

/* Add a byte that raises the pins in @signals and lowers the module's others. */
static void put(struct lcd1602_backpack *b, u8 signals)
{
	struct lcd1602_i2c *bus = &b->bus;

	if (bus->len == bus->limit)
		lcd1602_i2c_send(bus);
	if (!bus->len && b->chip->has_registers)
		lcd1602_mcp_begin_run(b);
	lcd1602_i2c_add(bus, signals | b->lamps | b->inputs);

	b->signals = signals;
	if (b->padding)
		b->padding--;
}

/* Raise E with @signals. RS and R/W get a byte of their own before that, if they change. */
static void queue_enable(struct lcd1602_backpack *b, unsigned int ctrl, u8 signals)
{
	while (b->padding || (b->signals ^ signals) & select_pins(b))
		put(b, signals);
	put(b, signals | b->pin[LCD1602_SIGNAL_E + ctrl]);
}

static void queue_pulse(struct lcd1602_backpack *b, unsigned int ctrl, u16 op, u8 nibble)
{
	u8 signals = data_pins(b, nibble) | (op & LCD1602_DATA ? b->pin[LCD1602_SIGNAL_RS] : 0);

	queue_enable(b, ctrl, signals);
	put(b, signals);
}

/*
 * How many bytes of padding must follow @job. E rises again one byte after the padding,
 * and falls one byte later. The datasheet's time must be over by that rise, and the time
 * of the slowest clone by that fall.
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
	struct lcd1602_backpack *b = to_lcd1602_backpack(t);
	unsigned int i, most = min_t(unsigned int, b->bus.limit - 1, MOST_PADDING);
	int err = 0;

	mutex_lock(&b->lock);
	for (i = 0; i < count && !err; i++) {
		enum lcd1602_job job = lcd1602_job_of(ops[i]);

		queue_pulse(b, ctrl, ops[i], ops[i] >> 4);
		if (!(ops[i] & LCD1602_ONE_PULSE))
			queue_pulse(b, ctrl, ops[i], ops[i]);

		b->padding = padding_for(&b->bus, job);
		if (i == count - 1 || b->padding > most)
			err = finish(b, job);
	}
	mutex_unlock(&b->lock);
	return err;
}

/* Only for a PCF8574, whose high is a weak pull-up that the module can overcome. */
static u8 read_nibble(struct lcd1602_backpack *b, unsigned int ctrl, bool ram)
{
	u8 signals = data_pins(b, 0xf) | b->pin[LCD1602_SIGNAL_RW] |
		     (ram ? b->pin[LCD1602_SIGNAL_RS] : 0);
	u8 port, nibble = 0;
	unsigned int i;

	queue_enable(b, ctrl, signals);
	port = lcd1602_i2c_receive(&b->bus, LCD1602_NO_REGISTER);
	put(b, signals);

	for (i = 0; i < 4; i++)
		if (port & b->pin[LCD1602_SIGNAL_DB4 + i])
			nibble |= BIT(i);
	return nibble;
}

static int backpack_read(struct lcd1602_transport *t, unsigned int ctrl, bool ram)
{
	struct lcd1602_backpack *b = to_lcd1602_backpack(t);
	int ret;

	/* Until the expander's reads have proved right, noise could pass for an answer. */
	if (!b->echoes)
		return U8_MAX;

	mutex_lock(&b->lock);
	lcd1602_i2c_pause(t, ctrl, LCD1602_JOB_INSN, b->bus.timing.quiet);
	ret = read_nibble(b, ctrl, ram) << 4;
	ret |= read_nibble(b, ctrl, ram);
	/* Where R/W is grounded, even a read of the status was an instruction. */
	ret = finish(b, LCD1602_JOB_DATA) ?: ret;
	mutex_unlock(&b->lock);
	return ret;
}

static u8 read_port(struct lcd1602_backpack *b)
{
	if (b->chip->has_registers)
		return lcd1602_mcp_read_latch(b);
	return lcd1602_i2c_receive(&b->bus, LCD1602_NO_REGISTER);
}

/*
 * The pins of an expander that cannot be read are taken to be high, as a PCF8574's are at
 * power-up. An MCP23017 drives its pins hard, so R/W stays low lest the module drive too.
 */
static u8 guess_port(const struct lcd1602_backpack *b)
{
	return b->chip->has_registers ? ~b->pin[LCD1602_SIGNAL_RW] : U8_MAX;
}

/* Does the port read back as it was written? R/W is left out, since a board may ground it. */
static bool port_echoes(struct lcd1602_backpack *b)
{
	u8 telling = data_pins(b, 0xf) | b->pin[LCD1602_SIGNAL_RS] | b->pin[LCD1602_SIGNAL_E];

	return !((read_port(b) ^ b->signals) & telling);
}

/*
 * A power-up leaves E high, and so may a failed message, which does not say how
 * much of it landed. No other line may move while E falls, so read the port first.
 * If the port cannot be read and the guess is wrong, the module may latch one stray
 * pulse, from which any start recovers.
 */
static int backpack_idle(struct lcd1602_transport *t)
{
	struct lcd1602_backpack *b = to_lcd1602_backpack(t);
	u8 port, data = data_pins(b, 0xf);
	bool seems_to_echo;
	int err;

	mutex_lock(&b->lock);
	t->error = 0;
	if (b->chip->has_registers)
		lcd1602_mcp_set_up(b);
	port = b->echoes ? read_port(b) : guess_port(b);
	if (port & b->pin[LCD1602_SIGNAL_RW])
		port |= data;

	put(b, port & (select_pins(b) | data));
	seems_to_echo = !b->echoes && !b->write_only && port_echoes(b);
	put(b, 0);
	b->echoes |= seems_to_echo && port_echoes(b);

	if (b->chip->has_registers)
		lcd1602_mcp_drive_pins(b);
	err = lcd1602_i2c_send(&b->bus);
	mutex_unlock(&b->lock);
	return err;
}

/* The trial of a long message repeats the byte that the port already holds. */
static int backpack_tune(struct lcd1602_transport *t)
{
	struct lcd1602_backpack *b = to_lcd1602_backpack(t);
	struct lcd1602_i2c *bus = &b->bus;
	int err = 0;

	mutex_lock(&b->lock);
	if (lcd1602_i2c_wants_trial(bus)) {
		if (b->chip->has_registers)
			lcd1602_mcp_begin_run(b);
		while (bus->len < bus->longest)
			lcd1602_i2c_add(bus, b->signals | b->lamps | b->inputs);
		err = lcd1602_i2c_send_trial(bus);
	}
	mutex_unlock(&b->lock);
	return err;
}

static void backpack_pause(struct lcd1602_transport *t, unsigned int ctrl, enum lcd1602_job job,
			   u32 ns)
{
	mutex_lock(&to_lcd1602_backpack(t)->lock);
	lcd1602_i2c_pause(t, ctrl, job, ns);
	mutex_unlock(&to_lcd1602_backpack(t)->lock);
}

static u16 lamps_for(const struct lcd1602_backpack *b, const u8 *level)
{
	unsigned int i;
	u16 lamps = 0;

	for (i = 0; i < LCD1602_CHANNELS; i++)
		if (!level[i] == b->light_active_low)
			lamps |= b->light_pin[i];
	return lamps;
}

/*
 * The light shares its port with the module. The lock keeps this call between two
 * operations, when E is low, and the module's pins are sent as they are. A failure is
 * not kept as the bus's error, since every later byte carries the light too.
 */
static int backpack_light(struct lcd1602_light *light, const u8 *level)
{
	struct lcd1602_backpack *b = container_of(light, struct lcd1602_backpack, light);
	struct lcd1602_transport *t = &b->bus.t;
	int err;

	mutex_lock(&b->lock);
	b->lamps = lamps_for(b, level);
	err = t->error;
	if (!err) {
		put(b, b->signals);
		lcd1602_mcp_send_lamps(b);
		err = lcd1602_i2c_send(&b->bus);
		t->error = 0;
	}
	mutex_unlock(&b->lock);
	return err ? -EAGAIN : 0;
}

static void backpack_report(struct lcd1602_transport *t)
{
	struct i2c_client *client = to_lcd1602_i2c(t)->client;
	/* No backpack has these addresses, so the owner probably left out the 0x. */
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

/* Until now the pins may be high, as after a power-up, or as another program left them. */
static void backpack_take_over(struct lcd1602_transport *t)
{
	backpack_idle(t);
}

static const struct lcd1602_transport_ops backpack_ops = {
	.init = backpack_take_over,
	.idle = backpack_idle,
	.check = lcd1602_mcp_check,
	.tune = backpack_tune,
	.pause = backpack_pause,
	.write = backpack_write,
	.read = backpack_read,
	.leave = lcd1602_mcp_leave,
	.buttons = lcd1602_mcp_buttons,
	.report = backpack_report,
};

/* The caller has filled in the bus, the timing and the pins. */
void lcd1602_backpack_init(struct lcd1602_backpack *b)
{
	struct lcd1602_i2c *bus = &b->bus;
	unsigned int padding = padding_for(bus, LCD1602_JOB_DATA);
	struct lcd1602_costs *costs = &bus->t.costs;
	static const u8 dark[LCD1602_CHANNELS];
	unsigned int i;

	b->inputs = U16_MAX;
	for (i = 0; i < LCD1602_SIGNALS; i++)
		b->inputs &= ~b->pin[i];
	for (i = 0; i < LCD1602_CHANNELS; i++)
		b->inputs &= ~b->light_pin[i];

	b->light.set = backpack_light;
	b->light.has_colours = b->light_pin[LCD1602_RED];
	b->lamps = lamps_for(b, dark);

	mutex_init(&b->lock);
	bus->t.ops = &backpack_ops;
	bus->t.width = 4;

	/* An address between two characters also needs bytes to take RS down and up. */
	costs->data = (4 + padding) * bus->byte_ns;
	costs->address = (4 + max(padding, 2U)) * bus->byte_ns;
	costs->clear = bus->timing.wait[LCD1602_JOB_LONG] + costs->address;
}
