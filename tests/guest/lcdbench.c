// SPDX-License-Identifier: GPL-2.0
/*
 * The measurements of `make bench`, on a 16x2, printed as "name value..."
 * lines. A wrong picture or a timing breach is an error, not a result.
 */

#include <linux/i2c-dev.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <time.h>

#include "util.h"

#define WARM_UP		10
#define FRAMES		50
#define LONG_RUN	2000
#define DIGITS		2000
#define FILES		1000
#define FRONT		"\033[?1602h"
#define MEGABYTE	(1024 * 1024)

struct sample {
	double time, cpu, writes, transfers;
};

static double now_us(void)
{
	struct timespec t;

	clock_gettime(CLOCK_MONOTONIC, &t);
	return t.tv_sec * 1e6 + t.tv_nsec / 1e3;
}

static double idle_us(void)
{
	char text[32];

	read_file(SIMULATOR, "idle_us", text, sizeof(text));
	return strtod(text, NULL);
}

/* Each fills in the two rows of frame @n, and returns the format to write. */
static const char *full(char rows[2][17], int n)
{
	for (int i = 0; i < 32; i++)
		rows[i / 16][i % 16] = 'A' + (n + i) % 26;
	return "\033[H%s\n%s";
}

static const char *clock_face(char rows[2][17], int n)
{
	snprintf(rows[0], 17, "Time    12:34:%02u", n % 60U);
	snprintf(rows[1], 17, "Sun  20 Dec 2026");
	return "\033[H%s\n%s";
}

static const char *clear(char rows[2][17], int n)
{
	snprintf(rows[0], 17, "Count: %u", 100 + n % 900U);
	snprintf(rows[1], 17, "Ready");
	return "\f%s\n%s";
}

static void measure(int fd, void (*show)(int fd, const char *text), const char *name,
		    const char *(*workload)(char rows[2][17], int n), int frames)
{
	char text[WARM_UP + frames][48], picture[WARM_UP + frames][40], rows[2][17] = {};
	struct sample start = {};
	double time, idle = 0;
	int n;

	for (n = 0; n < WARM_UP + frames; n++) {
		sprintf(text[n], workload(rows, n), rows[0], rows[1]);
		sprintf(picture[n], "%s|%s", rows[0], rows[1]);
	}

	for (n = 0; n < WARM_UP; n++) {
		show(fd, text[n]);
		expect(!strcmp(glass(), picture[n]));
	}

	/* Back to back, so that each frame pays for the wait left by the last. */
	start.writes = panel_state("writes");
	start.transfers = panel_state("transfers");
	idle = idle_us();
	start.time = now_us();
	for (; n < WARM_UP + frames; n++)
		show(fd, text[n]);
	time = now_us() - start.time;
	idle = idle_us() - idle;

	expect(!strcmp(glass(), picture[n - 1]));
	expect(panel_state("breaches") == 0);
	printf("%s %.1f %.1f %.1f %.1f\n", name, time / frames, (time - idle) / frames,
	       (panel_state("writes") - start.writes) / frames,
	       (panel_state("transfers") - start.transfers) / frames);
}

static void frames(void)
{
	int fd = must_open(access(NODE, F_OK) ? "/dev/lcd" : NODE, O_WRONLY);

	measure(fd, put, "full", full, FRAMES);
	measure(fd, put, "clock", clock_face, FRAMES);
	measure(fd, put, "clear", clear, FRAMES);
}

/* Long enough to bear its share of the refreshes. */
static void long_run(void)
{
	measure(must_open(NODE, O_WRONLY), put, "full", full, LONG_RUN);
}

/* One message for the usual backpack: each half with E and then without, the light on. */
static void send_byte(int fd, int byte, int rs)
{
	char high = (byte & 0xf0) | 0x08 | rs, low = byte << 4 | 0x08 | rs;
	char message[] = { high | 0x04, high, low | 0x04, low };

	expect(write(fd, message, sizeof(message)) == sizeof(message));
}

static void send_full_frame(int fd, const char *text)
{
	send_byte(fd, 0x80, 0);
	for (text += strlen("\033[H"); *text; text++)
		send_byte(fd, *text == '\n' ? 0xc0 : *text, *text != '\n');
}

/* As the fastest libraries do it, on a module at 0x27 of $BUS that is initialised. */
static void baseline(void)
{
	int fd = must_open(getenv("BUS"), O_WRONLY);

	expect(!ioctl(fd, I2C_SLAVE, 0x27));
	measure(fd, send_full_frame, "full", full, FRAMES);
}

/* The slowest of many one-digit writes, with random pauses of up to @pause_us between them. */
static double slowest_of_digits(int fd, long pause_us)
{
	double start, time, slowest = 0;
	char text[32];

	for (int n = 0; n < DIGITS; n++) {
		usleep(random() % pause_us);
		sprintf(text, "\033[1;8H%d", n % 10);
		start = now_us();
		put(fd, text);
		time = now_us() - start;
		slowest = MAX(slowest, time);

		sprintf(text, "Count: %d|Ready", n % 10);
		expect(n % 101 || !strcmp(glass(), text));
	}
	return slowest;
}

/* Short pauses meet each step of a few refreshes, and long ones the start of many. */
static void slowest_digit(void)
{
	int fd = must_open(NODE, O_WRONLY);
	double slowest = 0, one;

	put(fd, "\fCount: 9\nReady");
	for (long pause_us = 2000; pause_us <= 200000; pause_us *= 10) {
		one = slowest_of_digits(fd, pause_us);
		slowest = MAX(slowest, one);
	}
	expect(panel_state("breaches") == 0);
	printf("%.0f\n", slowest);
}

/* In percent, for the whole machine. */
static void idle_cpu(void)
{
	double idle = idle_us(), start = now_us(), time;

	sleep(100);
	time = now_us() - start;
	printf("%.3f\n", 100 * (time - (idle_us() - idle)) / time);
}

static void nonblocking(void)
{
	int fd = must_open(NODE, O_WRONLY | O_NONBLOCK);
	char text[48], rows[2][17] = {};
	double start, total = 0;

	for (int n = 0; n < FRAMES; n++) {
		sprintf(text, full(rows, n), rows[0], rows[1]);
		start = now_us();
		put(fd, text);
		total += now_us() - start;

		usleep(20000);
		sprintf(text, "%s|%s", rows[0], rows[1]);
		expect(!strcmp(glass(), text));
	}
	printf("nonblocking_write_us %.1f\n", total / FRAMES);
}

static long meminfo_kb(const char *key)
{
	char text[4096];

	read_file("/proc", "meminfo", text, sizeof(text));
	expect(strstr(text, key));
	return strtol(strstr(text, key) + strlen(key), NULL, 10);
}

/* Returns the milliseconds that @megabytes of @block take. */
static double pour(const char block[65536], int megabytes)
{
	int fd = must_open(NODE, O_WRONLY);
	double start = now_us();

	for (int i = 0; i < megabytes * (MEGABYTE / 65536); i++)
		expect(write(fd, block, 65536) == 65536);
	close(fd);
	return (now_us() - start) / 1000;
}

static void floods(void)
{
	static char block[65536 + 1];
	long slab;

	for (int line = 0; line < 1024; line++)
		sprintf(block + 64 * line,
			"Dec 20 12:00:00 pi daemon[42]: a log line, numbered %011d\n", line);
	printf("log_1mb_ms %.1f\n", pour(block, 1));
	expect(!strcmp(glass(), " log line, numbe|red 00000001023"));

	for (int i = 0; i < 65536; i++)
		block[i] = random();
	printf("random_1mb_ms %.1f\n", pour(block, 1));
	slab = meminfo_kb("Slab:");
	printf("random_10mb_ms %.1f\n", pour(block, 10));
	printf("random_10mb_slab_growth_kb %ld\n", meminfo_kb("Slab:") - slab);
	write_file("/dev", "lcd1602", "\033c");
}

static void repeats(void)
{
	int fd = must_open(NODE, O_WRONLY | O_NONBLOCK);

	for (int huge = 0; huge < 2; huge++) {
		double start = now_us();

		for (int i = 0; i < FRAMES; i++)
			put(fd, huge ? "\fx\033[999999999b" : "\fx\033[31b");
		printf("repeat_%s_us %.1f\n", huge ? "huge" : "screenful",
		       (now_us() - start) / FRAMES);
		expect(!fsync(fd));
	}
}

static void identical(void)
{
	int fd = must_open(NODE, O_WRONLY);
	long writes;

	put(fd, "\fThe same\nagain");
	writes = panel_state("writes");
	put(fd, "\fThe same\nagain");
	printf("identical_frame_bytes %ld\n", panel_state("writes") - writes);
}

static void open_files(void)
{
	long slab = meminfo_kb("Slab:");
	char byte;

	for (int i = 0; i < FILES; i++)
		expect(read(must_open(NODE, O_RDWR), &byte, 1) == 1);
	printf("open_file_bytes %ld\n", (meminfo_kb("Slab:") - slab) * 1024 / FILES);
}

/* Send @there and @back in turn, and print what each takes. They must leave those pictures. */
static void to_and_fro(const char *name, const char *there, const char *back, char picture[2][40])
{
	int fd = must_open(NODE, O_WRONLY);
	double total[2] = {};

	for (int n = 0; n < 2 * (WARM_UP + FRAMES); n++) {
		double start = now_us();

		put(fd, n % 2 ? back : there);
		if (n >= 2 * WARM_UP)
			total[n % 2] += now_us() - start;
		expect(!strcmp(glass(), picture[n % 2]));
	}
	printf("%s_there %.1f\n%s_back %.1f\n", name, total[0] / FRAMES, name, total[1] / FRAMES);
	close(fd);
}

/* The same two pictures, first as frames and then with one on a screen in front. */
static void change_screens(const char *load, const char *(*workload)(char rows[2][17], int n))
{
	char text[2][48], picture[2][40], rows[2][17] = {}, in_front[64], name[32];

	for (int n = 0; n < 2; n++) {
		sprintf(text[n], workload(rows, n), rows[0], rows[1]);
		sprintf(picture[n], "%s|%s", rows[0], rows[1]);
	}
	sprintf(name, "%s_frame", load);
	to_and_fro(name, text[0], text[1], picture);
	sprintf(name, "%s_screen", load);
	sprintf(in_front, FRONT "%s", text[0]);
	to_and_fro(name, in_front, "\033[?1602l", picture);
}

static void screens(void)
{
	change_screens("full", full);
	change_screens("clock", clock_face);
	expect(panel_state("breaches") == 0);
}

/* What it adds to each of the @files that @text is written to it. */
static void print_growth(const char *name, const int files[FILES], const char *text)
{
	long slab = meminfo_kb("Slab:");

	for (int i = 0; i < FILES; i++)
		put(files[i], text);
	printf("%s %ld\n", name, (meminfo_kb("Slab:") - slab) * 1024 / FILES);
}

static void screen_memory(void)
{
	int files[FILES];

	for (int i = 0; i < FILES; i++)
		files[i] = must_open(NODE, O_WRONLY | O_NONBLOCK);
	print_growth("writer_bytes", files, "\r");
	print_growth("screen_bytes", files, FRONT);
}

static void others(void)
{
	nonblocking();
	floods();
	repeats();
	identical();
	open_files();
	expect(panel_state("breaches") == 0);
}

int main(int argc, char **argv)
{
	static const struct command commands[] = {
		{ "frames", frames }, { "baseline", baseline }, { "others", others },
		{ "slowest-digit", slowest_digit }, { "idle-cpu", idle_cpu },
		{ "long-run", long_run }, { "screens", screens },
		{ "screen-memory", screen_memory }, {}
	};

	return run_command(commands, argc, argv);
}
