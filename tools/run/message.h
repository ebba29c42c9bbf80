/* SPDX-License-Identifier: GPL-2.0 */
/* One I2C message, as the expander takes it. */
#ifndef RUN_MESSAGE_H
#define RUN_MESSAGE_H

#include <linux/i2c.h>

#include "expander.h"

int message_deliver(struct expander *x, const struct i2c_msg *message, void (*after_byte)(void));

#endif
