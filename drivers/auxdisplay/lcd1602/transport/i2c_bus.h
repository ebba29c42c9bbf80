/* SPDX-License-Identifier: GPL-2.0 */
/* What the transports on an I2C bus have in common. */
#ifndef LCD1602_I2C_BUS_H
#define LCD1602_I2C_BUS_H

#include <linux/i2c.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include "../panel/clock.h"
#include "../panel/timing.h"
#include "../panel/transport.h"

/**
 * struct lcd1602_i2c - a transport on an I2C bus
 * @t: the transport. While @t.error is set, nothing is sent.
 * @client: its device
 * @wire: held for each transfer, and across those that rely on a register pointer.
 *	The buttons can take it between two messages of a long frame.
 * @timing: the controller's waits
 * @clock: for the waits that are too long to spend on the wire
 * @byte_ns: the least time that a byte takes on the wire
 * @sent_at: a time by which the last message had arrived
 * @ready_at: when the first byte of the next message may arrive
 * @shortest: the fewest bytes in a useful message
 * @brief: the most bytes in a message that is over within a millisecond
 * @longest: the most bytes that the adapter's declared limit and fairness to others allow
 * @limit: the most bytes in a message for now: @longest, or fewer after an EIO
 * @trials: how often a message of @longest bytes has been tried again lately
 * @trial_at: when the next such trial is due
 * @len: how many bytes @message holds
 * @message: the message that is being put together
 */
struct lcd1602_i2c {
	struct lcd1602_transport t;
	struct i2c_client *client;
	struct mutex wire;	/* see above */
	struct lcd1602_timing timing;
	struct lcd1602_clock clock;
	u32 byte_ns;
	u64 sent_at;
	u64 ready_at;
	unsigned int shortest;
	unsigned int brief;
	unsigned int longest;
	unsigned int limit;
	unsigned int trials;
	u64 trial_at;
	unsigned int len;
	u8 message[128];
};

/* In place of a register, for a chip that has none. */
#define LCD1602_NO_REGISTER	(-1)

static inline struct lcd1602_i2c *to_lcd1602_i2c(struct lcd1602_transport *t)
{
	return container_of(t, struct lcd1602_i2c, t);
}

static inline void lcd1602_i2c_add(struct lcd1602_i2c *bus, u8 byte)
{
	bus->message[bus->len++] = byte;
}

static inline bool lcd1602_i2c_wants_trial(const struct lcd1602_i2c *bus)
{
	return bus->limit < bus->longest && !bus->t.error && lcd1602_now() >= bus->trial_at;
}

int lcd1602_i2c_init(struct lcd1602_i2c *bus, struct i2c_client *client, const char *name,
		     unsigned int shortest, u32 functions);
int lcd1602_i2c_send(struct lcd1602_i2c *bus);
int lcd1602_i2c_send_trial(struct lcd1602_i2c *bus);
u8 lcd1602_i2c_receive(struct lcd1602_i2c *bus, int reg);
int lcd1602_i2c_write_byte(struct lcd1602_i2c *bus, u8 byte);
int lcd1602_i2c_read(struct lcd1602_i2c *bus, int reg);
void lcd1602_i2c_pause(struct lcd1602_transport *t, unsigned int ctrl, enum lcd1602_job job,
		       u32 ns);
void lcd1602_i2c_shutdown(struct i2c_client *client);

#endif
