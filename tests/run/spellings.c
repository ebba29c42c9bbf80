// SPDX-License-Identifier: GPL-2.0
/*
 * Reach the backpack by every call that can. The compiler's options decide under which names
 * the C library is asked for them. There must be no real /dev/i2c-1. Shows "spelled".
 */

#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <unistd.h>

#include "backpack.h"

#define BUS	"/dev/i2c-1"

/* The compiler cannot know these, and so takes the fortified calls. */
static volatile int flags = O_RDWR;
static volatile size_t one = 1;

static unsigned char sent, got[1];

/* A PCF8574 reads back what it was sent. The light is on, and E is low. */
static void *next_pins(void)
{
	sent = (sent + 0x10) | LIGHT;
	return &sent;
}

#define echoes(writing, reading) \
	must(next_pins() && (writing) == 1 && (reading) == 1 && *got == sent)

static int transfer_on(int fd)
{
	struct iovec out = { &sent, 1 }, in = { got, 1 };

	must(fd >= 0 && !ioctl(fd, I2C_SLAVE, 0x27));
	echoes(write(fd, &sent, one), read(fd, got, one));
	echoes(write(fd, &sent, 1), read(fd, got, 1));
	echoes(pwrite(fd, &sent, one, 0), pread(fd, got, one, 0));
	echoes(pwrite(fd, &sent, 1, 0), pread(fd, got, 1, 0));
	echoes(writev(fd, &out, 1), readv(fd, &in, 1));
	echoes(pwritev(fd, &out, 1, 0), preadv(fd, &in, 1, 0));
	echoes(pwritev2(fd, &out, 1, 0, 0), preadv2(fd, &in, 1, 0, 0));
	return fd;
}

static void transfer_on_stream(FILE *stream)
{
	must(stream && !setvbuf(stream, NULL, _IONBF, 0));
	transfer_on(fileno(stream));
	echoes(fwrite(&sent, 1, 1, stream), fread(got, 1, 1, stream));
	must(!fclose(stream));
}

static void look_for_bus(void)
{
	struct statx extended;
	struct stat status;

	must(!access(BUS, W_OK) && !eaccess(BUS, W_OK) && !faccessat(AT_FDCWD, BUS, W_OK, 0));
	must(!stat(BUS, &status) && S_ISCHR(status.st_mode));
	must(!lstat(BUS, &status) && !fstatat(AT_FDCWD, BUS, &status, 0));
	must(!statx(AT_FDCWD, BUS, 0, STATX_TYPE, &extended) && S_ISCHR(extended.stx_mode));
}

/* The copy gets a number that the library knew as another file. */
static int copy_with_fcntl(int fd)
{
	int copy = open("/dev/null", O_WRONLY);

	must(write(copy, "x", 1) == 1 && !close(copy) && fcntl(fd, F_DUPFD, 0) == copy);
	return copy;
}

int main(void)
{
	int fd;

	look_for_bus();
	transfer_on(open(BUS, O_RDWR));
	transfer_on(open(BUS, flags));
	transfer_on(open(BUS, O_RDWR | O_CREAT, 0666));
	transfer_on(openat(AT_FDCWD, BUS, O_RDWR));
	transfer_on(openat(AT_FDCWD, BUS, flags));
	transfer_on_stream(fopen(BUS, "r+"));
	transfer_on_stream(fdopen(open(BUS, O_RDWR), "r+"));

	fd = copy_with_fcntl(backpack_open(BUS));
	send_pins = backpack_write;
	backpack_start(fd);
	backpack_row(fd, 0, "spelled");
	return 0;
}
