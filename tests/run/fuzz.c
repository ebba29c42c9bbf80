// SPDX-License-Identifier: GPL-2.0
/*
 * Any options, and then any calls on a bus, go through the model to a picture. Each buffer is just
 * as long as its call says, so that the sanitizer sees any access beyond it.
 */

#include <assert.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "../../tools/run/backpack.h"
#include "../../tools/run/bus.h"
#include "../../tools/run/message.h"
#include "../../tools/run/smbus.h"

#define ADDRESS	0x27

static const uint8_t *input, *input_end;
static struct expander expander;
static struct glass glass;
static unsigned int slots;

static uint8_t take(void)
{
	return input < input_end ? *input++ : 0;
}

static void *take_bytes(size_t count)
{
	uint8_t *bytes = malloc(count);
	size_t i;

	for (i = 0; i < count; i++)
		bytes[i] = take();
	return bytes;
}

/* Whatever the cells hold, each is one character, and none can end its row's escape. */
static const char *check_row(const char *at, unsigned int row)
{
	unsigned int column;

	assert(!strncmp(at, "\033]1602;row", 10) && at[10] == (char)('0' + row) && at[11] == '=');
	for (at += 12, column = 0; column < glass.columns; column++) {
		assert(*at == ' ' || (*at == '\xef' && (at[1] & 0xfc) == 0x80 &&
				      (at[2] & 0xc0) == 0x80));
		at += *at == ' ' ? 1 : 3;
	}
	assert(*at == '\a');
	return at + 1;
}

static void paint(void)
{
	struct picture picture;
	const char *at = picture.bytes;
	unsigned int row;

	picture_make(&picture, &expander.lcd, &glass, slots);
	slots = picture.slots;
	assert(picture.length < PICTURE_MAX && picture.length == strlen(picture.bytes));
	for (row = 0; row < glass.rows; row++)
		at = check_row(at, row);
}

static unsigned int pressed(void)
{
	return take() % BIT(BUTTONS);
}

static void after_byte(void)
{
	expander_lamps(&expander);
}

/* These four stand in for backpack.c, which needs a display. */
struct place backpack_place(void)
{
	return (struct place){ 1, ADDRESS };
}

int backpack_check_access(void)
{
	return 0;
}

void backpack_select(void)
{
}

int backpack_transfer(const struct i2c_msg *messages, unsigned int count)
{
	int err = 0;

	while (count-- && !err)
		err = message_deliver(&expander, messages++, after_byte);
	return err;
}

static char *take_option(const char *name)
{
	static char text[100];
	size_t i, length = take() % sizeof(text);

	for (i = 0; i < length; i++)
		text[i] = take();
	text[length] = '\0';
	return text;
}

static void take_display(void)
{
	static const char * const names[] = { "usual", "mjkdz", "joyit", "adafruit", "pi_plate" };
	struct options options;

	if (take() < 0xf0 || options_read(&options, take_option) || !options.has_board)
		board_from_name(&options.board, names[take() % ARRAY_SIZE(names)]);
	expander_power_on(&expander, &options.board, paint, pressed);
	glass.rows = 1 + take() % 4;
	glass.columns = 1 + take() % (glass.rows > 2 ? 20 : 40);
	glass.third_row = take();
	glass.split = take() & 1;
	glass.tall = take() & 1;
	slots = 0;
}

static void call_smbus(struct bus *bus)
{
	struct i2c_smbus_ioctl_data request = { take() % 3, take(), take() % 10 };
	int size = smbus_data_size(&request);

	request.data = size > 0 ? take_bytes(size) : NULL;
	bus_ioctl(bus, I2C_SMBUS, &request);
	free(request.data);
}

static void call_combined(struct bus *bus)
{
	struct i2c_msg messages[I2C_RDWR_IOCTL_MAX_MSGS + 1];
	struct i2c_rdwr_ioctl_data request = { messages, take() % (ARRAY_SIZE(messages) + 1) };
	unsigned int i;

	for (i = 0; i < request.nmsgs; i++) {
		messages[i] = (struct i2c_msg){ ADDRESS + take() / 0xf0, take(), take() };
		messages[i].flags |= take() << 8;
		messages[i].buf = take_bytes(messages[i].len);
	}
	bus_ioctl(bus, I2C_RDWR, &request);
	while (i--)
		free(messages[i].buf);
}

static void call_read_or_write(struct bus *bus, bool is_read)
{
	size_t count = take();
	void *bytes = take_bytes(count);

	bus_read_or_write(bus, bytes, count, is_read);
	free(bytes);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	static const unsigned int settings[] = { I2C_SLAVE, I2C_PEC, I2C_TENBIT, I2C_TIMEOUT };
	/* A stand-in passes nothing on to the system. */
	struct bus bus = { open("/dev/null", O_RDWR), -1, BUS_STAND_IN | BUS_AT_DISPLAY };
	uint8_t kind;

	input = data;
	input_end = data + size;
	take_display();
	while (input < input_end) {
		kind = take();
		if (kind % 8 == 0)
			bus_ioctl(&bus, settings[kind / 8 % 4], (void *)(uintptr_t)take());
		else if (kind % 8 == 1)
			call_smbus(&bus);
		else if (kind % 8 == 2)
			call_combined(&bus);
		else
			call_read_or_write(&bus, kind % 8 == 3);
	}
	paint();
	sys_close(bus.fd);
	return 0;
}
