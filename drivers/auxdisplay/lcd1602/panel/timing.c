// SPDX-License-Identifier: GPL-2.0
/* Scaling the times of a datasheet to the slowest oscillator. */

#include <linux/kernel.h>
#include <linux/math64.h>

#include "../property.h"
#include "timing.h"

/* Most datasheets give their times at the first frequency, and allow as little as the second. */
#define NOMINAL_HZ	270000
#define SLOWEST_HZ	190000

/* The longest times of any clone: those of an SPLC780D1 module over its temperature range. */
static const u32 family_wait[LCD1602_JOBS] = { 100000, 100000, 4100000 };
/* An HD44780's times at 270 kHz. */
static const u32 family_typical[LCD1602_JOBS] = { 37000, 37000, 1520000 };

/* Lengthen the waits to suit every controller, however cold. */
static void cover_family(struct lcd1602_timing *t)
{
	unsigned int job;

	for (job = 0; job < LCD1602_JOBS; job++)
		t->wait[job] = max(t->wait[job], family_wait[job]);
}

/* @slowest_hz is the "clock-frequency" property, or 0. */
void lcd1602_chip_timing(struct lcd1602_timing *t, const struct lcd1602_times *c, u32 slowest_hz)
{
	u32 hz = slowest_hz ?: c->slowest_hz ?: SLOWEST_HZ;
	u32 nominal_hz = c->is_fixed ? max_t(u32, hz, SLOWEST_HZ) : c->nominal_hz ?: NOMINAL_HZ;
	unsigned int job;

	for (job = 0; job < LCD1602_JOBS; job++) {
		u64 periods = mul_u32_u32(c->time[job], nominal_hz);

		t->rated[job] = DIV_ROUND_UP_ULL(periods, hz);
		t->wait[job] = t->rated[job];
		t->typical[job] = family_typical[job];
	}
	t->quiet = c->quiet;

	if (c->may_be_slow && !slowest_hz)
		cover_family(t);
}

/* Work out the waits for a controller with these @times, and the properties of @dev. */
int lcd1602_timing_read(struct lcd1602_timing *t, struct device *dev,
			const struct lcd1602_times *times)
{
	u32 slowest_hz = 0;
	int err;

	err = lcd1602_read_number(dev, "clock-frequency", &slowest_hz, 20000, 2000000);
	if (err)
		return err;

	lcd1602_chip_timing(t, times, slowest_hz);

	/* "bus-readable" promises to suit any clone, even on a bus too slow to poll. */
	if (device_property_read_bool(dev, "bus-readable"))
		cover_family(t);
	return 0;
}
