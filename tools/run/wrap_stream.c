// SPDX-License-Identifier: GPL-2.0
/*
 * The bus as a FILE. The C library's own streams make their system calls without passing the
 * wrappers, so a stream on the board's bus is one whose calls come back here.
 */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "bus.h"
#include "wrap.h"

static ssize_t stream_read(void *fd, char *bytes, size_t count)
{
	return read((intptr_t)fd, bytes, count);
}

static ssize_t stream_write(void *fd, const char *bytes, size_t count)
{
	ssize_t result, done = 0;

	do {
		result = write((intptr_t)fd, bytes + done, count - done);
		done += result < 0 ? 0 : result;
	} while (result > 0 && (size_t)done < count);
	return done;
}

/* The C library overlooks this error when it turns from reading to writing. */
static int stream_seek(void *fd, off64_t *offset, int whence)
{
	(void)fd, (void)offset, (void)whence;
	return finish(-ESPIPE, 0);
}

static int stream_close(void *fd)
{
	return close((intptr_t)fd);
}

static FILE *stream_on(int fd, const char *mode)
{
	cookie_io_functions_t calls = { stream_read, stream_write, stream_seek, stream_close };
	FILE *stream = fopencookie((void *)(intptr_t)fd, mode, calls);

	/* The program needs fileno() for its I2C_SLAVE. */
	if (stream)
		stream->_fileno = fd;
	return stream;
}

static FILE *open_stream(const char *path, const char *mode)
{
	int access = strchr(mode, '+') ? O_RDWR : mode[0] == 'r' ? O_RDONLY : O_WRONLY;
	int fd = open(path, access | (strchr(mode, 'e') ? O_CLOEXEC : 0));
	FILE *stream = fd < 0 ? NULL : stream_on(fd, mode);

	if (fd >= 0 && !stream)
		close(fd);
	return stream;
}

WRAP(FILE *, fopen, const char *path, const char *mode)
{
	return bus_is_named_by(path) ? open_stream(path, mode) : NEXT(fopen)(path, mode);
}

WRAP(FILE *, fopen64, const char *path, const char *mode)
{
	return bus_is_named_by(path) ? open_stream(path, mode) : NEXT(fopen64)(path, mode);
}

WRAP(FILE *, fdopen, int fd, const char *mode)
{
	int errno_before = errno;
	struct bus bus;
	bool is_ours = descriptor_may_be_bus(fd) && descriptor_get_bus(fd, &bus) &&
		       bus_is_ours(&bus);

	errno = errno_before;
	return is_ours ? stream_on(fd, mode) : NEXT(fdopen)(fd, mode);
}
