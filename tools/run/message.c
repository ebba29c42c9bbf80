// SPDX-License-Identifier: GPL-2.0
/* One I2C message, as the expander takes it. */

#include <errno.h>

#include "message.h"

/*
 * With I2C_M_RECV_LEN, the first byte that is read says how many more than message->len there
 * are, and the buffer must have room for those. Returns 0 or a negative errno.
 */
int message_deliver(struct expander *x, const struct i2c_msg *message, void (*after_byte)(void))
{
	unsigned int i, length = message->len;

	for (i = 0; i < length; i++) {
		if (message->flags & I2C_M_RD)
			message->buf[i] = expander_read(x);
		else
			expander_write(x, message->buf[i], !i && !(message->flags & I2C_M_NOSTART));
		after_byte();

		if (i || !(message->flags & I2C_M_RECV_LEN))
			continue;
		if (!message->buf[0] || message->buf[0] > I2C_SMBUS_BLOCK_MAX)
			return -EPROTO;
		length += message->buf[0];
	}
	return 0;
}
