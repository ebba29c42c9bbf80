/* SPDX-License-Identifier: GPL-2.0 */
/* SMBus commands as I2C messages. */
#ifndef RUN_SMBUS_H
#define RUN_SMBUS_H

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "util.h"

/* Carry out the messages in turn. Returns 0 or a negative errno. */
typedef int transfer_fn(const struct i2c_msg *messages, unsigned int count);

int smbus_data_size(const struct i2c_smbus_ioctl_data *request);
bool smbus_has_answer(const struct i2c_smbus_ioctl_data *request);
int smbus_command(const struct i2c_smbus_ioctl_data *request, unsigned int address, bool pec,
		  transfer_fn *transfer);

#endif
