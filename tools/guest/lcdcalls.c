// SPDX-License-Identifier: GPL-2.0
/* System tests that need system calls a shell cannot make. Each expects a 16x2. */

#include <poll.h>
#include <sys/mman.h>
#include <sys/uio.h>

#include "util.h"

#define shows(text)	expect(!strcmp(glass(), text))

static void nonblocking(void)
{
	int fd = must_open(NODE, O_WRONLY | O_NONBLOCK);
	struct pollfd ready = { fd, POLLOUT, 0 };
	long writes = panel_state("writes");

	/* Sent one by one, these would be several hundred bytes on the bus. */
	for (int i = 0; i < 200; i++)
		expect(dprintf(fd, "\f%d", i) > 0);
	expect(poll(&ready, 1, 0) == 1 && ready.revents == POLLOUT);
	expect(!fsync(fd));
	shows("199|");
	expect(panel_state("writes") - writes < 50);

	/* And without fsync(), even if the file is closed first. */
	put(fd, "\fsoon");
	close(fd);
	usleep(200000);
	shows("soon|");
}

static void nonblocking_absent(void)
{
	int fd = must_open(NODE, O_WRONLY | O_NONBLOCK);

	write_file(panel(), "control", "stuck-busy");
	put(fd, "kept");
	expect(fsync(fd) == -1 && errno == EIO);
	write_file(panel(), "control", "mend");
	expect(!fsync(fd));
	shows("kept|");
}

static void reading(void)
{
	char screen[64];
	int fd = must_open(NODE, O_RDWR);
	char text[64] = "";
	size_t len = 0;

	/* A byte at a time, while the screen changes. */
	put(fd, "é\nb");
	while (len < sizeof(text) - 1 && read(fd, text + len, 1) == 1) {
		put(fd, "\fchanged");
		len++;
	}
	sprintf(screen, "é%15s\nb%15s\n", "", "");
	expect(!strcmp(text, screen));

	expect(lseek(fd, 0, SEEK_SET) == 0);
	expect(read(fd, text, sizeof(text)) == 34 && !memcmp(text, "changed ", 8));
	expect(read(fd, text, sizeof(text)) == 0);
}

static void separate_files(void)
{
	int a = must_open(NODE, O_WRONLY), b = must_open(NODE, O_WRONLY | O_APPEND | O_TRUNC);
	struct iovec parts[] = { { "\033[", 2 }, { "Hz", 2 } };

	put(a, "\033%@\033[2;");
	put(b, "x\xc2");
	put(a, "2H\xc2");
	put(b, "\xb0");
	shows("x| <c2><df>");
	expect(writev(b, parts, 2) == 4);
	expect(write(b, "", 0) == 0);
	shows("z| <c2><df>");
}

static void bad_pointers(void)
{
	char *pages = mmap(NULL, 8192, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int fd = must_open(NODE, O_RDWR);

	expect(pages != MAP_FAILED);
	memset(pages, '\r', 4096);
	pages[4095] = 'x';
	expect(!mprotect(pages + 4096, 4096, PROT_NONE));

	expect(write(fd, pages + 4096, 1) == -1 && errno == EFAULT);
	expect(read(fd, pages + 4096, 34) == -1 && errno == EFAULT);
	/* A short write is applied whole or not at all, a long one as far as it goes. */
	expect(write(fd, pages + 4090, 10) == -1 && errno == EFAULT);
	shows("|");
	expect(write(fd, pages, 8192) == 4096);
	shows("x|");
}

int main(int argc, char **argv)
{
	static const struct command commands[] = {
		{ "nonblocking", nonblocking },
		{ "nonblocking-absent", nonblocking_absent },
		{ "reading", reading },
		{ "separate-files", separate_files },
		{ "bad-pointers", bad_pointers },
		{}
	};

	return run_command(commands, argc, argv);
}
