// SPDX-License-Identifier: GPL-2.0
/* Unbind the display while threads write to every file that it owns. */

#include <ftw.h>
#include <glob.h>
#include <limits.h>
#include <pthread.h>
#include <stdatomic.h>
#include <sys/stat.h>

#include "util.h"

#define MAX_THREADS	32

static pthread_t threads[MAX_THREADS];
static int started;
/* The threads that have written to each of their files at least once. */
static atomic_int under_way;
static atomic_bool stop;

static const char *value_for(const char *name)
{
	static const char * const values[][2] = {
		{ "trigger", "timer" }, { "uevent", "change" }, { "screen", "shared" },
		{ "refresh_ms", "20" }, { "delay_on", "15" }, { "delay_off", "15" },
	};
	static atomic_uint turn;

	for (size_t i = 0; i < COUNT(values); i++)
		if (!strcmp(name, values[i][0]))
			return values[i][1];
	return !strcmp(name, "inhibited") && turn++ % 2 ? "0" : "1";
}

/* Any error will do, since the file may be going away. */
static void try_to_write(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_NOCTTY);

	if (fd < 0 || write(fd, text, strlen(text)) < 0)
		usleep(1000);
	close(fd);
}

static int visit(const char *path, const struct stat *st, int kind, struct FTW *at)
{
	/* These are 24 bytes, which is also the size of an input event. */
	static const char text[] = "\033[?1602hmine\a\033[?1602lab\n";

	if (kind == FTW_F && st->st_mode & 0200)
		try_to_write(path, S_ISCHR(st->st_mode) ? text : value_for(path + at->base));
	return stop;
}

static void *pester(void *path)
{
	for (int round = 0; !stop; round++) {
		nftw(path, visit, 8, FTW_PHYS);
		under_way += !round;
		usleep(1000);
	}
	return NULL;
}

/* A thread for each file or folder that matches. */
static void start(const char *pattern)
{
	glob_t found;

	expect(!glob(pattern, GLOB_BRACE, NULL, &found));
	for (size_t i = 0; i < found.gl_pathc; i++) {
		expect(started < MAX_THREADS);
		expect(!pthread_create(&threads[started++], NULL, pester,
				       realpath(found.gl_pathv[i], NULL)));
	}
}

int main(void)
{
	char driver[PATH_MAX];

	expect(realpath(ATTRIBUTES "/device/driver", driver));
	start(ATTRIBUTES "/device/{leds,misc,tty,input}/*");
	/* Setting a trigger sleeps, so these threads are nearly always in the middle of it. */
	start(ATTRIBUTES "/device/leds/*/trigger");
	start("/dev/{lcd*,ttyLCD0,input/event*}");
	while (under_way < started)
		usleep(10000);

	write_file(driver, "unbind", getenv("DEVICE"));
	stop = true;
	while (started--)
		pthread_join(threads[started], NULL);
	return 0;
}
