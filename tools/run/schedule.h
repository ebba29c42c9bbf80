/* SPDX-License-Identifier: GPL-2.0 */
/* When the picture is painted. Times are in nanoseconds. */
#ifndef RUN_SCHEDULE_H
#define RUN_SCHEDULE_H

#include "util.h"

struct schedule {
	bool pending;		/* a change has not been painted */
	bool new_text;		/* and it includes a character */
	bool stored;		/* something was written since the last Clear */
	int64_t first_change, last_pulse;
	int64_t frame_start;	/* the time of the last Clear */
	int64_t frame_cost;	/* how long a real bus would have taken since then */
};

void schedule_count_bits(struct schedule *s, unsigned int bits);
void schedule_note(struct schedule *s, unsigned int events, int64_t now);
void schedule_painted(struct schedule *s);
int64_t schedule_deadline(const struct schedule *s);
bool schedule_is_overdue(const struct schedule *s);
int64_t schedule_frame_end(const struct schedule *s);

#endif
