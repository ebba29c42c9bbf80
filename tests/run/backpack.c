// SPDX-License-Identifier: GPL-2.0
/* The usual backpack, driven as most programs do it. This knows nothing of lcd1602-run. */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "backpack.h"

void must_hold(bool holds, const char *condition, int line)
{
	if (holds)
		return;
	fprintf(stderr, "line %d: %s: %s\n", line, condition, strerror(errno));
	exit(1);
}

static void send_byte(int fd, unsigned char pins)
{
	struct i2c_smbus_ioctl_data request = { I2C_SMBUS_WRITE, pins, I2C_SMBUS_BYTE, NULL };

	must(!ioctl(fd, I2C_SMBUS, &request));
}

void backpack_write(int fd, unsigned char pins)
{
	must(write(fd, &pins, 1) == 1);
}

void (*send_pins)(int fd, unsigned char pins) = send_byte;

int backpack_open(const char *bus)
{
	int fd = open(bus, O_RDWR);

	must(fd >= 0);
	must(!ioctl(fd, I2C_SLAVE, 0x27));
	return fd;
}

void backpack_nibble(int fd, unsigned int nibble, bool is_data)
{
	unsigned char pins = nibble << 4 | LIGHT | (is_data ? RS : 0);

	send_pins(fd, pins);
	send_pins(fd, pins | ENABLE);
	send_pins(fd, pins);
}

void backpack_byte(int fd, unsigned int byte, bool is_data)
{
	backpack_nibble(fd, byte >> 4, is_data);
	backpack_nibble(fd, byte & 0x0f, is_data);
	if (!is_data && byte <= 0x03)
		usleep(2200);
}

void backpack_start(int fd)
{
	static const unsigned char modes[] = { 0x28, 0x0c, CLEAR, 0x06 };
	unsigned int i;

	for (i = 0; i < 4; i++) {
		backpack_nibble(fd, i < 3 ? 3 : 2, false);
		usleep(5000);
	}
	for (i = 0; i < sizeof(modes); i++)
		backpack_byte(fd, modes[i], false);
}

void backpack_row(int fd, unsigned int row, const char *text)
{
	static const unsigned char starts[] = { 0x00, 0x40, 0x14, 0x54 };

	backpack_byte(fd, 0x80 | starts[row % 4], false);
	while (*text)
		backpack_byte(fd, (unsigned char)*text++, true);
}
