/* SPDX-License-Identifier: GPL-2.0 */
/* From the execution times of a datasheet to the waits for one display. */
#ifndef LCD1602_TIMING_H
#define LCD1602_TIMING_H

#include <linux/types.h>

#include "transport.h"

struct device;

/**
 * struct lcd1602_times - what a datasheet says
 * @time: execution times in ns. Data includes the time until the address counter
 *	has moved, and each includes any delay that must follow.
 * @nominal_hz: the frequency of the oscillator at which those times hold, if not 270 kHz
 * @slowest_hz: the lowest frequency of the oscillator, if not 190 kHz
 * @quiet: see &struct lcd1602_timing
 * @may_be_slow: the oscillator may be slower still, so wait as long as for any clone
 * @is_fixed: the times are not tied to a frequency; "clock-frequency" only lengthens them
 */
struct lcd1602_times {
	u32 time[LCD1602_JOBS];
	u32 nominal_hz;
	u32 slowest_hz;
	u32 quiet;
	bool may_be_slow;
	bool is_fixed;
};

/**
 * struct lcd1602_timing - the waits for one display, in nanoseconds
 * @wait: until the next instruction may start, where the flag is not polled
 * @rated: like @wait, but by this datasheet alone, without the margin for other clones
 * @typical: until the busy flag is likely to fall
 * @quiet: until the busy flag may first be read
 */
struct lcd1602_timing {
	u32 wait[LCD1602_JOBS];
	u32 rated[LCD1602_JOBS];
	u32 typical[LCD1602_JOBS];
	u32 quiet;
};

void lcd1602_chip_timing(struct lcd1602_timing *t, const struct lcd1602_times *c, u32 slowest_hz);
int lcd1602_timing_read(struct lcd1602_timing *t, struct device *dev,
			const struct lcd1602_times *times);

#endif
