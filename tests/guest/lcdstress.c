// SPDX-License-Identifier: GPL-2.0
/* Concurrency and lifetime, on a 20x4 whose platform device is $DEVICE. */

#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <sys/time.h>

#include "util.h"

#define DRIVER		(getenv("DRIVER") ?: "/sys/bus/platform/drivers/lcd1602")
#define FAILSLAB	"/sys/kernel/debug/failslab"
#define WRITERS		8
#define COLUMNS		20
#define ROW		(COLUMNS + 1)

static atomic_bool stop;
static atomic_long frames[WRITERS];

static pthread_t spawn(void *(*function)(void *), long argument)
{
	pthread_t thread;

	expect(!pthread_create(&thread, NULL, function, (void *)argument));
	return thread;
}

/* One write of 4096 bytes, which leaves rows 0 and 1 full of one letter. */
static void make_frame(char frame[4096], char letter)
{
	memset(frame, '\r', 4096);
	memcpy(frame, "\033[1H", 4);
	memset(frame + 4, letter, COLUMNS);
	memcpy(frame + 4096 - COLUMNS - 4, "\033[2H", 4);
	memset(frame + 4096 - COLUMNS, letter, COLUMNS);
}

/* Until told to stop, or until the display goes. Two of them do not block. */
static void *writer(void *argument)
{
	long id = (long)argument;
	int fd = must_open(id == 1 ? "/dev/lcd" : NODE, O_WRONLY | (id % 4 == 3 ? O_NONBLOCK : 0));
	char frame[4096];

	make_frame(frame, 'a' + id);
	if (id == 1) {
		memcpy(frame, "\033[H\r", 4);
		memcpy(frame + 4096 - COLUMNS - 7, "\033[Ly1;\r", 7);
	}

	while (!stop) {
		ssize_t n = write(fd, frame, sizeof(frame));

		if (n < 0 && errno == ENODEV)
			break;
		expect(n == sizeof(frame));
		frames[id]++;
		if (id % 4 == 3)
			usleep(2000);
	}
	close(fd);
	return NULL;
}

static void *attribute_writer(void *argument)
{
	static const char * const settings[][2] = {
		{ "row2", "naïve café" }, { "glyph0", "000a1f1f0e040000" }, { "cursor", "1" },
		{ "row3", "A marquee that is wider than the row" }, { "rom", "a02" },
		{ "position", "2 2" }, { "reset", "1" }, { "glyph0", "\n" }, { "rom", "a00" },
		{ "row3", "Another marquee, which replaces it" }, { "refresh_ms", "20" },
		{ "scroll_step_ms", "5" }, { "cursor", "0" },
		{ "device/leds/lcd1602::backlight/brightness", "1" },
	};
	char path[128];

	for (size_t i = (long)argument; !stop; i++) {
		const char * const *setting = settings[i % COUNT(settings)];
		int fd;

		snprintf(path, sizeof(path), ATTRIBUTES "/%s", setting[0]);
		fd = open(path, O_WRONLY);
		if (fd < 0 || write(fd, setting[1], strlen(setting[1])) < 0)
			expect(errno == ENOENT || errno == ENODEV);
		close(fd);
	}
	return NULL;
}

static void start_all(pthread_t threads[WRITERS + 2])
{
	stop = false;
	for (long id = 0; id < WRITERS; id++) {
		frames[id] = 0;
		threads[id] = spawn(writer, id);
	}
	threads[WRITERS] = spawn(attribute_writer, 0);
	threads[WRITERS + 1] = spawn(attribute_writer, 3);
}

static bool all_wrote(long count)
{
	for (int id = 0; id < WRITERS; id++)
		if (frames[id] < count)
			return false;
	return true;
}

static void join(const pthread_t *threads, int count)
{
	while (count--)
		pthread_join(*threads++, NULL);
}

static void crowd(void)
{
	int fd = must_open(NODE, O_RDWR);
	pthread_t threads[WRITERS + 2];
	char screen[256];

	start_all(threads);
	while (!all_wrote(100)) {
		expect(pread(fd, screen, sizeof(screen), 0) >= 4 * ROW);
		for (int i = 0; i < COLUMNS; i++)
			expect(screen[i] == screen[0] && screen[ROW + i] == screen[0]);
		usleep(500);
	}
	stop = true;
	join(threads, WRITERS + 2);

	write_file(ATTRIBUTES, "cursor", "0");
	expect(pread(fd, screen, sizeof(screen), 0) >= 4 * ROW);
	screen[COLUMNS] = '|';
	expect(!strncmp(glass(), screen, ROW + COLUMNS));
}

static void unbind_in_flight(void)
{
	pthread_t threads[WRITERS + 2];
	char byte;

	for (int round = 0; round < 10; round++) {
		int fd = must_open(NODE, O_RDWR);
		struct pollfd gone = { fd, 0, 0 };

		/* Half a character for close() to deal with, and a bell that is ringing. */
		put(fd, "\a\xc3");
		start_all(threads);
		while (!all_wrote(1 + round % 3))
			usleep(1000);
		write_file(DRIVER, "unbind", getenv("DEVICE"));
		join(threads, WRITERS);
		stop = true;
		join(threads + WRITERS, 2);

		expect(syscall(SYS_delete_module, "lcd1602", O_NONBLOCK) && errno == EWOULDBLOCK);
		write_file(DRIVER, "bind", getenv("DEVICE"));

		/* The old file stays dead beside the new display. */
		expect(write(fd, "x", 1) == -1 && errno == ENODEV);
		expect(read(fd, &byte, 1) == -1 && errno == ENODEV);
		expect(fsync(fd) == -1 && errno == ENODEV);
		expect(lseek(fd, 0, SEEK_SET) == -1 && errno == ENODEV);
		expect(poll(&gone, 1, 0) == 1 && gone.revents & POLLHUP);
		close(fd);
		expect(!strcmp(glass(), "|||"));
	}
}

static volatile sig_atomic_t signals;

static void count_signal(int number)
{
	signals += number == SIGALRM;
}

static void signal_every(long us)
{
	struct sigaction action = { .sa_handler = count_signal };
	struct itimerval timer = { { 0, us }, { 0, us } };

	expect(!sigaction(SIGALRM, &action, NULL) && !setitimer(ITIMER_REAL, &timer, NULL));
}

/* The simulator would report a wait cut short, or half a byte. */
static void signal_storm(void)
{
	int fd = must_open(NODE, O_WRONLY);

	signal_every(2000);
	for (int i = 0; i < 40; i++) {
		put(fd, i % 2 ? "\fodd \033[75b" : "\feven");
		if (i % 8 == 0)
			write_file(ATTRIBUTES, "reset", "1");
		expect(!strcmp(glass(), i % 2 ? "odd|||" : "even|||"));
	}
	expect(signals > 0);
}

/* A single write that would take minutes. */
static void interrupt(void)
{
	size_t size = 1 << 30;
	void *zeros = mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE,
			   -1, 0);
	int fd = must_open(NODE, O_WRONLY);
	ssize_t n;

	expect(zeros != MAP_FAILED);
	signal_every(100000);
	n = write(fd, zeros, size);
	expect(n > 0 && (size_t)n < size && n % 4096 == 0);
}

static unsigned long module_number(const char *name)
{
	char text[32];

	read_file("/sys/module/lcd1602", name, text, sizeof(text));
	return strtoul(text, NULL, 0);
}

/*
 * Count only the allocations within a few calls of the driver. Every function that
 * it calls can still fail so, but not once for each of hundreds of sysfs files.
 */
static void aim_failures(void)
{
	unsigned long start = module_number("sections/.text");
	char text[32];

	write_file(FAILSLAB, "verbose", "0");
	write_file(FAILSLAB, "ignore-gfp-wait", "N");
	write_file(FAILSLAB, "stacktrace-depth", "9");
	sprintf(text, "%#lx", start);
	write_file(FAILSLAB, "require-start", text);
	sprintf(text, "%#lx", start + module_number("coresize"));
	write_file(FAILSLAB, "require-end", text);
}

/* Fail each of those in probe, in turn. */
static void failing_probes(void)
{
	int nth = must_open("/proc/thread-self/fail-nth", O_RDWR);
	int bind = openat(must_open(DRIVER, O_PATH), "bind", O_WRONLY);
	const char *device = getenv("DEVICE");
	long powered = panel_state("powered");
	int refusals = 0;
	char left[16];

	aim_failures();
	for (int n = 1;; n++) {
		bool bound;

		expect(write(nth, left, sprintf(left, "%d", n)) > 0);
		bound = write(bind, device, strlen(device)) > 0;
		expect(pread(nth, left, sizeof(left), 0) > 0);
		put(nth, "0");

		if (bound) {
			write_file(DRIVER, "unbind", device);
		} else {
			refusals++;
			expect(access(ATTRIBUTES, F_OK) && access("/sys/class/misc/lcd", F_OK));
		}
		expect(panel_state("powered") == powered && !panel_state("lit"));

		/* The count did not run out, so nothing failed this time. */
		if (left[0] != '0') {
			fprintf(stderr, "%s: %d of %d probes refused\n", device, refusals, n);
			expect(bound && refusals > 15);
			return;
		}
	}
}

/* Fail each allocation of a write that asks for a screen, in turn. */
static void failing_screens(void)
{
	static const char text[] = "\033[?1602h\033]1602;glyph0=\a\033]1602;row0=mine\a";
	int nth = must_open("/proc/thread-self/fail-nth", O_RDWR);
	char left[16] = "0", row[32];
	int refusals = 0;

	write_file(ATTRIBUTES, "row0", "shared\n");
	aim_failures();
	for (int n = 1; left[0] == '0'; n++) {
		int fd = must_open(NODE, O_WRONLY);

		expect(write(nth, left, sprintf(left, "%d", n)) > 0);
		if (write(fd, text, strlen(text)) < 0) {
			expect(errno == ENOMEM);
			refusals++;
		} else {
			expect(!strcmp(glass(), "mine|||"));
		}
		expect(pread(nth, left, sizeof(left), 0) > 0);
		put(nth, "0");

		put(fd, text);
		expect(!strcmp(glass(), "mine|||"));
		read_file(ATTRIBUTES, "row0", row, sizeof(row));
		close(fd);
		expect(!strcmp(row, "shared\n") && !strcmp(glass(), "shared|||"));
	}
	expect(refusals >= 5);
}

int main(int argc, char **argv)
{
	static const struct command commands[] = {
		{ "crowd", crowd },
		{ "unbind", unbind_in_flight },
		{ "signals", signal_storm },
		{ "interrupt", interrupt },
		{ "failing-probes", failing_probes },
		{ "failing-screens", failing_screens },
		{}
	};

	return run_command(commands, argc, argv);
}
