/* SPDX-License-Identifier: GPL-2.0 */
/* Shared by the programs that run in the guest. Each exits on an error. */
#ifndef UTIL_H
#define UTIL_H

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define NODE		"/dev/lcd1602"
#define ATTRIBUTES	"/sys/class/misc/lcd1602"
#define SIMULATOR	"/sys/kernel/debug/lcd-sim"

#define COUNT(array)	(sizeof(array) / sizeof((array)[0]))
#define expect(what)	expect_at(what, __FILE__, __LINE__, #what)

void expect_at(bool holds, const char *file, int line, const char *text);
int must_open(const char *path, int flags);
void put(int fd, const char *text);

size_t read_file(const char *dir, const char *name, void *buf, size_t size);
void write_file(const char *dir, const char *name, const char *text);

/* These concern the simulated module whose directory is in $PANEL. */
const char *panel(void);
const char *glass(void);
long panel_state(const char *key);

/* argv[1] names one of @commands, which ends with an empty one. */
struct command {
	const char *name;
	void (*run)(void);
};

int run_command(const struct command *commands, int argc, char **argv);

#endif
