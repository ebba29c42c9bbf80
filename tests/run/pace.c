// SPDX-License-Identifier: GPL-2.0
/*
 * pace COMMAND: measure a program on the usual backpack at 0x27, on $BUS or /dev/i2c-1. The times
 * mean something only in a guest whose clock counts instructions. Each line is a name and a number.
 */

#include <pthread.h>
#include <stdatomic.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <time.h>

#include "../guest/util.h"
#include "backpack.h"

#define TOP_ROW		"Temperature 21.5"
#define BOTTOM_ROW	"Seconds so far "
#define CALLS		20000

static int bus, other;
static atomic_bool is_over;

static double now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static void start(void)
{
	bus = backpack_open(getenv("BUS") ?: "/dev/i2c-1");
	backpack_start(bus);
}

static void draw_frame(unsigned int number)
{
	char row[] = BOTTOM_ROW "0";

	row[strlen(BOTTOM_ROW)] += number % 10;
	backpack_byte(bus, CLEAR, false);
	backpack_row(bus, 0, TOP_ROW);
	backpack_row(bus, 1, row);
}

static void *keep_drawing(void *frames)
{
	while (!is_over)
		draw_frame(++*(atomic_uint *)frames);
	return NULL;
}

static bool is_whole(const char *picture)
{
	const char *whole = TOP_ROW "|" BOTTOM_ROW;

	return !strncmp(picture, whole, strlen(whole)) && strlen(picture) == strlen(whole) + 1;
}

/* Clear, redraw and change one digit with no pause, for $LOOP_MS, and look at the glass often. */
static void loop(void)
{
	unsigned int looks = 0, half_drawn = 0, first;
	double began, took, ms = atoi(getenv("LOOP_MS") ?: "1000");
	atomic_uint frames = 0;
	pthread_t thread;
	long bus_us;

	start();
	expect(!pthread_create(&thread, NULL, keep_drawing, &frames));
	while (frames < 3)
		usleep(1000);
	first = frames;
	bus_us = panel_state("bus_us");
	for (began = now_ms(); (took = now_ms() - began) < ms; looks++) {
		half_drawn += !is_whole(glass());
		usleep(3000);
	}
	printf("bus_percent %.2f\n", (panel_state("bus_us") - bus_us) / took / 10);
	printf("frames_a_second %.1f\n", (frames - first) * 1e3 / took);
	printf("half_drawn_percent %.2f\n", 100.0 * half_drawn / looks);
	is_over = true;
	pthread_join(thread, NULL);
}

/* From a change until the glass shows it, if the program then pauses and if it does not. */
static void delays(void)
{
	double began;

	start();
	usleep(500000);
	backpack_row(bus, 0, "a");
	for (began = now_ms(); glass()[0] != 'a';)
		usleep(1000);
	printf("pause_ms %.0f\n", now_ms() - began);

	usleep(500000);
	for (began = now_ms(); glass()[0] != 'b'; usleep(1000))
		backpack_row(bus, 0, "b");
	printf("latest_ms %.0f\n", now_ms() - began);
}

static void call_write(void)
{
	expect(write(other, "x", 1) == 1);
}

static void call_read(void)
{
	char byte;

	expect(read(other, &byte, 1) == 1);
}

static void call_ioctl(void)
{
	expect(!ioctl(other, FIONCLEX));
}

static void call_fcntl(void)
{
	expect(fcntl(other, F_GETFD) >= 0);
}

static void call_stat(void)
{
	struct stat status;

	expect(!stat("/dev/zero", &status));
}

static void call_dup(void)
{
	expect(!close(dup(other)));
}

static void call_open(void)
{
	int fd = open("/run.sh", O_RDONLY);
	char byte;

	expect(read(fd, &byte, 1) == 1 && !close(fd));
}

/* Calls on another file, in a program that is using the display. */
static void calls(void)
{
	static const struct command kinds[] = {
		{ "write", call_write }, { "read", call_read }, { "ioctl", call_ioctl },
		{ "fcntl", call_fcntl }, { "stat", call_stat }, { "dup,close", call_dup },
		{ "open,read,close", call_open },
	};
	double began;
	size_t kind;
	int i;

	start();
	usleep(500000);
	other = must_open("/dev/zero", O_RDWR);
	for (kind = 0; kind < COUNT(kinds); kind++) {
		began = now_ms();
		for (i = 0; i < CALLS; i++)
			kinds[kind].run();
		printf("%s_ns %.0f\n", kinds[kind].name, (now_ms() - began) * 1e6 / CALLS);
	}
}

static void idle(void)
{
	start();
	draw_frame(0);
	pause();
}

int main(int argc, char **argv)
{
	static const struct command commands[] = {
		{ "loop", loop }, { "delays", delays }, { "calls", calls }, { "idle", idle }, {}
	};

	return run_command(commands, argc, argv);
}
