// SPDX-License-Identifier: GPL-2.0
/*
 * The address that I2C_SLAVE chooses belongs to an open file, and follows it through dup(),
 * fork() and exec(). So the library keeps its flags with the open file too, as the signal number
 * of F_SETSIG, which a bus has no use for. No table has to follow close() or close_range() then.
 *
 * Asking the kernel about each read and write would be slow, so no_bus remembers the descriptors
 * that are something else. Only a bus that takes over such a number makes that wrong, and it
 * comes from a wrapped open() or dup(), or gets an ioctl() before it is of any use. Another file
 * that takes over the number keeps the bit, so a short-lived file costs no system call either.
 */

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "descriptor.h"
#include "system.h"

#define I2C_MAJOR	89
#define DEV_NULL	makedev(1, 3)
/* With the five flags, this makes a signal number from 32 to 63. */
#define MARK		BIT(5)

atomic_uint no_bus[KNOWN_DESCRIPTORS / 32];

/* The process that no_bus describes. A child of vfork() shares it, but has other descriptors. */
static pid_t described;

static void note_process(void)
{
	described = getpid();
}

static void __attribute__((constructor)) follow_forks(void)
{
	note_process();
	pthread_atfork(NULL, NULL, note_process);
}

/* Forget what @fd was before. Returns it, and takes a failed call's -1 too. */
int descriptor_is_new(int fd)
{
	if (!descriptor_may_be_bus(fd))
		atomic_fetch_and(&no_bus[fd / 32], ~BIT(fd % 32));
	return fd;
}

/* Returns @copy, and takes a failed call's -1 too. */
int descriptor_is_copy(int copy, int original)
{
	return descriptor_may_be_bus(original) ? descriptor_is_new(copy) : copy;
}

/* A bus came unnoticed, as through a link with another name, and may have copies by now. */
static void forget_all(void)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(no_bus); i++)
		if (no_bus[i])
			no_bus[i] = 0;
}

static unsigned int get_flags(int fd)
{
	int number = sys_fcntl(fd, F_GETSIG, 0);

	return number > 0 && number & MARK ? number & ~MARK : 0;
}

static bool identify(int fd, const struct stat *status, struct bus *bus)
{
	bool is_real = major(status->st_rdev) == I2C_MAJOR;

	if (!S_ISCHR(status->st_mode) || (!is_real && status->st_rdev != DEV_NULL))
		return false;
	*bus = (struct bus){ fd, is_real ? (int)minor(status->st_rdev) : -1, get_flags(fd) };
	return is_real || bus->flags & BUS_STAND_IN;
}

/* Returns whether @fd is a bus, and keeps errno. */
bool descriptor_get_bus(int fd, struct bus *bus)
{
	int saved_errno = errno;
	struct stat status;
	bool is_open = !fstat(fd, &status), is_bus = is_open && identify(fd, &status, bus);

	if (is_bus && !descriptor_may_be_bus(fd))
		forget_all();
	else if (!is_bus && is_open && fd < KNOWN_DESCRIPTORS && getpid() == described)
		atomic_fetch_or(&no_bus[fd / 32], BIT(fd % 32));
	errno = saved_errno;
	return is_bus;
}

void descriptor_set_flags(struct bus *bus, unsigned int flags, bool on)
{
	flags = on ? bus->flags | flags : bus->flags & ~flags;
	if (flags != bus->flags)
		sys_fcntl(bus->fd, F_SETSIG, flags ? MARK | flags : 0);
	bus->flags = flags;
}
