// SPDX-License-Identifier: GPL-2.0
/* The library's own use of the system. */

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#include "system.h"

/* Above the descriptors that programs and shells count on getting. */
#define FIRST_KEPT_FD	300

/* The headers of a C library may be older than the kernels that the driver needs. */
#ifndef MADV_POPULATE_READ
#define MADV_POPULATE_READ	22
#define MADV_POPULATE_WRITE	23
#endif
#ifndef CLOSE_RANGE_UNSHARE
#define CLOSE_RANGE_UNSHARE	BIT(1)
#endif
#ifndef SYS_close_range
#define SYS_close_range		436
#endif

static int checked(long result)
{
	return result < 0 ? -errno : result;
}

int sys_open(const char *path, int flags)
{
	return checked(syscall(SYS_openat, AT_FDCWD, path, flags | O_NOCTTY, 0));
}

void sys_close(int fd)
{
	syscall(SYS_close, fd);
}

int sys_fcntl(int fd, int command, long argument)
{
#ifdef SYS_fcntl64
	return checked(syscall(SYS_fcntl64, fd, command, argument));
#else
	return checked(syscall(SYS_fcntl, fd, command, argument));
#endif
}

int sys_ioctl(int fd, unsigned int request, unsigned long argument)
{
	return checked(syscall(SYS_ioctl, fd, request, argument));
}

int sys_write(int fd, const void *bytes, size_t count)
{
	return checked(syscall(SYS_write, fd, bytes, count));
}

/* Read from the start of a file. Returns the length. A NUL follows the text. */
int sys_read_start(int fd, char *text, size_t size)
{
	int length;

	lseek(fd, 0, SEEK_SET);
	length = checked(syscall(SYS_read, fd, text, size - 1));
	text[length < 0 ? 0 : length] = '\0';
	return length;
}

int read_file(const char *path, char *text, size_t size)
{
	int length, fd = sys_open(path, O_RDONLY | O_CLOEXEC);

	text[0] = '\0';
	if (fd < 0)
		return fd;
	length = sys_read_start(fd, text, size);
	sys_close(fd);
	return length;
}

/* Of the names in @directory that begin with @start, find the first in alphabetical order. */
bool find_entry(const char *directory, const char *start, char *name, size_t size)
{
	int at, length, fd = sys_open(directory, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	struct dirent64 entries[2], *entry;

	name[0] = '\0';
	if (fd < 0)
		return false;
	while ((length = syscall(SYS_getdents64, fd, entries, sizeof(entries))) > 0) {
		for (at = 0; at < length; at += entry->d_reclen) {
			entry = (void *)((char *)entries + at);
			if (!strncmp(entry->d_name, start, strlen(start)) &&
			    strlen(entry->d_name) < size &&
			    (!name[0] || strcmp(entry->d_name, name) < 0))
				memcpy(name, entry->d_name, strlen(entry->d_name) + 1);
		}
	}
	sys_close(fd);
	return name[0];
}

static bool populate(const void *start, size_t size, int advice)
{
	uintptr_t offset = (uintptr_t)start % getpagesize();

	return !madvise((void *)((uintptr_t)start - offset), offset + size, advice);
}

/* For EFAULT where the kernel would give it. If it cannot be asked, only NULL is refused. */
bool memory_is_usable(const void *start, size_t size, bool for_writing)
{
	int advice = for_writing ? MADV_POPULATE_WRITE : MADV_POPULATE_READ;

	if (!size || !start)
		return !size;
	return populate(start, size, advice) || !populate(&advice, sizeof(advice), advice);
}

int64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NS_PER_S + now.tv_nsec;
}

/* Unlike the rest, this is a cancellation point. */
void sleep_until(int64_t time)
{
	struct timespec end = { .tv_sec = time / NS_PER_S, .tv_nsec = time % NS_PER_S };

	while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &end, NULL) == EINTR)
		;
}

/* Write a line to stderr, unless *@told says that this has been done. */
void complain(bool *told, const char *format, ...)
{
	char line[256] = "lcd1602-run: ";
	size_t length = strlen(line);
	va_list args;

	if (*told)
		return;
	*told = true;
	va_start(args, format);
	vsnprintf(line + length, sizeof(line) - length - 1, format, args);
	va_end(args);
	length = strlen(line);
	line[length] = '\n';
	sys_write(STDERR_FILENO, line, length + 1);
}

/* strerror() may load a translation, which a signal handler must not do. */
const char *error_text(int err)
{
	switch (-err) {
	case EACCES:
	case EPERM:
		return "permission denied (is this user in the group gpio?)";
	case ENOENT:
	case ENODEV:
	case ENXIO:
		return "it is not there";
	case EMFILE:
	case ENFILE:
		return "too many files are open";
	default:
		return "it cannot be opened";
	}
}

/* Returns the descriptor. */
int kept_open(struct kept_file *file, const char *path, int flags)
{
	struct stat status;
	int fd, high;

	kept_close(file);
	fd = sys_open(path, flags | O_CLOEXEC);
	if (fd < 0)
		return fd;
	high = sys_fcntl(fd, F_DUPFD_CLOEXEC, FIRST_KEPT_FD);
	if (high >= 0) {
		sys_close(fd);
		fd = high;
	}
	if (fstat(fd, &status))
		return -errno;
	*file = (struct kept_file){
		.is_open = true, .fd = fd, .device = status.st_dev, .inode = status.st_ino,
	};
	return fd;
}

/* The descriptor, or -EBADF if it is no longer that file's. */
int kept_fd(struct kept_file *file)
{
	struct stat status;

	file->is_open = file->is_open && !fstat(file->fd, &status) &&
			status.st_dev == file->device && status.st_ino == file->inode;
	return file->is_open ? file->fd : -EBADF;
}

void kept_close(struct kept_file *file)
{
	if (kept_fd(file) >= 0)
		sys_close(file->fd);
	file->is_open = false;
}

/*
 * Give the calling thread a table of descriptors of its own, with only @file in it. The program
 * can then neither see nor close what the thread opens. If that is refused, they share one.
 */
void kept_take_alone(struct kept_file *file)
{
	unsigned int count = file->is_open ? file->fd + 1 : 0;

	if (syscall(SYS_close_range, count, UINT_MAX, CLOSE_RANGE_UNSHARE) || !count)
		return;
	if (file->fd)
		syscall(SYS_close_range, 0, file->fd - 1, 0);
	if (kept_fd(file) < 0)
		sys_close(file->fd);
}
