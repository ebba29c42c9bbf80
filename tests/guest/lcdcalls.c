// SPDX-License-Identifier: GPL-2.0
/* System tests that need system calls a shell cannot make. Each expects a 16x2. */

#include <poll.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/uio.h>
#include <termios.h>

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

static void window_size(void)
{
	int fd = must_open(NODE, O_WRONLY);
	struct winsize size;

	expect(!ioctl(fd, TIOCGWINSZ, &size) && size.ws_row == 2 && size.ws_col == 16);
	expect(ioctl(fd, TIOCGWINSZ, NULL) == -1 && errno == EFAULT);
	expect(ioctl(fd, TIOCSWINSZ, &size) == -1 && errno == ENOTTY);
	expect(!isatty(fd));
}

static void tty(void)
{
	int fd = must_open("/dev/ttyLCD0", O_RDWR | O_NOCTTY | O_NONBLOCK);
	struct pollfd ready = { fd, POLLIN | POLLOUT, 0 };
	char text[32];

	/* A terminal would answer these two. */
	expect(isatty(fd));
	put(fd, "\033[6n\033[cdrained");
	expect(!tcdrain(fd));
	shows("drained|");
	expect(read(fd, text, 1) == -1 && errno == EAGAIN);
	expect(poll(&ready, 1, 0) == 1 && ready.revents == POLLOUT);

	/* A writer that does not block loses nothing when the queue fills. */
	for (int i = 0; i <= 3000; i++) {
		int len = sprintf(text, "\n%d", i), done = 0;

		while (done < len) {
			ssize_t n = write(fd, text + done, len - done);

			if (n > 0)
				done += n;
			else
				expect(errno == EAGAIN && poll(&ready, 1, -1) == 1);
		}
	}
	expect(!tcdrain(fd));
	shows("2999|3000");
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
		{ "window-size", window_size },
		{ "tty", tty },
		{ "bad-pointers", bad_pointers },
		{}
	};

	return run_command(commands, argc, argv);
}
