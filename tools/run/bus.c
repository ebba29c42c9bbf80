// SPDX-License-Identifier: GPL-2.0
/*
 * The calls of i2c-dev on the bus where the program finds the board. Those for its address go to
 * the model, and all others to the real bus. If that bus cannot be opened, /dev/null stands in
 * for it, and nothing answers at the other addresses.
 */

#include <errno.h>
#include <fcntl.h>
#include <string.h>

#include "backpack.h"
#include "bus.h"
#include "smbus.h"

#define BUS_PATH	"/dev/i2c-"
/* The limit of i2c-dev. */
#define LONGEST_MESSAGE	8192

/* Whether @path is the node of the board's bus. This keeps errno. */
bool bus_is_named_by(const char *path)
{
	int number, saved_errno = errno;
	bool is_ours;

	if (!path || strncmp(path, BUS_PATH, strlen(BUS_PATH)))
		return false;
	number = parse_number(path + strlen(BUS_PATH), 10, 0xfffff);
	is_ours = number >= 0 && number == backpack_place().bus;
	errno = saved_errno;
	return is_ours;
}

/* @why is the errno with which the real bus was refused. Returns the descriptor. */
int bus_open_stand_in(int flags, int why)
{
	struct bus bus = {};

	if (why != ENOENT && why != ENODEV && why != ENXIO && why != EACCES && why != EPERM)
		return -why;
	bus.fd = backpack_check_access() ?: sys_open("/dev/null", flags);
	if (bus.fd >= 0)
		descriptor_set_flags(&bus, BUS_STAND_IN |
				     (why == EACCES || why == EPERM ? BUS_DENIED : 0), true);
	return bus.fd;
}

bool bus_is_request(unsigned int request)
{
	return (request >= I2C_RETRIES && request <= I2C_PEC) || request == I2C_SMBUS;
}

bool bus_is_ours(const struct bus *bus)
{
	return bus->flags & BUS_STAND_IN || bus->number == backpack_place().bus;
}

static int nobody_answers(const struct bus *bus)
{
	return bus->flags & BUS_DENIED ? -EACCES : -EREMOTEIO;
}

/* Pass a call on to the real bus. A stand-in gives @otherwise. */
static int pass_on(const struct bus *bus, unsigned int request, unsigned long argument,
		   int otherwise)
{
	return bus->flags & BUS_STAND_IN ? otherwise : sys_ioctl(bus->fd, request, argument);
}

/*
 * The real file is set to the display's address too. A write that gets past the library then
 * goes where the program meant it to, and not to the sensor that it chose before.
 */
static int choose_address(struct bus *bus, unsigned int request, unsigned long address)
{
	bool ten_bit = bus->flags & BUS_TEN_BIT;
	bool is_display = !ten_bit && address == (unsigned long)backpack_place().address;
	int err = pass_on(bus, is_display ? I2C_SLAVE_FORCE : request, address,
			  address > (ten_bit ? 0x3ff : 0x7f) ? -EINVAL : 0);

	if (err)
		return err;
	descriptor_set_flags(bus, BUS_AT_DISPLAY, is_display);
	if (is_display)
		backpack_select();
	return 0;
}

static int set_mode(struct bus *bus, unsigned int request, unsigned long on)
{
	descriptor_set_flags(bus, request == I2C_PEC ? BUS_PEC : BUS_TEN_BIT, on);
	return pass_on(bus, request, on, 0);
}

static int tell_functions(const struct bus *bus, unsigned long *functions)
{
	if (!(bus->flags & BUS_STAND_IN))
		return sys_ioctl(bus->fd, I2C_FUNCS, (unsigned long)functions);
	if (!memory_is_usable(functions, sizeof(*functions), true))
		return -EFAULT;
	*functions = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	return 0;
}

/* Programs in other languages pack these structures themselves, at any alignment. */
static bool copy_in(void *to, const void *from, size_t size)
{
	return memory_is_usable(from, size, false) && memcpy(to, from, size);
}

static int smbus(const struct bus *bus, const void *argument)
{
	struct i2c_smbus_ioctl_data request;
	int size;

	if (!(bus->flags & BUS_AT_DISPLAY))
		return pass_on(bus, I2C_SMBUS, (unsigned long)argument, nobody_answers(bus));
	if (!copy_in(&request, argument, sizeof(request)))
		return -EFAULT;
	size = smbus_data_size(&request);
	if (size < 0 || (size && !request.data))
		return -EINVAL;
	if (!memory_is_usable(request.data, size, smbus_has_answer(&request)))
		return -EFAULT;
	return smbus_command(&request, backpack_place().address, bus->flags & BUS_PEC,
			     backpack_transfer);
}

static bool is_for_display(const struct i2c_msg *message)
{
	return !(message->flags & I2C_M_TEN) && message->addr == backpack_place().address;
}

/* With I2C_M_RECV_LEN, i2c-dev takes the length that is known from the buffer's first byte. */
static int check_message(struct i2c_msg *message)
{
	if (message->len > LONGEST_MESSAGE)
		return -EINVAL;
	if (!memory_is_usable(message->buf, message->len, message->flags & I2C_M_RD))
		return -EFAULT;
	if (!(message->flags & I2C_M_RECV_LEN) || !is_for_display(message))
		return 0;
	if (!(message->flags & I2C_M_RD) || !message->len || !message->buf[0] ||
	    message->len < message->buf[0] + I2C_SMBUS_BLOCK_MAX)
		return -EINVAL;
	message->len = message->buf[0];
	return 0;
}

/* The first of @messages and those after it that go the same way. Returns how many it sent. */
static int send_run(const struct bus *bus, struct i2c_msg *messages, unsigned int count)
{
	struct i2c_rdwr_ioctl_data run = { .msgs = messages, .nmsgs = 1 };
	bool for_display = is_for_display(messages);
	int result;

	while (run.nmsgs < count && is_for_display(&messages[run.nmsgs]) == for_display)
		run.nmsgs++;
	if (for_display)
		return backpack_transfer(messages, run.nmsgs) ?: (int)run.nmsgs;
	result = pass_on(bus, I2C_RDWR, (unsigned long)&run, nobody_answers(bus));
	return result ?: -EIO;
}

static int combined(const struct bus *bus, const void *argument)
{
	struct i2c_msg messages[I2C_RDWR_IOCTL_MAX_MSGS];
	struct i2c_rdwr_ioctl_data request;
	unsigned int i;
	int result = 0;

	if (!copy_in(&request, argument, sizeof(request)))
		return -EFAULT;
	if (!request.msgs || !request.nmsgs || request.nmsgs > ARRAY_SIZE(messages))
		return -EINVAL;
	if (!copy_in(messages, request.msgs, request.nmsgs * sizeof(*messages)))
		return -EFAULT;

	for (i = 0; i < request.nmsgs && !result; i++)
		result = check_message(&messages[i]);
	for (i = 0; i < request.nmsgs && result >= 0; i += result)
		result = send_run(bus, messages + i, request.nmsgs - i);
	return result < 0 ? result : (int)request.nmsgs;
}

int bus_ioctl(struct bus *bus, unsigned int request, void *argument)
{
	switch (request) {
	case I2C_SLAVE:
	case I2C_SLAVE_FORCE:
		return choose_address(bus, request, (unsigned long)argument);
	case I2C_TENBIT:
	case I2C_PEC:
		return set_mode(bus, request, (unsigned long)argument);
	case I2C_FUNCS:
		return tell_functions(bus, argument);
	case I2C_SMBUS:
		return smbus(bus, argument);
	case I2C_RDWR:
		return combined(bus, argument);
	default:
		return pass_on(bus, request, (unsigned long)argument, 0);
	}
}

/* On a bus that is at the display or is a stand-in. Returns the count. */
int bus_read_or_write(const struct bus *bus, const void *bytes, size_t count, bool is_read)
{
	int mode = sys_fcntl(bus->fd, F_GETFL, 0) & O_ACCMODE;
	struct i2c_msg message = {
		.flags = is_read ? I2C_M_RD : 0,
		.len = count < LONGEST_MESSAGE ? count : LONGEST_MESSAGE,
		.buf = (void *)bytes,
	};

	if (mode != O_RDWR && mode != (is_read ? O_RDONLY : O_WRONLY))
		return -EBADF;
	if (!(bus->flags & BUS_AT_DISPLAY))
		return nobody_answers(bus);
	return check_message(&message) ?: backpack_transfer(&message, 1) ?: message.len;
}
