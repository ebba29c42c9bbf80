// SPDX-License-Identifier: GPL-2.0
/* The calls that name a file or make a descriptor. */

#include <fcntl.h>
#include <stdarg.h>
#include <string.h>

#include "bus.h"
#include "system.h"
#include "wrap.h"

/* The board's bus is there even if the system has none, so it is never made as a regular file. */
static int open_flags(const char *path, int flags)
{
	return flags & O_CREAT && bus_is_named_by(path) ? flags & ~O_CREAT : flags;
}

static int refused(const char *path, int flags, int errno_before)
{
	int why = errno;

	if (why == EFAULT || !bus_is_named_by(path))
		return -1;
	return descriptor_is_new(finish(bus_open_stand_in(flags & ~O_CREAT, why), errno_before));
}

/* Every open() comes here, and the first two letters spare most of them a call. */
static inline int opened(int fd, const char *path, int flags, int errno_before)
{
	if (fd < 0)
		return refused(path, flags, errno_before);
	return path[0] == '/' && path[1] == 'd' && !strncmp(path, "/dev/i2c", 8) ?
	       descriptor_is_new(fd) : fd;
}

static bool takes_mode(int flags)
{
	return flags & O_CREAT || (flags & O_TMPFILE) == O_TMPFILE;
}

/* These give the calls that start with a directory the same body as those that do not. */
#define PLAIN_PARAMETERS	const char *path
#define PLAIN_ARGUMENTS		path
#define AT_PARAMETERS		int directory, const char *path
#define AT_ARGUMENTS		directory, path

#define WRAP_OPEN(name, kind)								\
WRAP(int, name, kind##_PARAMETERS, int flags, ...)					\
{											\
	int fd, errno_before = errno;							\
	va_list args;									\
											\
	va_start(args, flags);								\
	fd = NEXT(name)(kind##_ARGUMENTS, open_flags(path, flags),			\
			takes_mode(flags) ? va_arg(args, mode_t) : 0);			\
	va_end(args);									\
	return opened(fd, path, flags, errno_before);					\
}

#define WRAP_FORTIFIED_OPEN(name, kind)							\
WRAP(int, name, kind##_PARAMETERS, int flags)						\
{											\
	int errno_before = errno;							\
											\
	return opened(NEXT(name)(kind##_ARGUMENTS, flags), path, flags, errno_before);	\
}

WRAP_OPEN(open, PLAIN)
WRAP_OPEN(open64, PLAIN)
WRAP_OPEN(openat, AT)
WRAP_OPEN(openat64, AT)
WRAP_FORTIFIED_OPEN(__open_2, PLAIN)
WRAP_FORTIFIED_OPEN(__open64_2, PLAIN)
WRAP_FORTIFIED_OPEN(__openat_2, AT)
WRAP_FORTIFIED_OPEN(__openat64_2, AT)

WRAP(int, dup, int fd)
{
	return descriptor_is_copy(NEXT(dup)(fd), fd);
}

WRAP(int, dup2, int fd, int copy)
{
	return descriptor_is_copy(NEXT(dup2)(fd, copy), fd);
}

WRAP(int, dup3, int fd, int copy, int flags)
{
	return descriptor_is_copy(NEXT(dup3)(fd, copy, flags), fd);
}

static int after_fcntl(int fd, int command, int result)
{
	bool copies = command == F_DUPFD || command == F_DUPFD_CLOEXEC;

	return copies ? descriptor_is_copy(result, fd) : result;
}

#define WRAP_FCNTL(name)								\
WRAP(int, name, int fd, int command, ...)						\
{											\
	void *argument;									\
	va_list args;									\
											\
	va_start(args, command);							\
	argument = va_arg(args, void *);						\
	va_end(args);									\
	return after_fcntl(fd, command, NEXT(name)(fd, command, argument));		\
}

WRAP_FCNTL(fcntl)
WRAP_FCNTL(fcntl64)
#if HAS_TIME64_NAMES
WRAP_FCNTL(__fcntl_time64)
#endif

static bool lacks_bus(const char *path)
{
	return (errno == ENOENT || errno == EACCES) && bus_is_named_by(path);
}

/* A program that looks for the bus before it opens it is told about the stand-in. */
#define WRAP_LOOK(name, parameters, arguments)						\
WRAP(int, name, UNPACK parameters)							\
{											\
	int errno_before = errno, result = NEXT(name) arguments;			\
											\
	if (result && lacks_bus(path)) {						\
		path = "/dev/null";							\
		errno = errno_before;							\
		result = NEXT(name) arguments;						\
	}										\
	return result;									\
}

#define WRAP_ACCESS(name)	WRAP_LOOK(name, (const char *path, int mode), (path, mode))
#define WRAP_STAT(name)		WRAP_LOOK(name, (const char *path, void *out), (path, out))
#define WRAP_STAT_AT(name) \
	WRAP_LOOK(name, (int at, const char *path, void *out, int flags), (at, path, out, flags))
/* Programs that were built before glibc 2.33 call these. */
#define WRAP_OLD_STAT(name) \
	WRAP_LOOK(name, (int version, const char *path, void *out), (version, path, out))

WRAP_ACCESS(access)
WRAP_ACCESS(eaccess)
WRAP_ACCESS(euidaccess)
WRAP_LOOK(faccessat, (int at, const char *path, int mode, int flags), (at, path, mode, flags))
WRAP_STAT(stat)
WRAP_STAT(stat64)
WRAP_STAT(lstat)
WRAP_STAT(lstat64)
WRAP_STAT_AT(fstatat)
WRAP_STAT_AT(fstatat64)
WRAP_OLD_STAT(__xstat)
WRAP_OLD_STAT(__xstat64)
WRAP_LOOK(statx, (int at, const char *path, int flags, unsigned int mask, void *out),
	  (at, path, flags, mask, out))
#if HAS_TIME64_NAMES
WRAP_STAT(__stat64_time64)
WRAP_STAT(__lstat64_time64)
WRAP_STAT_AT(__fstatat64_time64)
#endif
