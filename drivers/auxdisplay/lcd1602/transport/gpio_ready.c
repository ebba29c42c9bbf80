// SPDX-License-Identifier: GPL-2.0
/* When a controller is ready: after a timed wait, or when its busy flag falls. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "gpio_ready.h"

/* In nanoseconds. */
#define BUSY_TIMEOUT	10000000
#define SLOWEST_JOB	150000
#define MIN_EXPECTED	16000

/*
 * In half periods of the oscillator: the length of an ordinary job, the delay that a
 * KS0066 needs after the busy flag falls, and the time from that fall until the address
 * counter has moved past a byte of data.
 */
#define HALVES_JOB	20
#define HALVES_DELAY	1
#define HALVES_ADD	3

void lcd1602_link_init(struct lcd1602_link *link, struct lcd1602_bus *bus,
		       const struct lcd1602_timing *timing, unsigned int ctrl)
{
	*link = (struct lcd1602_link){ .bus = bus, .timing = timing, .ctrl = ctrl };
	memcpy(link->expected, timing->typical, sizeof(link->expected));
}

static void job_started(struct lcd1602_link *link, enum lcd1602_job job)
{
	link->job = job;
	link->sent_at = link->bus->rose_at;
	link->started_at = link->bus->fell_at;
	link->ready_at = link->started_at + link->timing->wait[job];
	link->settled_at = 0;
	link->unpolled = lcd1602_bus_is_polled(link->bus);
}

/*
 * Time the first poll to come just after the busy flag falls. An early poll is wasted, which
 * costs far more than a slightly late one. So the expected time shrinks a little after each
 * hit, and grows by more after a miss. After many hits it shrinks faster, to suit a quick chip.
 */
static void learn(struct lcd1602_link *link, unsigned int misses)
{
	u32 *expected = &link->expected[link->job];
	u8 *hits = &link->hits[link->job];

	if (misses) {
		*hits = 0;
		*expected += *expected / (misses > 1 ? 16 : 256);
	} else {
		*hits += *hits < U8_MAX;
		*expected -= *expected / (*hits > 64 ? 256 : 8192);
	}
	*expected = clamp_t(u32, *expected, MIN_EXPECTED, link->timing->wait[link->job]);
}

/* Scale the delays that follow a job by its length, which reveals the oscillator's speed. */
static void flag_fell(struct lcd1602_link *link)
{
	const struct lcd1602_bus *bus = link->bus;
	u32 longest = max_t(u32, link->timing->wait[LCD1602_JOB_DATA], SLOWEST_JOB);
	u32 took = min_t(u64, bus->sampled_at + bus->clock.grain - link->sent_at, longest);

	link->ready_at = bus->sampled_at + took * HALVES_DELAY / HALVES_JOB;
	if (link->job == LCD1602_JOB_DATA)
		link->settled_at = bus->sampled_at + took * HALVES_ADD / HALVES_JOB;
	link->unpolled = false;
}

static int poll_flag(struct lcd1602_link *link)
{
	u32 timeout = max_t(u32, 2 * link->timing->wait[LCD1602_JOB_LONG], BUSY_TIMEOUT);
	u32 delay = max(link->expected[link->job], link->timing->quiet);
	u64 first = link->started_at + delay, at = first;
	unsigned int misses;

	for (misses = 0;; misses++) {
		int busy = lcd1602_bus_poll(link->bus, link->ctrl, at);

		if (busy < 0)
			return busy;
		if (!busy)
			break;
		/* Go by when the poll was due, so that being preempted causes no time-out. */
		if (at - link->started_at > timeout)
			return -ETIMEDOUT;

		/* The longer the job takes, the rarer the polls become. */
		at = link->bus->fell_at + (at - first) / 8;
	}

	flag_fell(link);
	learn(link, misses);
	return 0;
}

static int become_ready(struct lcd1602_link *link)
{
	return link->unpolled ? poll_flag(link) : 0;
}

/* Wait for @ns after the bus was last used, in place of any polling. */
void lcd1602_link_pause(struct lcd1602_link *link, u32 ns)
{
	link->ready_at = link->bus->fell_at + ns;
	link->unpolled = false;
}

int lcd1602_link_send(struct lcd1602_link *link, u16 op)
{
	int err = op & LCD1602_ONE_PULSE ? 0 : become_ready(link);

	if (err)
		return err;

	if (op & LCD1602_ONE_PULSE)
		lcd1602_bus_pulse(link->bus, link->ctrl, op, link->ready_at);
	else
		lcd1602_bus_write(link->bus, link->ctrl, op & LCD1602_DATA, op, link->ready_at,
				  link->settled_at);
	job_started(link, lcd1602_job_of(op));
	return link->bus->error;
}

/* Returns the next byte of RAM if @ram, else the status; or an error. */
int lcd1602_link_read(struct lcd1602_link *link, bool ram)
{
	int ret = become_ready(link);

	if (ret)
		return ret;

	ret = lcd1602_bus_read(link->bus, link->ctrl, ram, max(link->ready_at, link->settled_at));
	if (ram)
		job_started(link, LCD1602_JOB_DATA);
	return ret;
}
