/* SPDX-License-Identifier: GPL-2.0 */
/* Operations on one controller, each sent as soon as it is ready for it. */
#ifndef LCD1602_GPIO_READY_H
#define LCD1602_GPIO_READY_H

#include <linux/types.h>

#include "../panel/timing.h"
#include "gpio_bus.h"

/**
 * struct lcd1602_link - the way to one controller
 * @bus: its bus, which a second controller may share
 * @timing: its waits
 * @ctrl: which E line it has
 * @job: what it was last given to do
 * @sent_at: a time before that job began, even if the task was preempted just then
 * @started_at: a time by which that job had begun
 * @ready_at: when the next operation may begin; only a guess while @unpolled
 * @settled_at: when its address counter has moved, and a byte may be latched
 * @unpolled: the busy flag has yet to be seen low
 * @expected: how long each job has been taking, to time the first poll
 * @hits: how many first polls in a row have found each job done
 */
struct lcd1602_link {
	struct lcd1602_bus *bus;
	const struct lcd1602_timing *timing;
	unsigned int ctrl;
	enum lcd1602_job job;
	u64 sent_at;
	u64 started_at;
	u64 ready_at;
	u64 settled_at;
	bool unpolled;
	u32 expected[LCD1602_JOBS];
	u8 hits[LCD1602_JOBS];
};

static inline bool lcd1602_bus_is_polled(const struct lcd1602_bus *bus)
{
	return bus->readable && !bus->slow;
}

void lcd1602_link_init(struct lcd1602_link *link, struct lcd1602_bus *bus,
		       const struct lcd1602_timing *timing, unsigned int ctrl);
void lcd1602_link_pause(struct lcd1602_link *link, u32 ns);
int lcd1602_link_send(struct lcd1602_link *link, u16 op);
int lcd1602_link_read(struct lcd1602_link *link, bool ram);

#endif
