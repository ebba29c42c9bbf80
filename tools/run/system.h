/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The library's own use of the system. Nothing here allocates, goes through a wrapper or is a
 * cancellation point. A failure is a negative errno, and errno itself is left undefined.
 */
#ifndef RUN_SYSTEM_H
#define RUN_SYSTEM_H

#include <sys/types.h>

#include "util.h"

#define PATH_SIZE	256

/* A file that stays open. The program may close it, and use its descriptor for another. */
struct kept_file {
	bool is_open;
	int fd;
	dev_t device;
	ino_t inode;
};

int sys_open(const char *path, int flags);
void sys_close(int fd);
int sys_fcntl(int fd, int command, long argument);
int sys_ioctl(int fd, unsigned int request, unsigned long argument);
int sys_write(int fd, const void *bytes, size_t count);
int sys_read_start(int fd, char *text, size_t size);
int read_file(const char *path, char *text, size_t size);
bool find_entry(const char *directory, const char *start, char *name, size_t size);
bool memory_is_usable(const void *start, size_t size, bool for_writing);
int64_t now_ns(void);
void sleep_until(int64_t time);
__printf(2, 3) void complain(bool *told, const char *format, ...);
const char *error_text(int err);

int kept_open(struct kept_file *file, const char *path, int flags);
int kept_fd(struct kept_file *file);
void kept_close(struct kept_file *file);
void kept_take_alone(struct kept_file *file);

#endif
