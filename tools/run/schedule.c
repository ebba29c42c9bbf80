// SPDX-License-Identifier: GPL-2.0
/*
 * A picture is taken for whole when the program pauses, or is about to wipe it. A program that
 * does neither is painted a few times a second.
 */

#include "hd44780.h"
#include "schedule.h"

#define PAUSE		(30 * NS_PER_MS)
#define LATEST		(250 * NS_PER_MS)
/* One clock of a bus at 100 kHz. */
#define BIT_TIME	(10 * NS_PER_US)
#define LONGEST_FRAME	(50 * NS_PER_MS)

void schedule_count_bits(struct schedule *s, unsigned int bits)
{
	if (s->frame_cost < LONGEST_FRAME)
		s->frame_cost += bits * BIT_TIME;
}

/* @events are those of one byte on the bus. */
void schedule_note(struct schedule *s, unsigned int events, int64_t now)
{
	s->last_pulse = now;
	if (events & HD44780_CHANGED && !s->pending) {
		s->pending = true;
		s->first_change = now;
	}
	s->new_text |= events & HD44780_PRINTED;
	s->stored |= events & HD44780_STORED;
	if (!(events & HD44780_CLEARED))
		return;

	/* A loop that does nothing but clear must still come to show its blank picture. */
	if (s->stored)
		s->first_change = now;
	s->stored = false;
	s->new_text = false;
	s->frame_start = now;
	s->frame_cost = 0;
}

void schedule_painted(struct schedule *s)
{
	s->pending = false;
	s->new_text = false;
}

/* When a pending change is to be painted, unless more pulses come. */
int64_t schedule_deadline(const struct schedule *s)
{
	int64_t after_pause = s->last_pulse + PAUSE, latest = s->first_change + LATEST;

	return after_pause < latest ? after_pause : latest;
}

/* Whether the last pulse came after the latest time for a pending change. */
bool schedule_is_overdue(const struct schedule *s)
{
	return s->last_pulse >= s->first_change + LATEST;
}

/*
 * When a real bus would have carried the last byte of this frame. Only the bus slows a loop that
 * clears and redraws with no sleep. Without this wait, it would keep a CPU and the real bus busy.
 */
int64_t schedule_frame_end(const struct schedule *s)
{
	return s->frame_start + s->frame_cost;
}
