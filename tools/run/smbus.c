// SPDX-License-Identifier: GPL-2.0
/* The SMBus commands of i2c-dev, laid out on the wire as the SMBus specification says. */

#include <errno.h>
#include <string.h>

#include "smbus.h"

/* The command, a count, the block and the PEC. */
#define LONGEST		(I2C_SMBUS_BLOCK_MAX + 3)

/* A command is a write, a read, or a write and then a read. */
struct exchange {
	struct i2c_msg out, in;
	bool writes, reads;
	uint8_t sent[LONGEST], received[LONGEST];
};

/* How many bytes of request->data the command uses, or -EINVAL if it is no command. */
int smbus_data_size(const struct i2c_smbus_ioctl_data *request)
{
	if (request->read_write > I2C_SMBUS_READ)
		return -EINVAL;

	switch (request->size) {
	case I2C_SMBUS_QUICK:
		return 0;
	case I2C_SMBUS_BYTE:
		return request->read_write == I2C_SMBUS_READ;
	case I2C_SMBUS_BYTE_DATA:
		return sizeof(request->data->byte);
	case I2C_SMBUS_WORD_DATA:
	case I2C_SMBUS_PROC_CALL:
		return sizeof(request->data->word);
	case I2C_SMBUS_BLOCK_DATA:
	case I2C_SMBUS_BLOCK_PROC_CALL:
	case I2C_SMBUS_I2C_BLOCK_BROKEN:
	case I2C_SMBUS_I2C_BLOCK_DATA:
		return sizeof(request->data->block);
	default:
		return -EINVAL;
	}
}

static bool is_call(unsigned int size)
{
	return size == I2C_SMBUS_PROC_CALL || size == I2C_SMBUS_BLOCK_PROC_CALL;
}

/* Whether the command writes to request->data. */
bool smbus_has_answer(const struct i2c_smbus_ioctl_data *request)
{
	return request->read_write == I2C_SMBUS_READ || is_call(request->size);
}

static bool is_word(unsigned int size)
{
	return size == I2C_SMBUS_WORD_DATA || size == I2C_SMBUS_PROC_CALL;
}

/* A block whose length goes before it on the wire. */
static bool is_counted(unsigned int size)
{
	return size == I2C_SMBUS_BLOCK_DATA || size == I2C_SMBUS_BLOCK_PROC_CALL;
}

static bool is_plain_block(unsigned int size)
{
	return size == I2C_SMBUS_I2C_BLOCK_DATA || size == I2C_SMBUS_I2C_BLOCK_BROKEN;
}

static void append(struct exchange *x, const uint8_t *bytes, size_t count)
{
	memcpy(x->sent + x->out.len, bytes, count);
	x->out.len += count;
}

static int plan_write(struct exchange *x, unsigned int size, const union i2c_smbus_data *data)
{
	if (size == I2C_SMBUS_BYTE_DATA) {
		append(x, &data->byte, 1);
	} else if (is_word(size)) {
		append(x, (const uint8_t[]){ data->word, data->word >> 8 }, 2);
	} else if (is_counted(size) || is_plain_block(size)) {
		if (data->block[0] > I2C_SMBUS_BLOCK_MAX)
			return -EINVAL;
		append(x, data->block + !is_counted(size), data->block[0] + is_counted(size));
	}
	return 0;
}

static int plan_read(struct exchange *x, unsigned int size, const union i2c_smbus_data *data)
{
	if (size == I2C_SMBUS_I2C_BLOCK_DATA)
		x->in.len = data->block[0];
	else if (size == I2C_SMBUS_I2C_BLOCK_BROKEN)
		x->in.len = I2C_SMBUS_BLOCK_MAX;
	else if (size != I2C_SMBUS_QUICK)
		x->in.len = 1 + is_word(size);
	if (is_counted(size))
		x->in.flags |= I2C_M_RECV_LEN;
	return x->in.len > I2C_SMBUS_BLOCK_MAX ? -EINVAL : 0;
}

static int plan(struct exchange *x, const struct i2c_smbus_ioctl_data *request,
		const union i2c_smbus_data *data)
{
	unsigned int size = request->size;
	int err = 0;

	x->reads = smbus_has_answer(request);
	x->writes = !x->reads || (size != I2C_SMBUS_QUICK && size != I2C_SMBUS_BYTE);
	if (size != I2C_SMBUS_QUICK)
		append(x, &request->command, 1);
	if (!x->reads || is_call(size))
		err = plan_write(x, size, data);
	return err || !x->reads ? err : plan_read(x, size, data);
}

static void take_answer(const struct exchange *x, unsigned int size, union i2c_smbus_data *data)
{
	if (is_word(size)) {
		data->word = x->received[0] | x->received[1] << 8;
	} else if (is_counted(size)) {
		memcpy(data->block, x->received, 1 + x->received[0]);
	} else if (is_plain_block(size)) {
		data->block[0] = x->in.len;
		memcpy(data->block + 1, x->received, x->in.len);
	} else {
		data->byte = x->received[0];
	}
}

/* The PEC is a CRC with the polynomial x^8 + x^2 + x + 1, over addresses and data. */
static uint8_t add_to_pec(uint8_t pec, const struct i2c_msg *message, size_t length)
{
	unsigned int bit;
	size_t i;

	for (i = 0; i <= length; i++) {
		pec ^= i ? message->buf[i - 1] : message->addr << 1 | (message->flags & I2C_M_RD);
		for (bit = 0; bit < 8; bit++)
			pec = pec << 1 ^ (pec & 0x80 ? 0x07 : 0);
	}
	return pec;
}

static int exchange(struct exchange *x, bool with_pec, transfer_fn *transfer)
{
	uint8_t pec = with_pec && x->writes ? add_to_pec(0, &x->out, x->out.len) : 0;
	struct i2c_msg messages[2];
	unsigned int count = 0;
	int err;

	if (with_pec && x->reads)
		x->in.len++;
	else if (with_pec)
		append(x, &pec, 1);
	if (x->writes)
		messages[count++] = x->out;
	if (x->reads)
		messages[count++] = x->in;

	err = transfer(messages, count);
	if (err || !with_pec || !x->reads)
		return err;
	count = x->in.len + (x->in.flags & I2C_M_RECV_LEN ? x->received[0] : 0);
	/* A CRC over the data and its own right value is 0. */
	return add_to_pec(pec, &x->in, count) ? -EBADMSG : 0;
}

/* The request must have passed smbus_data_size(), and have that much data. */
int smbus_command(const struct i2c_smbus_ioctl_data *request, unsigned int address, bool pec,
		  transfer_fn *transfer)
{
	size_t data_size = smbus_data_size(request);
	union i2c_smbus_data data = {};
	struct exchange x = {
		.out = { .addr = address, .buf = x.sent },
		.in = { .addr = address, .flags = I2C_M_RD, .buf = x.received },
	};
	int err;

	if (data_size)
		memcpy(&data, request->data, data_size);
	pec &= request->size != I2C_SMBUS_QUICK && !is_plain_block(request->size);
	err = plan(&x, request, &data) ?: exchange(&x, pec, transfer);
	if (err || !x.reads || !data_size)
		return err;

	take_answer(&x, request->size, &data);
	memcpy(request->data, &data, data_size);
	return 0;
}
