// SPDX-License-Identifier: GPL-2.0
/*
 * Messages that suit the adapter and the bus's other users. Each transfer is a
 * single message that is not empty, which leaves few quirks to consider.
 */

#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/property.h>

#include "../panel/holdoff.h"
#include "../probe.h"
#include "i2c_bus.h"

#define BYTE_CLOCKS	9
/* What a message takes besides its data: the address, the start and the stop. */
#define FRAMING_BYTES	2
/* No message lasts more than 10 ms, even where the clock drops to half its rate. */
#define MESSAGES_PER_SECOND	200
/* The wait before a long message is tried again. It doubles with each trial, up to 13 minutes. */
#define FIRST_TRIAL_NS	(6ULL * NSEC_PER_SEC)
#define MOST_DOUBLINGS	7U

/* The adapter's "clock-frequency", or 0. Behind a multiplexer, it is that of the root. */
static u32 bus_frequency(struct i2c_adapter *adapter)
{
	struct i2c_adapter *parent;
	u32 hz = 0;

	while ((parent = i2c_parent_is_i2c_adapter(adapter)))
		adapter = parent;
	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) && adapter->dev.parent)
		device_property_read_u32(adapter->dev.parent, "clock-frequency", &hz);
	return hz;
}

/**
 * lcd1602_i2c_init() - fit a transport to its adapter
 * @bus: the transport
 * @client: its device
 * @name: of the chip, for the log
 * @shortest: the bytes in the shortest useful message, 1 or 2
 * @functions: what else an adapter that knows only SMBus must be able to do
 *
 * Return: 0, or an error if the adapter will not do.
 */
int lcd1602_i2c_init(struct lcd1602_i2c *bus, struct i2c_client *client, const char *name,
		     unsigned int shortest, u32 functions)
{
	struct i2c_adapter *adapter = client->adapter;
	bool plain = i2c_check_functionality(adapter, I2C_FUNC_I2C);
	u32 hz = bus_frequency(adapter);
	/* Without "clock-frequency", an adapter may run at either of the usual rates. */
	u32 slowest = hz ?: I2C_MAX_STANDARD_MODE_FREQ, fastest = hz ?: I2C_MAX_FAST_MODE_FREQ;
	int fair = (int)(slowest / BYTE_CLOCKS / MESSAGES_PER_SECOND) - FRAMING_BYTES;

	bus->client = client;
	mutex_init(&bus->wire);
	bus->byte_ns = max_t(u32, NSEC_PER_SEC / fastest, 1) * BYTE_CLOCKS;
	bus->shortest = shortest;
	bus->brief = max_t(int, (int)(slowest / BYTE_CLOCKS / MSEC_PER_SEC) - FRAMING_BYTES, 0);
	bus->limit = plain ? clamp_t(int, fair, shortest, sizeof(bus->message)) : shortest;
	if (adapter->quirks && adapter->quirks->max_write_len)
		bus->limit = min_t(unsigned int, bus->limit, adapter->quirks->max_write_len);
	bus->longest = bus->limit;

	functions |= shortest == 1 ? I2C_FUNC_SMBUS_WRITE_BYTE : I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
	if (bus->limit < shortest || !(plain || i2c_check_functionality(adapter, functions)))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the I2C adapter cannot make the transfers that are needed\n");

	lcd1602_clock_init(&bus->clock);
	snprintf(bus->t.description, sizeof(bus->t.description), "%s, paced for %u kHz%s", name,
		 fastest / 1000, plain ? "" : ", SMBus");
	return 0;
}

/* Write @len bytes and return 0, or if @len is 0 read one byte and return it; or an error. */
static int exchange(const struct i2c_client *client, const u8 *bytes, unsigned int len)
{
	int sent;

	if (!len)
		return i2c_smbus_read_byte(client);
	if (len == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (len == 2)
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);

	sent = i2c_master_send(client, bytes, len);
	if (sent < 0)
		return sent;
	return sent == len ? 0 : -EIO;
}

/*
 * A message that fails is never sent again, since no error proves that none of it
 * has landed: many adapters report ENXIO for a refusal in mid-message too.
 */
static int transfer(struct lcd1602_i2c *bus, const u8 *bytes, unsigned int len)
{
	u64 start = lcd1602_now();

	lockdep_assert_held(&bus->wire);
	if (lcd1602_is_held_off(&bus->t.holdoff))
		return -ETIMEDOUT;
	return lcd1602_holdoff_note(&bus->t.holdoff, exchange(bus->client, bytes, len), start);
}

/*
 * Some adapters, such as the MCP2221, cancel a message with EIO after a millisecond
 * or two, and declare no limit. On others an EIO passes. Only a later trial can tell.
 */
static void shorten_messages(struct lcd1602_i2c *bus)
{
	/* Earlier trials are forgotten once long messages have worked for a good while. */
	if (bus->limit == bus->longest &&
	    bus->sent_at > bus->trial_at + (FIRST_TRIAL_NS << MOST_DOUBLINGS))
		bus->trials = 0;

	bus->limit = max(min3(bus->limit, bus->len / 2, bus->brief), bus->shortest);
	bus->trial_at = bus->sent_at + (FIRST_TRIAL_NS << bus->trials);
	dev_dbg(&bus->client->dev, "messages are now of %u bytes at most\n", bus->limit);
}

/* Send the message, if there is one, and start another. Returns the bus's error. */
int lcd1602_i2c_send(struct lcd1602_i2c *bus)
{
	/* The message may start early: its first byte arrives only after two byte times. */
	u64 start_at = bus->ready_at - min_t(u64, bus->ready_at, 2ULL * bus->byte_ns);

	if (bus->len && !bus->t.error) {
		lcd1602_wait_until(&bus->clock, start_at);
		mutex_lock(&bus->wire);
		bus->t.error = transfer(bus, bus->message, bus->len);
		bus->sent_at = lcd1602_now();
		mutex_unlock(&bus->wire);
		if (bus->t.error == -EIO && bus->len > bus->shortest)
			shorten_messages(bus);
	}
	bus->len = 0;
	return bus->t.error;
}

/*
 * Send a message of about @bus->longest bytes that does no harm wherever it is cut,
 * and go back to long messages if it gets through. Returns the bus's error.
 */
int lcd1602_i2c_send_trial(struct lcd1602_i2c *bus)
{
	bus->trials = min(bus->trials + 1, MOST_DOUBLINGS);
	if (!lcd1602_i2c_send(bus))
		bus->limit = bus->longest;
	else if (bus->t.error == -EIO)
		bus->t.error = 0;
	return bus->t.error;
}

/* Send one byte between two other messages. The caller needs no lock. */
int lcd1602_i2c_write_byte(struct lcd1602_i2c *bus, u8 byte)
{
	int err;

	mutex_lock(&bus->wire);
	err = transfer(bus, &byte, 1);
	mutex_unlock(&bus->wire);
	return err;
}

/* Returns the byte in @reg, or an error. It needs @bus->wire, and no other lock. */
int lcd1602_i2c_read(struct lcd1602_i2c *bus, int reg)
{
	u8 pointer = reg;

	return (reg == LCD1602_NO_REGISTER ? 0 : transfer(bus, &pointer, 1)) ?:
	       transfer(bus, NULL, 0);
}

/*
 * Send the message, and then read a byte. A read that is refused gives all ones,
 * and counts only as a wrong read. The writes decide whether the chip is there.
 */
u8 lcd1602_i2c_receive(struct lcd1602_i2c *bus, int reg)
{
	int byte = lcd1602_i2c_send(bus);

	if (!byte) {
		mutex_lock(&bus->wire);
		byte = lcd1602_i2c_read(bus, reg);
		mutex_unlock(&bus->wire);
	}
	if (byte == -ETIMEDOUT)
		bus->t.error = byte;
	return byte < 0 ? U8_MAX : byte;
}

void lcd1602_i2c_pause(struct lcd1602_transport *t, unsigned int ctrl, enum lcd1602_job job,
		       u32 ns)
{
	struct lcd1602_i2c *bus = to_lcd1602_i2c(t);

	bus->ready_at = max(bus->ready_at, bus->sent_at + max(ns, bus->timing.wait[job]));
}

void lcd1602_i2c_shutdown(struct i2c_client *client)
{
	lcd1602_shutdown(&client->dev);
}
