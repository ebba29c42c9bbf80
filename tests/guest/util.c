// SPDX-License-Identifier: GPL-2.0

#include <limits.h>

#include "util.h"

void expect_at(bool holds, const char *file, int line, const char *text)
{
	if (!holds)
		err(1, "%s:%d: expected %s; last error", basename(file), line, text);
}

int must_open(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		err(1, "%s", path);
	return fd;
}

void put(int fd, const char *text)
{
	if (write(fd, text, strlen(text)) != (ssize_t)strlen(text))
		err(1, "write");
}

static int open_in(const char *dir, const char *name, int flags)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", dir, name);
	return must_open(path, flags);
}

/* Returns the length. If there is room, a NUL follows. */
size_t read_file(const char *dir, const char *name, void *buf, size_t size)
{
	int fd = open_in(dir, name, O_RDONLY);
	char *bytes = buf;
	size_t len = 0;
	ssize_t n;

	while ((n = read(fd, bytes + len, size - len)) > 0)
		len += n;
	if (n < 0)
		err(1, "%s", name);
	if (len < size)
		bytes[len] = '\0';
	close(fd);
	return len;
}

void write_file(const char *dir, const char *name, const char *text)
{
	int fd = open_in(dir, name, O_WRONLY);

	put(fd, text);
	close(fd);
}

const char *panel(void)
{
	const char *dir = getenv("PANEL");

	if (!dir)
		errx(1, "PANEL is not set");
	return dir;
}

const char *glass(void)
{
	static char text[8192];

	text[read_file(panel(), "text", text, sizeof(text)) - 1] = '\0';
	return text;
}

long panel_state(const char *key)
{
	char text[1024] = "\n", line[32], *at;

	read_file(panel(), "state", text + 1, sizeof(text) - 1);
	snprintf(line, sizeof(line), "\n%s ", key);
	at = strstr(text, line);
	if (!at)
		errx(1, "the simulator has no %s", key);
	return strtol(at + strlen(line), NULL, 10);
}

int run_command(const struct command *commands, int argc, char **argv)
{
	for (; argc > 1 && commands->name; commands++) {
		if (!strcmp(commands->name, argv[1])) {
			commands->run();
			return 0;
		}
	}
	errx(2, "unknown command");
}
