// SPDX-License-Identifier: GPL-2.0
/* The calls on an open file. A bus has no position, so pread() is read() there. */

#include <limits.h>
#include <pthread.h>
#include <stdarg.h>
#include <sys/uio.h>

#include "bus.h"
#include "system.h"
#include "wrap.h"

/* Whether reads and writes on @fd are the library's to answer. */
static bool is_served(int fd, struct bus *bus)
{
	return descriptor_get_bus(fd, bus) && bus->flags & (BUS_AT_DISPLAY | BUS_STAND_IN);
}

/* Like the calls that it answers, this is a cancellation point. */
static int serve(const struct bus *bus, const void *bytes, size_t count, bool is_read)
{
	int errno_before = errno;

	pthread_testcancel();
	return finish(bus_read_or_write(bus, bytes, count, is_read), errno_before);
}

/* Each part is a message of its own, as in the kernel. */
static int serve_parts(const struct bus *bus, const struct iovec *parts, int count, bool is_read)
{
	int i, result = 0, total = 0, errno_before = errno;

	if (count < 0 || count > IOV_MAX)
		return finish(-EINVAL, errno_before);
	if (!memory_is_usable(parts, count * sizeof(*parts), false))
		return finish(-EFAULT, errno_before);

	for (i = 0; i < count; i++) {
		if (!parts[i].iov_len)
			continue;
		result = bus_read_or_write(bus, parts[i].iov_base, parts[i].iov_len, is_read);
		total += result < 0 ? 0 : result;
		if ((size_t)result != parts[i].iov_len)
			break;
	}
	return finish(total ?: result, errno_before);
}

/*
 * The part for a file that may be a bus is a function of its own. A call on any other file then
 * needs no stack frame, and just jumps on.
 */
#define WRAP_ON_BUS(name, parameters, arguments, condition, answer)			\
static ssize_t on_bus_##name(int fd, UNPACK parameters);				\
WRAP(ssize_t, name, int fd, UNPACK parameters)						\
{											\
	uintptr_t next = atomic_load_explicit(&next_##name, memory_order_relaxed);	\
											\
	if (!next || descriptor_may_be_bus(fd))						\
		return on_bus_##name(fd, UNPACK arguments);				\
	return ((typeof(wrap_##name) *)next)(fd, UNPACK arguments);			\
}											\
static __attribute__((noinline)) ssize_t on_bus_##name(int fd, UNPACK parameters)	\
{											\
	struct bus bus;									\
											\
	return is_served(fd, &bus) && (condition) ? answer :				\
	       NEXT(name)(fd, UNPACK arguments);					\
}

/* A fortified read that is too long for its buffer goes on to the C library, which aborts. */
#define WRAP_TRANSFER(name, is_read, room, parameters, arguments)			\
	WRAP_ON_BUS(name, (void *bytes, size_t count UNPACK parameters),		\
		    (bytes, count UNPACK arguments), count <= (room),			\
		    serve(&bus, bytes, count, is_read))

#define WRAP_PARTS(name, is_read, parameters, arguments)				\
	WRAP_ON_BUS(name, (const struct iovec *parts, int count UNPACK parameters),	\
		    (parts, count UNPACK arguments), true,				\
		    serve_parts(&bus, parts, count, is_read))

WRAP_TRANSFER(read, true, SSIZE_MAX, (), ())
WRAP_TRANSFER(__read_chk, true, size, (, size_t size), (, size))
WRAP_TRANSFER(pread, true, SSIZE_MAX, (, __off_t at), (, at))
WRAP_TRANSFER(pread64, true, SSIZE_MAX, (, __off64_t at), (, at))
WRAP_TRANSFER(__pread_chk, true, size, (, __off_t at, size_t size), (, at, size))
WRAP_TRANSFER(__pread64_chk, true, size, (, __off64_t at, size_t size), (, at, size))
WRAP_TRANSFER(write, false, SSIZE_MAX, (), ())
WRAP_TRANSFER(pwrite, false, SSIZE_MAX, (, __off_t at), (, at))
WRAP_TRANSFER(pwrite64, false, SSIZE_MAX, (, __off64_t at), (, at))
WRAP_PARTS(readv, true, (), ())
WRAP_PARTS(preadv, true, (, __off_t at), (, at))
WRAP_PARTS(preadv64, true, (, __off64_t at), (, at))
WRAP_PARTS(preadv2, true, (, __off_t at, int flags), (, at, flags))
WRAP_PARTS(preadv64v2, true, (, __off64_t at, int flags), (, at, flags))
WRAP_PARTS(writev, false, (), ())
WRAP_PARTS(pwritev, false, (, __off_t at), (, at))
WRAP_PARTS(pwritev64, false, (, __off64_t at), (, at))
WRAP_PARTS(pwritev2, false, (, __off_t at, int flags), (, at, flags))
WRAP_PARTS(pwritev64v2, false, (, __off64_t at, int flags), (, at, flags))

/* Returns whether the request was the library's to answer. */
static bool serve_ioctl(int fd, unsigned int request, void *argument, int *result)
{
	int errno_before = errno;
	struct bus bus;
	bool is_ours = bus_is_request(request) && descriptor_get_bus(fd, &bus) && bus_is_ours(&bus);

	*result = finish(is_ours ? bus_ioctl(&bus, request, argument) : 0, errno_before);
	return is_ours;
}

#define WRAP_IOCTL(name)								\
WRAP(int, name, int fd, unsigned long request, ...)					\
{											\
	void *argument;									\
	va_list args;									\
	int result;									\
											\
	va_start(args, request);							\
	argument = va_arg(args, void *);						\
	va_end(args);									\
	return serve_ioctl(fd, request, argument, &result) ? result :			\
	       NEXT(name)(fd, request, argument);					\
}

WRAP_IOCTL(ioctl)
#if HAS_TIME64_NAMES
WRAP_IOCTL(__ioctl_time64)
#endif
