// SPDX-License-Identifier: GPL-2.0
/*
 * traffic bare|served BOARD BUS FIRST LAST: for each seed, a process sends random instructions to
 * the board, by random kinds of transfer. A line then tells what it read, and what the module in
 * $PANEL shows. A bare board is switched off and on before each. Nothing is sent whose result the
 * datasheets leave open.
 */

#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <sys/wait.h>

#include "../guest/util.h"

#define STEPS	40

enum { IODIR = 0, IOCON = 5, GPIO = 9, OLAT = 10 };
enum { SEQOP = 0x20, BANK = 0x80 };

/* Each pin is a mask. On a Plate they are port B, and the light is blue. */
static const struct board {
	const char *name;
	int address, ports;	/* a PCF8574 has no registers, and counts as having no port */
	__u8 rs, rw, e, light, data[4];
} boards[] = {
	{ "usual", 0x27, 0, 0x01, 0x02, 0x04, 0x08, { 0x10, 0x20, 0x40, 0x80 } },
	{ "mjkdz", 0x27, 0, 0x40, 0x20, 0x10, 0x80, { 0x01, 0x02, 0x04, 0x08 } },
	{ "electrofun", 0x27, 0, 0x10, 0x20, 0x40, 0x80, { 0x01, 0x02, 0x04, 0x08 } },
	{ "joyit", 0x27, 0, 0x10, 0x20, 0x80, 0x00, { 0x01, 0x02, 0x04, 0x08 } },
	{ "adafruit", 0x20, 1, 0x02, 0x00, 0x04, 0x80, { 0x08, 0x10, 0x20, 0x40 } },
	{ "pi_plate", 0x20, 2, 0x80, 0x40, 0x20, 0x01, { 0x10, 0x08, 0x04, 0x02 } },
}, *board;

static int bus;
static __u8 iocon, light;
static bool two_lines = true;

static unsigned int below(unsigned int limit)
{
	return random() % limit;
}

static void smbus(__u8 direction, __u8 command, __u32 size, union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data request = { direction, command, size, data };

	expect(!ioctl(bus, I2C_SMBUS, &request));
}

/* One message of up to four bytes, by any call that makes one. */
static void send(__u8 *bytes, unsigned int count)
{
	static const __u32 sizes[] = {
		I2C_SMBUS_BYTE, I2C_SMBUS_BYTE_DATA, I2C_SMBUS_WORD_DATA, I2C_SMBUS_I2C_BLOCK_DATA,
	};
	struct i2c_msg message = { board->address, 0, count, bytes };
	union i2c_smbus_data data = { .block = { count - 1 } };
	unsigned int call = below(4);

	if (call == 0) {
		expect(write(bus, bytes, count) == (ssize_t)count);
	} else if (call == 1) {
		expect(ioctl(bus, I2C_RDWR, &(struct i2c_rdwr_ioctl_data){ &message, 1 }) == 1);
	} else {
		memcpy(data.block + (count == 4), bytes + 1, count - 1);
		smbus(I2C_SMBUS_WRITE, bytes[0], sizes[count - 1], &data);
	}
}

static __u8 address_of(int reg, int port)
{
	if (board->ports < 2)
		return reg;
	return iocon & BANK ? reg + 0x10 * port : 2 * reg + port;
}

static void set_register(int reg, int port, __u8 value)
{
	send((__u8[]){ address_of(reg, port), value }, 2);
}

/* Several states go in one message only if the register pointer stands still. */
static void send_states(const __u8 *states, unsigned int count)
{
	bool in_runs = !board->ports || iocon == (board->ports == 2 ? BANK | SEQOP : SEQOP);
	unsigned int length, first = !!board->ports;
	__u8 bytes[4];

	for (; count; states += length, count -= length) {
		length = in_runs ? 1 + below(count) : 1;
		bytes[0] = address_of(below(2) ? GPIO : OLAT, 1);
		memcpy(bytes + first, states, length);
		send(bytes, first + length);
	}
}

static __u8 data_pins(unsigned int nibble)
{
	__u8 pins = 0;
	int i;

	for (i = 0; i < 4; i++)
		pins |= nibble >> i & 1 ? board->data[i] : 0;
	return pins;
}

static void write_nibble(unsigned int nibble, bool is_data)
{
	__u8 pins = data_pins(nibble) | light | (is_data ? board->rs : 0);

	send_states((__u8[]){ pins, pins | board->e, pins }, 3);
}

static void write_byte(unsigned int byte, bool is_data)
{
	write_nibble(byte >> 4, is_data);
	write_nibble(byte, is_data);
	if (!is_data && byte <= 0x03)
		usleep(3000);
}

static __u8 read_pins(void)
{
	union i2c_smbus_data data;

	if (board->ports)
		smbus(I2C_SMBUS_READ, address_of(GPIO, 1), I2C_SMBUS_BYTE_DATA, &data);
	else if (below(2))
		smbus(I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data);
	else
		expect(read(bus, &data.byte, 1) == 1);
	return data.byte;
}

static void print_byte_read(bool is_data)
{
	__u8 pins = data_pins(15) | board->rw | light | (is_data ? board->rs : 0);
	int half;

	if (board->ports)
		set_register(IODIR, 1, data_pins(15));
	for (half = 0; half < 2; half++) {
		send_states((__u8[]){ pins, pins | board->e }, 2);
		printf("%02x", read_pins() & data_pins(15));
		send_states(&pins, 1);
	}
	send_states(&light, 1);
	if (board->ports)
		set_register(IODIR, 1, 0);
}

/* Mostly a cell that is on the glass. */
static void move_to_a_cell(void)
{
	unsigned int place = below(below(3) ? 16 : two_lines ? 40 : 80);

	write_byte(0x80 | (two_lines && below(2) ? 0x40 : 0) | place, false);
}

static void write_bytes(unsigned int count, bool is_text)
{
	unsigned int kind;

	while (count--) {
		kind = is_text ? below(4) : 0;
		write_byte(kind == 0 ? below(256) : kind == 1 ? below(16) : 'A' + below(26), true);
	}
}

static void start(void)
{
	int i;

	if (board->ports) {
		i = (below(2) ? SEQOP : 0) | (board->ports == 2 && below(2) ? BANK : 0);
		set_register(IOCON, 0, i);
		iocon = i;
		set_register(IODIR, 0, board->ports == 2 ? 0x3f : 0);
		set_register(IODIR, 1, 0);
	}
	/* Many programs send whole bytes while the controller still takes eight bits. */
	for (i = below(2) ? 0 : 4; i < 8; i++) {
		write_nibble(i == 7 ? 2 : i < 4 && i % 2 == 0 ? 0 : 3, false);
		usleep(5000);
	}
	write_byte(0x28, false);
	write_byte(0x0c, false);
	write_byte(0x40, false);
	write_bytes(64, false);
	write_byte(0x80, false);
}

static void rare_step(void)
{
	unsigned int kind = below(6);

	if (kind == 0) {
		write_byte(0x01, false);
	} else if (kind == 1) {
		write_byte(0x02 + below(2), false);
	} else if (kind == 2) {
		two_lines = below(3);
		write_byte(0x20 | two_lines << 3 | below(8), false);
		move_to_a_cell();
	} else if (kind == 3) {
		write_byte(0x08 | (below(6) ? 0x04 : 0) | below(4), false);
	} else if (kind == 4) {
		write_byte(0x04 | (below(3) ? 2 : below(4)), false);
	} else {
		write_byte(0x40 | below(64), false);
		write_bytes(below(10), false);
		move_to_a_cell();
	}
}

static void step(void)
{
	unsigned int kind = below(10);

	if (kind < 4) {
		write_bytes(1 + below(8), true);
	} else if (kind < 6) {
		move_to_a_cell();
	} else if (kind == 6) {
		write_byte(0x10 | below(16), false);
	} else if (kind == 7) {
		rare_step();
	} else if (kind == 8) {
		light ^= board->light;
		send_states(&light, 1);
		if (board->ports == 2)
			set_register(GPIO, 0, below(4) << 6);
	} else if (board->rw) {
		print_byte_read(false);
		move_to_a_cell();
		print_byte_read(true);
		print_byte_read(true);
	}
}

static void run(const char *path, unsigned int seed)
{
	int i;

	srandom(seed);
	bus = must_open(path, O_RDWR);
	expect(!ioctl(bus, I2C_SLAVE, board->address));
	start();
	for (i = 0; i < STEPS; i++)
		step();
	exit(0);
}

static void print_module(void)
{
	char state[2048] = "", *colour;

	read_file(panel(), "state", state, sizeof(state) - 1);
	colour = strstr(state, "\ncolour ");
	expect(colour);
	printf("\t%s\t%s\n", glass(), strtok(colour, "\n"));
	fflush(stdout);
}

int main(int argc, char **argv)
{
	int seed, status;

	expect(argc == 6);
	for (board = boards; strcmp(board->name, argv[2]); board++)
		expect(board < boards + COUNT(boards) - 1);

	for (seed = atoi(argv[4]); seed <= atoi(argv[5]); seed++) {
		if (!strcmp(argv[1], "bare")) {
			write_file(panel(), "control", "expander-brown-out");
			write_file(panel(), "control", "brown-out");
			usleep(100000);
		}
		if (!fork())
			run(argv[3], seed);
		expect(wait(&status) > 0 && !status);
		print_module();
	}
	return 0;
}
